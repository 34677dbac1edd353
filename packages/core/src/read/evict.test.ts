import { describe, expect, it, vi } from 'vitest';
import { createClient, definePages, dehydrate, hydrate, watchPages } from '..';
import { collection, jsonApi } from '../jsonapi';
import { JSON_API } from '../testing/network';
import { createStage, failureOf } from '../testing/stage';
import { pass, setUp } from './testing/by-hand';

it('takes the data at once; a watcher loads again, and the promise waits for that', async () => {
  const { client, watch, answer, open } = createStage();
  const watcher = await watch('/a/1', 'old', { etag: '"1"' });
  for (const url of ['/a/2', '/b']) client.set(url, 'old');
  const done = vi.fn();
  void client.evict('/a').then(done);
  expect(watcher.getSnapshot()).toMatchObject({ loading: true, data: undefined });
  expect(client.inspect().map(({ key }) => key)).toEqual(['/a/1', '/b']);
  expect([await open(), done.mock.calls]).toEqual([['GET /a/1'], []]);
  const { headers } = await answer('GET /a/1', 200, 'new');
  expect([watcher.data, done.mock.calls.length, headers.has('if-none-match')]).toEqual(['new', 1, false]);
});

it('lets no older reply bring the data back, however often it is called', async ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { client, follow, requests } = setUp();
  const watcher = follow('/a');
  for (const index of [0, 1, 2]) {
    void client.evict();
    await pass();
    await requests[index].answer('old');
  }
  await requests[3].answer('new');
  expect([...new Set(watcher.states.map(({ data }) => data))]).toEqual([undefined, 'new']);
});

it('takes the records that only its entries showed, also during a request', async () => {
  const { client, watch, request } = createStage({ format: jsonApi() }, JSON_API);
  const [first, second] = ['1', '2'].map((id) => ({ type: 'posts', id, attributes: {} }));
  const list = await watch('/posts', { data: [first, second] });
  await watch('/pinned', { data: [second] });
  void list.refresh();
  await request('GET /posts');
  void client.evict('/posts');
  expect(['1', '2'].map((id) => collection(client, 'posts').peek(id)?.id)).toEqual([undefined, '2']);
});

it('leaves keepPrevious nothing to show', () => {
  const { client } = createStage();
  client.set('/a', 'old');
  const watcher = client.watch('/a', { keepPrevious: true });
  watcher.subscribe(() => {});
  void client.evict('/a');
  expect(watcher.getSnapshot()).toMatchObject({ loading: true, data: undefined });
});

describe('keepPrevious, once its watcher has moved on,', () => {
  const plain = (client, ...given) => client.watch(...given);

  async function moved(watch, options?) {
    const stage = createStage();
    const given = { keepPrevious: true, ...options };
    const watcher = watch(stage.client, '/a/1', given);
    const seen: unknown[] = [];
    const leave = watcher.subscribe(({ data }) => seen.push(data));
    await stage.answer('GET /a/1', 200, ['old']);
    watcher.update('/b', given);
    await stage.wait(10);
    return { ...stage, watcher, seen, leave };
  }

  it.each([
    ['an entry', plain, {}],
    ['a paged list', watchPages, {}],
    ['an entry that has left the cache', plain, { ttl: 0, gcTime: 0 }],
    ['an entry, during a debounce', plain, { debounce: 1000 }],
  ])('stops showing %s when that is evicted, and not before', async (_name, watch, options) => {
    const { client, watcher, seen } = await moved(watch, options);
    void client.evict('/a/2');
    expect(watcher.getSnapshot()).toMatchObject({ isPrevious: true, data: ['old'] });
    void client.evict('/a');
    expect(seen.slice(-2)).toEqual([['old'], undefined]);
    expect(watcher.getSnapshot()).toMatchObject({ loading: true, isPrevious: false });
  });

  it('does not show what was evicted while it had no subscriber', async () => {
    const { client, watcher, leave } = await moved(plain);
    leave();
    void client.evict('/a');
    client.set('/a/1', ['new']);
    expect(watcher.getSnapshot().data).toBeUndefined();
  });

  it('still shows what was deleted, and what came after an eviction', async () => {
    const { client, watcher, answer } = await moved(plain);
    void client.delete('/a/1');
    await answer('DELETE /a/1', 204);
    expect(watcher.getSnapshot().data).toEqual(['old']);
    void client.evict('/b');
    await answer('GET /b', 200, ['new']);
    watcher.update('/c', { keepPrevious: true });
    expect(watcher.getSnapshot()).toMatchObject({ isPrevious: true, data: ['new'] });
  });
});

it('keeps the change of a write that is yet to be sent, for the next reply', async () => {
  const { client, watch, answer } = createStage();
  const list = await watch('/a', [1]);
  client.setOnline(false);
  const optimistic = (cache) => cache.update('/a', (rows) => [...rows, 'mine']);
  void failureOf(client.post('/b', {}, { offline: true, optimistic }));
  void client.evict('/a');
  expect(list.data).toBeUndefined();
  await answer('GET /a', 200, [2]);
  expect(list.data).toEqual([2, 'mine']);
});

it('is not undone by an older state, but takes a later one', async () => {
  const { client, wait } = createStage();
  const stateOf = (data) => {
    const server = createClient();
    server.set('/a', data);
    return [dehydrate(server), server.dispose()][0];
  };
  const older = stateOf('old');
  await client.evict('/a');
  hydrate(client, older);
  expect(client.peek('/a')).toBeUndefined();
  await wait(10);
  hydrate(client, stateOf('new'));
  expect(client.peek('/a')).toBe('new');
});

describe('a paged list', () => {
  const feedOf = (more) =>
    definePages({ url: '/feed', next: ({ data }) => `/cursor/${data.at(-1)}`, keepPrevious: true, ...more });

  async function loaded(stage, feed) {
    const list = watchPages(stage.client, feed);
    const leave = list.subscribe(() => {});
    await stage.answer('GET /feed', 200, [1]);
    for (const row of [1, 2]) {
      void list.loadMore();
      await stage.answer(`GET /cursor/${row}`, 200, [row + 1]);
    }
    return { ...list, leave };
  }

  it.each([undefined, 2])('starts anew from its first page, with maxPages %s', async (maxPages) => {
    const stage = createStage();
    const feed = feedOf({ maxPages });
    const list = await loaded(stage, feed);
    const done = vi.fn();
    void stage.client.evict(feed).then(done);
    expect(list.getSnapshot()).toMatchObject({ loading: true, data: undefined, pages: [] });
    expect([await stage.open(), done.mock.calls]).toEqual([['GET /feed'], []]);
    await stage.answer('GET /feed', 200, [7]);
    expect([list.getSnapshot().data, await stage.open(), done.mock.calls.length]).toEqual([[7], [], 1]);
    expect(stage.client.inspect().map(({ key }) => key)).toEqual(['/feed']);
  });

  it('loads again when its earliest kept page is evicted', async () => {
    const stage = createStage();
    const list = await loaded(stage, feedOf({ maxPages: 2, keepPrevious: false }));
    void stage.client.evict({ exact: '/cursor/1' });
    await stage.open();
    expect(list.getSnapshot().data).toEqual([1]);
  });

  it.each([true, false])('ends before an evicted page (watched: %s)', async (isWatched) => {
    const stage = createStage();
    const list = await loaded(stage, feedOf());
    if (!isWatched) list.leave();
    void stage.client.evict({ exact: '/cursor/1' });
    expect(watchPages(stage.client, feedOf()).getSnapshot()).toMatchObject({ data: [1], hasMore: true });
  });
});
