import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createClient, dehydrate, hydrate, prefetchPages, watchPages } from '../index';
import { jsonApi } from '../jsonapi';
import { persist } from '../persist';
import { memoryStorage } from '../persist/testing/world';
import { installClock } from '../testing/clock';
import { settled } from '../testing/network';
import { modelServer } from './testing/model-list';
import { openList, tabOf } from './testing/scene';

function fakeClock() {
  const clock = installClock();
  onTestFinished(clock.restore);
  return async (delay) => (await settled(), clock.advance(delay), settled());
}

const FORMATS = [
  ['plain JSON', {}],
  ['JSON:API', { format: jsonApi() }],
];

describe("a list's pages belong to the cache", () => {
  test('a reader who comes later has them all at once, with no request', async () => {
    const { client, list, requests, read, drain } = await openList(3);
    list.leave();
    await settled();
    expect(watchPages(client, '/rows').getSnapshot().pages).toHaveLength(3);
    expect(read().shown).toEqual(['1 2 3 4 5 6']);
    await drain();
    expect(requests).toEqual([]);
  });

  test('they are there after a change of filter and back', async () => {
    const { list, drain, requests } = await openList(2);
    list.update('/rows?after=6');
    await drain();
    list.update('/rows');
    await drain();
    expect([list.shown, requests]).toEqual([['1 2 3 4', undefined, '7 8', '1 2 3 4'], ['/rows?after=6']]);
  });

  test('two readers share each request, each with its own builder', async () => {
    const { client, list, run, requests } = await openList(1);
    const other = watchPages(client, (rows) => rows.map(({ id }) => id * 10), '/rows');
    other.subscribe(() => {});
    void list.loadMore();
    expect(other.getSnapshot().loadingMore).toBe(true);
    await run(other.loadMore, list.refresh);
    expect([list.ids(), other.getSnapshot().data]).toEqual(['1 2 3 4', [10, 20, 30, 40]]);
    expect(requests).toEqual(['/page?after=2', '/rows', '/page?after=2']);
  });

  test('a page is not aborted while another reader waits for it', async () => {
    const { list, read, drain } = await openList(1);
    const other = read();
    void list.loadMore();
    list.leave();
    await drain();
    expect(other.ids()).toBe('1 2 3 4');
  });

  test('they go after gcTime', async () => {
    const pass = fakeClock();
    const { client, list, read, drain } = await openList(3, { gcTime: 400_000 });
    list.leave();
    await pass(399_999);
    expect(client.inspect()).toHaveLength(3);
    await pass(1);
    expect(client.inspect()).toEqual([]);
    const again = read();
    await drain();
    expect(again.ids()).toBe('1 2');
  });

  test('a full cache takes the last pages first, and the list goes on from there', async () => {
    const { list, read, run } = await openList(4, { client: { maxEntries: 2 } });
    list.leave();
    const again = read();
    expect(again.ids()).toBe('1 2 3 4');
    await run(again.loadMore);
    expect(again.ids()).toBe('1 2 3 4 5 6');
  });

  test('stale pages show on return, and are refreshed together', async () => {
    const { list, server, read, drain } = await openList(2, { ttl: 0 });
    list.leave();
    server.addFirst();
    const again = read('/rows', { ttl: 0 });
    await drain();
    expect(again.shown).toEqual(['1 2 3 4', '0 1 2 3']);
  });

  test.each([{ forceCallApi: true }, { ttl: 0, staleWhileRevalidate: 0 }])(
    'a reader with %o sees none of the old pages',
    async (options) => {
      const { server, read, drain } = await openList(2);
      server.rows.splice(0, 4);
      const strict = read('/rows', options);
      await drain();
      expect(strict.shown).toEqual(['5 6', '5 6 7 8']);
    },
  );

  test('a failed page is not the error of a reader who comes later', async () => {
    const { list, read, reads } = await openList(1);
    const more = list.loadMore();
    await settled();
    reads()[0].answer(500, {});
    await more;
    list.leave();
    expect(read().state()).toMatchObject({ error: undefined, hasMore: true });
  });

  test('a watcher without a subscriber loads pages too', async () => {
    const { client, run } = tabOf(modelServer());
    const list = watchPages(client, '/rows');
    await run(list.refresh, list.loadMore);
    expect(list.getSnapshot().data).toHaveLength(4);
    expect(client.inspect().map(({ watchers }) => watchers)).toEqual([0, 0]);
  });
});

