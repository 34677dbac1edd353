import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { dehydrate, hydrate, prefetchPages, watchPages } from '../index';
import { jsonApi } from '../jsonapi';
import { installClock } from '../testing/clock';
import { settled } from '../testing/network';
import { modelServer } from './testing/model-list';
import { openList, tabOf } from './testing/scene';

const MIDDLE = { url: '/rows?after=6' };

describe('loadEarlier', () => {
  test.each([{}, { format: jsonApi() }])('follows links.prev to the start (%#)', async (client) => {
    const { list, run } = await openList(1, { url: '/rows?after=4', client });
    void list.loadEarlier();
    expect(list.state()).toMatchObject({ hasEarlier: true, loadingEarlier: true, loadingMore: false });
    await run(list.loadEarlier, list.loadEarlier, list.loadEarlier);
    expect(list.shown).toEqual(['5 6', '3 4 5 6', '1 2 3 4 5 6']);
    expect(list.state()).toMatchObject({ hasEarlier: false, loadingEarlier: false, hasMore: true });
  });

  test('takes the option prev in its place', async () => {
    const prev = ({ data }) => ({ url: '/page', params: { before: data[0].id + 1 } });
    const { list, run } = await openList(1, { ...MIDDLE, prev });
    const [seven] = list.state().data;
    await run(list.loadEarlier, list.loadEarlier);
    expect([list.ids(), list.state().data[2]]).toEqual(['5 6 7 8', seven]);
  });

  test('and loadMore at once both arrive', async () => {
    const { list, run } = await openList(1, MIDDLE);
    await run(() => Promise.all([list.loadEarlier(), list.loadMore()]));
    expect(list.ids()).toBe('5 6 7 8 9 10');
  });

  test('that fails loses no row, and can be tried again', async () => {
    const { list, run, reads, reported } = await openList(2, { ...MIDDLE, maxPages: 2 });
    const failed = list.loadEarlier();
    await settled();
    reads()[0].answer(500, {});
    await failed;
    expect(list.state()).toMatchObject({ error: { status: 500 }, hasEarlier: true, loadingEarlier: false });
    await run(list.loadEarlier);
    expect([list.shown, list.state().error, reported.length]).toEqual([
      ['7 8 9 10', '5 6 7 8'],
      undefined,
      1,
    ]);
  });

  test('names the fault of a bad prev', async () => {
    for (const [prev, message] of [
      [() => 2, /option "prev" must give/],
      [() => 'https://other.test/1', /previous page is on https:\/\/other.test/],
    ]) {
      const { list, run } = await openList(1, { prev });
      await run(list.loadEarlier);
      expect(list.state().error.message).toMatch(message);
    }
  });

  test('builds only its own page', async () => {
    const { client, run, drain } = tabOf(modelServer());
    const builder = vi.fn((rows) => rows.map((row) => ({ ...row })));
    const list = watchPages(client, builder, MIDDLE.url);
    list.subscribe(() => {});
    await drain();
    await run(list.loadMore);
    const before = list.getSnapshot();
    builder.mockClear();
    await run(list.loadEarlier);
    expect(builder).toHaveBeenCalledOnce();
    expect(list.getSnapshot().pages.map((page) => before.pages.indexOf(page))).toEqual([-1, 0, 1]);
  });

  test('a refresh starts at the earliest page', async () => {
    const { list, run, requests } = await openList(1, MIDDLE);
    await run(list.loadEarlier, list.refresh);
    expect(requests).toEqual(['/page?before=7', '/page?before=7', '/page?after=6']);
    expect(list.ids()).toBe('5 6 7 8');
  });

  test('a list that links only towards its start keeps its pages in a refresh, with no gap', async () => {
    const { list, run, server } = await openList(1, { style: 'cursor, prev only' });
    await run(list.loadEarlier, list.loadEarlier, list.refresh);
    server.addLast();
    await run(list.refresh);
    expect(list.shown).toEqual(['11 12', '9 10 11 12', '7 8 9 10 11 12', '8 9 10 11 12 13']);
  });
});

describe('a link that loops', () => {
  function ring(size, rel) {
    const reply = (url) => {
      const page = Number(url.split('=')[1]);
      return [200, [{ id: page }], { link: `<?page=${page < size ? page + 1 : 2}>; rel=${rel}` }];
    };
    return tabOf({ reply });
  }

  describe.each([
    ['next', 'loadMore', 'hasMore'],
    ['prev', 'loadEarlier', 'hasEarlier'],
  ])('by %s', (rel, load, has) => {
    test.each([
      [4, undefined, 4],
      [4, 1, 4],
      [300, 2, 300],
    ])('ends a ring of %i pages, with maxPages %s', async (size, maxPages, count) => {
      const { read, run, drain, requests } = ring(size, rel);
      const list = read('/rows?page=1', { maxPages });
      await drain();
      while (list.state()[has] && requests.length < 1000) await run(list[load]);
      expect(requests).toHaveLength(count);
    });
  });
});

