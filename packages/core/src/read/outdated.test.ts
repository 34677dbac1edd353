import { describe, expect, it } from 'vitest';
import { hydrate, watchPages } from '../index';
import { createStage } from '../testing/stage';

describe('a request that has replaced another', () => {
  /** The second request for `/a` is under way, and has been invalidated too. */
  async function outdated(first = undefined) {
    const stage = createStage();
    const watcher = await stage.watch('/a', first);
    const results = [];
    void stage.client.get('/a', { forceCallApi: true }).then(
      (data) => results.push(data),
      ({ status }) => results.push(status),
    );
    const invalidate = async () => (await stage.open(), void stage.client.invalidate('/a'), stage.open());
    await invalidate();
    const second = await stage.request('GET /a');
    await invalidate();
    return { ...stage, watcher, results, second, invalidate };
  }

  it('runs on, shows as stale, and its waiters get the one that follows', async () => {
    const { client, watcher, results, second, answer, open } = await outdated();
    expect(second.signal.aborted).toBe(false);
    await answer('GET /a', 200, 'second');
    expect([watcher.data, results]).toEqual(['second', []]);
    expect(client.inspect()).toMatchObject([{ stale: true, fetching: true }]);
    await answer('GET /a', 200, 'third');
    expect([watcher.data, results, client.inspect()[0].stale, await open()]).toEqual([
      'third',
      ['third'],
      false,
      [],
    ]);
  });

  it('lets a get through, however long the invalidations go on', async () => {
    const { results, answer, invalidate, open } = await outdated();
    await answer('GET /a', 200, 'second');
    await invalidate();
    await answer('GET /a', 200, 'third');
    expect([results, await open()]).toEqual([['third'], ['GET /a']]);
  });

  it('shows no error for one outdated failure, but does for the next', async () => {
    const { watcher, results, reported, answer, invalidate } = await outdated();
    await answer('GET /a', 404);
    expect([watcher.getSnapshot().status, reported]).toEqual(['loading', []]);
    await invalidate();
    await answer('GET /a', 500);
    expect([watcher.getSnapshot().status, reported.length, results]).toEqual(['error', 1, [500]]);
  });

  it('is set aside if it may lack a confirmed write that is shown', async () => {
    const { client, watcher, answer } = await outdated(['old']);
    void client.post('/a', {}, { optimistic: (cache) => cache.update('/a', (rows) => [...rows, 'new']) });
    await answer('POST /a', 204);
    await answer('GET /a', 200, ['old', 'new']);
    await answer('GET /a', 200, ['old', 'new', 'other']);
    expect(watcher.shown).toEqual([['old'], ['old', 'new'], ['old', 'new', 'other']]);
  });

  it('never overwrites newer data from elsewhere', async () => {
    const { client, watcher, second, open, wait } = await outdated();
    await wait(1000);
    const stamp = Date.now();
    hydrate(client, {
      version: 1,
      records: [],
      entries: [{ key: '/a', stamp, updatedAt: stamp, data: 'newer' }],
    });
    expect([second.signal.aborted, watcher.data, await open()]).toEqual([true, 'newer', []]);
  });

  it('never overwrites a set', async () => {
    const { client, second, open, results } = await outdated();
    client.set('/a', 'set');
    expect([second.signal.aborted, await open(), results]).toEqual([true, [], ['set']]);
  });

  it('is followed by none once nobody waits', async () => {
    const { client, watcher, second, open } = await outdated();
    watcher.stop();
    client.cancel();
    expect([second.signal.aborted, await open()]).toEqual([true, []]);
  });

  it("lets a list's refresh and loadMore resolve, however long the invalidations go on", async () => {
    const { client, answer, open } = createStage();
    const list = watchPages(client, '/feed');
    list.subscribe(() => {});
    const answerNext = async () => {
      const [line] = await open();
      await answer(line, 200, [line], line === 'GET /feed' ? { link: '</feed?page=2>; rel=next' } : {});
    };
    await answerNext();
    const resolved = [];
    for (const name of ['loadMore', 'refresh']) void list[name]().then(() => resolved.push(name));
    for (let round = 0; round < 30; round++) {
      void client.invalidate();
      await answerNext();
    }
    expect(resolved.sort()).toEqual(['loadMore', 'refresh']);
  });

  it("for a list's first page loses no row between the pages", async () => {
    const { client, answer, open } = createStage();
    const page = (ids, after) => [
      200,
      ids.map((id) => ({ id })),
      after && { link: `</feed?after=${after}>; rel=next` },
    ];
    const list = watchPages(client, '/feed');
    const shown = new Set();
    list.subscribe(({ data }) => data && shown.add(data.map(({ id }) => id).join('')));
    const invalidate = async () => (void client.invalidate({ exact: '/feed' }), open());
    let newest = 4;
    async function answerNext() {
      const [line] = await open();
      const first = +(/after=(\d)/.exec(line)?.[1] ?? newest + 1) - 1;
      await answer(line, ...page([first, first - 1], first - 1));
    }
    await answerNext();
    void list.loadMore();
    await answerNext();
    await invalidate();
    await invalidate();
    for (let round = 0; round < 3; round++) {
      await invalidate();
      newest++;
      await answerNext();
    }
    newest++;
    while ((await open()).length) await answerNext();
    expect([...shown].filter((ids) => !'987654321'.includes(ids))).toEqual([]);
    expect([...shown].at(-1)).toBe('8765');
  });
});
