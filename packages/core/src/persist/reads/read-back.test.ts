import { beforeEach, describe, expect, it } from 'vitest';
import { collection, jsonApi } from '../../jsonapi';
import { fakeServer, memoryStorage, opened, pass, resource, useFakeClock, watching } from '../testing/world';

const GONE = 600_000;

async function forgotten(options = {}, body = ['kept'], storage = memoryStorage()) {
  const server = fakeServer(({ method }) => (method === 'GET' ? body : new Response(null, { status: 204 })));
  const client = await opened(storage, server, options);
  await client.get('/notes');
  await pass(GONE);
  expect(client.inspect()).toEqual([]);
  return { client, server };
}

beforeEach(useFakeClock);

describe('a stored entry that has left memory', () => {
  it.each([{}, { preventGetData: true }])('shows when it is watched offline (%j)', async (options) => {
    const { client, server } = await forgotten();
    server.isDown = true;
    const state = watching(client, '/notes', options);
    await pass(0);
    expect(state().data).toEqual(['kept']);
  });

  it.each([{ forceCallApi: true }, { staleWhileRevalidate: 1000 }])(
    'stays hidden under %j',
    async (options) => {
      const { client, server } = await forgotten();
      server.isDown = true;
      const state = watching(client, '/notes', options);
      await pass(0);
      expect(state()).toMatchObject({ data: undefined, status: 'error' });
    },
  );

  it('answers a read while it is fresh, but not once any tab has invalidated it', async () => {
    const storage = memoryStorage();
    const { client, server } = await forgotten({}, ['kept'], storage);
    await client.get('/notes', { ttl: 2 * GONE, gcTime: 0 });
    expect(server.requests).toHaveLength(1);
    const other = await opened(storage, server, { maxEntries: 0 });
    await client.invalidate('/notes');
    await pass(0);
    await other.get('/notes', { ttl: Infinity });
    expect(server.requests).toHaveLength(2);
  });

  it('is the latest that the cache had, however soon it was evicted', async () => {
    const client = await opened(memoryStorage(), fakeServer(), { maxEntries: 0 });
    client.set('/notes', 'first');
    client.set('/notes', 'second');
    expect(await client.get('/notes')).toBe('second');
  });

  it('comes back with its records, and with the writes made since', async () => {
    const body = { data: [1, 2, 3].map((id) => resource('notes', id, { text: 'old' })) };
    const { client, server } = await forgotten({ format: jsonApi() }, body);
    const notes = collection(client, 'notes');
    await notes.update(1, { text: 'confirmed' });
    await notes.remove(2);
    await pass(GONE);
    server.isDown = true;
    notes.update(3, { text: 'waiting' }, { offline: true }).catch(() => {});
    const state = watching(client, '/notes');
    await pass(0);
    expect(state().data.map(({ text }) => text)).toEqual(['confirmed', 'waiting']);
  });

  it('shows beside the error if only another tab has stored it', async () => {
    const storage = memoryStorage();
    const server = Object.assign(fakeServer(), { isDown: true });
    const client = await opened(storage, server);
    await forgotten({}, ['kept'], storage);
    const state = watching(client, '/notes');
    await pass(0);
    expect(state()).toMatchObject({ data: ['kept'], error: { name: 'NetworkError' } });
  });

  it('does not come back after a sign-out', async () => {
    const { client, server } = await forgotten();
    server.isDown = true;
    const state = watching(client, '/notes');
    client.clear();
    await pass(0);
    expect(state().data).toBeUndefined();
  });
});

it("keeps a confirmed change across a reload that comes before the entry's refetch", async () => {
  const storage = memoryStorage();
  const client = await opened(storage);
  client.set('/count', 1);
  await client.post('/likes', {}, { optimistic: (cache) => cache.update('/count', (count) => count + 1) });
  client.dispose();
  expect((await opened(storage)).inspect()).toMatchObject([{ data: 2, stale: true }]);
});
