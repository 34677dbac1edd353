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

  it.each([
    ['is refused', 0, () => new Response(null, { status: 422 })],
    ['is refused late', 35_000, () => new Response(null, { status: 422 })],
    ['fails with no answer', 0, () => Promise.reject(new TypeError('fetch failed'))],
  ])('sends a late edit if the later one %s', async (_name, delay, fail) => {
    (await tabWith(['/doc', 'older'])).dispose();
    server.answer = ({ body }) => (body === 'newer' ? after(delay).then(fail) : {});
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

describe('an edit that went while the store was of no use', () => {
  let local;
  const broken = () => memoryStorage(items, () => Promise.reject(new Error('Connection lost')));
  const reportedBodies = (client) =>
    client.reports
      .filter(({ message }) => message.includes('a later edit went first'))
      .map(({ body }) => body);

  beforeEach(() => {
    local = new Map();
    const localStorage = {
      getItem: (key) => local.get(key) ?? null,
      setItem: (key, value) => local.set(key, value),
      removeItem: (key) => local.delete(key),
    };
    vi.stubGlobal('window', Object.assign(new EventTarget(), { localStorage }));
    vi.stubGlobal('navigator', { locks: fakeLocks() });
  });

  async function editBlindly(edit, storage = broken()) {
    const client = open(storage, server);
    unawaited(edit(client));
    await passSeconds(35);
    client.dispose();
  }

  async function reload() {
    const client = open(memoryStorage(items), server);
    await passSeconds(5);
    return client;
  }

  describe.each([true, false])('(offline: %s)', (offline) => {
    it.each([
      ['fails', broken],
      ['is silent', () => memoryStorage(items, never)],
    ])('is not undone by the next page, if the store %s', async (_name, storage) => {
      (await tabWith(['/doc', 'older'], ['/other', 'other'])).dispose();
      await editBlindly((client) => client.put('/doc', 'newer', { offline }), storage());
      const next = await reload();
      expect([sent(), reportedBodies(next), keysOfKind(items, 'write')]).toEqual([
        ['newer', 'other'],
        ['older'],
        [],
      ]);
    });

    it('is not undone by an open tab', async () => {
      const first = await tabWith(['/doc', 'older']);
      await editBlindly((client) => client.put('/doc', 'newer', { offline }));
      first.setOnline(true);
      await passSeconds(5);
      expect([sent(), reportedBodies(first)]).toEqual([['newer'], ['older']]);
    });

    it('holds nothing back if it was refused', async () => {
      (await tabWith(['/doc', 'older'])).dispose();
      server.answer = ({ body }) => (body === 'newer' ? new Response(null, { status: 422 }) : {});
      await editBlindly((client) => client.put('/doc', 'newer', { offline }));
      await reload();
      expect(sent()).toEqual(['newer', 'older']);
    });
  });

  it('holds nothing back if it never left the page', async () => {
    (await tabWith(['/doc', 'older'])).dispose();
    await editBlindly((client) => (client.setOnline(false), client.put('/doc', 'newer', { offline: true })));
    await reload();
    expect(sent()).toEqual(['older']);
  });

  it.each([
    ['no connection', () => Promise.reject(new TypeError('fetch failed'))],
    ['a 503', () => new Response(null, { status: 503 })],
  ])('holds nothing back if its page closed while it waited, after %s', async (_name, fail) => {
    (await tabWith(['/doc', 'older'])).dispose();
    server.answer = ({ body }) => (body === 'newer' ? fail() : {});
    await editBlindly((client) => client.put('/doc', 'newer', { offline: true }));
    await reload();
    expect(sent().at(-1)).toBe('older');
  });

  it('is not undone if its page closed while it was on the wire', async () => {
    (await tabWith(['/doc', 'older'])).dispose();
    server.answer = never;
    await editBlindly((client) => client.put('/doc', 'newer', { timeout: 0 }));
    await reload();
    expect(sent()).toEqual(['newer']);
  });

  it('is not undone by a sent write that the store could not remove', async () => {
    (await tabWith(['/doc', 'older'])).dispose();
    const refuse = () => Promise.reject(new Error('Read only'));
    const readOnly = { ...memoryStorage(items), setItem: refuse, removeItem: refuse };
    await editBlindly((client) => client.put('/doc', 'newer'), readOnly);
    await reload();
    expect([sent(), keysOfKind(items, 'write')]).toEqual([['older', 'newer'], []]);
  });

  const tags = (id) => ({ data: [{ type: 'tags', id }] });
  const speaking = (language) => ({ headers: { 'Accept-Language': language } });

  it.each([
    ['is sent', ['delete', '/tags', tags('1')], ['delete', '/tags', tags('2')]],
    ['is sent', ['post', '/tags', tags('1')], ['delete', '/tags', tags('2')]],
    ['is sent', ['put', '/notes?id=1', 'a'], ['put', '/notes?id=2', 'b']],
    ['is sent', ['delete', '/cart?item=1'], ['delete', '/cart?item=2']],
    ['is sent', ['post', '/cart', { item: 1 }], ['delete', '/cart?item=2']],
    ['is sent', ['patch', '/notes', { id: 1, text: 'a' }], ['patch', '/notes', { id: 2, text: 'b' }]],
    ['is sent', ['patch', '/notes', [{ id: 1, text: 'a' }]], ['patch', '/notes', [{ id: 2, text: 'b' }]]],
    ['is sent', ['put', '/doc', 'a', speaking('es')], ['put', '/doc', 'b', speaking('en')]],
    ['is reported', ['put', '/doc', 'a'], ['put', '/doc?notify=1', 'b', speaking('en')]],
    ['is reported', ['delete', '/tags', tags('1')], ['post', '/tags', tags('1')]],
    ['is reported', ['post', '/tags', tags('1')], ['delete', '/tags', tags('1')]],
    ['is reported', ['post', '/tags', tags('1')], ['patch', '/tags', tags('2')]],
    ['is reported', ['post', '/like', {}], ['delete', '/like']],
    ['is reported', ['delete', '/like'], ['post', '/like']],
  ])('the stored one %s: %j, then %j', async (outcome, older, newer) => {
    const send = (client, [method, url, body, options], offline) =>
      method === 'delete'
        ? client.delete(url, { body, offline })
        : client[method](url, body, { ...options, offline });
    const first = await tabWith();
    unawaited(send(first, older, true));
    await settle();
    first.dispose();
    await editBlindly((client) => send(client, newer, false));
    const next = await reload();
    expect([sent().length, reportedBodies(next).length]).toEqual(outcome === 'is sent' ? [2, 0] : [1, 1]);
  });

  const resource = (members) => ({ data: { type: 'docs', id: '7', ...members } });
  const owner = (data) => resource({ relationships: { owner: { data } } });

  it.each([
    [{ id: 7, done: true }, { id: 7, title: 'b' }, 2],
    [{ title: 'a', done: true }, { title: 'b' }, 1],
    [{ owner: { id: 1 } }, { owner: { id: 2 } }, 1],
    [{ owner: null }, { owner: { name: 'b' } }, 1],
    [resource({ attributes: { done: true } }), resource({ attributes: { title: 'b' } }), 2],
    [owner({ type: 'people', id: '1' }), owner({ type: 'people', id: '7' }), 1],
  ])('is compared by field: %j, then %j', async (older, newer, count) => {
    const first = await tabWith();
    unawaited(first.patch('/docs/7', older, { offline: true }));
    await settle();
    first.dispose();
    await editBlindly((client) => client.patch('/docs/7', newer));
    await reload();
    expect(sent()).toHaveLength(count);
  });

  it('holds back no later edit, though the clock has been set back', async () => {
    const first = await tabWith();
    await editBlindly((client) => client.put('/doc', 'first'));
    local.forEach((text, key) => local.set(key, text.replace(/"order":\d/, '"order":9')));
    unawaited(first.put('/doc', 'second', { offline: true }));
    first.setOnline(true);
    await passSeconds(5);
    expect(sent()).toEqual(['first', 'second']);
  });

  it.each(['a sign-out', 'a start with no stored write'])(
    'leaves no URL or value, and nothing after %s',
    async (end) => {
      const first = await tabWith();
      await editBlindly((client) => client.patch('/people/ada', { password: 'secret' }));
      expect(local.size).toBe(1);
      expect(JSON.stringify([...local])).not.toMatch(/ada|secret/);
      if (end === 'a sign-out') first.clear();
      else await reload();
      expect(local.size).toBe(0);
    },
  );

  it.each([
    '{',
    '7',
    '[null,{"order":9e15,"target":[],"fields":["/"]},{"order":9e15,"target":["a"],"fields":[1]}]',
  ])('ignores a note of %s', async (text) => {
    (await tabWith(['/doc', 'older'])).dispose();
    await editBlindly((client) => client.put('/else', 'newer'));
    for (const key of local.keys()) local.set(key, text);
    await reload();
    expect(sent()).toEqual(['newer', 'older']);
  });
});
