import { describe, expect, it } from 'vitest';
import { createStage, failureOf } from '../testing/stage';

describe('the order of writes', () => {
  it('sends PUT, PATCH and DELETE to one URL one at a time, whatever became of the one before', async () => {
    const { client, answer, open } = createStage();
    void failureOf(client.put('/todos/1', {}));
    void client.patch('/todos/1', {});
    void client.delete('/todos/1');
    expect(await open()).toEqual(['PUT /todos/1']);
    await answer('PUT /todos/1', 500);
    expect(await open()).toEqual(['PATCH /todos/1']);
    await answer('PATCH /todos/1', 204);
    expect(await open()).toEqual(['DELETE /todos/1']);
    await answer('DELETE /todos/1', 204);
  });

  it('sends POSTs, and writes to other URLs, together', async () => {
    const { client, open } = createStage();
    const writes = [
      client.post('/a', {}),
      client.post('/a', {}),
      client.put('/a/1', {}),
      client.put('/a/2', {}),
    ];
    writes.forEach(failureOf);
    expect(await open()).toEqual(['POST /a', 'POST /a', 'PUT /a/1', 'PUT /a/2']);
  });

  it('lets no write overtake when one in the middle of the queue is aborted', async () => {
    const { client, answer, open } = createStage();
    const controller = new AbortController();
    void client.put('/a', 1);
    void failureOf(client.put('/a', 2, { signal: controller.signal }));
    void client.put('/a', 3);
    controller.abort();
    expect(await open()).toEqual(['PUT /a']);
    expect([(await answer('PUT /a', 204)).body, (await answer('PUT /a', 204)).body]).toEqual([1, 3]);
  });

  it('keeps a write that is being retried ahead of the next', async () => {
    const { client, answer, wait } = createStage();
    void client.put('/a', 1, { retry: 1, retryDelay: () => 50 });
    void client.put('/a', 2);
    await answer('PUT /a', 503);
    await wait(50);
    expect([(await answer('PUT /a', 204)).body, (await answer('PUT /a', 204)).body]).toEqual([1, 2]);
  });
});

describe('an offline write', () => {
  it('shows at once, waits for the network, and then goes in call order', async () => {
    const { client, watch, answer, open, wait } = createStage();
    const todos = await watch('/todos', []);
    client.setOnline(false);
    for (const row of ['A', 'B']) {
      const optimistic = (cache) => cache.update('/todos', (rows) => [...rows, row]);
      void client.post('/todos', row, { offline: true, optimistic });
    }
    await wait(10_000);
    expect([todos.data, await open()]).toEqual([['A', 'B'], []]);
    expect(client.writes().map(({ status }) => status)).toEqual(['queued', 'queued']);
    client.setOnline(true);
    expect(await open()).toEqual(['POST /todos']);
    expect([(await answer('POST /todos', 204)).body, (await answer('POST /todos', 204)).body]).toEqual([
      'A',
      'B',
    ]);
  });

  it('is sent again after a cut, with the same idempotency key', async () => {
    const { client, request, answer, cut, wait, reported } = createStage();
    const write = client.post('/todos', {}, { offline: true });
    const key = (await request('POST /todos')).headers.get('idempotency-key');
    await cut('POST /todos');
    await wait(1000);
    const again = await answer('POST /todos', 200, 'saved');
    expect(key).toMatch(/\S{16}/);
    expect([again.headers.get('idempotency-key'), await write, reported]).toEqual([key, 'saved', []]);
  });

  it('fails for good when the server refuses it', async () => {
    const { client, answer } = createStage();
    const failure = failureOf(client.post('/todos', {}, { offline: true }));
    await answer('POST /todos', 422);
    expect([(await failure).status, client.writes()]).toEqual([422, []]);
  });

  it('does not hold up a write without the option, which is tried and fails', async () => {
    const { client, cut } = createStage();
    client.setOnline(false);
    void failureOf(client.post('/a', {}, { offline: true }));
    const failure = failureOf(client.post('/b', {}));
    await cut('POST /b');
    expect((await failure).name).toBe('NetworkError');
  });
});
