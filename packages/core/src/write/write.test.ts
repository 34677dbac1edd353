import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { createClient, HttpError, NetworkError, TimeoutError } from '..';
import { createStage, failureOf } from '../testing/stage';

const append = (row) => (cache) => cache.update('/todos', (rows) => [...rows, row]);

describe('a write', () => {
  it.each(['post', 'put', 'patch'])(
    '%s sends JSON with its keys unchanged, and gives the reply',
    async (verb) => {
      const { client, answer } = createStage();
      const body = { dueDate: 1, owner_id: { 'x-y': null } };
      const write = client[verb]('/todos', body);
      const request = await answer(`${verb.toUpperCase()} /todos`, 200, { id: 1 });
      expect([request.body, request.headers.get('content-type')]).toEqual([body, 'application/json']);
      expect(await write).toEqual({ id: 1 });
    },
  );

  it('deletes with no body unless it is given one, and gives null for an empty reply', async () => {
    const { client, answer } = createStage();
    const write = client.delete('/todos/1');
    const bare = await answer('DELETE /todos/1', 204);
    expect([bare.body, bare.headers.get('content-type'), await write]).toEqual([undefined, null, null]);
    void client.delete('/todos', { body: { ids: [1] } });
    expect((await answer('DELETE /todos', 204)).body).toEqual({ ids: [1] });
  });

  it('sends forms and files as they are, each with its own media type', async () => {
    const seen = [];
    const fetch = async (request) => {
      seen.push([request.headers.get('content-type'), await request.text()]);
      return new Response(null, { status: 204 });
    };
    const client = createClient({
      baseUrl: 'http://api.test',
      fetch,
      headers: { 'content-type': 'application/json' },
    });
    const form = new FormData();
    form.set('name', 'value');
    await client.post('/a', form);
    await client.post('/a', new Blob(['a,b'], { type: 'text/csv' }));
    await client.post('/a', new URLSearchParams({ q: 'a b' }));
    expect(seen).toEqual([
      [expect.stringMatching(/^multipart\/form-data; ?boundary=/), expect.stringContaining('value')],
      ['text/csv', 'a,b'],
      [expect.stringContaining('application/x-www-form-urlencoded'), 'q=a+b'],
    ]);
  });

  it('sends the body as it was at the call', async () => {
    const { client, answer } = createStage();
    const body = { count: 1 };
    void client.put('/counter', body);
    void client.put('/counter', body);
    body.count = 2;
    await answer('PUT /counter', 204);
    expect((await answer('PUT /counter', 204)).body).toEqual({ count: 1 });
  });

  it('takes params and headers', async () => {
    const { client, answer } = createStage({ headers: { authorization: 'token' } });
    void client.post('/todos', {}, { params: { dry: true }, headers: { 'if-match': '"1"' } });
    const { headers } = await answer('POST /todos?dry=true', 204);
    expect([headers.get('authorization'), headers.get('if-match')]).toEqual(['token', '"1"']);
  });

  it('reads its reply with parse, and builds it with builder', async () => {
    const { client, answer } = createStage();
    const parse = async (response) => ({ data: (await response.text()).length });
    const write = client.post('/todos', {}, { parse, builder: (length) => `${length} bytes` });
    await answer('POST /todos', 200, 1234);
    expect(await write).toBe('4 bytes');
  });

  it('rejects if its reply fails the schema, but stays confirmed', async () => {
    const { client, answer, watch } = createStage();
    const todos = await watch('/todos', []);
    const failure = failureOf(client.post('/todos', {}, { builder: z.string(), optimistic: append('A') }));
    await answer('POST /todos', 200, 5);
    expect([(await failure).name, todos.data]).toEqual(['ValidationError', ['A']]);
  });

  it('is listed by writes(), with its tag and status, until it settles', async () => {
    const { client, answer, wait } = createStage();
    void client.put('/todos/1', { done: true }, { tag: { row: 1 }, retry: 1, retryDelay: 100 });
    void client.put('/todos/1', { done: false });
    await wait(0);
    expect(client.writes('/todos')).toEqual([
      { id: 1, method: 'PUT', url: '/todos/1', body: { done: true }, tag: { row: 1 }, status: 'sending' },
      { id: 2, method: 'PUT', url: '/todos/1', body: { done: false }, tag: undefined, status: 'queued' },
    ]);
    expect(client.writes('/notes')).toEqual([]);
    await answer('PUT /todos/1', 503);
    expect(client.writes(({ body }) => body.done)).toMatchObject([{ status: 'retrying' }]);
    await wait(100);
    await answer('PUT /todos/1', 204);
    await answer('PUT /todos/1', 204);
    expect(client.writes()).toEqual([]);
  });

  it('is replayed once after a renewal, but not with auth: false', async () => {
    const onUnauthorized = vi.fn(async () => true);
    const { client, answer } = createStage({ onUnauthorized });
    const signIn = failureOf(client.post('/session', {}, { auth: false }));
    await answer('POST /session', 401);
    expect([(await signIn).status, onUnauthorized.mock.calls]).toEqual([401, []]);
    const write = client.post('/todos', {});
    await answer('POST /todos', 401);
    await answer('POST /todos', 200, 'saved');
    expect(await write).toBe('saved');
  });

  it('has no time limit for an upload', async () => {
    const { client, wait, open } = createStage();
    void failureOf(client.post('/files', new Blob(['a'])));
    await wait(3_600_000);
    expect(await open()).toEqual(['POST /files']);
  });
});

