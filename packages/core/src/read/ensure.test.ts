import { expect, it } from 'vitest';
import { createStage, failureOf } from '../testing/stage';

it('gives stale data at once, through the builder, and refreshes it behind', async () => {
  const { client, answer, wait } = createStage({ ttl: 10 });
  client.set('/n', 1);
  await wait(20);
  expect(await client.ensure((n) => n * 2, '/n')).toBe(2);
  await answer('GET /n', 200, 5);
  expect(client.peek('/n')).toBe(5);
});

it('asks nothing for fresh data', async () => {
  const { client, open } = createStage();
  client.set('/n', 1);
  expect([await client.ensure('/n'), await open()]).toEqual([1, []]);
});

it('does not fail while the cache has the data, and the failure behind it is reported', async () => {
  const { client, answer, reported } = createStage({ ttl: 0 });
  client.set('/n', 1);
  for (const status of [500, 404]) {
    expect(await client.ensure('/n')).toBe(1);
    await answer('GET /n', status);
  }
  expect(reported.map(({ status }) => status)).toEqual([500, 404]);
});

it.each([
  ['too old', { staleWhileRevalidate: 5 }],
  ['skipped by forceCallApi', { forceCallApi: true }],
  ['refused by the builder', { builder: (n) => (n === 1 ? n.no.such : n) }],
])('waits for the server if the data is %s', async (_, options) => {
  const { client, answer, wait } = createStage({ ttl: 10 });
  client.set('/n', 1);
  await wait(20);
  const ensured = client.ensure({ url: '/n', ...options });
  await answer('GET /n', 200, 2);
  expect(await ensured).toBe(2);
});

it('with no data is get: it shows no placeholder, and rejects with the error', async () => {
  const { client, answer } = createStage();
  const failure = failureOf(client.ensure({ url: '/n', placeholder: 0 }));
  await answer('GET /n', 404);
  expect(await failure).toMatchObject({ name: 'HttpError', status: 404 });
});

it('ends with its signal, which also aborts a request that no one else waits for', async () => {
  const { client, request, open } = createStage();
  const leaving = new AbortController();
  const failure = failureOf(client.ensure('/n', { signal: leaving.signal }));
  await request('GET /n');
  leaving.abort();
  expect([(await failure).name, await open(), client.inspect()]).toEqual(['AbortError', [], []]);
});

it('rejects at a sign-out, with nothing of the old data', async () => {
  const { client, request } = createStage();
  const failure = failureOf(client.ensure('/n'));
  await request('GET /n');
  client.clear();
  expect((await failure).name).toBe('AbortError');
});
