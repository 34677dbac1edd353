import { describe, expect, test } from 'vitest';
import { dehydrate, hydrate, prefetchPages, watchPages } from '../index';
import { collection, jsonApi } from '../jsonapi';
import { syncTabs } from '../tabs';
import { settled } from '../testing/network';
import { failureOf } from '../testing/stage';
import { turns } from './testing/fake-server';
import { modelServer } from './testing/model-list';
import { openList, tabOf } from './testing/scene';

const without = (id, match = { list: '/rows' }) => ({
  optimistic: (cache) => cache.updateAll(match, (rows) => rows.filter((row) => row.id != id)),
});

describe.each([
  ['cursor', {}],
  ['offset', {}],
  ['cursor', { format: jsonApi() }],
  ['offset', { format: jsonApi() }],
])('guarantee 5: no row goes missing between pages by %s (%#)', (style, client) => {
  const second = style === 'offset' ? '/page?offset=2' : '/page?after=2';

  test('when the first is hydrated', async () => {
    const { list, server, stateWith, drain, client: tab } = await openList(2, { style, client });
    server.addFirst();
    hydrate(tab, await stateWith('/rows'));
    await drain();
    expect(list.shown).toEqual(['1 2 3 4', '0 1 2 3']);
  });

  test('when the first comes from another tab', async () => {
    const { list, server, receive, drain, requests } = await openList(2, { style, client });
    server.addFirst();
    await receive('/rows');
    await drain();
    expect([list.shown, requests.length]).toEqual([['1 2 3 4', '0 1 2 3'], 1]);
  });

  test('when one in the middle does, and only those after it are asked for', async () => {
    const { list, server, receive, drain, requests } = await openList(3, { style, client });
    server.rows.splice(3, 0, { id: 3.5 });
    await receive(second);
    await drain();
    expect([list.shown, requests.length]).toEqual([['1 2 3 4 5 6', '1 2 3 3.5 4 5'], 1]);
  });

  test('or between it and the one before', async () => {
    const { list, server, receive, drain } = await openList(2, { style, client });
    server.remove(1);
    await receive(second);
    await drain();
    expect(list.shown.filter((ids) => !ids.includes('3'))).toEqual([]);
  });

  test('when it is replaced while no one watches', async () => {
    const { list, server, receive, drain, read } = await openList(2, { style, client });
    list.leave();
    server.addFirst();
    await receive('/rows');
    const again = read();
    await drain();
    expect(again.shown).toEqual(['1 2 3 4', '0 1 2 3']);
  });

  test('when it is replaced while the second is on its way', async () => {
    const { list, server, receive, drain, reads } = await openList(1, { style, client });
    void list.loadMore();
    await settled();
    const late = server.reply(second, !!client.format);
    server.addFirst();
    await receive('/rows');
    reads()[0].answer(...late);
    await drain();
    expect(list.shown).toEqual(['1 2', '1 2 3 4', '0 1 2 3']);
  });

  test('when the page after it fails, which is tried again on reconnecting', async () => {
    const { list, server, receive, drain, reads, client: tab } = await openList(2, { style, client });
    server.addFirst();
    await receive('/rows');
    await settled();
    reads()[0].cut();
    await settled();
    expect([list.ids(), list.state().error.name, reads()]).toEqual(['1 2 3 4', 'NetworkError', []]);
    tab.setOnline(true);
    await drain();
    expect([list.ids(), list.state().error]).toEqual(['0 1 2 3', undefined]);
  });

  test('a page with the same rows at its edges shows at once, with no request', async () => {
    const { list, server, receive, drain, requests } = await openList(2, { style, client });
    server.rows[1].text = 'new';
    await receive('/rows');
    expect(list.state().data[1].text).toBe('new');
    await drain();
    expect(requests).toEqual([]);
  });

  test('when an optimistic change comes and goes during a refresh', async () => {
    const scene = await openList(2, { style, client });
    const { list, server, answerOne, writes, drain } = scene;
    server.addFirst();
    void list.refresh();
    await answerOne();
    // The row that is now in no cached page.
    const failed = failureOf(scene.client.delete('/rows/2', without(2)));
    expect(list.ids()).toBe('1 3 4');
    await answerOne();
    writes()[0].answer(422, {});
    await failed;
    await drain();
    expect(list.ids()).toBe('0 1 2 3');
    expect(list.shown.filter((ids) => !/^(0 )?1 (2 )?3( 4)?$/.test(ids) || ids === '0 1 3 4')).toEqual([]);
  });

  test('when a write elsewhere is shown during a refresh', async () => {
    const { client: tab, list, server, answerOne, drain } = await openList(2, { style, client });
    server.addFirst();
    void list.refresh();
    await answerOne();
    void failureOf(tab.post('/other', {}, { optimistic: (cache) => cache.update('/other', () => 1) }));
    await drain();
    expect(list.shown).toEqual(['1 2 3 4', '0 1 2 3']);
  });
});