describe.each(['cursor', 'cursor, next only', 'offset', 'offset, next only'])('maxPages, by %s', (style) => {
  test('drops pages from the other end, which can be loaded again', async () => {
    const { list, run } = await openList(4, { style, maxPages: 2 });
    await run(list.loadEarlier, list.loadEarlier, list.loadEarlier, list.loadMore);
    expect(list.shown).toEqual(['5 6 7 8', '3 4 5 6', '1 2 3 4', '3 4 5 6']);
  });

  test('loses no row to a dropped page that has shifted', async () => {
    const { list, run, server, client } = await openList(3, { style, maxPages: 2 });
    server.addFirst();
    client.set('/rows', server.pageAt('/rows').data);
    await run(() => client.get('/rows', { forceCallApi: true }), list.loadEarlier);
    expect(list.ids()).toMatch(/^(0 )?1 2 3( 4)?$/);
  });

  test.each([
    ['refresh()', ({ list }) => list.refresh()],
    ['an invalidation', ({ client }) => client.invalidate('/rows')],
    ['focus', ({ client }) => client.setFocused(true)],
    ['a new reader', ({ read }) => read('/rows', { maxPages: 2, ttl: 0 })],
  ])('%s starts at the earliest page kept', async (_cause, cause) => {
    const scene = await openList(4, { style, maxPages: 2, ttl: 0 });
    const urls = scene.list.state().pages.map(({ url }) => url);
    await scene.run(() => cause(scene));
    expect([scene.requests, scene.list.shown]).toEqual([urls, ['5 6 7 8']]);
  });
});

describe('maxPages', () => {
  test('a page dropped from the end comes back with no next', async () => {
    const { list, run, server } = await openList(1, { style: 'cursor, prev only', maxPages: 2, ttl: 0 });
    await run(list.loadEarlier, list.loadEarlier);
    server.addLast();
    await run(list.loadMore);
    expect(list.shown.slice(2)).toEqual(['7 8 9 10', '10 11 12 13']);
    expect(list.state().hasMore).toBe(false);
  });

  test('keeps the cache, and what is saved of it, from growing', async () => {
    const { client, list, run } = await openList(100, { maxPages: 3, count: 1000 });
    const size = dehydrate(client).length;
    for (let page = 0; page < 200; page++) await run(list.loadMore);
    expect(client.inspect()).toHaveLength(4);
    expect(dehydrate(client).length).toBeLessThan(size + 100);
  });

  test('onSuccess hears of each reply once', async () => {
    const onSuccess = vi.fn();
    const { list, run } = await openList(3, { style: 'cursor, next only', maxPages: 2, ttl: 0, onSuccess });
    await run(list.refresh, list.loadEarlier);
    expect(onSuccess.mock.calls.map(([rows]) => rows[0].id)).toEqual([1, 3, 5, 3, 5, 1]);
  });

  test("leaves a dropped page that is another's", async () => {
    const { client, list, run } = await openList(2, { maxPages: 2 });
    client.watch('/page?after=2').subscribe(() => {});
    await run(list.loadMore, list.loadMore);
    expect(client.peek('/page?after=2')).toHaveLength(2);
  });

  test('a poll follows the pages kept, there and back', async () => {
    const clock = installClock();
    onTestFinished(clock.restore);
    const style = 'cursor, next only';
    const { list, run, requests } = await openList(3, { style, maxPages: 2, refetchInterval: 1000 });
    await run(() => clock.advance(1000));
    expect(requests.splice(0)).toEqual(['/page?after=2', '/page?after=4']);
    await run(list.loadEarlier, () => clock.advance(1000));
    expect(requests).toEqual(['/rows', '/page?after=2']);
  });

  test.each([true, false])('clear() with refetch %s goes back to the first page', async (refetch) => {
    const clock = installClock();
    onTestFinished(clock.restore);
    const { client, list, run, requests } = await openList(4, { maxPages: 2, refetchInterval: 1000 });
    await run(() => client.clear({ refetch }));
    expect(requests.splice(0)).toEqual(refetch ? ['/rows'] : []);
    expect(list.shown).toEqual(refetch ? ['5 6 7 8', undefined, '1 2'] : ['5 6 7 8', undefined]);
    expect(client.inspect().map(({ key }) => key)).toEqual(['/rows']);
    await run(
      () => clock.advance(1000),
      () => client.setFocused(true),
      () => client.setOnline(true),
    );
    expect(requests).toEqual(refetch ? ['/rows'] : []);
    await run(list.refresh);
    expect(list.ids()).toBe('1 2');
  });
});

