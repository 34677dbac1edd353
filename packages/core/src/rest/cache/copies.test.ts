import { describe, expect, it } from 'vitest';
import { push } from '..';
import { leftoversOf } from '../../testing/histories/model-checks';
import { ann, bo, createDesk, ticket } from '../testing/desk';

describe('faults of other normalizing caches', () => {
  it('renaming project 1 leaves user 1 untouched', async () => {
    const { watch, write } = createDesk({ '/projects/{id}': [], '/users/{id}': ['owner'] });
    const project = await watch('/projects', [{ id: 1, name: 'Apollo', owner: ann }]);
    const user = await watch('/users/1', ann);
    await write('PATCH /projects/1', 200, { id: 1, name: 'Gemini' });
    expect([project.data, user.shown]).toEqual([[{ id: 1, name: 'Gemini', owner: ann }], [ann]]);
  });

  it('after a list of summaries, the detail loses nothing and the list gains nothing', async () => {
    const { watch, open } = createDesk();
    const full = {
      body: 'b',
      place: { city: 'Oslo', zip: '1' },
      assignee: { ...ann, email: 'a@x' },
      lines: [{ sku: 1, count: 2 }],
    };
    const detail = await watch('/tickets/1', ticket(1, 'a', full));
    const summary = ticket(1, 'b', { place: { city: 'Oslo' }, assignee: { id: 1 }, lines: [{ sku: 1 }] });
    const list = await watch('/tickets', [summary]);
    expect([detail.data, list.data, await open()]).toEqual([ticket(1, 'b', full), [summary], []]);
  });

  it('two replies that give one member different shapes start no loop', async () => {
    const { client, watch, answer, open } = createDesk();
    const bodies = {
      '/tickets': [ticket(1, 'a', { assignee: 2 })],
      '/board': { ticket: ticket(1, 'a', { assignee: bo }) },
    };
    const views = [await watch('/tickets', bodies['/tickets']), await watch('/board', bodies['/board'])];
    expect(await open()).toEqual([]);
    push(client, '/tickets/1', { assignee: [2] });
    for (const [url, body] of Object.entries(bodies)) await answer(`GET ${url}`, 200, body);
    expect([views.map(({ data }) => data), await open()]).toEqual([Object.values(bodies), []]);
  });

  it('a deletion leaves no hole in three lists and a parent, and a late reply does not undo it', async () => {
    const { watch, write, request, open } = createDesk();
    const rows = [ticket(1), ticket(2)];
    const views = [
      await watch('/tickets', rows),
      await watch('/tickets?page=1', { data: rows.map((data) => ({ data })) }),
      await watch('/users/1/tickets', { results: rows }),
      await watch('/users/1', { ...ann, tickets: rows }),
      await watch('/late'),
    ];
    const [own, board] = [await watch('/tickets/1', rows[0]), await watch('/board', { ticket: rows[0] })];
    const late = await request('GET /late');
    await write('DELETE /tickets/1', 200, rows[0]);
    late.answer(200, { tickets: rows });
    expect(await open()).toEqual([
      'GET /board',
      'GET /tickets',
      'GET /tickets?page=1',
      'GET /users/1/tickets',
    ]);
    const left = [ticket(2)];
    expect(views.map(({ data }) => data)).toEqual([
      left,
      { data: [{ data: left[0] }] },
      { results: left },
      { ...ann, tickets: left },
      { tickets: left },
    ]);
    expect([own.data, board.data]).toEqual([rows[0], { ticket: rows[0] }]);
  });
});

describe('a member with a newer value', () => {
  const cases = [
    ['a plain array', 'tags', ['a'], ['b', 'c'], true],
    ['an object with more keys', 'place', { a: 1 }, { a: 2, b: 3 }, true],
    ['an object with fewer keys', 'place', { a: { b: 1, c: 1 } }, { a: { b: 2 } }, false],
    ['null for an object', 'place', { a: 1 }, null, true],
    ['an object for null', 'place', null, { a: 1 }, true],
    ['an id for an object', 'label', { id: 1 }, 2, false],
    ['an object for an id', 'label', 1, { id: 2 }, false],
    ['objects for ids', 'labels', [1], [{ id: 2 }], false],
    ['null for a resource', 'assignee', ann, null, true],
    ['another resource', 'assignee', ann, bo, true],
    ['another resource that lacks a field', 'assignee', ann, { id: 2 }, false],
    ['an id for a resource', 'assignee', ann, 2, false],
    ['a resource for an id', 'assignee', 1, bo, false],
    ['an id for an id', 'assignee', 1, 2, true],
    ['a resource for null', 'assignee', null, bo, false],
    ['an id for null, where resources go', 'assignee', null, 2, false],
    ['more resources', 'watchers', [ann], [ann, bo], false],
    ['no resources', 'watchers', [ann], [], false],
    ['resources for none', 'watchers', [], [ann], false],
    ['a wrapper of resources', 'watchers', { data: [ann], count: 1 }, { data: [ann], count: 2 }, false],
  ];
  describe.each(['read', 'push', 'write'])('from a %s', (cause) => {
    it.each(cases)('%s', async (_name, member, old, next, isShown) => {
      const { client, watch, write, open } = createDesk();
      const board = await watch('/board', { ticket: { id: 1, [member]: old } });
      const fields = { id: 1, [member]: next };
      if (cause === 'read') await watch('/tickets/1', fields);
      else if (cause === 'push') push(client, '/tickets/1', fields);
      else await write('PATCH /tickets/1', 200, fields);
      expect(board.data.ticket[member]).toEqual(isShown ? next : old);
      expect(await open()).toEqual(isShown || cause === 'read' ? [] : ['GET /board']);
    });
  });

  it('is no news where a write repeats it', async () => {
    const { watch, write, open } = createDesk();
    const body = ticket(1, 'a', { watchers: [ann], assignee: null, tickets: [] });
    const board = await watch('/board', { ticket: body });
    await write('PATCH /tickets/1', 200, { ...body, watchers: [{ id: 1, name: 'Anne' }] });
    expect([board.data.ticket.watchers, await open()]).toEqual([[{ id: 1, name: 'Anne' }], []]);
  });

  it('shows another resource once the cache has it, in the old shape, and follows it', async () => {
    const { client, watch } = createDesk();
    const board = await watch('/board', { ticket: ticket(1, 'a', { assignee: ann }) });
    await watch('/tickets', [{ id: 1, assignee: { id: 2 } }]);
    expect(board.data.ticket.assignee).toEqual(ann);
    await watch('/users/2', { email: 'b@x', ...bo });
    push(client, '/users/2', { name: 'Bob' });
    expect(JSON.stringify(board.data.ticket.assignee)).toBe('{"id":2,"name":"Bob"}');
  });

  it('makes a late reply that cannot show it stale, and its waiters get the next', async () => {
    const { client, answer } = createDesk();
    const got = client.get('/board');
    await Promise.resolve();
    push(client, '/tickets/1', { watchers: [ann, bo] });
    await answer('GET /board', 200, { ticket: { id: 1, watchers: [ann] } });
    await answer('GET /board', 200, { ticket: { id: 1, watchers: [ann, bo] } });
    expect((await got).ticket.watchers).toEqual([ann, bo]);
  });
});