test("a collection's changes show on the old pages during a refresh", async () => {
  const { client, list, server, answerOne, reads } = await openList(2, { client: { format: jsonApi() } });
  server.addFirst();
  void list.refresh();
  await answerOne();
  const rows = collection(client, 'rows');
  void failureOf(rows.update('2', { text: 'new' }));
  expect(list.state().data.map(({ text }) => text)).toEqual(['old', 'new', 'old', 'old']);
  void failureOf(rows.remove('2'));
  void failureOf(rows.create({ id: '9' }, { into: '/rows' }));
  expect([list.ids(), reads().length]).toEqual([expect.stringMatching(/^(9 1 3 4|1 3 4 9)$/), 1]);
});

test('refresh() while a gap is being closed asks for the first page too', async () => {
  const { list, server, receive, run, requests } = await openList(2);
  server.addFirst();
  await receive('/rows');
  await settled();
  server.addFirst();
  await run(list.refresh);
  expect([list.ids(), requests]).toEqual(['-1 0 1 2', ['/page?after=1', '/rows', '/page?after=0']]);
});

test('a subscriber hears that a later page was evicted', async () => {
  const { list, client, run } = await openList(3);
  await run(() => client.evict({ exact: '/page?after=2' }));
  expect(list.shown).toEqual(['1 2 3 4 5 6', '1 2']);
});

test('hydrate takes in a resource that has slid to a page which the list lacks', async () => {
  const { list, server, client, drain } = await openList(1, { client: { format: jsonApi() } });
  server.addFirst();
  const other = tabOf(server, { format: jsonApi() });
  await other.run(() => prefetchPages(other.client, '/rows', { pages: 2 }));
  hydrate(client, dehydrate(other.client));
  await drain();
  expect(list.shown).toEqual(['1 2', '0 1 2 3']);
});

describe('set', () => {
  const cursor = { next: ({ data }) => `/page?after=${data.at(-1).id}` };

  test.each([
    ['takes its last row', (rows) => rows.slice(0, 1), '1 3 4'],
    ['adds a first one', (rows) => [{ id: 0 }, ...rows], '0 1 2 3 4'],
  ])('that %s shows at once, with no request', async (_what, change, ids) => {
    const { client, list, requests, drain } = await openList(2, cursor);
    client.set('/rows', change);
    await drain();
    expect([list.shown, requests]).toEqual([['1 2 3 4', ids], []]);
  });

  test('shows at once during a refresh', async () => {
    const { client, list } = await openList(2);
    void list.refresh();
    client.set('/page?after=2', (rows) => rows.slice(1));
    expect(list.ids()).toBe('1 2 4');
  });

  test('of a page with another cursor loses no row', async () => {
    const { client, list, server, drain } = await openList(2, cursor);
    server.addFirst();
    client.set('/rows', server.pageAt('/rows').data);
    await drain();
    expect(list.shown).toEqual(['1 2 3 4', '0 1 2 3']);
  });
});

describe('two tabs', () => {
  async function openTabs(server) {
    const name = expect.getState().currentTestName;
    const tabs = [0, 1].map(() => tabOf(server, { plugins: [syncTabs({ name })] }));
    async function rest() {
      for (let round = 0; round < 10; round++) for (const tab of tabs) await tab.drain().then(() => turns(2));
    }
    const lists = tabs.map((tab) => tab.read());
    await rest();
    for (const list of [...lists, ...lists]) await Promise.all([list.loadMore(), rest()]);
    return { tabs, lists, rest };
  }

  test("one's refresh loses the other no row", async () => {
    const server = modelServer('offset');
    const { lists, rest } = await openTabs(server);
    server.addFirst();
    await Promise.all([lists[0].refresh(), rest()]);
    expect(lists[1].shown.slice(-2)).toEqual(['1 2 3 4 5 6', '0 1 2 3 4 5']);
  });

  test('guarantee 12: they come to rest though no two replies agree', async () => {
    const server = modelServer('offset');
    const { reply } = server;
    server.reply = (url) => (server.addFirst(), server.addFirst(), reply(url));
    const { tabs, lists, rest } = await openTabs(server);
    await Promise.all([lists[0].refresh(), rest()]);
    for (const { requests } of tabs) requests.length = 0;
    await rest();
    expect(tabs.flatMap(({ requests }) => requests)).toEqual([]);
  });

  test('each keeps its own place', async () => {
    const { lists, rest } = await openTabs(modelServer());
    await Promise.all([lists[0].reset(), rest()]);
    await Promise.all([lists[1].refresh(), rest()]);
    expect(lists.map(({ ids }) => ids())).toEqual(['1 2', '1 2 3 4 5 6']);
  });
});

