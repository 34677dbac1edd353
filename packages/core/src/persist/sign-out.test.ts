import { beforeEach, describe, expect, it, vi } from 'vitest';
import { jsonApi } from '../jsonapi';
import {
  fakeServer,
  memoryStorage,
  open,
  opened,
  pass,
  resource,
  settle,
  unawaited,
  useFakeClock,
  watching,
} from './testing/world';

/** Each operation takes the time that `delays` gives it. A read sees the store as it was at the call. */
const slowStorage = (items, delays) =>
  memoryStorage(items, async (run, name) => {
    const early = name.startsWith('get') && [run()];
    await new Promise((resolve) => setTimeout(resolve, delays[name] ?? 1));
    return early ? early[0] : run();
  });

async function storedFor(scope, storage = memoryStorage()) {
  const client = await opened(storage, fakeServer(), { scope, online: false });
  client.set('/me', scope);
  unawaited(client.post('/notes', { by: scope }, { offline: true }));
  client.dispose();
  return storage;
}

beforeEach(useFakeClock);

describe('guarantee 9: sign-out, with storage', () => {
  it('wipes entries, records, invalidations and unsent writes', async () => {
    const storage = memoryStorage();
    const server = fakeServer(() => ({ data: [resource('notes', 1, { text: 'Private' })] }));
    const client = open(storage, server, { format: jsonApi(), online: false });
    await client.get('/notes');
    await client.invalidate('/other');
    unawaited(client.post('/notes', {}, { offline: true }));
    await pass(1000);
    expect(storage.items.size).toBe(4);
    client.set('/unsaved', 1);
    client.clear();
    expect(storage.items.size).toBe(0);
    await pass(1000);
    expect(storage.items.size).toBe(0);
  });

  it('wins over a restore that is under way', async () => {
    const { items } = await storedFor('first');
    const server = fakeServer();
    const client = open(slowStorage(items, { getItem: 100 }), server, { scope: 'first' });
    await pass(50);
    client.clear();
    await pass(1000);
    expect([client.peek('/me'), server.requests, items.size]).toEqual([undefined, [], 0]);
  });

  it('wins over a save that is under way', async () => {
    const items = new Map();
    const client = open(slowStorage(items, { setItem: 1500 }), fakeServer(), { online: false });
    client.set('/me', 1);
    unawaited(client.post('/notes', {}, { offline: true }));
    await pass(1000);
    client.clear();
    await pass(5000);
    expect(items.size).toBe(0);
  });

  it('spares what is stored after it, however slow the wipe', async () => {
    const { items } = await storedFor('first');
    const client = open(slowStorage(items, { getKeys: 1000 }), fakeServer(), {
      scope: 'first',
      online: false,
    });
    client.clear();
    client.set('/me', 'again');
    await pass(5000);
    const next = await opened(memoryStorage(items), fakeServer(), { scope: 'first', online: false });
    expect([next.peek('/me'), next.writes()]).toEqual(['again', []]);
  });

  it("neither shows nor sends another user's, and keeps them for that user", async () => {
    const storage = await storedFor('first');
    const server = fakeServer();
    const second = await opened(storage, server, { scope: 'second' });
    expect(second.peek('/me')).toBeUndefined();
    second.clear();
    await pass(1000);
    expect(server.requests).toEqual([]);
    expect((await opened(storage, server, { scope: 'first' })).peek('/me')).toBe('first');
    await vi.waitFor(() => expect(server.requests).toMatchObject([{ body: { by: 'first' } }]));
  });

  it('restores the new scope on a switch, and sends its writes first', async () => {
    const { items } = await storedFor('second', await storedFor('first'));
    const server = fakeServer();
    const client = open(slowStorage(items, { getItem: 100 }), server, { scope: 'first' });
    const state = watching(client, '/me');
    await pass(50);
    client.clear({ scope: 'second' });
    unawaited(client.post('/notes', { by: 'a new write' }, { offline: true }));
    await vi.waitFor(() => expect(server.requests).toHaveLength(2));
    await settle();
    expect(server.requests.map(({ body }) => body.by)).toEqual(['second', 'a new write']);
    expect(state().data).toBe('second');
    expect([...items.keys()].join()).not.toContain('first');
  });

  it('brings nothing back on a return to the scope, even if the wipe failed', async () => {
    const { items } = await storedFor('first');
    const storage = memoryStorage(items, (run, name) =>
      name === 'removeItem' ? Promise.reject(new Error('locked')) : run(),
    );
    const client = await opened(storage, fakeServer(), { scope: 'first', online: false });
    client.clear({ scope: 'second' });
    client.clear({ scope: 'first' });
    await settle();
    expect([client.peek('/me'), client.writes()]).toEqual([undefined, []]);
    expect(client.reports).toMatchObject([
      { body: { by: 'first' } },
      { message: expect.stringContaining('locked') },
    ]);
  });
});
