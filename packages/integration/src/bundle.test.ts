import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';

/** The packages' source files that have code in a minified bundle of `imports`, by its source map. */
async function filesBundledFor(imports: string): Promise<string[]> {
  const { outputFiles } = await build({
    stdin: { contents: imports, resolveDir: import.meta.dirname },
    absWorkingDir: import.meta.dirname,
    outfile: 'app.js',
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom', 'ky'],
    // The workspace's tsconfig would point the packages' names at their source.
    tsconfigRaw: {},
    sourcemap: true,
    write: false,
    logLevel: 'error',
  });
  const textOf = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))!.text;
  // esbuild keeps the imports of an external package even from a file that it drops.
  const lines = textOf('.js')
    .replace(/import[^"';]*"(react|ky)[^"]*";/g, (statement) => ' '.repeat(statement.length))
    .split('\n');
  const files = new Set<string>();
  eachMapping(new TraceMap(textOf('.map')), ({ source, generatedLine, generatedColumn }) => {
    const hasCode = lines[generatedLine - 1][generatedColumn]?.trim();
    if (source && hasCode) files.add(source.replace(/^(\.\.\/)+/, ''));
  });
  return [...files];
}

const BASICS = `
  export { createClient, buildObjectModel, buildArrayModel, path, HttpError } from '@x/core';
  export { useClient, useData, useAllData, useApi, useMutation, useWrites } from '@x/react';
  export { DataProvider, Data, withData, StateContainer } from '@x/react';`;

const FEATURES = [
  { name: 'devtools', files: /^react\/src\/devtools\//, imports: `export * from '@x/react/devtools';` },
  {
    name: 'persist and tabs',
    files: /^core\/src\/(persist|tabs)\//,
    imports: `export * from '@x/core/persist'; export * from '@x/core/tabs';`,
  },
  { name: 'logger', files: /^core\/src\/logger\//, imports: `export * from '@x/core/logger';` },
  { name: 'redux', files: /^core\/src\/redux\//, imports: `export * from '@x/core/redux';` },
  { name: 'JSON:API', files: /^core\/src\/jsonapi\//, imports: `export * from '@x/core/jsonapi';` },
  { name: 'REST', files: /^core\/src\/rest\//, imports: `export * as rest from '@x/core/rest';` },
  {
    name: 'paging',
    files: /^core\/src\/pages\/|use-infinite-data|sentinel/,
    imports: `export { prefetchPages, watchPages } from '@x/core'; export { useInfiniteData } from '@x/react';`,
  },
  {
    name: 'suspense',
    files: /suspens/,
    imports: `export { useSuspenseData, useSuspenseAllData } from '@x/react';`,
  },
  {
    name: 'request',
    files: /^core\/src\/transfer\/(request|abortable-body)/,
    imports: `export { request } from '@x/core';`,
  },
  {
    name: 'upload',
    files: /^core\/src\/transfer\/(upload|xhr-fetch)/,
    imports: `export { upload } from '@x/core';`,
  },
  { name: 'defineRead', files: /define-read/, imports: `export { defineRead } from '@x/core';` },
  { name: 'useFetching', files: /use-fetching/, imports: `export { useFetching } from '@x/react';` },
  { name: 'dehydrate', files: /^core\/src\/ssr\/dehydrate/, imports: `export { dehydrate } from '@x/core';` },
];

describe.each(FEATURES)('$name', (feature) => {
  const itsFilesIn = async (imports: string) =>
    (await filesBundledFor(imports)).filter((file) => feature.files.test(file));

  it('is in the bundle of an app that imports it', async () => {
    expect(await itsFilesIn(BASICS + feature.imports)).not.toEqual([]);
  });

  it('is absent from the bundle of an app that imports everything else', async () => {
    const others = FEATURES.filter((other) => other !== feature).map(({ imports }) => imports);
    expect(await itsFilesIn(BASICS + others.join(''))).toEqual([]);
  });
});

it('gives an app without a format no record cache', async () => {
  const others = FEATURES.filter(({ name }) => name !== 'JSON:API' && name !== 'REST');
  const files = await filesBundledFor(BASICS + others.map(({ imports }) => imports).join(''));
  expect(files.filter((file) => file.startsWith('core/src/records/'))).toEqual([]);
});

it('gives an app that only deserializes neither the client nor the record cache', async () => {
  const files = await filesBundledFor(`export { deserialize } from '@x/core/jsonapi';`);
  expect(files).toContain('core/src/jsonapi/document/deserialize.ts');
  expect(files.filter((file) => /\/(client|store|http|read|write|records|cache)\//.test(file))).toEqual([]);
});