describe('a match', () => {
  const staleOf = (client) => client.inspect().map(({ stale }) => stale);

  test.each([
    ['/rows', '/rows'],
    ['/rows?tag=a', { list: '/rows' }],
    ['/rows?tag=a', '/rows?tag=a'],
    ['/blog/rows', '/blog'],
    ['/rows', '/'],
  ])('for the list %s, %j reaches pages on another origin', async (url, match) => {
    const server = modelServer();
    const { reply } = server;
    server.reply = (at) => [200, reply(at)[1], { link: '<http://cdn.test/page?after=2>; rel=next' }];
    const { client, read, run, drain, writes } = tabOf(server, { trustedOrigins: ['http://cdn.test'] });
    const list = read(url);
    await drain();
    await run(list.loadMore);
    const failed = failureOf(client.post('/other', {}, without(3, match)));
    expect(list.ids()).toBe('1 2 4');
    await settled();
    writes()[0].answer(422, {});
    await failed;

    list.leave();
    const other = tabOf(server);
    hydrate(other.client, dehydrate(client));
    for (const each of [client, other.client]) await each.invalidate(match);
    expect([...staleOf(client), ...staleOf(other.client)]).toEqual([true, true, true, true]);
  });

  test.each([{ exact: '/rows' }, ({ url }) => url === '/rows'])('%o names one page only', async (match) => {
    const { client, list } = await openList(2);
    list.leave();
    await client.invalidate(match);
    expect(staleOf(client)).toEqual([true, false]);
  });

  test('changes a page once, though it finds it twice', async () => {
    const { client, list } = await openList(2, { url: '/page' });
    const add = (rows) => rows.map((row) => ({ id: row.id + 10 }));
    void failureOf(client.post('/other', {}, { optimistic: (cache) => cache.updateAll('/page', add) }));
    expect(list.ids()).toBe('11 12 13 14');
  });

  test.each([false, true])('reaches a page that joins later (cached: %s)', async (isCached) => {
    const { client, list, run } = await openList(1);
    if (isCached) await run(() => client.prefetch('/page?after=2'));
    void failureOf(client.delete('/rows/3', without(3)));
    await run(list.loadMore);
    expect(list.shown).toEqual(['1 2', '1 2 4']);
  });

  test('does not keep a page from loading whose cached copy is too old', async () => {
    const { client, list, run } = await openList(2);
    await run(list.reset);
    void failureOf(client.delete('/rows/3', without(3)));
    await run(list.loadMore);
    expect(list.ids()).toBe('1 2 4');
  });

  test("does not reach another list's pages", async () => {
    const { client, list, run, drain } = await openList(2, { url: '/rows?after=0' });
    const other = watchPages(client, '/rows?after=6');
    other.subscribe(() => {});
    await drain();
    await run(other.loadMore);
    const optimistic = (cache) => cache.updateAll('/rows?after=0', (rows) => [...rows, { id: 99 }]);
    void failureOf(client.post('/other', {}, { optimistic }));
    expect([list.ids(), other.getSnapshot().data.length]).toEqual(['1 2 3 4 99', 4]);
  });
});

describe('a row that a write adds to the very end', () => {
  const adding = (id) => ({ optimistic: (cache) => cache.updateAll('/rows', (rows) => [...rows, { id }]) });

  test.each([1, 2])('stays when the server puts it on a new page, after %i', async (pages) => {
    const { client, list, server, writes, drain } = await openList(pages, { count: pages * 2 });
    const before = list.ids();
    void client.post('/rows', {}, adding(pages * 2 + 1));
    await settled();
    server.addLast();
    writes()[0].answer(201, {});
    await drain();
    expect(list.shown).toEqual([before, `${before} ${pages * 2 + 1}`]);
    expect(list.state().pages).toHaveLength(pages + 1);
  });

  test('is no cursor', async () => {
    const next = ({ data }) => `/page?after=${data.at(-1).id}`;
    const { client, list, run, requests } = await openList(1, { next });
    void failureOf(client.post('/rows', {}, adding('draft')));
    await run(list.loadMore);
    expect([requests, list.ids()]).toEqual([['/page?after=2'], '1 2 3 4 draft']);
  });
});
