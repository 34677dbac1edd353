import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const READING = `export { createClient } from '@x/core'; export { DataProvider, useData } from '@x/react';`;
const TANSTACK = `export { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';`;
const KY = `export { default as ky } from 'ky';`;

const BUNDLES: Record<string, [title: string, source: string]> = {
  reading: ['`createClient`, `DataProvider`, `useData`', READING],
  rest: [
    'Those, with `restApi` and `collection`',
    `${READING} export { restApi, collection } from '@x/core/rest';`,
  ],
  everything: [
    'The first, with both model builders, `jsonApi`, `collection`, `useMutation`, `useInfiniteData`, `useSuspenseData`',
    `${READING} export { buildObjectModel, buildArrayModel } from '@x/core'; export { jsonApi, collection } from '@x/core/jsonapi';
     export { useMutation, useInfiniteData, useSuspenseData } from '@x/react';`,
  ],
  deserialize: ['`deserialize` alone', `export { deserialize } from '@x/core/jsonapi';`],
  tanStack: ['TanStack Query (`useQuery`) + ky', TANSTACK + KY],
  tanStackEverything: [
    'TanStack Query (those four hooks) + ky + jsona',
    `${TANSTACK + KY} export { useMutation, useInfiniteQuery, useSuspenseQuery } from '@tanstack/react-query'; export { Jsona } from 'jsona';`,
  ],
  swr: ['SWR + ky', `export { default as useSWR, SWRConfig } from 'swr'; ${KY}`],
  rtk: [
    'RTK Query + React Redux, with its own `fetchBaseQuery`',
    `export { configureStore } from '@reduxjs/toolkit'; export { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
     export { Provider } from 'react-redux';`,
  ],
  ky: ['ky alone', KY],
};

/** Writes each realistic import to dist/size, minified with React external, and gives its gzipped size. */
export function bundleSizes(): Promise<{ title: string; bytes: number }[]> {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  return Promise.all(
    Object.entries(BUNDLES).map(async ([name, [title, contents]]) => {
      const outfile = `${resolveDir}dist/size/${name}.js`;
      await build({
        stdin: { contents, resolveDir },
        outfile,
        bundle: true,
        minify: true,
        logLevel: 'error',
        // The workspace's tsconfig would bundle the core's source beside its build.
        tsconfig: `${resolveDir}tsconfig.json`,
        format: 'esm',
        external: ['react', 'react-dom'],
      });
      return { title, bytes: gzipSync(readFileSync(outfile), { level: 9 }).length };
    }),
  );
}
