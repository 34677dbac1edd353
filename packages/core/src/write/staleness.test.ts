import { describe, expect, it } from 'vitest';
import { createStage, failureOf } from '../testing/stage';

const URLS = [
  '/todos',
  '/todos?page=2',
  '/todos/1',
  '/todos/1/notes',
  '/todos/2',
  '/todos-archive',
  '/count',
];
const optimistic = (cache) => cache.update('/count', (count) => count + 1);

async function createWatchedStage() {
  const stage = createStage();
  for (const url of URLS) await stage.watch(url, 1);
  return {
    ...stage,
    refetched: async () => (await stage.open()).map((line) => line.replace('GET ', '')).sort(),
    stale: () => stage.client.inspect().flatMap(({ url, stale }) => (stale ? url : [])),
  };
}

describe('what a write makes stale', () => {
  it.each([
    ['POST /todos', ['/todos', '/todos/1', '/todos/1/notes', '/todos/2', '/todos?page=2']],
    ['PUT /todos/1', ['/todos', '/todos/1', '/todos/1/notes', '/todos?page=2']],
    ['PATCH /todos/1', ['/todos', '/todos/1', '/todos/1/notes', '/todos?page=2']],
    ['DELETE /todos/1', ['/todos', '/todos?page=2']],
  ])('%s refetches by default, and resolves without waiting for that', async (line, urls) => {
    const { client, answer, refetched } = await createWatchedStage();
    const [method, url] = line.split(' ');
    const write = client[method.toLowerCase()](url, {});
    expect(await refetched()).toEqual([line]);
    await answer(line, 204);
    await write;
    expect(await refetched()).toEqual(urls);
  });

  it.each([undefined, []])(
    'a deleted path goes stale without a refetch (invalidates: %j)',
    async (invalidates) => {
      const { client, answer, refetched, stale } = await createWatchedStage();
      void client.delete('/todos/1', { invalidates });
      await answer('DELETE /todos/1', 204);
      expect(stale()).toEqual(expect.arrayContaining(['/todos/1', '/todos/1/notes']));
      expect(await refetched()).not.toContain('/todos/1');
    },
  );

  it('refetches whatever optimistic touched', async () => {
    const { client, answer, refetched } = await createWatchedStage();
    void client.post('/likes', {}, { optimistic });
    await answer('POST /likes', 204);
    expect(await refetched()).toEqual(['/count']);
  });

  it('refetches only the matches in invalidates, and keeps showing the confirmed change', async () => {
    const { client, answer, refetched } = await createWatchedStage();
    void client.post('/todos', {}, { optimistic, invalidates: [{ exact: '/todos/2' }, '/todos-archive'] });
    await answer('POST /todos', 204);
    expect([await refetched(), client.peek('/count')]).toEqual([['/todos-archive', '/todos/2'], 2]);
  });

  it('refetches nothing after a refusal', async () => {
    const { client, answer, refetched, stale } = await createWatchedStage();
    void failureOf(client.post('/todos', {}, { optimistic }));
    await answer('POST /todos', 422);
    expect([await refetched(), stale()]).toEqual([[], []]);
  });

  it.each([undefined, []])(
    'asks the server after a cut, since it may have taken effect (%j)',
    async (invalidates) => {
      const { client, cut, refetched } = await createWatchedStage();
      void failureOf(client.post('/likes', {}, { optimistic, invalidates }));
      await cut('POST /likes');
      expect(await refetched()).toEqual(['/count']);
    },
  );

  it.each([{ retry: 1 }, { offline: true }])(
    'asks the server if a repeat is refused (%j)',
    async (options) => {
      const { client, cut, wait, answer, refetched } = await createWatchedStage();
      void failureOf(client.post('/likes', {}, { optimistic, ...options }));
      await cut('POST /likes');
      await wait(1000);
      await answer('POST /likes', 'offline' in options ? 422 : 409);
      expect(await refetched()).toEqual(['/count']);
    },
  );
});

describe('guarantee 3: a read that began before a confirmed write', () => {
  it.each([undefined, []])(
    'is replaced, and its waiter gets the new data (invalidates: %j)',
    async (invalidates) => {
      const { client, request, answer } = createStage();
      const read = client.get('/todos/1');
      const older = await request('GET /todos/1');
      void client.put('/todos/1', 'new', { invalidates });
      await answer('PUT /todos/1', 204);
      older.answer(200, 'old');
      await answer('GET /todos/1', 200, 'new');
      expect(await read).toBe('new');
    },
  );
});
