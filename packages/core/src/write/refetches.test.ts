import { describe, expect, it } from 'vitest';
import { defineRead, watchPages } from '..';
import { collection, jsonApi } from '../jsonapi';
import { JSON_API } from '../testing/network';
import { createStage, failureOf } from '../testing/stage';

function outcomeOf(promise) {
  const outcome = {};
  promise.then(
    (value) => (outcome.value = value),
    (error) => (outcome.error = error),
  );
  return outcome;
}

const adding = (row) => (cache) => cache.update('/t', (rows) => [...rows, row]);

describe('alsoInvalidates', () => {
  it.each([
    [{}, ['GET /t', 'GET /stats']],
    [{ invalidates: ['/u'] }, ['GET /u', 'GET /stats']],
  ])('adds to %j', async (options, expected) => {
    const { client, watch, answer, open } = createStage();
    for (const url of ['/t', '/u', '/stats', '/stats/more']) await watch(url, [0]);
    void client.post('/t', {}, { ...options, alsoInvalidates: [defineRead({ url: '/stats' })] });
    await answer('POST /t', 201);
    expect(await open()).toEqual(expected);
  });

  it('throws at the call for what is no match', () => {
    expect(() => createStage().client.post('/t', {}, { alsoInvalidates: [5] })).toThrow('A match must be');
  });
});

describe('awaitRefetch', () => {
  it('waits for each refetch that the write caused, failed or not, and for no other read', async () => {
    const { client, watch, answer } = createStage();
    for (const url of ['/t', '/stats']) await watch(url, [0]);
    await watch('/unrelated');
    const write = outcomeOf(client.post('/t', {}, { awaitRefetch: true, alsoInvalidates: ['/stats'] }));
    await answer('POST /t', 201, 'made');
    await answer('GET /t', 200, [1]);
    expect([write, client.writes()]).toEqual([{}, []]);
    await answer('GET /stats', 500);
    expect(write).toEqual({ value: 'made' });
  });

  it("works for a collection's write", async () => {
    const { client, watch, answer } = createStage({ format: jsonApi() }, JSON_API);
    const data = { type: 'posts', id: '1' };
    await watch('/posts', { data: [] });
    const write = outcomeOf(collection(client, 'posts').create({}, { awaitRefetch: true }));
    await answer('POST /posts', 201, { data });
    expect(write).toEqual({});
    await answer('GET /posts', 200, { data: [data] });
    expect(write.value).toMatchObject(data);
  });

  it('holds up no other write', async () => {
    const { client, watch, answer, open } = createStage();
    await watch('/t/1', 'old');
    void client.put('/t/1', 'a', { awaitRefetch: true });
    void failureOf(client.put('/t/1', 'b'));
    await answer('PUT /t/1', 204);
    expect((await open()).sort()).toEqual(['GET /t/1', 'PUT /t/1']);
  });

  it("waits for a refetch that another write's change puts off", async () => {
    const { client, watch, answer } = createStage();
    await watch('/t', [0]);
    const write = outcomeOf(client.post('/t', 1, { awaitRefetch: true, optimistic: adding(1) }));
    void client.post('/t', 2, { optimistic: adding(2) });
    for (const reply of ['made', 'made too']) await answer('POST /t', 201, reply);
    expect(write).toEqual({});
    await answer('GET /t', 200, [0, 1, 2]);
    expect(write).toEqual({ value: 'made' });
  });

  it('waits for all the pages of a list', async () => {
    const { client, answer } = createStage();
    const list = watchPages(client, '/t', { next: ({ url }) => url === '/t' && '/t?page=2' });
    list.subscribe(() => {});
    await answer('GET /t', 200, [1]);
    void list.loadMore();
    await answer('GET /t?page=2', 200, [2]);
    const write = outcomeOf(client.post('/t', {}, { awaitRefetch: true }));
    await answer('POST /t', 201, 'made');
    await answer('GET /t', 200, [0]);
    expect(write).toEqual({});
    await answer('GET /t?page=2', 200, [1, 2]);
    expect([write, list.getSnapshot().data]).toEqual([{ value: 'made' }, [0, 1, 2]]);
  });

  it.each(['nothing is watched', 'the watcher leaves', 'its signal aborts', 'the cache is cleared'])(
    'resolves when %s',
    async (event) => {
      const { client, watch, answer, open } = createStage();
      const list = await watch('/t', [0]);
      const leaving = new AbortController();
      if (event === 'nothing is watched') list.stop();
      const write = outcomeOf(client.post('/t', {}, { awaitRefetch: true, signal: leaving.signal }));
      await answer('POST /t', 201, 'made');
      if (event === 'the watcher leaves') list.stop();
      if (event === 'its signal aborts') leaving.abort();
      if (event === 'the cache is cleared') client.clear({ refetch: false });
      await open();
      expect(write).toEqual({ value: 'made' });
    },
  );

  it('rejects at once for a refusal', async () => {
    const { client, watch, answer } = createStage();
    await watch('/t', [0]);
    const write = outcomeOf(client.post('/t', {}, { awaitRefetch: true }));
    await answer('POST /t', 422);
    expect(write.error.status).toBe(422);
  });
});
