import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { watchPages } from '../index';
import { createStage, failureOf } from '../testing/stage';
import { pass, runOnFakeClock, setUp } from './testing/by-hand';

async function isCollected(weak) {
  vi.useRealTimers();
  await new Promise(setImmediate);
  gc();
  return !weak.deref();
}

describe('watchers of one entry with one builder', () => {
  runOnFakeClock();

  it('share one run for each change, and its output', async () => {
    const { follow, answer } = setUp();
    const builder = vi.fn((rows) => rows.map((row) => ({ ...row })));
    const watchers = [1, 2, 3].map(() => follow(builder, '/a'));
    await answer([{ id: 1 }]);
    const [first] = watchers[0].state.data;
    for (const rows of [[{ id: 1 }], [{ id: 2 }, { id: 1 }]]) {
      void watchers[1].refresh();
      await answer(rows);
    }
    watchers.push(follow(builder, '/a'));
    expect(builder).toHaveBeenCalledTimes(2);
    expect(new Set(watchers.map(({ state }) => state.data)).size).toBe(1);
    expect(watchers[3].state.data[1]).toBe(first);
  });

  it('share a metaBuilder too, even if it is the same function', async () => {
    const builder = vi.fn((value) => ({ value }));
    const options = { metaBuilder: builder, parse: () => ({ data: 'data', meta: 'meta' }) };
    const { client } = setUp({
      baseUrl: 'http://api.test',
      fetcher: undefined,
      ky: async () => new Response(null),
    });
    await client.get('/a', { parse: options.parse });
    const states = [1, 2].map(() => client.watch(builder, '/a', options).getSnapshot());
    expect(states[1]).toMatchObject({ data: { value: 'data' }, meta: { value: 'meta' } });
    expect([builder.mock.calls.length, states[0].meta === states[1].meta]).toEqual([2, true]);
  });

  it('share nothing with get, another entry or another builder', async () => {
    const { client, follow } = setUp();
    const copy = (rows) => [...rows];
    for (const url of ['/a', '/b']) client.set(url, [2, 1]);
    const { state } = follow(copy, '/a');
    (await client.get(copy, '/a')).sort();
    expect(state.data).toEqual([2, 1]);
    expect(follow(copy, '/b').state.data).not.toBe(state.data);
    expect(follow((rows) => rows.length, '/a').state.data).toBe(2);
  });

  it('find the output after the last of them has left', () => {
    const { client, follow } = setUp();
    const builder = (rows) => [...rows];
    client.set('/a', [1]);
    const first = follow(builder, '/a');
    first.leave();
    expect(follow(builder, '/a').state.data).toBe(first.state.data);
  });

  it.each([
    ['the entry is dropped', () => pass(300_000)],
    ['the cache is cleared', (client) => client.clear()],
  ])('free the output when %s', async (_name, end) => {
    const { client } = setUp();
    const builder = (rows) => [...rows];
    client.set('/a', [1]);
    const output = new WeakRef(client.watch(builder, '/a').getSnapshot().data);
    await end(client);
    expect([await isCollected(output), builder([])]).toEqual([true, []]);
  });

  it('keep nothing for a builder that was written inline', async () => {
    const { client } = setUp();
    client.set('/a', [1]);
    const output = new WeakRef(client.watch((rows) => [...rows], '/a').getSnapshot().data);
    expect([await isCollected(output), client.peek('/a')]).toEqual([true, [1]]);
  });
});

