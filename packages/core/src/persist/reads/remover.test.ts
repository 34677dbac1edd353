import { beforeEach, describe, expect, it, vi } from 'vitest';
import { defineRead } from '../..';
import { jsonApi } from '../../jsonapi';
import { restApi } from '../../rest';
import { syncTabs } from '../../tabs';
import {
  clientOf,
  fakeServer,
  keysOfKind,
  memoryStorage,
  open,
  opened,
  pass,
  resource,
  settle,
  unawaited,
  useFakeClock,
  watching,
} from '../testing/world';

const SAVED = 300;
const storedUrls = ({ items }) => keysOfKind(items, 'entry').map((key) => key.split(':entry:')[1]);
const slowly = (run) => new Promise((resolve) => setTimeout(() => resolve(run()), 5));

async function filled(storage, urls, options?) {
  const client = open(storage, fakeServer(), options);
  await pass(SAVED);
  for (const url of urls) client.set(url, 'old');
  await pass(SAVED * 2);
  return client;
}

describe('with persist()', () => {
  beforeEach(() => void useFakeClock());

  it.each([
    ['a path', '/a'],
    ['a predicate', ({ url }) => url.startsWith('/a/')],
  ])('evict by %s reaches what left memory, and what another tab stored', async (_, match) => {
    const storage = memoryStorage(new Map(), slowly);
    const client = await filled(storage, ['/a/1', '/b', '/a/2'], { maxEntries: 2 });
    await filled(storage, ['/a/3']);
    const evicted = client.evict(match).then(() => storedUrls(storage));
    const read = watching(client, '/a/3', { preventGetData: true });
    await pass(SAVED);
    expect([await evicted, read().data, client.reports]).toEqual([['/b'], undefined, []]);
  });

  it('evict beats a restore that is under way, and a save that is due', async () => {
    const storage = memoryStorage(new Map(), slowly);
    (await filled(storage, ['/a/1', '/b'])).dispose();
    const client = open(storage);
    client.set('/a/2', 'old');
    void client.evict('/a');
    await pass(SAVED * 2);
    expect([client.inspect().map(({ key }) => key), storedUrls(storage)]).toEqual([['/b'], ['/b']]);
  });

  it('what arrives after an eviction is stored, however slow the search', async () => {
    let isSlow = false;
    const wait = (run) => new Promise((resolve) => setTimeout(() => resolve(run()), 1000));
    const storage = memoryStorage(new Map(), (run, name) =>
      isSlow && name === 'getKeys' ? wait(run) : run(),
    );
    const client = await filled(storage, ['/a']);
    isSlow = true;
    void client.evict('/a');
    client.set('/a', 'new');
    await pass(2000);
    expect(storedUrls(storage)).toEqual(['/a']);
  });

  it.each([
    ['jsonApi', jsonApi(), (id, title) => resource('posts', id, { title })],
    ['restApi', restApi({ '/posts/{id}': ['/a', '/b'] }), (id, title) => ({ id, title })],
  ])('under %s, evict removes the records that only its entries needed', async (_, format, post) => {
    const storage = memoryStorage();
    const server = fakeServer(({ url }) => ({
      data: [post(1, 'shared'), ...(url === '/a' ? [post(2, 'secret')] : [])],
    }));
    const client = await opened(storage, server, { format });
    await Promise.all([client.get('/a'), client.get('/b')]);
    await pass(SAVED);
    expect(keysOfKind(storage.items, 'record')).toHaveLength(2);
    await client.evict('/a');
    await pass(SAVED);
    expect([...storage.items.values()].join()).not.toContain('secret');
    expect((await opened(storage, server, { format })).peek('/b')).toEqual(client.peek('/b'));
  });

  it('a deleted resource does not come back after a reload, unless optimistic changed it', async () => {
    const storage = memoryStorage();
    const client = await filled(storage, ['/t/1', '/t/1/notes', '/t/10', '/t/2']);
    await filled(storage, ['/t/1?from=elsewhere']);
    watching(client, '/t/1');
    await client.delete('/t/1', { optimistic: (cache) => cache.update('/t/1', (same) => same) });
    await client.delete('/t/2', { optimistic: (cache) => cache.update('/t/2', () => 'trashed') });
    await pass(SAVED);
    expect(storedUrls(storage)).toEqual(['/t/10', '/t/2']);
    expect((await opened(storage)).peek('/t/2')).toBe('trashed');
  });

  it('under a format, a reload shows what a DELETE patched, and never undoes its updater', async () => {
    const storage = memoryStorage();
    const options = { format: restApi({ '/t/{id}': [] }) };
    const client = await opened(storage, fakeServer(), options);
    for (const id of [1, 2]) client.set(`/t/${id}`, { id, trashed: false });
    client.set('/t', [{ id: 1 }, { id: 3 }]);
    await pass(SAVED);
    await client.delete('/t/1', {
      optimistic(cache) {
        cache.update('/t/1', (old) => ({ ...old, trashed: true }));
        cache.update('/t', (rows) => rows.filter(({ id }) => id !== 1));
      },
    });
    await client.delete('/t/2', { optimistic: (cache) => cache.patch('/t/2', { trashed: true }) });
    await pass(SAVED);
    const reloaded = await opened(storage, fakeServer(), options);
    expect(['/t/1', '/t/2', '/t'].map((url) => reloaded.peek(url))).toEqual([
      undefined,
      { id: 2, trashed: true },
      [{ id: 3 }],
    ]);
  });

  it.each(['at the start', 'after it left memory', 'from another tab'])(
    'ensure gives stored data %s, while the server is down',
    async (when) => {
      const storage = memoryStorage(new Map(), slowly);
      const server = Object.assign(fakeServer(), { isDown: true });
      let client = open(storage, server, { ttl: 0, gcTime: 100 });
      await pass(SAVED);
      if (when === 'after it left memory') client.set('/a', 'old');
      await filled(storage, when === 'after it left memory' ? [] : ['/a']);
      if (when === 'at the start') client = open(storage, server, { ttl: 0 });
      expect(client.peek('/a')).toBeUndefined();
      const ensured = client.ensure('/a');
      await pass(SAVED);
      expect(await ensured).toBe('old');
    },
  );

  it('a read serves as include, and a stored write keeps its matches without their headers', async () => {
    const storage = memoryStorage();
    const read = defineRead({ url: '/s', headers: { 'x-key': 'hush' } });
    const first = await opened(storage, fakeServer(), { online: false, stored: { include: read } });
    for (const target of [read, '/s']) first.set(target, 'old');
    unawaited(first.put('/w', {}, { offline: true, alsoInvalidates: [read] }));
    await pass(SAVED);
    first.dispose();
    expect(storedUrls(storage)).toEqual([first.key(read)]);
    expect(JSON.stringify([...storage.items])).not.toContain('hush');

    const second = await opened(storage);
    await pass(SAVED);
    expect(second.inspect().map(({ stale }) => stale)).toEqual([true]);
  });
});

describe('with syncTabs()', () => {
  async function twoTabs(answer) {
    const name = crypto.randomUUID();
    const [here, there] = [1, 2].map(() => clientOf(fakeServer(answer), { plugins: [syncTabs({ name })] }));
    here.set('/t/1', 'old');
    await vi.waitFor(() => expect(there.peek('/t/1')).toBe('old'));
    return [here, there];
  }

  it.each(['/t', ({ url }) => url === '/t/1'])('evict by %s reaches the other tab', async (match) => {
    const [here, there] = await twoTabs(() => 'new');
    await here.evict(match);
    await vi.waitFor(() => expect(there.inspect()).toEqual([]));
    await here.get('/t/1');
    await vi.waitFor(() => expect(there.peek('/t/1')).toBe('new'));
  });

  it('a resource that one tab deleted is not shown to a new watcher in the other', async () => {
    const [here, there] = await twoTabs(() => ({}));
    const mounted = watching(there, '/t/1');
    await here.delete('/t/1');
    await vi.waitFor(() => expect(there.watch('/t/1').getSnapshot().data).toBeUndefined());
    await settle();
    expect(mounted().data).toBe('old');
  });
});
