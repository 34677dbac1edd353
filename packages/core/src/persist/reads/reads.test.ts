import { beforeEach, describe, expect, it, vi } from 'vitest';
import { contextOf } from '../../client/context';
import { createClient, dehydrate, hydrate } from '../../index';
import { syncTabs } from '../../tabs';
import { persist, webStorage } from '../index';
import {
  clientOf,
  fakeServer,
  keysOfKind,
  memoryStorage,
  open,
  opened,
  pass,
  settle,
  unawaited,
  useFakeClock,
  watching,
} from '../testing/world';

const echo = () => fakeServer(({ url }) => ({ url }));

async function storageWith(urls, options?) {
  const storage = memoryStorage();
  const client = open(storage, echo(), options);
  for (const url of urls) await client.get(url);
  client.dispose();
  return storage;
}

const staleUrls = (client) => client.inspect().flatMap(({ url, stale }) => (stale ? url : []));

beforeEach(useFakeClock);

describe('stored reads', () => {
  it('answers the first read from storage, with no request', async () => {
    const server = echo();
    expect(await open(await storageWith(['/a']), server).get('/a')).toEqual({ url: '/a' });
    expect(server.requests).toEqual([]);
  });

  it('shows old data, with its age, while the server is down', async () => {
    const savedAt = Date.now();
    const storage = await storageWith(['/a']);
    await pass(60_000);
    const state = watching(open(storage, Object.assign(echo(), { isDown: true })), '/a');
    await settle();
    expect(state()).toMatchObject({
      data: { url: '/a' },
      updatedAt: savedAt,
      error: { name: 'NetworkError' },
    });
  });

  it('saves within a second, and only what changed', async () => {
    const { items } = await storageWith(['/a', '/b', '/c']);
    const touched = [];
    const storage = memoryStorage(items, (run, name, key) => (touched.push([name, key]), run()));
    const client = await opened(storage);
    touched.length = 0;
    client.set('/b', 1);
    client.set('/b', 2);
    await pass(1000);
    expect(touched).toEqual([['setItem', 'x:"https://api.example.com":null:1:entry:/b']]);
    expect((await opened(storage)).peek('/b')).toBe(2);
  });

  it('saves at once when the page is hidden', async () => {
    vi.stubGlobal('document', new EventTarget());
    const storage = memoryStorage();
    (await opened(storage)).set('/a', 1);
    document.dispatchEvent(new Event('visibilitychange'));
    expect(keysOfKind(storage.items, 'entry')).toHaveLength(1);
  });

  it('keeps an entry that left memory', async () => {
    const storage = await storageWith(['/a']);
    const client = await opened(storage);
    await pass(400_000);
    expect(client.peek('/a')).toBeUndefined();
    expect((await opened(storage)).peek('/a')).toEqual({ url: '/a' });
  });

  it('stores hydrated data', async () => {
    const source = clientOf(echo());
    source.set('/a', 1);
    const storage = memoryStorage();
    hydrate(open(storage), dehydrate(source));
    await pass(1000);
    expect((await opened(storage)).peek('/a')).toBe(1);
  });

  it('never stores an optimistic change', async () => {
    const storage = memoryStorage();
    const client = await opened(storage, echo(), { online: false });
    client.set('/a', 1);
    unawaited(client.post('/b', {}, { offline: true, optimistic: (cache) => cache.update('/a', () => 2) }));
    client.dispose();
    expect((await opened(storage, echo(), { online: false })).peek('/a')).toBe(1);
  });

  it('does not replace data that was set before the restore', async () => {
    const client = open(await storageWith(['/a']));
    client.set('/a', 'newer');
    await settle();
    expect(client.peek('/a')).toBe('newer');
  });

  it('keeps what two tabs cache apart and whole', async () => {
    const storage = memoryStorage();
    open(storage).set('/a', 1);
    open(storage).set('/b', 2);
    await pass(1_000_000);
    const client = await opened(storage);
    expect([client.peek('/a'), client.peek('/b')]).toEqual([1, 2]);
  });

  it('works on a Web Storage, and leaves the keys of others alone', async () => {
    const items = new Map([['theme', 'dark']]);
    const { getItem, setItem, removeItem } = memoryStorage(items);
    const local = {
      getItem,
      setItem,
      removeItem,
      key: (at) => [...items.keys()][at],
      get length() {
        return items.size;
      },
    };
    open(webStorage(local)).set('/a', 1);
    await pass(1000);
    const client = await opened(webStorage(local));
    expect(client.peek('/a')).toBe(1);
    client.clear();
    expect([...items]).toEqual([['theme', 'dark']]);
  });
});

