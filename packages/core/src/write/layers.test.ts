import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createStage, failureOf } from '../testing/stage';

const add = (client, row) =>
  failureOf(
    client.post(`/${row}`, {}, { optimistic: (cache) => cache.update('/todos', (rows) => [...rows, row]) }),
  );
const edit = (client, fields) =>
  failureOf(
    client.patch('/todo', fields, {
      optimistic: (cache) => cache.update('/todo', (todo) => ({ ...todo, ...fields })),
    }),
  );

describe('guarantee 6: optimistic changes are layers', () => {
  it('shows a change from the call until its refetch is in, exactly once', async () => {
    const { client, watch, answer } = createStage();
    const todos = await watch('/todos', []);
    void add(client, 'A');
    expect(todos.data).toEqual(['A']);
    await answer('POST /A', 204);
    await answer('GET /todos', 200, ['A']);
    expect([todos.shown, client.inspect()[0].layers]).toEqual([[[], ['A']], []]);
  });

  it.each(['AB', 'BA'])('leaves neither of two added rows when both fail, in the order %s', async (order) => {
    const { client, watch, answer } = createStage();
    const todos = await watch('/todos', ['old']);
    void add(client, 'A');
    void add(client, 'B');
    for (const row of order) await answer(`POST /${row}`, 500);
    expect(todos.data).toEqual(['old']);
  });

  it('takes back a row that an updater pushed onto the list that it was given', async () => {
    const { client, watch, answer } = createStage();
    const todos = await watch('/todos', ['old']);
    const optimistic = (cache) => cache.update('/todos', (rows) => (rows.push('A'), rows));
    void failureOf(client.post('/A', {}, { optimistic }));
    await answer('POST /A', 422);
    expect(todos.shown).toEqual([['old'], ['old', 'A'], ['old']]);
  });

  it.each([
    ['callback', async (cache) => cache.update('/todos', () => ['A'])],
    ['updater', (cache) => cache.update('/todos', async () => ['A'])],
  ])('reports an async %s, and shows nothing of it', async (_name, optimistic) => {
    const errors = [];
    const { client, watch } = createStage({ onError: (error) => errors.push(error.message) });
    const todos = await watch('/todos', []);
    void failureOf(client.post('/A', {}, { optimistic }));
    expect([todos.data, errors]).toEqual([[], [expect.stringMatching(/^POST \/A: .* must be synchronous/)]]);
  });

  it('keeps later rows where they were when the first fails', async () => {
    const { client, watch, answer } = createStage();
    const todos = await watch('/todos', []);
    for (const row of 'ABC') void add(client, row);
    await answer('POST /C', 204);
    await answer('POST /A', 500);
    expect(todos.data).toEqual(['B', 'C']);
  });

  it('never shows a box ticked again once it was unticked', async () => {
    const { client, watch, answer } = createStage();
    const todo = await watch('/todo', { done: false });
    void edit(client, { done: true });
    void edit(client, { done: false });
    await answer('PATCH /todo', 200, { done: true });
    expect((await answer('PATCH /todo', 200, { done: false })).body).toEqual({ done: false });
    await answer('GET /todo', 200, { done: false });
    expect(todo.shown.map(({ done }) => done)).toEqual([false, true, false]);
  });

  it.each(['before', 'after'])(
    'never shows the old value from a poll that returns %s the write',
    async (when) => {
      const { client, watch, request, answer } = createStage();
      const todo = await watch('/todo', { title: 'old' });
      void todo.refresh();
      const poll = await request('GET /todo');
      void edit(client, { title: 'new' });
      if (when === 'before') await answer('GET /todo', 200, { title: 'old' });
      await answer('PATCH /todo', 204);
      poll.answer(200, { title: 'old' });
      await answer('GET /todo', 200, { title: 'new' });
      expect(todo.shown).toEqual([{ title: 'old' }, { title: 'new' }]);
    },
  );

  it('takes back only the field whose write failed', async () => {
    const { client, watch, answer } = createStage();
    const todo = await watch('/todo', { a: 0, b: 0, c: 0 });
    for (const name of 'abc') void edit(client, { [name]: 1 });
    for (const status of [204, 422, 204]) await answer('PATCH /todo', status);
    expect(todo.shown.slice(3)).toEqual([
      { a: 1, b: 1, c: 1 },
      { a: 1, b: 0, c: 1 },
    ]);
  });

  it('sets aside a reply that overlaps a write, settles get with the layered data, and asks again', async () => {
    const { client, watch, answer, open } = createStage();
    const todos = await watch('/todos', []);
    void add(client, 'A');
    const read = client.get('/todos', { forceCallApi: true });
    await answer('GET /todos', 200, ['other', 'A']);
    expect([await read, await open()]).toEqual([['A'], ['POST /A']]);
    await answer('POST /A', 422);
    await answer('GET /todos', 200, ['other']);
    expect(todos.shown).toEqual([[], ['A'], [], ['other']]);
  });

  it('covers an entry that loads later, until its refetch', async () => {
    const { client, watch, answer } = createStage();
    void add(client, 'A');
    const todos = await watch('/todos', ['old']);
    await answer('POST /A', 204);
    await answer('GET /todos', 200, ['old', 'A']);
    expect(todos.shown).toEqual([['old', 'A']]);
  });

  it('keeps a confirmed change when its refetch fails', async () => {
    const { client, watch, answer } = createStage();
    const todos = await watch('/todos', []);
    void add(client, 'A');
    await answer('POST /A', 204);
    await answer('GET /todos', 500);
    expect(todos.getSnapshot()).toMatchObject({ data: ['A'], status: 'error' });
  });

  it('lets set change the data under an unsettled layer, and fold in a confirmed one', async () => {
    const { client, watch, answer } = createStage();
    const todos = await watch('/todos', []);
    void add(client, 'A');
    void add(client, 'B');
    await answer('POST /A', 204);
    client.set('/todos', (rows) => [...rows, 'set']);
    expect(todos.data).toEqual(['A', 'set', 'B']);
    await answer('POST /B', 422);
    expect(todos.data).toEqual(['A', 'set']);
  });

  it('names an entry as set does, and tells updateAll which entry it has', async () => {
    const { client } = createStage();
    for (const url of ['/a?page=1', '/a?page=2', '/b?page=1', '/b?page=2']) client.set(url, 'old');
    const optimistic = (cache) => {
      cache.updateAll('/a', (_data, { url }) => `new ${url}`);
      cache.update('/b', () => 'new', { params: { page: 2 } });
    };
    void failureOf(client.post('/c', {}, { optimistic }));
    expect(client.inspect().map(({ data }) => data)).toEqual([
      'new /a?page=1',
      'new /a?page=2',
      'old',
      'new',
    ]);
  });

  it('reports an updater that throws once, and keeps the other changes', async () => {
    const { client, watch, answer, reported } = createStage();
    const todos = await watch('/todos', []);
    void add(client, 'A');
    const write = client.post(
      '/bad',
      {},
      { optimistic: (cache) => cache.update('/todos', (rows) => rows.no.way) },
    );
    void add(client, 'B');
    await answer('POST /bad', 200, 'saved');
    await answer('POST /A', 422);
    expect([todos.data, await write]).toEqual([['B'], 'saved']);
    expect(reported.map(({ name }) => name)).toEqual(['TypeError', 'HttpError']);
  });

  it('shows none of the changes of an optimistic that throws half way', async () => {
    const { client, watch, open, reported } = createStage();
    const todos = await watch('/todos', []);
    const optimistic = (cache) => {
      cache.update('/todos', () => ['A']);
      throw new Error('half way');
    };
    void failureOf(client.post('/a', {}, { optimistic }));
    expect([todos.data, reported[0].message, await open()]).toEqual([[], 'half way', ['POST /a']]);
  });

  it('shows the data without a layer that the builder cannot take, and reports nothing', async () => {
    const { client, reported } = createStage();
    client.set('/todos', [1]);
    const watcher = client.watch(z.array(z.number()), '/todos');
    watcher.subscribe(() => {});
    void add(client, 'A');
    expect([watcher.getSnapshot().data, watcher.getSnapshot().error, reported]).toEqual([[1], undefined, []]);
  });

  it('runs each updater once while a thousand writes pile up', async () => {
    const { client, watch } = createStage();
    const count = await watch('/count', 1);
    let runs = 0;
    const optimistic = (cache) => cache.update('/count', (value) => (runs++, value + 1));
    for (let index = 0; index < 1000; index++) void failureOf(client.put('/count', {}, { optimistic }));
    expect([count.data, runs]).toEqual([1001, 1000]);
  });
});
