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

  it('reports a stored edit that it gives up too late, and does not let it win', async () => {
    (await tabWith(['/doc', 'older'], ['/other', 'other'])).dispose();
    const client = open(opensAfter(60_000), server);
    unawaited(client.put('/doc', 'newer'));
    await passSeconds(70);
    expect([sent(), keysOfKind(items, 'write')]).toEqual([['newer', 'other'], []]);
    expect(client.reports.filter(({ body }) => body)).toMatchObject([
      { body: 'older', message: expect.stringContaining('a later edit went first') },
    ]);
  });

  it('sends a stored edit that it gives up late, if the later one was refused', async () => {
    (await tabWith(['/doc', 'older'])).dispose();
    server.answer = ({ body }) => (body === 'newer' ? new Response(null, { status: 422 }) : {});
    unawaited(open(opensAfter(60_000), server).put('/doc', 'newer'));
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