describe.each(['cursor', 'offset', 'cursor, next only'])('a refresh by %s', (style) => {
  const CAUSES = {
    invalidate: ({ client }) => client.invalidate('/rows'),
    refresh: ({ list }) => list.refresh(),
  };

  describe.each(Object.keys(CAUSES))('that %s asks for', (cause) => {
    test.each([
      ['loadMore', '7 8 9 10'],
      ['loadEarlier', '3 4 5 6'],
    ])('is not lost when %s changes the first page meanwhile', async (action, ids) => {
      const scene = await openList(4, { style, maxPages: 2 });
      const { list, server, reads, drain } = scene;
      void list[action]();
      await settled();
      const [request] = reads();
      const oldReply = server.reply(request.url);
      for (const row of server.rows) row.text = 'new';
      const texts = CAUSES[cause](scene).then(() => list.state().data.map(({ text }) => text));
      if (reads().includes(request)) request.answer(...oldReply);
      await drain();
      expect([list.ids(), await texts]).toEqual([ids, ['new', 'new', 'new', 'new']]);
    });
  });

  test('goes back to the start when all the pages kept have run empty', async () => {
    const { list, server, run } = await openList(5, { style, maxPages: 2 });
    server.rows.length = 3;
    await run(list.refresh);
    expect(list.shown).toEqual(['7 8 9 10', '1 2 3']);
    expect(list.state()).toMatchObject({ hasEarlier: false, hasMore: false, status: 'success' });
  });
});

test('a list whose earlier page has run empty, with no link on, keeps its other rows', async () => {
  const { list, server, run } = await openList(1, { url: '/rows?after=2' });
  await run(list.loadEarlier);
  server.rows.splice(0, 2);
  await run(list.refresh);
  expect(list.shown).toEqual(['3 4', '1 2 3 4', '3 4 5 6']);
});

test('a list that begins with an empty page keeps its place through a refresh', async () => {
  const prev = ({ data: [first] }) => first && { url: '/page', params: { before: first.id } };
  const { list, run } = await openList(1, { url: '/rows?after=4', prev, maxPages: 3 });
  await run(list.loadEarlier, list.loadEarlier, list.loadEarlier, list.refresh);
  expect([list.ids(), list.state().pages[0].data]).toEqual(['1 2 3 4', []]);
});

test('maxPages holds when further pages are hydrated during a loadEarlier', async () => {
  const { list, server, client, drain } = await openList(1, { ...MIDDLE, maxPages: 2 });
  const other = tabOf(server);
  await other.run(() => prefetchPages(other.client, MIDDLE.url, { pages: 2 }));
  void list.loadEarlier();
  await settled();
  hydrate(client, dehydrate(other.client));
  await drain();
  expect([list.shown, list.state().hasMore]).toEqual([['7 8', '5 6 7 8'], true]);
});

describe('reset', () => {
  test.each([{}, { maxPages: 2 }])(
    'goes back to the first page for all readers, and refreshes it (%o)',
    async (options) => {
      const { list, run, read, server, requests } = await openList(3, options);
      const other = read('/rows', options);
      server.addFirst();
      await run(list.reset);
      expect([other.shown.slice(1), requests]).toEqual([['1 2', '0 1'], ['/rows']]);
      expect(other.state()).toMatchObject({ hasEarlier: false, hasMore: true, fetching: false });
    },
  );

  test('aborts a page on its way, and takes no old page afterwards', async () => {
    const { list, run, server, reads } = await openList(2, { style: 'offset' });
    const more = list.loadMore();
    await settled();
    const [{ signal }] = reads();
    server.addFirst();
    await run(list.reset, () => more, list.loadMore);
    expect([signal.aborted, list.ids()]).toEqual([true, '0 1 2 3']);
  });

  test('of a list that was opened in the middle goes back there, also with no subscriber', async () => {
    const { client, list, run } = await openList(1, MIDDLE);
    await run(list.loadEarlier);
    list.leave();
    await run(list.reset);
    expect(list.ids()).toBe('7 8');
    expect(JSON.parse(dehydrate(client)).entries[0].pages).toBeUndefined();
  });
});
