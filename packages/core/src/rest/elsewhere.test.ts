import { describe, expect, it } from 'vitest';
import { collection, push, restApi } from '.';
import { dehydrate, hydrate } from '..';
import { jsonApi } from '../jsonapi';
import {
  clientOf,
  fakeServer,
  memoryStorage,
  never,
  opened,
  pass,
  settle,
  unawaited,
  useFakeClock,
  watching,
} from '../persist/testing/world';
import { syncTabs } from '../tabs';
import { ann, API, bo, ticket } from './testing/desk';

const format = restApi(API);
const BODIES = {
  '/tickets': { data: [ticket(1, 'a', { assignee: ann }), ticket(2)] },
  '/board': { ticket: ticket(1, 'a', { watchers: [ann] }) },
  '/users': [{ ...bo, email: 'b@x' }],
};
const serve = (answerWrite = never) =>
  fakeServer(({ method, url }) => (method === 'GET' ? BODIES[url] : answerWrite()));
const noContent = () => new Response(null, { status: 204 });
const staleIn = (client) => client.inspect().flatMap(({ url, stale }) => (stale ? url : []));
const loadAll = (client) => Promise.all(Object.keys(BODIES).map((url) => client.get(url)));

describe('dehydrate and hydrate', () => {
  async function state(change = (_client) => {}) {
    const server = clientOf(serve(), { format });
    await loadAll(server);
    change(server);
    return dehydrate(server);
  }

  it('keep each shape and every link, and no optimistic change', async () => {
    const client = clientOf(serve(), { format });
    hydrate(client, await state((server) => unawaited(collection(server, '/tickets').remove(1))));
    expect(Object.keys(BODIES).map((url) => client.peek(url))).toEqual(Object.values(BODIES));
    expect(collection(client, '/tickets').peek(1)).toEqual(
      ticket(1, 'a', { assignee: ann, watchers: [ann] }),
    );
    push(client, '/tickets/1', { assignee: { id: 2 } });
    expect([client.peek('/tickets').data[0].assignee, staleIn(client)]).toEqual([bo, []]);
  });

  it.each([
    ['a reply that it can show', () => ticket(1, 'b'), 'b'],
    ['a reply that it cannot', () => ({ id: 1, watchers: [] }), 'a'],
    ['a 204', noContent, 'a'],
  ])('an older state does not pass for fresh after %s', async (_name, reply, title) => {
    useFakeClock();
    const older = await state();
    const client = clientOf(serve(reply), { format });
    await client.patch('/tickets/1', {});
    await pass(6000);
    hydrate(client, older);
    expect(client.peek('/board').ticket.title).toBe(title);
    if (title === 'a') expect(staleIn(client)).toContain('/board');
  });

  it('nor does one by a clock that runs ahead', async () => {
    useFakeClock();
    const ahead = JSON.parse(await state(), (name, value) =>
      /^(stamp|updatedAt)$/.test(name) ? value + 60_000 : value,
    );
    const client = clientOf(serve(noContent), { format });
    await client.patch('/users/1', {});
    hydrate(client, ahead);
    expect(staleIn(client)).toContain('/board');
  });

  it.each([undefined, jsonApi()])('another format refuses the state', async (other) => {
    const saved = await state();
    expect(() => hydrate(clientOf(serve(), { format: other }), saved)).toThrow(
      other ? 'corrupt' : 'restApi()',
    );
  });

  it.each([
    { address: null },
    { fields: [] },
    { held: ['title'] },
    { stamp: 'now' },
    { broughtAt: { a: null } },
  ])('a record with %j is refused, and nothing is taken in', async (damage) => {
    const saved = JSON.parse(await state());
    Object.assign(saved.records.at(-1), damage);
    const client = clientOf(serve(), { format });
    expect(() => hydrate(client, saved)).toThrow('corrupt');
    expect([client.inspect(), collection(client, '/tickets').peek(1)]).toEqual([[], undefined]);
  });
});

