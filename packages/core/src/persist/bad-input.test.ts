import { beforeEach, describe, expect, it, vi } from 'vitest';
import { indexedDbStorage, webStorage } from './index';
import {
  fakeServer,
  keysOfKind,
  memoryStorage,
  never,
  open,
  opened,
  pass,
  settle,
  unawaited,
  useFakeClock,
} from './testing/world';

const PREFIX = 'x:"https://api.example.com":null:';
const echo = () => fakeServer(({ url }) => url);
const full = () => new DOMException('The quota has been exceeded', 'QuotaExceededError');
const failing = (error, names = /./) =>
  memoryStorage(new Map(), (run, name) => {
    if (names.test(name)) throw error;
    return run();
  });

beforeEach(useFakeClock);

describe('a bad store', () => {
  it.each([
    ['full', () => failing(full(), /setItem/), 'quota'],
    ['full and silent', () => failing(new DOMException('', 'QuotaExceededError'), /setItem/), 'Quota'],
    ['blocked', () => failing(new DOMException('Access is denied', 'SecurityError')), 'denied'],
    ['rejecting', () => memoryStorage(new Map(), () => Promise.reject('broken')), 'broken'],
    ['hanging', () => memoryStorage(new Map(), never), 'no answer in 2000 ms'],
    ['missing', indexedDbStorage, 'indexedDB is not defined'],
  ])('is reported once if it is %s, and the app goes on from the network', async (_name, storage, cause) => {
    const client = open(storage(), echo());
    for (const url of ['/a', '/b']) {
      const reading = client.get(url);
      await pass(5000);
      expect(await reading).toBe(url);
      await pass(5000);
    }
    expect(client.reports).toMatchObject([{ message: expect.stringContaining(cause) }]);
  });

  it.each([
    ['full', () => failing(full(), /setItem/)],
    ['hanging', () => memoryStorage(new Map(), (run, name) => (name === 'getKeys' ? run() : never()))],
  ])('says which writes a %s store could not take, and sends them', async (_name, storage) => {
    const server = echo();
    const client = open(storage(), server);
    const writes = [1, 2, 3].map((n) => client.post('/a', { n }, { offline: true }));
    await pass(2000);
    await Promise.all(writes);
    expect(server.requests.map(({ body }) => body.n)).toEqual([1, 2, 3]);
    expect(client.reports).toMatchObject(
      [1, 2, 3].map((n) => ({
        message: expect.stringContaining('could not be stored'),
        url: '/a',
        body: { n },
      })),
    );
  });

  it('gives up cached reads to make room for a write', async () => {
    const items = new Map();
    const storage = memoryStorage(items, (run, name) => {
      if (name === 'setItem' && items.size) throw full();
      return run();
    });
    const client = open(storage, echo(), { online: false });
    client.set('/a', 1);
    await pass(1000);
    unawaited(client.post('/b', {}, { offline: true }));
    await settle();
    expect([keysOfKind(items, 'write').length, client.reports]).toEqual([1, []]);
  });

  it('still takes in a restore that comes late, under newer data', async () => {
    const storage = memoryStorage();
    const first = open(storage);
    for (const url of ['/a', '/b']) first.set(url, 'stored');
    first.dispose();
    const slow = memoryStorage(storage.items, async (run, name) => {
      const result = run();
      if (name === 'getItem') await new Promise((resolve) => setTimeout(resolve, 5000));
      return result;
    });
    const client = open(slow, echo());
    const reading = client.get('/a');
    await pass(2000);
    await reading;
    await pass(3000);
    expect([client.peek('/a'), client.peek('/b')]).toEqual(['/a', 'stored']);
  });

  it('does not hold up a read of a client that is disposed', async () => {
    const client = open(memoryStorage(new Map(), never));
    client.dispose();
    await expect(client.get('/a')).rejects.toMatchObject({ name: 'AbortError' });
  });

  it('refuses what is no Web Storage', () => {
    expect(() => webStorage(undefined)).toThrow('localStorage or sessionStorage');
  });
});

