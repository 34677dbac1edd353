import ky from 'ky';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createClient } from '../index';
import { connect, json, PATIENCE, rejectionOf, serve } from './testing/loopback';

describe("a user's own ky", PATIENCE, () => {
  it.each([
    [{ key: 'k' }, '/users?key=k&id=1'],
    ['key=k', '/users?key=k&id=1'],
    [undefined, '/users?id=1'],
  ])("joins its searchParams %o to the URL's query", async (searchParams, expected) => {
    const { origin } = await serve((response, request) => json(response, request.url));
    const client = createClient({ baseUrl: origin, ky: ky.create({ searchParams }) });
    expect([await client.get('/users?id=1'), await client.delete('/users?id=1')]).toEqual([
      expected,
      expected,
    ]);
  });
});

describe.each([
  ['alone', {}],
  ['with their own ky', { ky: ky.create() }],
])("a user's own fetch, %s", (_name, options) => {
  it("is not called as a method, which a browser's refuses", async () => {
    const receivers = [];
    async function fetch() {
      receivers.push(this);
      return Response.json(1);
    }
    await createClient({ ...options, baseUrl: 'http://api.test', fetch }).get('/a');
    expect(receivers).toEqual([undefined]);
  });

  it('finds the headers and the signal on the request', async () => {
    const fetch = vi.fn(() => new Promise(() => {}));
    const client = createClient({ ...options, baseUrl: 'http://api.test', fetch, headers: { 'x-key': 'k' } });
    const failure = rejectionOf(client.get('/a'));
    await vi.waitFor(() => expect(fetch).toHaveBeenCalled());
    const [request] = fetch.mock.calls[0];
    expect([request.headers.get('x-key'), request.signal.aborted]).toEqual(['k', false]);
    client.cancel();
    expect([(await failure).name, request.signal.aborted]).toEqual(['AbortError', true]);
  });

  it('gets reads that Next.js does not memoize, and bodies with no keepalive limit', async () => {
    const fetch = async (request) => Response.json(request.keepalive);
    const client = createClient({ ...options, baseUrl: 'http://api.test', fetch });
    expect([await client.get('/a'), await client.post('/a', {})]).toEqual([true, false]);
  });

  it.each([
    ['a stream', () => new Response(new ReadableStream({ cancel: () => new Promise(() => {}) }))],
    [
      'no stream',
      () => ({ ok: true, status: 200, headers: new Headers(), arrayBuffer: () => new Promise(() => {}) }),
    ],
  ])('times out on a body that never comes and ignores the signal: %s', async (_kind, reply) => {
    const fetch = async () => reply();
    const client = createClient({ ...options, baseUrl: 'http://api.test', fetch, onError() {} });
    expect((await rejectionOf(client.get('/a', { timeout: 20, retry: 0 }))).name).toBe('TimeoutError');
  });
});

it(
  'closes the connection through a wrapper of the global fetch that passes on only the request',
  PATIENCE,
  async () => {
    const real = fetch;
    vi.stubGlobal('fetch', (request) => real(request));
    onTestFinished(() => void vi.unstubAllGlobals());
    const { client, requests } = await connect(() => client.cancel());
    await rejectionOf(client.get('/a'));
    await vi.waitFor(() => expect(requests[0].isClosed).toBe(true), PATIENCE);
  },
);

it('refuses by name a signal that cannot be listened to, before anything is queued', () => {
  const client = createClient({ baseUrl: 'http://api.test' });
  expect(() => client.post('/a', {}, { signal: { aborted: false, addEventListener: null } })).toThrow(
    '"signal"',
  );
  expect(() => client.get('/a', { signal: new EventTarget() })).toThrow('"signal"');
  expect(client.writes()).toEqual([]);
});

it('reads UTF-8 that claims to be ASCII', PATIENCE, async () => {
  const { origin } = await serve((response) =>
    response.setHeader('content-type', 'application/json; charset=us-ascii').end('"é"'),
  );
  expect(await createClient({ baseUrl: origin }).get('/a')).toBe('é');
});