describe('persist', () => {
  it('offline creates, edits, removals and patches show again after a reload, and are sent in order', async () => {
    useFakeClock();
    const storage = memoryStorage();
    const first = await opened(storage, serve(), { format });
    await loadAll(first);
    first.setOnline(false);
    const tickets = collection(first, '/tickets');
    const offline = true;
    unawaited(
      tickets.create({ title: 'new' }, { offline, into: { list: '/tickets' }, draft: { assignee: ann } }),
    );
    const { id } = first.peek('/tickets').data[2];
    unawaited(tickets.update(id, { title: 'newer' }, { offline }));
    unawaited(tickets.remove(2, { offline }));
    unawaited(
      first.post(
        '/rename',
        { by: id },
        { offline, optimistic: (cache) => cache.patch('/users/1', { name: 'Anne' }) },
      ),
    );
    const shown = first.peek('/tickets');
    expect(shown.data.map(({ title, assignee }) => title + assignee.name)).toEqual(['aAnne', 'newerAnne']);
    await pass(1000);
    first.dispose();

    const server = fakeServer(({ url }) => (url === '/tickets' ? ticket(9, 'new') : noContent()));
    const second = await opened(storage, server, { format, online: false });
    expect(second.peek('/tickets')).toEqual(shown);
    second.setOnline(true);
    await pass(1000);
    expect(server.writes().map(({ method, url, body }) => [method, url, body])).toEqual([
      ['POST', '/tickets', { title: 'new' }],
      ['PATCH', '/tickets/9', { title: 'newer' }],
      ['DELETE', '/tickets/2', undefined],
      ['POST', '/rename', { by: 9 }],
    ]);
    second.dispose();

    const third = await opened(storage, server, { format, online: false });
    expect(third.peek('/tickets').data.map(({ id, title, assignee }) => id + title + assignee.name)).toEqual([
      '1aAnne',
      '9newerAnne',
    ]);
    expect([
      staleIn(third).includes('/board'),
      ...[first, second, third].flatMap(({ reports }) => reports),
    ]).toEqual([true]);
  });

  it.each([
    ['shows a later write', () => ticket(1, 'b'), 'b', false],
    ['is stale after a 204', noContent, 'a', true],
    ['is stale after what it cannot show', () => ({ id: 1, watchers: [] }), 'a', true],
  ])('an entry that only storage holds %s', async (_name, reply, title, isStale) => {
    useFakeClock();
    const server = serve(reply);
    const client = await opened(memoryStorage(), server, { format, gcTime: 1, maxEntries: 0 });
    await client.get('/board');
    await pass(1000);
    await client.patch('/tickets/1', {});
    await pass(6000);
    server.answer = never;
    const board = watching(client, '/board');
    await settle();
    expect([board().data.ticket.title, board().fetching]).toEqual([title, isStale]);
  });
});

it("a restored write's reply, which may be that of its first attempt, undoes no later change", async () => {
  useFakeClock();
  const storage = memoryStorage();
  const first = await opened(storage, serve(), { format });
  await first.get('/board');
  unawaited(collection(first, '/tickets').update(2, { title: 'b' }, { offline: true }));
  await pass(1000);
  push(first, '/users/1', { name: 'Anne' });
  await pass(1000);
  first.dispose();
  const second = await opened(
    storage,
    serve(() => ticket(2, 'b', { assignee: ann })),
    { format },
  );
  await pass(1000);
  expect([second.writes(), second.peek('/board').ticket.watchers[0].name]).toEqual([[], 'Anne']);
});

describe('syncTabs', () => {
  it.each([
    ['shows a write', 'patch', () => ticket(1, 'b'), 'b', false],
    ['asks again after a 204', 'patch', noContent, 'a', true],
    ['asks again for what it cannot show', 'patch', () => ({ id: 1, watchers: [] }), 'a', true],
    ['asks again after a deletion', 'delete', noContent, 'a', true],
  ])('an entry that only the other tab has %s', async (name, method, reply, title, isStale) => {
    const [writer, reader] = [0, 1].map((index) =>
      clientOf(serve(reply), { format, maxEntries: index ? 9 : 1, plugins: [syncTabs({ name })] }),
    );
    await reader.get('/board');
    reader.set('/users/5/tickets', []);
    await expect.poll(() => writer.peek('/users/5/tickets')).toEqual([]);
    await writer[method]('/tickets/1');
    await expect.poll(() => staleIn(reader)).toContain('/users/5/tickets');
    expect([reader.peek('/board').ticket.title, staleIn(reader).includes('/board')]).toEqual([
      title,
      isStale,
    ]);
  });
});
