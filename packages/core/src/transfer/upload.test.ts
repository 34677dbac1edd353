// What needs a real `XMLHttpRequest` is in packages/integration/e2e/transfer.spec.ts.
import { afterEach, expect, it, vi } from 'vitest';
import { upload } from '..';
import { connect, json } from '../http/testing/loopback';

afterEach(() => void vi.unstubAllGlobals());

it.each([
  ['no XMLHttpRequest', undefined, {}],
  ["the client's own fetch", vi.fn(), { fetch: (request, init) => fetch(request, init) }],
])('with %s it is sent as any write, without progress', async (_, XMLHttpRequest, options) => {
  vi.stubGlobal('XMLHttpRequest', XMLHttpRequest);
  const { client, requests } = await connect((response) => json(response, { id: 7 }), options);
  const onProgress = vi.fn();
  client.set('/files', []);
  const given = { method: 'put', tag: 'photo', builder: ({ id }) => id, onProgress };
  const sending = upload(client, '/files/7', new Blob(['abc'], { type: 'image/png' }), given);
  expect(client.writes()).toMatchObject([{ method: 'PUT', tag: 'photo' }]);
  expect([await sending, client.inspect()[0].stale, onProgress.mock.calls]).toEqual([7, true, []]);
  expect(requests).toMatchObject([{ method: 'PUT', body: 'abc', headers: { 'content-type': 'image/png' } }]);
});

it('throws at once for a bad option, by name', async () => {
  const { client } = await connect(() => {});
  expect(() => upload(client, '/files', 'a', { method: 'GET' })).toThrow('"method" must be POST');
  expect(() => upload(client, '/files', 'a', { onProgress: 1 })).toThrow('"onProgress" must be a function');
  expect(() => upload(client, '/files', 'a', { ttl: 1 })).toThrow('Unknown option "ttl"');
});