describe('a write that fails', () => {
  it.each([
    ['refused', HttpError, ({ answer }) => answer('POST /a', 503)],
    ['timed out', TimeoutError, ({ wait }) => wait(500)],
    ['cut', NetworkError, ({ cut }) => cut('POST /a')],
  ])('%s: rejects by name, removes only its own change, and is not repeated', async (_how, named, fail) => {
    const stage = createStage({ retry: 3, timeout: 500 });
    const todos = await stage.watch('/todos', []);
    const failure = failureOf(stage.client.post('/a', {}, { optimistic: append('A') }));
    void failureOf(stage.client.post('/b', {}, { optimistic: append('B'), timeout: Infinity }));
    await fail(stage);
    await stage.wait(60_000);
    expect(await failure).toBeInstanceOf(named);
    expect((await failure).message).toContain('POST /a');
    expect([todos.data, stage.reported, await stage.open()]).toEqual([['B'], [await failure], ['POST /b']]);
  });

  it('is not reported when its caller aborted it', async () => {
    const { client, watch, request, reported } = createStage();
    const todos = await watch('/todos', []);
    const controller = new AbortController();
    const failure = failureOf(client.post('/a', {}, { optimistic: append('A'), signal: controller.signal }));
    const { signal } = await request('POST /a');
    controller.abort();
    expect([(await failure).name, signal.aborted, todos.data, reported]).toEqual([
      'AbortError',
      true,
      [],
      [],
    ]);
  });

  it('shows and sends nothing if its signal was aborted before', async () => {
    const { client, watch, open } = createStage();
    const todos = await watch('/todos', []);
    const failure = failureOf(
      client.post('/a', {}, { optimistic: append('A'), signal: AbortSignal.abort() }),
    );
    expect([(await failure).name, todos.shown, await open()]).toEqual(['AbortError', [[]], []]);
  });

  const cyclic = {};
  cyclic.self = cyclic;
  it.each([
    ['a cyclic body', cyclic, {}, /POST \/a: the body cannot be sent as JSON/],
    ['a bigint', { count: 1n }, {}, /cannot be sent as JSON/],
    ['a function', () => {}, {}, /cannot be sent as JSON/],
    ['an unknown option', {}, { invalidate: [] }, /"invalidate"/],
    ['a match that is no list', {}, { invalidates: '/todos' }, /"invalidates"/],
    ['a bad match', {}, { invalidates: [5] }, /match/],
    ['a controller for a signal', {}, { signal: new AbortController() }, /"signal"/],
  ])('throws for %s before anything is shown or sent', async (_what, body, options, message) => {
    const { client, watch, open } = createStage();
    const todos = await watch('/todos', []);
    expect(() => client.post('/a', body, { optimistic: append('A'), ...options })).toThrow(message);
    expect([todos.shown, client.writes(), await open()]).toEqual([[[]], [], []]);
  });
});

describe('guarantee 9: a sign-out with writes under way', () => {
  it('takes their changes away, sends no more of them, and drops the late reply', async () => {
    const { client, watch, answer, open } = createStage();
    const todos = await watch('/todos', ['old']);
    void client.put('/todos/1', {}, { optimistic: append('A') });
    const queued = failureOf(client.put('/todos/1', {}, { optimistic: append('B') }));
    await open();
    client.clear();
    expect([todos.data, client.writes(), (await queued).name]).toEqual([undefined, [], 'AbortError']);
    await answer('GET /todos', 200, ['new']);
    await answer('PUT /todos/1', 204);
    expect([todos.data, await open()]).toEqual([['new'], []]);
  });

  it('neither retries one nor sends one that waited for the network', async () => {
    const { client, answer, cut, wait, open } = createStage();
    const retrying = failureOf(client.post('/a', {}, { retry: 3 }));
    const sent = failureOf(client.post('/b', {}, { offline: true }));
    const waiting = failureOf(client.post('/c', {}, { offline: true }));
    await answer('POST /a', 503);
    client.clear();
    await cut('POST /b');
    client.setOnline(true);
    await wait(60_000);
    expect(await open()).toEqual([]);
    const names = (await Promise.all([retrying, sent, waiting])).map(({ name }) => name);
    expect(names).toEqual(['AbortError', 'NetworkError', 'AbortError']);
  });

  it('does not send one whose headers were still being fetched', async () => {
    const { client, open } = createStage({ headers: async () => ({ authorization: 'token' }) });
    const failure = failureOf(client.post('/a', {}));
    client.clear();
    expect([(await failure).name, await open()]).toEqual(['AbortError', []]);
  });
});
