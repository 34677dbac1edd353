import { describe, expect, it, vi } from 'vitest';
import { definePages, defineRead, prefetchPages, watchPages } from '..';
import { jsonApi } from '../jsonapi';
import { createStage, failureOf } from '../testing/stage';

const upper = ({ title }) => ({ title: title.toUpperCase() });
const ticket = (id, more = {}) =>
  defineRead({ builder: upper, url: `/tickets/${id}`, params: { v: 1 }, ...more });
const next = ({ data }) => data.at(-1) < 3 && `/cursor/${data.at(-1)}`;

describe('a read', () => {
  it('serves every reader, and names its entry before the builder', async () => {
    const { client, answer, open } = createStage({ ttl: 0 });
    const read = ticket(1, { ttl: 60_000, keepPrevious: true, refetchInterval: 5000 });
    void client.prefetch(read);
    await answer('GET /tickets/1?v=1', 200, { title: 'a' });
    const built = [client.watch(read).getSnapshot().data, await client.get(read), await client.ensure(read)];
    expect(built).toEqual(Array(3).fill({ title: 'A' }));
    expect([client.peek(read), client.key(read), await open()]).toEqual([
      { title: 'a' },
      '/tickets/1?v=1',
      [],
    ]);

    client.set(read, ({ title }) => ({ title: `${title}b` }));
    const optimistic = (cache) => cache.update(read, ({ title }) => ({ title: `${title}c` }));
    void failureOf(client.post('/other', {}, { optimistic }));
    expect(client.watch(read).getSnapshot().data).toEqual({ title: 'ABC' });
  });

  it('has each of its options replaced by one that is given, but not by undefined', () => {
    const { client } = createStage();
    expect(client.key(ticket(1), { params: { w: 2 } })).toBe('/tickets/1?w=2');
    expect(client.key(ticket(1), { params: undefined })).toBe('/tickets/1?v=1');
    expect(client.key({ ...ticket(1), url: '/other' })).toBe('/other?v=1');
  });

  it.each([null, undefined, false])('may be %s for a watcher, with options too', async (read) => {
    const { client, open } = createStage();
    const watcher = client.watch(read, { ttl: 1 });
    watcher.subscribe(() => {});
    expect([watcher.getSnapshot().status, watchPages(client, read).getSnapshot().status]).toEqual([
      'idle',
      'idle',
    ]);
    watcher.update(ticket(1));
    expect(await open()).toEqual(['GET /tickets/1?v=1']);
  });

  it('makes every reader throw for an unknown option or a bad value, by name', () => {
    const { client } = createStage();
    const readers = [client.watch, client.get, client.ensure, client.prefetch, client.peek, client.key];
    readers.push(
      (read) => client.set(read, 1),
      (read) => watchPages(client, read),
      (read) => prefetchPages(client, read),
    );
    for (const reader of readers) {
      expect(() => reader(ticket(1, { tll: 1 }))).toThrow('Unknown option "tll"');
      expect(() => reader(ticket(1, { maxPages: 'many' }))).toThrow('Option "maxPages" must be');
      expect(() => reader(ticket(1, { builder: 5 }))).toThrow('Option "builder" must be');
    }
    expect(() => client.get(ticket(1), { tll: 1 })).toThrow('Unknown option "tll"');
  });

  it('is not built by prefetch, unless onSuccess wants the result', async () => {
    const { client, answer } = createStage();
    const [builder, onSuccess] = [vi.fn(), vi.fn()];
    void client.prefetch(ticket(1, { builder }));
    void client.prefetch(ticket(2, { onSuccess }));
    for (const id of [1, 2]) await answer(`GET /tickets/${id}?v=1`, 200, { title: 'a' });
    expect([builder.mock.calls, onSuccess.mock.calls]).toEqual([[], [[{ title: 'A' }]]]);
  });
});

