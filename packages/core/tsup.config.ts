import { defineConfig } from 'tsup';

const optionalEntries = ['jsonapi', 'rest', 'persist', 'tabs', 'logger', 'redux', 'internal'];

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(optionalEntries.map((name) => [name, `src/${name}/index.ts`])),
  },
  tsconfig: 'tsconfig.build.json',
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  sourcemap: true,
  clean: true,
  silent: true,
});
