import { rmSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { listen } from '@x/example-api';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { temporaryFolder } from '../src/testing/workspace';
import { bun, deno, HOST_PACKAGES, workerd } from './hosts';
import { apiForEachTest, installTarballs, pinned } from './project';

const RECENT = '2026-12-01';
const BEFORE_WEAK_REF = '2024-11-01';

const project = temporaryFolder();
const api = apiForEachTest();

beforeAll(async () => {
  await installTarballs(
    project,
    '--ignore-scripts',
    ...pinned('react', 'react-dom', 'zod', 'ky'),
    ...HOST_PACKAGES,
  );
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

/** A loopback server for one test. What `answer` gives, if anything, is sent as JSON. */
async function serve(answer: (request: IncomingMessage, response: ServerResponse) => unknown) {
  const server = createServer(async (request, response) => {
    const body = await answer(request, response);
    if (body !== undefined) response.setHeader('content-type', 'application/json').end(JSON.stringify(body));
  });
  const { origin, close } = await listen(server);
  onTestFinished(close);
  return origin;
}

/** Counts the requests to each path. `/flaky` fails at the first, and `/silent` never answers. */
function serveCounts() {
  const counts: Record<string, number> = {};
  return serve(({ url = '' }, response) => {
    const count = (counts[url] = (counts[url] ?? 0) + 1);
    if (url === '/flaky' && count === 1) response.statusCode = 503;
    return url === '/silent' ? undefined : { count };
  });
}

describe.each([
  ['workerd', () => workerd(project, RECENT)],
  ['workerd with no WeakRef', () => workerd(project, BEFORE_WEAK_REF)],
  ['Bun', async () => bun(project)],
  ['Deno', async () => deno(project)],
])('on %s', (_host, start) => {
  it('the core reads, revalidates and writes', async () => {
    const runJob = await start();
    expect(await runJob('readAndWrite', api.baseUrl)).toMatchObject({
      keptIdentity: true,
      optimistic: 'Renamed',
      confirmed: 'Renamed',
      missing: ['HttpError', 404],
    });
    expect(api.requests.map(({ status }) => status)).toEqual([200, 304, 204, 200, 404]);
  });

  it("React renders the server's data through useData and a zod model", async () => {
    const runJob = await start();
    const { data } = await (await fetch(`${api.baseUrl}/users/1`)).json();
    expect(await runJob('render', api.baseUrl)).toBe(`Hello, ${data.attributes.name}`);
  });

  it("a call's own X-Api-Key follows a redirect within its origin, and not to another", async () => {
    const runJob = await start();
    const keys: unknown[] = [];
    const other = await serve(({ headers }) => ({ key: headers['x-api-key'] ?? null }));
    const origin = await serve(({ url, headers }, response) => {
      keys.push(headers['x-api-key']);
      response.writeHead(302, { location: url === '/old' ? '/new' : other }).end();
    });
    expect(await runJob('readWithKey', `${origin}/old`)).toEqual({ key: null });
    expect(keys).toEqual(['secret', 'secret']);
  });

  it('FormData survives a 307', async () => {
    const runJob = await start();
    const origin = await serve(async (request, response) => {
      const body = await buffer(request);
      if (request.url === '/old') return void response.writeHead(307, { location: '/new' }).end();
      const headers = { 'content-type': request.headers['content-type'] ?? '' };
      const form = await new Response(body, { headers }).formData().catch(() => undefined);
      return form ? [form.get('title'), await (form.get('file') as File).text()] : 'not a form';
    });
    expect(await runJob('postForm', `${origin}/old`)).toEqual(['Zoë', 'a,b']);
  });
});

describe.each([
  ['Bun', bun],
  ['Deno', deno],
])('on %s', (_host, start) => {
  it('syncTabs() shares data, and lets the process end without dispose()', async () => {
    const shown = await start(project)('shareBetweenClients', await serveCounts());
    expect(shown).toEqual(['From the first', 'From the first']);
  });
});

describe.each([RECENT, BEFORE_WEAK_REF])('a module-level client on workerd as of %s', (date) => {
  it(`runs ${date === RECENT ? 'with' : 'without'} WeakRef`, async () => {
    const runJob = await workerd(project, date);
    expect(await runJob('hasWeakRef')).toBe(date === RECENT);
  });

  it.each([
    ['retries', 'retry', '/flaky', { count: 2 }],
    ['times out', 'timeOut', '/silent', 'TimeoutError'],
    ['polls', 'poll', '/polled', 'polled'],
  ])('%s in a second request, after the first has ended', async (_name, job, path, expected) => {
    const runJob = await workerd(project, date);
    const origin = await serveCounts();
    expect(await runJob('read', `${origin}/first`)).toEqual({ count: 1 });
    expect(await runJob(job, origin + path)).toEqual(expected);
  });

  it.each([
    ['a later one comes and goes', 'retry', 'readDuringRetry'],
    ['an earlier one ends', 'retryDuringLinger', 'readAndLinger'],
  ])('retries in one request while %s', async (_name, retrying, ending) => {
    const runJob = await workerd(project, date);
    const origin = await serveCounts();
    const results = await Promise.all([
      runJob(retrying, `${origin}/flaky`),
      runJob(ending, `${origin}/other`),
    ]);
    expect(results).toEqual([{ count: 2 }, { count: 1 }]);
  });
});
