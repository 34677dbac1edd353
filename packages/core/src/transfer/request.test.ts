import { getEventListeners } from 'node:events';
import { describe, expect, it, vi } from 'vitest';
import { request } from '..';
import { connect, json, PATIENCE, rejectionOf, serve } from '../http/testing/loopback';

const untilClosed = (received) => vi.waitFor(() => expect(received.isClosed).toBe(true), PATIENCE);

it("gives the Response unread, through baseUrl and the client's headers, and touches no entry", async () => {
  const { client, requests, origin } = await connect(
    (response) => response.writeHead(206, { 'content-type': 'text/csv' }).end('a,b'.repeat(100)),
    { headers: { authorization: 'me' }, maxBytes: 10 },
  );
  client.set('/files', 'cached');
  const options = { method: 'post', body: { a: 1 }, params: { q: 'a b' }, headers: { 'x-own': '1' } };
  const response = await request(client, '/files', options);
  expect(response).toBeInstanceOf(Response);
  expect(response.clone()).toMatchObject({ status: 206, url: `${origin}/files?q=a%20b`, bodyUsed: false });
  expect(await response.blob()).toMatchObject({ size: 300, type: 'text/csv' });
  expect(requests).toMatchObject([
    { method: 'POST', body: '{"a":1}', headers: { authorization: 'me', 'x-own': '1', accept: '*/*' } },
  ]);
  expect([client.inspect(), client.writes()]).toMatchObject([[{ key: '/files', stale: false }], []]);
});

it.each([
  ['HEAD', 200],
  ['GET', 204],
  ['GET', 304],
])('gives a reply with no body: %s, %i', async (method, status) => {
  const { client } = await connect((response) => response.writeHead(status).end());
  const response = await request(client, '/file', { method });
  expect([response.status, await response.text()]).toEqual([status, '']);
});

it('rejects an error status as an HttpError, and reports it once', async () => {
  const parseError = ({ why }) => [{ detail: why }];
  const { client, reported } = await connect((response) => json(response, { why: 'moved' }, 404), {
    parseError,
  });
  const error = await rejectionOf(request(client, '/file'));
  expect(error).toMatchObject({ name: 'HttpError', status: 404, detail: 'moved', url: '/file' });
  expect(reported).toEqual([error]);
});

it.each([
  [{}, 3],
  [{ retry: 0 }, 1],
  [{ method: 'POST' }, 1],
  [{ method: 'POST', retry: 1 }, 2],
])('with %j makes %i attempts', async (options, attempts) => {
  const { client, requests } = await connect((response) => json(response, {}, 503), { retry: 2 });
  await rejectionOf(request(client, '/file', options));
  expect(requests).toHaveLength(attempts);
});

it('is replayed after a renewal, unless it has auth: false', async () => {
  let token = 'old';
  const { client } = await connect(
    (response, { headers }) => json(response, 'file', headers.authorization === 'new' ? 200 : 401),
    { headers: () => ({ authorization: token }), onUnauthorized: () => !!(token = 'new') },
  );
  expect((await rejectionOf(request(client, '/file', { auth: false }))).status).toBe(401);
  expect(await (await request(client, '/file')).json()).toBe('file');
});

it('takes no private header along a redirect to a file store', async () => {
  const store = await serve((response) => response.end('file'));
  const { client } = await connect((response) => response.writeHead(302, { location: store.origin }).end(), {
    headers: { 'x-api-key': 'secret' },
  });
  const response = await request(client, '/file');
  expect([await response.text(), response.url]).toEqual(['file', `${store.origin}/`]);
  expect(store.requests[0].headers).not.toHaveProperty('x-api-key');
});

it('times out only until the headers are in', async ({ onTestFinished }) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  let finish;
  const body = new ReadableStream({ start: (controller) => void (finish = () => controller.close()) });
  const fetch = async ({ url }) => (url.endsWith('/silent') ? new Promise(() => {}) : new Response(body));
  const { client } = await connect(() => {}, { fetch, timeout: 100, retry: 0 });
  const failure = rejectionOf(request(client, '/silent'));
  const response = await request(client, '/stream');
  await vi.advanceTimersByTimeAsync(200);
  finish();
  expect([(await failure).name, await response.text()]).toEqual(['TimeoutError', '']);
});

describe.each([
  ['clear()', ({ client }) => client.clear()],
  ['dispose()', ({ client }) => client.dispose()],
  ['its signal', ({ leaving }) => leaving.abort()],
])('%s', (_, end) => {
  it('aborts the wait for the headers', async () => {
    const { client, requests, reported } = await connect(() => {});
    const leaving = new AbortController();
    const failure = rejectionOf(request(client, '/events', { signal: leaving.signal }));
    await vi.waitFor(() => expect(requests).toHaveLength(1), PATIENCE);
    end({ client, leaving });
    expect([(await failure).name, reported]).toEqual(['AbortError', []]);
    await untilClosed(requests[0]);
  });

  it('ends a stream and its connection, after a garbage collection too', async () => {
    const { client, requests } = await connect((response) => response.write('one'));
    const leaving = new AbortController();
    const reader = (await request(client, '/events', { signal: leaving.signal })).body.getReader();
    await reader.read();
    const failure = rejectionOf(reader.read());
    await new Promise(setImmediate);
    gc();
    end({ client, leaving });
    expect((await failure).name).toBe('AbortError');
    await untilClosed(requests[0]);
  });
});

it("aborts the signal of the app's own fetch at a sign-out, after the headers too", async () => {
  let sent;
  const fetch = async (request) => ((sent = request), new Response(new ReadableStream()));
  const { client } = await connect(() => {}, { fetch });
  const response = await request(client, '/events');
  client.clear();
  expect([sent.signal.aborted, (await rejectionOf(response.text())).name]).toEqual([true, 'AbortError']);
});

it('closes the connection when the app cancels the body, and lets go of the signal', async () => {
  const { client, requests } = await connect((response) => response.write('one'));
  const { signal } = new AbortController();
  await (await request(client, '/events', { signal })).body.cancel();
  await untilClosed(requests[0]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

it('fails the body with a NetworkError when the connection is cut', async () => {
  let cut;
  const { client } = await connect((response) => (response.write('one'), (cut = () => response.destroy())));
  const response = await request(client, '/file');
  cut();
  expect(await rejectionOf(response.text())).toMatchObject({ name: 'NetworkError', url: '/file' });
});

it('throws at once for a bad argument, by name', async () => {
  const { client } = await connect(() => {});
  expect(() => request(client, '/file', { ttl: 1 })).toThrow('Unknown option "ttl"');
  expect(() => request(client, '/file', { body: {} })).toThrow('"method" must be one such as POST');
  expect(() => request(client, undefined)).toThrow(/URL/);
  expect(() => request('/file')).toThrow('Expected a client');
});