describe('when new data fails its builder', () => {
  const Count = z.object({ count: z.number() });

  async function watchCount(builder = Count) {
    const stage = createStage();
    const watcher = stage.client.watch(builder, '/a');
    watcher.subscribe(() => {});
    await stage.answer('GET /a', 200, { count: 1 });
    const reply = (body) => (void watcher.refresh(), stage.answer('GET /a', 200, body));
    const shown = () => [watcher.getSnapshot().data?.count, watcher.getSnapshot().error?.name];
    return { ...stage, watcher, reply, shown };
  }

  it('a watcher keeps its last good data beside the error, until good data comes', async () => {
    const { watcher, reply, shown, reported, wait } = await watchCount();
    const { data, updatedAt } = watcher.getSnapshot();
    await wait(1000);
    await reply({ count: 'bad' });
    await reply({ count: 'worse' });
    expect(watcher.getSnapshot()).toMatchObject({ status: 'error', updatedAt });
    expect([watcher.getSnapshot().data === data, reported.length]).toEqual([true, 2]);
    await reply({ count: 2 });
    expect(shown()).toEqual([2, undefined]);
  });

  it('that holds for a builder that is written inline', async () => {
    const inline = () => (data) => Count.parse(data);
    const { watcher, reply, shown } = await watchCount(inline());
    await reply({ count: 'bad' });
    watcher.update(inline(), '/a');
    expect(shown()).toEqual([1, 'ZodError']);
  });

  it.each([
    ['at another URL', ({ client, watcher }) => (client.set('/b', {}), watcher.update(Count, '/b'))],
    ['after clear()', ({ client }) => (client.clear(), client.set('/a', {}))],
    ['if it is a new builder that fails', ({ watcher }) => watcher.update(z.string(), '/a')],
  ])('nothing is kept %s', async (_name, change) => {
    const stage = await watchCount();
    change(stage);
    expect(stage.shown()).toEqual([undefined, 'ValidationError']);
  });

  it('nothing is kept across a clear() that a watcher with no subscriber missed', async () => {
    const { client } = createStage();
    const watcher = client.watch(Count, '/a');
    client.set('/a', { count: 1 });
    watcher.getSnapshot();
    client.clear();
    client.set('/a', {});
    expect(watcher.getSnapshot().data).toBeUndefined();
  });

  it('a change of builder shows what the new one makes of the last good data', async () => {
    const { watcher, reply } = await watchCount();
    await reply({});
    watcher.update(
      Count.transform(({ count }) => [count]),
      '/a',
    );
    expect(watcher.getSnapshot()).toMatchObject({ status: 'error', data: [1] });
    watcher.update(z.string(), '/a');
    expect(watcher.getSnapshot().data).toBeUndefined();
  });

  it('a new watcher, and get, have only the error', async () => {
    const { client, reply } = await watchCount();
    await reply({});
    expect(client.watch(Count, '/a').getSnapshot()).toMatchObject({ status: 'error', data: undefined });
    await expect(client.get(Count, '/a')).rejects.toMatchObject({ name: 'ValidationError' });
  });

  it.each([
    [204, 5],
    [422, 1],
  ])('an optimistic change in it follows its write, answered %i', async (status, count) => {
    const { client, answer, shown } = await watchCount();
    const optimistic = (cache) => cache.update('/a', (data) => (data.count === 1 ? { count: 5 } : data));
    void failureOf(client.put('/other', {}, { optimistic, invalidates: [] }));
    client.set('/a', {});
    expect(shown()).toEqual([5, 'ValidationError']);
    await answer('PUT /other', status);
    expect(shown()).toEqual([count, 'ValidationError']);
  });

  it('a metaBuilder keeps its last good meta beside the new data', async () => {
    const { client, answer } = createStage();
    const watcher = client.watch('/a', { metaBuilder: Count, parse: (response) => response.json() });
    watcher.subscribe(() => {});
    for (const [data, count] of [
      ['old', 1],
      ['new', 'bad'],
      ['newer', 'bad'],
    ]) {
      void watcher.refresh();
      await answer('GET /a', 200, { data, meta: { count } });
      await vi.waitFor(() => expect(watcher.getSnapshot()).toMatchObject({ data, meta: { count: 1 } }));
    }
    expect(watcher.getSnapshot().status).toBe('error');
  });

  it('a paged list keeps the rows of that page', async () => {
    const { client, answer } = createStage();
    const list = watchPages(client, z.array(z.number()), '/a');
    list.subscribe(() => {});
    await answer('GET /a', 200, [1], { link: '</a?page=2>; rel="next"' });
    void list.loadMore();
    await answer('GET /a?page=2', 200, [2]);
    client.set('/a?page=2', ['bad']);
    expect(list.getSnapshot()).toMatchObject({ data: [1, 2], error: { name: 'ValidationError' } });
  });
});
