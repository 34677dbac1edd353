import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readJson, root, run } from './testing/workspace';

// Every name here is kept for good. Add to it with care, and never take from it.
const PUBLIC_EXPORTS = {
  '@x/core': `createClient buildObjectModel buildArrayModel watchPages prefetchPages dehydrate hydrate path urls
    defineRead definePages request upload
    HttpError NetworkError TimeoutError ParseError ValidationError LimitError`,
  '@x/core/jsonapi': 'jsonApi deserialize serialize collection rel push',
  '@x/core/rest': 'restApi collection push',
  '@x/core/persist': 'persist indexedDbStorage webStorage',
  '@x/core/tabs': 'syncTabs',
  '@x/core/logger': 'logger',
  '@x/core/redux': 'callApiMiddleware',
  '@x/react': `DataProvider useClient useData useSuspenseData useAllData useSuspenseAllData useInfiniteData
    useSuspenseInfiniteData useApi useMutation useWrites useFetching Data withData StateContainer`,
  '@x/react/devtools': 'Devtools',
};

const inNode = (type: string, code: string) =>
  run(import.meta.dirname, 'node', `--input-type=${type}`, '--eval', code);
const builtFiles = (name: string) => {
  const dist = join(root, 'packages', name, 'dist');
  return readdirSync(dist)
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(dist, file));
};

describe('the built packages', () => {
  it('have the public entry points, and one internal one', () => {
    const entryPoints = ['core', 'react'].flatMap((name) =>
      Object.keys(readJson(root, 'packages', name, 'package.json').exports)
        .filter((entry) => entry !== './package.json')
        .map((entry) => `@x/${name}${entry.slice(1)}`),
    );
    expect(entryPoints.sort()).toEqual([...Object.keys(PUBLIC_EXPORTS), '@x/core/internal'].sort());
  });

  it.each(Object.entries(PUBLIC_EXPORTS))(
    'export exactly the public names from %s, to require() and import alike, with no DOM',
    async (entryPoint, names) => {
      const printed = await inNode(
        'commonjs',
        `const required = require('${entryPoint}');
        import('${entryPoint}').then((imported) =>
          console.log(Object.keys(imported).filter((name) => imported[name] === required[name]).join()));`,
      );
      expect(printed.split(',').sort()).toEqual(names.split(/\s+/).sort());
    },
  );

  it('add no global when they load', async () => {
    const printed = await inNode(
      'module',
      `await import('ky');
      const before = Reflect.ownKeys(globalThis);
      for (const entryPoint of ${JSON.stringify(Object.keys(PUBLIC_EXPORTS))}) await import(entryPoint);
      console.log(Reflect.ownKeys(globalThis).filter((name) => !before.includes(name)));`,
    );
    expect(printed).toBe('[]');
  });

  it("start each React file with 'use client', and no core file, which server components import", () => {
    const isClientOnly = (file: string) => /^(['"])use client\1;/.test(readFileSync(file, 'utf8'));
    expect(new Set(builtFiles('react').map(isClientOnly))).toEqual(new Set([true]));
    expect(new Set(builtFiles('core').map(isClientOnly))).toEqual(new Set([false]));
  });

  it.each([
    ['core', `(await import('@x/core')).createClient({ ttl: 'long' })`],
    [
      'react',
      `(await import('react-dom/server')).renderToString(
      (await import('react')).createElement((await import('@x/react')).Data, { url: '/' }))`,
    ],
  ])('have source maps that lead from an error in %s to the line that threw it', async (name, code) => {
    const printed = await run(
      import.meta.dirname,
      'node',
      '--enable-source-maps',
      '--input-type=module',
      '--eval',
      `try { ${code} } catch (error) { console.log(error.stack) }`,
    );
    const [, file, line] = printed.match(/(packages[\\/]\w+[\\/]src[\\/].+?\.tsx?):(\d+)/)!;
    expect(file).toContain(join('packages', name));
    expect(readFileSync(join(root, file), 'utf8').split('\n')[Number(line) - 1]).toMatch(/new \w*Error/);
  });
});
