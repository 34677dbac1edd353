import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';

const SET_UP = `
  import { createClient, defineRead, path, urls, watchPages } from '@x/core';
  import { useAllData, useApi, useData, useInfiniteData, useSuspenseData } from '@x/react';
  import { z } from 'zod';
  type Replies = { 200: { content: { 'application/json': { title: string }[] } } };
  interface paths {
    '/users/{id}/posts': {
      get: { parameters: { query?: { state?: 'open' | 'closed' } }; responses: Replies };
      post: { requestBody: { content: { 'application/json': { title: string } } }; responses: Replies };
    };
    '/search': { get: { parameters: { query: { q: string } }; responses: Replies } };
    '/login': { post: { responses: Replies } };
  }
  declare const id: number;
  const client = createClient(), url = urls<paths>(), posts = url('/users/{id}/posts', { id });
  const User = z.object({ age: z.number() }), me = defineRead({ builder: User, url: '/me' });
`;

/** A mistake, the part of it that is underlined, and what the message says. */
const MISTAKES = [
  ['useData(User, id && path`/users/${id}`)', 'id && path`/users/${id}`', "Type '0' is not assignable"],
  ["useData(User, id && '/me', { ttl: 1 })", "id && '/me'", "Type '0' is not assignable"],
  ["useData((raw) => raw, id && '/me')", "id && '/me'", "Type '0' is not assignable"],
  ["client.watch(User, id && '/me')", "id && '/me'", "Type '0' is not assignable"],
  ["useInfiniteData(User, id && '/me')", "id && '/me'", "Type '0' is not assignable"],
  ["watchPages(client, User, id && '/me')", "id && '/me'", "Type '0' is not assignable"],
  ["useSuspenseData(User, id && '/me')", "id && '/me'", "Type 'number' is not assignable"],
  ["useData(User, '/me', { keepPrevius: true })", 'keepPrevius', "Did you mean to write 'keepPrevious'?"],
  ["useData('/me', { tll: 1, onSuccess: (data) => data })", 'tll', "'tll' does not exist"],
  ['useData(me, { tll: 1 })', 'tll', "'tll' does not exist"],
  ["useSuspenseData('/me', { tll: 1 })", 'tll', "'tll' does not exist"],
  ["useSuspenseData(User, '/me', { tll: 1 })", 'tll', "'tll' does not exist"],
  ["client.get(User, '/me', { tll: 1 })", 'tll', "'tll' does not exist"],
  ["watchPages(client, '/posts', { maxPage: 1 })", 'maxPage', "Did you mean to write 'maxPages'?"],
  ["defineRead({ url: '/me', tll: 1 })", 'tll', "'tll' does not exist"],
  ["client.set(me, { age: '1' })", 'age', "Type 'string' is not assignable to type 'number'"],
  ["url('/serach')", "'/serach'", 'keyof paths'],
  ["url('/users/{id}/posts', {})", '{}', "Property 'id' is missing"],
  ["useData(posts, { params: { state: 'opn' } })", 'state', `Did you mean '"open"'?`],
  ["useAllData([{ url: posts, params: { state: 'opn' } }])", 'state', `Did you mean '"open"'?`],
  ["useData(url('/search'))", "url('/search')", 'This path needs the option params'],
  ["useData(User, url('/login'))", "url('/login')", 'This path has no GET'],
  ["client.post(url('/login'), undefined, { params: { a: 1 } })", 'a', 'This path takes no params'],
  ['client.delete(posts)', 'posts', 'This path has no DELETE'],
  ['client.post(posts)', 'posts', 'This POST needs a body'],
  ['client.post(posts, {})', '{}', "Property 'title' is missing"],
  ['useApi(posts).putData()', 'putData', "Property 'putData' does not exist"],
] as const;

let faults: { line: string; underlined: string; message: string }[];

beforeAll(() => {
  // It exists only in memory, and resolves the built packages from here.
  const app = join(import.meta.dirname, 'app.ts').replaceAll('\\', '/');
  const source = SET_UP + MISTAKES.map(([code]) => `${code};`).join('\n');
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, target: 'es2022', module: 'esnext', moduleResolution: 'bundler', types: [] },
    '.',
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === app ? source : ts.sys.readFile(file));
  const program = ts.createProgram([app], options, host);
  faults = program
    .getSemanticDiagnostics(program.getSourceFile(app))
    .map(({ file, start, length, messageText }) => ({
      line: source.split('\n')[file!.getLineAndCharacterOfPosition(start!).line]!,
      underlined: source.slice(start, start! + length!),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}, 60_000);

describe('the compiler', () => {
  it.each(MISTAKES)('names the mistake in %s, once and briefly', (code, underlined, text) => {
    const found = faults.filter(({ line }) => line === `${code};`);
    expect(found).toMatchObject([{ underlined, message: expect.stringContaining(text) }]);
    expect(found[0]!.message).not.toMatch(/Overload \d of/);
    expect(found[0]!.message.length).toBeLessThan(300);
  });

  it('finds no fault elsewhere', () => {
    expect(faults).toHaveLength(MISTAKES.length);
  });
});
