import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

// The packages' own tests run on the source; the examples' run on the build, as a user's would.
const resolve = {
  alias: [
    { find: /^@x\/(core|react)$/, replacement: `${packages}/$1/src/index.ts` },
    { find: /^@x\/(core|react)\/(.+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
  ],
};

// Memory tests call `gc()`.
const execArgv = ['--expose-gc'];

const react18 = {
  find: /^(react|react-dom|@testing-library\/react)(\/.+)?$/,
  replacement: `${packages}/react-18/node_modules/$1$2`,
};

function reactProject(
  name: string,
  major: '18' | '19',
  build: 'development' | 'production',
): TestProjectInlineConfiguration {
  const isProduction = build === 'production';
  // A production build has no `act()`. It runs the tests that depend on how React repeats a render.
  const files = isProduction ? '{boundaries,hidden-trees,first-paint,random-trees,react-version}' : '*';
  return {
    resolve: { alias: major === '18' ? [...resolve.alias, react18] : resolve.alias },
    oxc: { jsx: { development: !isProduction } },
    test: {
      name,
      include: [`packages/react/src/**/${files}.test.{ts,tsx}`],
      environment: 'happy-dom',
      env: { REACT_MAJOR: major, ...(isProduction && { NODE_ENV: 'production' }) },
      execArgv,
    },
  };
}

export const projects: TestProjectInlineConfiguration[] = [
  { resolve, test: { name: 'core', include: ['packages/core/src/**/*.test.ts'], execArgv } },
  reactProject('react', '19', 'development'),
  reactProject('react-18', '18', 'development'),
  reactProject('react-production', '19', 'production'),
  reactProject('react-18-production', '18', 'production'),
  {
    test: {
      name: 'types',
      include: [],
      typecheck: {
        enabled: true,
        include: ['packages/*/src/**/*.test-d.{ts,tsx}'],
        tsconfig: 'tsconfig.type-tests.json',
      },
    },
  },
  {
    test: {
      name: 'integration',
      include: ['packages/integration/src/**/*.test.ts'],
      testTimeout: 60_000,
      expect: { poll: { timeout: 30_000 } },
    },
  },
  {
    test: {
      name: 'examples',
      include: ['examples/*/{src,test}/**/*.test.{ts,tsx}'],
      testTimeout: 30_000,
      execArgv,
    },
  },
];