describe('a paged read', () => {
  it('serves prefetchPages and watchPages, and a plain reader its first page', async () => {
    const { client, answer } = createStage();
    const feed = definePages({ url: '/feed', next, maxPages: 5 });
    const done = prefetchPages(client, feed, { pages: 2 });
    await answer('GET /feed', 200, [1]);
    await answer('GET /cursor/1', 200, [2]);
    await done;
    expect([watchPages(client, feed).getSnapshot().data, await client.get(feed)]).toEqual([[1, 2], [1]]);

    const optimistic = (cache) => cache.update(feed, (rows) => [0, ...rows]);
    void failureOf(client.post('/other', {}, { optimistic }));
    expect(watchPages(client, feed).getSnapshot().data).toEqual([0, 1, 2]);
  });
});

describe('as a match', () => {
  const staleIn = (client) => client.inspect().flatMap(({ key, stale }) => (stale ? key : []));

  it('a read is its one entry', async () => {
    const { client } = createStage();
    const search = (q) => defineRead({ url: '/s', method: 'POST', body: { q } });
    const reads = [search('a'), search('b'), ...['/s', '/s/1', '/s?p=2'].map((url) => defineRead({ url }))];
    for (const read of reads) {
      for (const each of reads) client.set(each, 0);
      await client.invalidate(read);
      expect(staleIn(client)).toEqual([client.key(read)]);
    }
  });

  it('a paged read is all of its pages, and no other list', async () => {
    const { client, answer } = createStage();
    const feed = definePages({ url: '/feed', next });
    const others = [{ params: { mine: 1 } }, { headers: { 'x-team': 'a' } }].map((more) => ({
      ...feed,
      ...more,
    }));
    for (const read of others) client.set(read, [9]);
    const done = prefetchPages(client, feed, { pages: 2 });
    await answer('GET /feed', 200, [1]);
    await answer('GET /cursor/1', 200, [2]);
    await done;
    await client.invalidate(defineRead({ url: '/feed' }));
    expect(staleIn(client)).toEqual(['/feed']);
    await client.invalidate({ ...feed });
    expect(staleIn(client)).toEqual(['/feed', '/cursor/1']);
  });

  it.each([
    [{ state: 'open' }, ['/t?state=open', '/t?page=2&state=open']],
    [{ state: 'open', page: 2 }, ['/t?page=2&state=open']],
    [{ filter: { tag: 'a b' } }, ['/t?filter[tag]=a%20b']],
    [{ id: [2, 1] }, ['/t?id=1&id=2&id=3']],
    [{ state: 'gone' }, []],
  ])('{ list, params: %j } finds %j', async (params, found) => {
    const { client } = createStage();
    const queries = [
      '',
      '?state=open',
      '?state=open&page=2',
      '?state=opened',
      '?my_state=open',
      '?filter[tag]=a%20b',
    ];
    for (const rest of [...queries, '?id=1&id=2&id=3', '?id=1', '/1?state=open']) client.set(`/t${rest}`, 0);
    await client.invalidate({ list: '/t?ignored=1', params });
    expect(staleIn(client)).toEqual(found);
  });

  it('{ list, params } spells an array as the format does', async () => {
    const { client } = createStage({ format: jsonApi() });
    for (const url of ['/t?include=a,b', '/t?include=a']) client.set(url, 0);
    await client.invalidate({ list: '/t', params: { include: ['a', 'b'] } });
    expect(staleIn(client)).toEqual(['/t?include=a,b']);
  });

  it('{ list } with params that are no object throws', () => {
    expect(() => createStage().client.fetching({ list: '/t', params: 'a=1' })).toThrow('"params" of a match');
  });
});

it('fetching counts the entries with a request under way, and no write', async () => {
  const { client, answer } = createStage();
  for (const url of ['/a/1', '/a/1', '/a/2', '/b']) void client.prefetch(url);
  void failureOf(client.post('/c'));
  expect([client.fetching(), client.fetching('/a'), client.fetching(defineRead({ url: '/b' }))]).toEqual([
    3, 2, 1,
  ]);
  await answer('GET /a/1', 200, {});
  client.cancel('/b');
  expect([client.fetching(), client.fetching(({ url }) => url === '/a/2')]).toEqual([1, 1]);
});