it('an id that is given out again brings nothing of the deleted resource', async () => {
  const { watch, write, tickets } = createDesk();
  const before = await watch('/board', {
    ticket: ticket(1, 'old'),
    tickets: [ticket(1, 'old', { secret: 1 })],
  });
  await write('DELETE /tickets/1', 204);
  const after = await watch('/tickets', [ticket(1, 'new')]);
  expect(before.data).toEqual({ ticket: ticket(1, 'old'), tickets: [] });
  expect([after.data, tickets.peek(1)]).toEqual([[ticket(1, 'new')], ticket(1, 'new')]);
});

it("a row never answers a read of the resource's own URL", async () => {
  const { client, watch, open } = createDesk();
  await watch('/tickets', [ticket(1)]);
  expect([(await watch('/tickets/1')).data, client.peek('/tickets/1')]).toEqual([undefined, undefined]);
  expect(await open()).toEqual(['GET /tickets/1']);
});

it('set changes every copy, and a changed copy wins over its neighbours', async () => {
  const { client, watch } = createDesk();
  const list = await watch(
    '/tickets',
    [1, 2].map((id) => ticket(id, 'a', { assignee: ann })),
  );
  const user = await watch('/users/1', ann);
  client.set('/tickets', (rows) => {
    const copy = structuredClone(rows);
    copy[0].assignee = { id: 1, name: 'Anne' };
    return copy;
  });
  expect([user.data.name, ...list.data.map(({ assignee }) => assignee.name)]).toEqual([
    'Anne',
    'Anne',
    'Anne',
  ]);
});

it('a 304 confirms the reply that had the ETag, in every copy', async () => {
  const { watch, answer, request, open } = createDesk();
  const board = await watch('/board', { ticket: ticket(1, 'a') }, { etag: '"1"' });
  const list = await watch('/tickets');
  const older = await request('GET /tickets');
  void board.refresh();
  await answer('GET /board', 304);
  older.answer(200, [ticket(1, 'older')]);
  await open();
  expect([list.data, board.shown.length]).toEqual([[ticket(1, 'a')], 1]);
});

describe('variants', () => {
  const spanish = { headers: { 'accept-language': 'es' } };

  it('share no records; a write with one makes the others stale, and a push changes all', async () => {
    const { client, watch, answer, open, tickets } = createDesk();
    const english = await watch('/board', { ticket: ticket(1, 'Hello', { votes: 0 }) });
    const got = client.get('/board', spanish);
    await answer('GET /board', 200, { ticket: ticket(1, 'Hola', { votes: 0 }) });
    await got;
    const titles = () =>
      [english.data, client.peek('/board', spanish)].map((data) => data.ticket.title + data.ticket.votes);
    push(client, '/tickets/1', { votes: 1 });
    void tickets.update(1, { title: 'Buenas' }, spanish);
    expect(titles()).toEqual(['Hello1', 'Buenas1']);
    await answer('PATCH /tickets/1', 200, ticket(1, 'Buenas'));
    expect([titles(), await open()]).toEqual([['Hello1', 'Buenas1'], ['GET /board']]);
    expect(client.inspect().map(({ stale }) => stale)).toEqual([true, false]);
  });

  it('are named by the option', async () => {
    const { watch } = createDesk(undefined, { variant: ({ url }) => /lang=(\w+)/.exec(url)?.[1] });
    const english = await watch('/tickets?lang=en', [ticket(1, 'Hello')]);
    await watch('/tickets?lang=es', [ticket(1, 'Hola')]);
    expect(english.data).toEqual([ticket(1, 'Hello')]);
  });
});

it.each(['gcTime', 'evict', 'clear'])('guarantee 8: records go with their entries, by %s', async (way) => {
  const { client, watch, wait, tickets } = createDesk();
  const board = await watch('/board', { ticket: ticket(1, 'a', { assignee: ann }) });
  await watch('/tickets', [{ id: 1, assignee: { id: 3 } }]).then(({ stop }) => stop());
  board.stop();
  expect(tickets.peek(1).title).toBe('a');
  if (way === 'gcTime') await wait(400_000);
  else void client[way]();
  expect([tickets.peek(1), leftoversOf(client)]).toEqual([undefined, []]);
});
