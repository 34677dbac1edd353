import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run, temporaryFolder } from '../src/testing/workspace';
import { compile } from './compile';
import { apiForEachTest, installTarballs, itWorksIn, pinned } from './project';

const project = temporaryFolder();
const api = apiForEachTest();

beforeAll(async () => {
  await installTarballs(
    project,
    ...pinned('react', 'react-dom', '@types/react', 'zod', 'happy-dom', 'ky', 'typescript'),
    ...pinned('@octokit/openapi-types'),
    // The optional peer that @x/core/redux takes its types from.
    'redux@5.0.1',
    'typescript-oldest@npm:typescript@5.4.2',
    // It asks for Node 22, which is why the workspace itself cannot hold it. npm only warns.
    'ky-2@npm:ky@2.2.0',
  );
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

describe('installed from the packed tarballs with npm', () => {
  itWorksIn(project, api);

  it.each(['@x/core', '@x/react'])('%s holds its build, README and licence, and nothing else', (name) => {
    const files = readdirSync(join(project, 'node_modules', name));
    expect(files.filter((file) => file !== 'CHANGELOG.md').sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'package.json',
    ]);
  });
});

describe("a user's own ky instance", () => {
  it.each([
    [1, 'ky'],
    [2, 'ky-2'],
  ])('of ky %i keeps its headers and hooks, and adds no retries of its own', async (_major, name) => {
    const { hooked, ...outcome } = JSON.parse(await run(project, 'node', 'own-ky.mjs', api.baseUrl, name));

    expect(outcome).toEqual({
      email: 'ky@example.com',
      keptIdentity: true,
      title: 'Through ky',
      invalid: ['HttpError', 422, 'title'],
      unavailable: ['HttpError', 503],
      slow: 'TimeoutError',
      // The fourth and fifth of 240, newest first: the URL's offset and the instance's limit both hold.
      joinedQuery: ['237', '236'],
      unhurried: '1',
      refused: 401,
      thrown: 'RangeError',
    });
    expect(hooked.join(' ')).toBe('GET GET GET PATCH GET POST PATCH GET GET GET GET');
    const statusesOf = (url: string) =>
      api.requests.filter((sent) => sent.url === url).map((sent) => sent.status);
    expect(statusesOf('/todos/1')).toEqual([200, 304]);
    expect(statusesOf('/users/1')).toEqual([503, 503, 503]);
  });
});

describe.each(['typescript-oldest', 'typescript'])('the types, under %s', (compiler) => {
  it.each([
    ['bundler', 'esnext'],
    ['node16', 'node16'],
  ])('compile in a strict project with %s resolution, which can export them', (moduleResolution, module) => {
    const { errors, declarations } = compile(project, compiler, {
      target: 'es2022',
      module,
      moduleResolution,
      jsx: 'react-jsx',
      types: [],
      strict: true,
      skipLibCheck: false,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      declaration: true,
      emitDeclarationOnly: true,
    });

    expect(errors).toBe('');
    expect(declarations).toContain('import("@x/core").Client');
    // These paths may change in any release, so nobody's published types may hold them.
    expect(declarations.match(/(node_modules|@x\/\w+\/(dist|internal))[^<;,\s]*/g)).toBeNull();
  });
});