describe.each(FORMATS)('saved, under %s', (_name, client) => {
  test.each([
    ['three pages', {}, '1 2 3 4 5 6'],
    ['a window', { maxPages: 2 }, '3 4 5 6'],
  ])('a dehydrated list has %s at once', async (_what, options, ids) => {
    const origin = await openList(3, { client, style: 'cursor, next only', ...options });
    const tab = tabOf(origin.server, client);
    hydrate(tab.client, dehydrate(origin.client));
    const list = tab.read('/rows', options);
    await tab.drain();
    expect([list.shown, tab.requests]).toEqual([[ids], []]);
    await tab.run(list.loadEarlier);
    expect(list.ids()).toMatch(/^1 2 3 4/);
  });

  test('a mounted list takes on the further pages of a state', async () => {
    const tab = await openList(1, { client });
    const origin = await openList(3, { client });
    hydrate(tab.client, dehydrate(origin.client));
    expect(tab.list.ids()).toBe('1 2 3 4 5 6');
  });

  test('a state passes through a client that never reads the list', async () => {
    const origin = await openList(2, { client });
    const [middle, last] = [tabOf(origin.server, client), tabOf(origin.server, client)];
    hydrate(middle.client, dehydrate(origin.client));
    hydrate(last.client, dehydrate(middle.client));
    expect(last.read().ids()).toBe('1 2 3 4');
  });

  test.each([
    ['all pages', {}, '1 2 3 4 5 6'],
    ['the pages kept', { maxPages: 2 }, '3 4 5 6'],
  ])('after a reload, %s show, offline and stale too', async (_what, options, ids) => {
    const pass = fakeClock();
    const storage = memoryStorage();
    const stored = () => ({ ...client, plugins: [persist({ storage, include: '/rows' })] });
    const before = await openList(3, { client: stored(), ...options });
    await pass(1000);
    before.client.dispose();

    const fresh = tabOf(before.server, stored());
    const list = fresh.read('/rows', options);
    await fresh.drain();
    expect([list.shown, fresh.requests]).toEqual([[ids], []]);

    await pass(60_000);
    const offline = tabOf(before.server, stored());
    const stale = offline.read('/rows', options);
    for (await settled(); offline.reads().length; await settled()) offline.reads()[0].cut();
    expect(stale.shown).toEqual([ids]);
  });

  test.each([{}, { maxPages: 2 }])('pages that have left memory are read back (%o)', async (options) => {
    const pass = fakeClock();
    const plugins = [persist({ storage: memoryStorage() })];
    const scene = await openList(3, { client: { ...client, plugins, gcTime: 100, ttl: 10 }, ...options });
    const ids = scene.list.ids();
    scene.list.leave();
    await pass(1000);
    expect(scene.client.inspect()).toEqual([]);
    // No request is answered.
    const list = scene.read('/rows', options);
    await settled();
    expect(list.ids()).toBe(ids);
  });

  test('a stored first page that was replaced is not joined to the old second one', async () => {
    const origin = await openList(2, { client, style: 'offset' });
    origin.list.leave();
    origin.server.addFirst();
    await origin.run(() => origin.client.get('/rows', { forceCallApi: true }));
    const tab = tabOf(origin.server, client);
    hydrate(tab.client, dehydrate(origin.client));
    const list = tab.read();
    await tab.drain();
    expect(list.shown).toEqual(['0 1', '0 1 2 3']);
  });
});

