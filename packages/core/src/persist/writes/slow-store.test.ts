import { beforeEach, describe, expect, it, vi } from 'vitest';
import { fakeLocks } from '../testing/locks';
import {
  fakeServer,
  keysOfKind,
  memoryStorage,
  never,
  open,
  opened,
  pass,
  settle,
  unawaited,
  useFakeClock,
} from '../testing/world';

let items;
let server;
const sent = () => server.writes().map(({ body }) => body);
const after = (delay) => new Promise((resolve) => setTimeout(resolve, delay));
const slowBy = (delay) => memoryStorage(items, (run) => after(delay).then(run));

function opensAfter(delay) {
  const opening = after(delay);
  return memoryStorage(items, (run) => opening.then(run));
}

async function passSeconds(count) {
  for (let second = 0; second < count; second++) await pass(1000);
}

async function tabWith(...writes) {
  const tab = await opened(memoryStorage(items), server, { online: false });
  for (const [url, body] of writes) unawaited(tab.put(url, body, { offline: true }));
  await settle();
  return tab;
}

beforeEach(() => {
  useFakeClock();
  items = new Map();
  server = fakeServer();
});

describe.each([true, false])('a slow store (Web Locks: %s)', (hasLocks) => {
  beforeEach(() => void vi.stubGlobal('navigator', hasLocks ? { locks: fakeLocks() } : {}));

  it.each([
    ['opens after 3 s', () => opensAfter(3000), true],
    ['opens after 25 s', () => opensAfter(25_000), false],
    ['takes 3 s for everything', () => slowBy(3000), false],
    ['takes 8 s for everything', () => slowBy(8000), true],
  ])('lets no new edit pass a stored one if it %s', async (_name, storage, offline) => {
    (await tabWith(['/doc', 'older'])).dispose();
    unawaited(open(storage(), server).put('/doc', 'newer', { offline }));
    await passSeconds(240);
    expect([sent(), keysOfKind(items, 'write')]).toEqual([['older', 'newer'], []]);
  });

  it('has its whole queue sent ahead of a new offline write', async () => {
    (await tabWith(['/a', 1], ['/b', 2])).dispose();
    unawaited(open(opensAfter(5000), server).post('/c', 3, { offline: true }));
    await passSeconds(20);
    expect(sent()).toEqual([1, 2, 3]);
  });

  it.each([
    ['is confirmed', false, () => ({})],
    ['is confirmed, and is an offline one', true, () => ({})],
    ['gets no answer', false, () => Promise.reject(new TypeError('fetch failed'))],
    ['is still on its way', true, () => after(35_000).then(() => ({}))],
  ])('reports a stored edit that it gives up after a later one that %s', async (_name, offline, answer) => {
    server.answer = ({ body }) => (body === 'newer' ? answer() : {});
    (await tabWith(['/doc', 'older'], ['/other', 'other'])).dispose();
    const client = open(opensAfter(60_000), server);
    unawaited(client.put('/doc', 'newer', { offline, timeout: 0 }));
    await passSeconds(70);
    expect([sent(), keysOfKind(items, 'write')]).toEqual([['newer', 'other'], []]);
    expect(client.reports.filter(({ body }) => body === 'older')).toMatchObject([
      { body: 'older', message: expect.stringContaining('a later edit went first') },
    ]);
  });

  it.each([
    ['sends a late PATCH of other fields', 'PATCH', { id: 1, done: true }, 2],
    ['holds back a late PATCH of the same field', 'PATCH', { id: 1, title: 'older' }, 1],
    ['holds back a late DELETE', 'DELETE', undefined, 1],
  ])('%s', async (_name, method, body, count) => {
    const first = await tabWith();
    const options = { offline: true };
    unawaited(method === 'PATCH' ? first.patch('/doc', body, options) : first.delete('/doc', options));
    await settle();
    first.dispose();
    unawaited(open(opensAfter(60_000), server).patch('/doc', { id: 1, title: 'newer' }));
    await passSeconds(70);
    expect([sent().length, keysOfKind(items, 'write')]).toEqual([count, []]);
  });

  it.each([0, 35_000])('sends a late edit if the later one is refused after %i ms', async (delay) => {
    (await tabWith(['/doc', 'older'])).dispose();
    server.answer = ({ body }) =>
      body === 'newer' ? after(delay).then(() => new Response(null, { status: 422 })) : {};
    unawaited(open(opensAfter(60_000), server).put('/doc', 'newer', { timeout: 0 }));
    await passSeconds(70);
    expect(sent()).toEqual(['newer', 'older']);
  });
});

it("a slow store lets no edit pass an open tab's", async () => {
  vi.stubGlobal('navigator', { locks: fakeLocks() });
  const first = await tabWith(['/doc', 'older']);
  unawaited(open(slowBy(3000), server).put('/doc', 'newer'));
  await passSeconds(90);
  first.setOnline(true);
  await passSeconds(30);
  expect(sent()).toEqual(['older', 'newer']);
});

it('a store that never answers holds up a POST for two seconds, and edits once for thirty', async () => {
  const client = open(memoryStorage(items, never), server);
  unawaited(client.post('/session', 'post'));
  unawaited(client.put('/doc', 'first'));
  await passSeconds(2);
  expect(sent()).toEqual(['post']);
  await passSeconds(30);
  unawaited(client.put('/doc', 'second'));
  await settle();
  expect(sent()).toEqual(['post', 'first', 'second']);
});