describe('bad items', () => {
  it('reports corrupt items once, drops them, and restores the rest', async () => {
    const storage = memoryStorage();
    open(storage).set('/whole', 1);
    await pass(1000);
    storage.items.set(`${PREFIX}1:entry:/a`, '{"entry":').set(`${PREFIX}1:entry:/b`, 'null');
    const client = await opened(storage, echo());
    expect([client.peek('/whole'), await client.get('/a')]).toEqual([1, '/a']);
    expect(client.reports).toMatchObject([
      { error: { name: 'ParseError' }, message: expect.stringContaining('/a and 1 more') },
    ]);
    expect((await opened(storage)).reports).toEqual([]);
  });

  it('hands over the text of a corrupt write', async () => {
    const storage = memoryStorage(new Map([[`${PREFIX}1:write:01:key`, '{"method":"POST","body":"Dear']]));
    expect((await opened(storage)).reports).toMatchObject([
      { error: { name: 'ParseError' }, body: '{"method":"POST","body":"Dear' },
    ]);
    expect(storage.items.size).toBe(0);
  });

  it('leaves items of a newer format untouched, and reports that once', async () => {
    const newer = [
      [`${PREFIX}2:entry:/a`, 'unknown'],
      [`${PREFIX}2:write:1`, 'unknown'],
      [`${PREFIX}10:`, ''],
    ];
    const storage = memoryStorage(new Map(newer));
    const client = open(storage, echo());
    expect(await client.get('/a')).toBe('/a');
    await pass(1_000_000);
    expect([...storage.items].slice(0, 3)).toEqual(newer);
    expect(client.reports).toMatchObject([{ message: expect.stringContaining('format version 10') }]);
  });
});

describe('bad data', () => {
  const cycle = {};
  cycle.self = cycle;

  it.each([
    ['a Date', { at: new Date(0) }],
    ['a Map', [new Map()]],
    ['NaN', { n: NaN }],
    ['undefined', [undefined]],
    ['a function', { run() {} }],
    ['BigInt', { n: 1n }],
    ['circular', cycle],
  ])('is reported once and not mangled: %s', async (cause, data) => {
    const storage = memoryStorage();
    const client = open(storage);
    client.set('/b', 'fine');
    for (const value of ['older', data, data]) {
      client.set('/a', value);
      await pass(1000);
    }
    expect(client.reports).toMatchObject([{ url: '/a', message: expect.stringContaining(cause) }]);
    const next = await opened(storage);
    expect([next.peek('/a'), next.peek('/b')]).toEqual([undefined, 'fine']);
  });

  it('sends an upload that is too large to store, and says that it was not stored', async () => {
    const client = open(memoryStorage(), echo());
    expect(await client.post('/a', new Blob([new Uint8Array(20 * 2 ** 20 + 1)]), { offline: true })).toBe(
      '/a',
    );
    expect(client.reports).toMatchObject([{ message: expect.stringContaining('at most 20 MiB') }]);
  });

  it('keeps __proto__ as ordinary data', async () => {
    const storage = memoryStorage();
    open(storage).set('/a', JSON.parse('{"__proto__":{"isAdmin":true}}'));
    await pass(1000);
    expect(JSON.stringify((await opened(storage)).peek('/a'))).toBe('{"__proto__":{"isAdmin":true}}');
  });

  it('stores no header value', async () => {
    const storage = memoryStorage();
    const server = fakeServer(({ method }) =>
      method === 'GET' ? Response.json(1, { headers: { etag: '"secret"' } }) : never(),
    );
    const client = open(storage, server, { headers: { authorization: 'secret' } });
    await client.get('/a', { headers: { 'x-read': 'secret' } });
    unawaited(client.post('/b', {}, { offline: true, headers: { 'x-write': 'secret' } }));
    await vi.waitFor(() => expect(storage.items.size).toBe(2));
    expect([...storage.items].join()).not.toContain('secret');
  });
});
