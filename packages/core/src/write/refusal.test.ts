import { describe, expect, it, vi } from 'vitest';
import { createStage, failureOf } from '../testing/stage';

const offline = { offline: true, retryDelay: 10 };
const PORTAL = '<!DOCTYPE html><title>Sign in to the Wi-Fi</title>';

/** Gives the write each answer in turn, for as long as it is sent. `undefined` cuts the connection. */
async function attempts(answers, options = {}, clientOptions = {}) {
  const stage = createStage(clientOptions);
  const events = [];
  stage.client.on((event) => event.type === 'retry' && events.push(event));
  void failureOf(stage.client.post('/notes', { n: 1 }, { ...offline, ...options }));
  let count = 0;
  for (const answer of answers) {
    if (!(await stage.open()).length) break;
    const request = await stage.request('POST /notes');
    if (answer === undefined) request.cut();
    else if (typeof answer === 'string') request.answerText(200, answer);
    else request.answer(answer);
    count++;
    await stage.wait(10);
  }
  return { ...stage, events, count, isKept: stage.client.writes().length === 1 };
}

const times = (count, answer) => Array(count).fill(answer);

describe('guarantee 13: an offline write is kept until it is refused', () => {
  it.each([undefined, 408, 425, 429, 502, 503, 504, 511, 520, 522, 530])(
    'outlasts any number of %s',
    async (status) => {
      expect(await attempts(times(15, status))).toMatchObject({ count: 15, isKept: true });
    },
  );

  it.each([400, 401, 403, 404, 409, 422, 501, 519, 531, 'not JSON'])(
    'ends at the first %s',
    async (status) => {
      expect(await attempts(times(2, status))).toMatchObject({ count: 1, isKept: false });
    },
  );

  it.each([500, 409, PORTAL, `<?xml version="1.0"?>${PORTAL}`, `<!-- "portal" -->${PORTAL}`])(
    'ends at the tenth %s after a cut, which may be its own fault',
    async (answer) => {
      const { count, isKept, reported } = await attempts([undefined, 503, ...times(12, answer)]);
      expect([count, isKept, reported.length]).toEqual([12, false, 2]);
    },
  );

  it('outlasts a 401 only where a renewal may yet mend it', async () => {
    const renewing = { onUnauthorized: () => false };
    expect(await attempts(times(12, 401), {}, renewing)).toMatchObject({ isKept: true });
    expect(await attempts(times(12, 401), { auth: false }, renewing)).toMatchObject({ count: 1 });
  });

  it('takes anything unreadable under an HTML type for a page', async () => {
    const { client, request, wait } = createStage();
    void failureOf(client.post('/notes', {}, offline));
    (await request('POST /notes')).answerText(200, 'Please sign in', { 'content-type': 'text/html' });
    await wait(0);
    expect(client.writes()).toHaveLength(1);
  });

  it('reports a renewal that keeps throwing once', async () => {
    const onUnauthorized = () => Promise.reject(new Error('No token'));
    const { reported } = await attempts(times(12, 401), {}, { onUnauthorized });
    expect(reported).toMatchObject([{ message: 'No token' }, { status: 401 }]);
  });

  it('outlasts a `headers` function that throws, and is sent once that works', async () => {
    const headers = vi.fn().mockRejectedValueOnce(new Error('No token')).mockResolvedValue({});
    const { client, wait, answer } = createStage({ headers });
    const write = client.post('/notes', {}, offline);
    await wait(0);
    expect(client.writes()).toMatchObject([{ error: { message: 'No token' } }]);
    await wait(10);
    await answer('POST /notes', 200, 'saved');
    expect(await write).toBe('saved');
  });

  it('lets `retry` decide for the statuses that it covers, and spends none of it on cuts', async () => {
    const answers = [undefined, 503, undefined, 522, undefined, 503, 503, 503];
    expect(await attempts(answers, { retry: 2 })).toMatchObject({ count: 7, isKept: false });
    expect(await attempts(times(15, 500), { retry: Infinity })).toMatchObject({ isKept: true });
    const retry = vi.fn((_error, attempt) => attempt < 2);
    expect(await attempts(answers, { retry })).toMatchObject({ count: 6, isKept: false });
    expect(retry.mock.calls.map(([{ status }]) => status)).toEqual([503, 503]);
  });

  it('waits for Retry-After at any length, even across a reconnect', async () => {
    const { client, answer, wait, open } = createStage();
    void failureOf(client.post('/notes', {}, offline));
    await answer('POST /notes', 429, undefined, { 'retry-after': '7200' });
    client.setOnline(false);
    client.setOnline(true);
    await wait(7_199_000);
    expect(await open()).toEqual([]);
    await wait(1000);
    expect(await open()).toEqual(['POST /notes']);
  });

  it('emits each failure, reports the third, and shows the last', async () => {
    expect((await attempts([503, undefined])).reported).toEqual([]);
    const { events, reported, client } = await attempts([503, undefined, 502, 504, 429]);
    expect(events.map(({ attempt, delay, error }) => [attempt, delay, error.status])).toEqual(
      [503, undefined, 502, 504, 429].map((status, index) => [index + 1, 10, status]),
    );
    expect(reported).toMatchObject([{ status: 502 }]);
    expect(client.writes()).toMatchObject([{ error: { status: 429 } }]);
  });
});

describe('dropping a write', () => {
  it('by its id takes back its change, reports nothing, and lets the next go', async () => {
    const { client, watch, answer, reported } = createStage();
    const notes = await watch('/notes', []);
    const [first] = ['A', 'B'].map((row) =>
      failureOf(
        client.post('/notes', row, {
          ...offline,
          optimistic: (cache) => cache.update('/notes', (rows) => [...rows, row]),
        }),
      ),
    );
    await answer('POST /notes', 503);
    client.abortWrite(999);
    client.abortWrite(client.writes()[0].id);
    expect([(await first).name, notes.data, reported]).toEqual(['AbortError', ['B'], []]);
    expect((await answer('POST /notes', 204)).body).toBe('B');
  });

  it('by a sign-out reports at once one that waits for a renewal', async () => {
    const onError = vi.fn();
    const { client, answer } = createStage({ onError, onUnauthorized: () => new Promise(() => {}) });
    const failure = failureOf(client.post('/notes', 'A', offline));
    await answer('POST /notes', 401);
    client.clear();
    expect(onError.mock.calls).toMatchObject([[{ name: 'AbortError' }, { body: 'A' }]]);
    expect((await failure).name).toBe('AbortError');
  });

  it.each([
    ['is taken', (stage) => stage.answer('POST /notes', 204), ['waiting']],
    ['fails', (stage) => stage.answer('POST /notes', 503), ['waiting', 'on the wire']],
    ['outlasts the client', (stage) => stage.client.dispose(), ['waiting', 'on the wire']],
  ])('by a sign-out reports its body, but for an attempt under way that %s', async (_name, end, expected) => {
    const bodies = [];
    const stage = createStage({ onError: (_error, { body }) => bodies.push(body) });
    for (const body of ['on the wire', 'waiting']) void failureOf(stage.client.post('/notes', body, offline));
    await stage.open();
    stage.client.clear();
    await end(stage);
    expect(bodies).toEqual(expected);
  });
});