describe('a saved list', () => {
  async function hydrateEdited(edit) {
    const origin = await openList(3);
    const state = JSON.parse(dehydrate(origin.client));
    edit(state.entries, state.entries[0].pages);
    const tab = tabOf(origin.server);
    hydrate(tab.client, state);
    const list = tab.read();
    await tab.drain();
    return { ...tab, list };
  }

  test('loads a page whose entry is missing', async () => {
    const { list, requests } = await hydrateEdited((entries) => entries.splice(1, 1));
    expect([list.shown, requests]).toEqual([['1 2', '1 2 3 4 5 6'], ['/page?after=2']]);
  });

  test('asks no untrusted origin for one', async () => {
    const { list, requests } = await hydrateEdited((_, { pages }) => (pages[1].url = 'http://other.test/2'));
    expect([list.ids(), requests]).toEqual(['1 2', []]);
  });

  test.each([5, { at: 0, pages: [] }, { at: 'x', pages: [{ url: '/rows' }], dropped: [] }])(
    'that is corrupt, as %j, is reported and left out',
    async (pages) => {
      const { list, reported } = await hydrateEdited((entries) => (entries[0].pages = pages));
      expect(list.ids()).toBe('1 2');
      expect(reported.map(String)).toEqual([expect.stringMatching(/GET \/rows: .*pages is corrupt/)]);
    },
  );

  test('holds no header', async () => {
    const { client } = await openList(2, { headers: { authorization: 'secret' } });
    expect(dehydrate(client)).not.toContain('secret');
    const other = tabOf(modelServer());
    hydrate(other.client, dehydrate(client));
    expect(other.read('/rows', { headers: { authorization: 'secret' } }).ids()).toBe('1 2 3 4');
  });
});

describe('prefetchPages', () => {
  test.each([
    [undefined, '1 2'],
    [3, '1 2 3 4 5 6'],
    [Infinity, '1 2 3 4 5 6 7 8'],
  ])('with pages: %s fills the list, and asks nothing the second time', async (pages, ids) => {
    const { client, run, read, requests } = tabOf(modelServer('cursor', 8));
    const prefetch = () => prefetchPages(client, '/rows', { pages });
    await run(prefetch, prefetch);
    expect(read().ids()).toBe(ids);
    expect(requests).toHaveLength(ids.split(' ').length / 2);
  });

  test('refreshes a stale list whole', async () => {
    const { client, list, server, run, read } = await openList(2);
    list.leave();
    server.addFirst();
    await client.invalidate('/rows');
    await run(() => prefetchPages(client, '/rows'));
    expect(read().shown).toEqual(['0 1 2 3']);
  });

  test('two at once make each request once', async () => {
    const { client, run, requests } = tabOf(modelServer());
    await run(() => Promise.all([2, 2].map((pages) => prefetchPages(client, '/rows', { pages }))));
    expect(requests).toEqual(['/rows', '/page?after=2']);
  });

  test.each([0, 1])('resolves when page %i fails, with one report', async (index) => {
    const { client, reads, answerOne, reported, requests } = tabOf(modelServer());
    const done = prefetchPages(client, '/rows', { pages: 3 });
    if (index) await answerOne();
    await settled();
    reads()[0].answer(500, {});
    await expect(done).resolves.toBeUndefined();
    expect([reported.length, requests.length]).toEqual([1, index + 1]);
  });

  test.each(['signal', 'clear', 'cancel', 'dispose'])('stops at %s', async (how) => {
    const { client, reads, answerOne, reported } = tabOf(modelServer());
    const controller = new AbortController();
    const done = prefetchPages(client, '/rows', { pages: 3, signal: controller.signal });
    await answerOne();
    if (how === 'signal') controller.abort();
    else client[how]();
    await done;
    await settled();
    expect([reads(), reported]).toEqual([[], []]);
  });

  test('works with gcTime 0, and adds no global listener', async () => {
    const addEventListener = vi.fn();
    vi.stubGlobal('addEventListener', addEventListener);
    onTestFinished(vi.unstubAllGlobals);
    const { client, run, requests } = tabOf(modelServer(), { gcTime: 0, ttl: 0 });
    await run(() => prefetchPages(client, '/rows', { pages: 3 }));
    expect([requests.length, addEventListener.mock.calls]).toEqual([3, []]);
  });

  test.each([
    [['/rows', { pages: 0 }], /"pages" must be a whole number/],
    [['/rows', { maxPages: 1.5 }], /"maxPages" must be a whole number/],
    [['/rows', { page: 2 }], /Unknown option "page"/],
    [[null], /URL must be a string/],
  ])('throws at once for %j', (given, message) => {
    expect(() => prefetchPages(createClient(), ...given)).toThrow(message);
  });
});
