import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRule } from './scripts/import-rule.mjs';

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.next',
    '**/next-env.d.ts',
    'test-results',
    'playwright-report',
    '**/zenstack/schema.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // Vue's composables are named as React's hooks are, and follow other rules.
  { files: ['**/vue.test.ts'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
  {
    files: ['packages/{core,react}/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/*.test-d.*', '**/testing/**'],
    plugins: { architecture: { rules: { imports: importRule } } },
    rules: { 'architecture/imports': 'error' },
  },
);