describe('staleness', () => {
  it.each([
    ['a path', '/a', ['/a', '/a/1']],
    ['a list', { list: '/a' }, ['/a']],
    ['one URL', { exact: '/a/1' }, ['/a/1']],
    ['everything', undefined, ['/a', '/a/1', '/b']],
    ['a predicate, as everything', ({ url }) => url === '/b', ['/a', '/a/1', '/b']],
  ])('survives a reload after invalidating %s', async (_name, match, stale) => {
    const storage = await storageWith(['/a', '/a/1', '/b']);
    const client = await opened(storage);
    await client.invalidate(match);
    client.dispose();
    expect(staleUrls(await opened(storage))).toEqual(stale);
  });

  it('applies an invalidation that was made before the restore', async () => {
    const client = open(await storageWith(['/a', '/b']));
    await client.invalidate('/a');
    await settle();
    expect(staleUrls(client)).toEqual(['/a']);
  });

  it('reaches an entry that only another tab has stored', async () => {
    const storage = memoryStorage();
    const writer = await opened(storage);
    open(storage).set('/a', 1);
    await writer.post('/a', {});
    await pass(1000);
    expect(staleUrls(await opened(storage))).toEqual(['/a']);
  });

  it('ends with the next reply', async () => {
    const storage = memoryStorage();
    const client = await opened(storage, echo());
    await client.invalidate('/a');
    await client.get('/a');
    client.dispose();
    expect(staleUrls(await opened(storage))).toEqual([]);
  });

  it('marks an entry whose confirmed change was only a layer', async () => {
    const storage = await storageWith(['/a', '/b']);
    const client = await opened(storage);
    await client.post('/c', {}, { invalidates: [], optimistic: (cache) => cache.update('/a', () => 2) });
    client.dispose();
    expect(staleUrls(await opened(storage))).toEqual(['/a']);
  });
});

describe('options', () => {
  it('keeps two APIs apart, whatever their names and scopes hold', async () => {
    const storage = await storageWith(['/a'], { scope: 'b":"c', stored: { name: 'a' } });
    for (const [name, scope] of [
      ['a":"b', 'c'],
      ['a', 'b'],
      ['a', undefined],
      [undefined, 'b":"c'],
    ]) {
      const other = await opened(storage, echo(), { scope, stored: { name } });
      expect(other.peek('/a')).toBeUndefined();
      other.clear();
    }
    expect(
      (await opened(storage, echo(), { scope: 'b":"c', stored: { name: 'a' } })).peek('/a'),
    ).toBeDefined();
  });

  it('drops the reads of another version, and sends its writes', async () => {
    const storage = await storageWith(['/a'], { stored: { version: 1 } });
    const old = open(storage, echo(), { online: false, stored: { version: 1 } });
    unawaited(old.post('/b', { n: 1 }, { offline: true }));
    old.dispose();
    const server = echo();
    expect((await opened(storage, server, { stored: { version: 2 } })).peek('/a')).toBeUndefined();
    expect(keysOfKind(storage.items, 'entry')).toEqual([]);
    expect(server.requests).toMatchObject([{ url: '/b', body: { n: 1 } }]);
  });

  it.each([['/a'], [['/a', '/c']], [({ url }) => url === '/a']])(
    'stores only what include names: %s',
    async (include) => {
      const { items } = await storageWith(['/a', '/secret'], { stored: { include } });
      expect([...items.keys()]).toEqual([expect.stringMatching(/\/a$/)]);
    },
  );

  it.each([
    [undefined, /"storage"/],
    [{ storage: { getItem() {} } }, /"storage".*getKeys/],
    [{ storage: memoryStorage(), maxAge: -1 }, /"maxAge"/],
    [{ storage: memoryStorage(), include: [1] }, /"include"/],
    [{ storage: memoryStorage(), key: 'a' }, /Unknown option "key"/],
  ])('refuses a bad option by name (%#)', (options, message) => {
    expect(() => persist(options)).toThrow(message);
  });
});

describe('guarantee 8: storage is bounded', () => {
  it('removes entries past maxAge, those of other scopes too', async () => {
    const storage = await storageWith(['/a'], { scope: 'first' });
    open(storage).set('/b', 1);
    await pass(5000);
    expect((await opened(storage, echo(), { stored: { maxAge: 4000 } })).peek('/b')).toBeUndefined();
    expect(storage.items.size).toBe(0);
  });

  it('keeps the newest maxEntries entries, with no reload', async () => {
    const storage = memoryStorage();
    const client = open(storage, echo(), { maxEntries: 2 });
    for (const url of ['/a', '/b', '/c', '/d']) {
      client.set(url, 1);
      await pass(1000);
    }
    await pass(600_000);
    expect([...storage.items.keys()].map((key) => key.slice(-2))).toEqual(['/c', '/d']);
  });

  it('folds many invalidations into one, and loses none', async () => {
    const storage = await storageWith(['/a']);
    const client = await opened(storage);
    await client.invalidate('/a');
    for (let id = 0; id < 1100; id++) void client.invalidate(`/rows/${id}`);
    client.dispose();
    await opened(storage);
    expect(keysOfKind(storage.items, 'stale')).toHaveLength(1001);
    expect(staleUrls(await opened(storage))).toEqual(['/a']);
  });

  it('lets an idle client be collected', async () => {
    vi.useRealTimers();
    const weak = new WeakRef(
      contextOf(createClient({ plugins: [persist({ storage: memoryStorage() }), syncTabs()] })),
    );
    await settle();
    globalThis.gc();
    expect(weak.deref()).toBeUndefined();
  });
});
