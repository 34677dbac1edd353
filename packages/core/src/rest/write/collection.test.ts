import { describe, expect, it } from 'vitest';
import { collection, push } from '..';
import { watchPages } from '../..';
import { createStage, failureOf } from '../../testing/stage';
import { ann, bo, CONDUIT, createDesk, ticket } from '../testing/desk';

const into = { list: '/tickets' };

describe('what is sent', () => {
  it.each([
    ['/tickets', undefined, 'PATCH /tickets/7', { title: 'a' }],
    ['/users/1/tickets', { method: 'PUT' }, 'PUT /tickets/7', { title: 'a' }],
    ['/tickets/?v=2', { wrap: 'ticket' }, 'PATCH /tickets/7/?v=2', { ticket: { title: 'a' } }],
  ])('for %s with %j', async (url, options, line, body) => {
    const { client, answer } = createDesk();
    const tickets = collection(client, url, options);
    const results = Promise.all([tickets.update(7, { title: 'a' }), tickets.create({ title: 'a' })]);
    expect((await answer(line, 200, { data: ticket(7) })).body).toEqual(body);
    expect((await answer(`POST ${url}`, 201, { ticket: ticket(8), assignee: ann })).body).toEqual(body);
    expect(await results).toEqual([ticket(7), ticket(8)]);
  });

  it('an update resolves to null after a 204, and to the resource after a new slug', async () => {
    const { client, answer } = createDesk(CONDUIT);
    const articles = collection(client, '/articles');
    const results = Promise.all([articles.update('a', {}), articles.update('b', {})]);
    await answer('PATCH /articles/a', 204);
    await answer('PATCH /articles/b', 200, { data: { slug: 'c' } });
    expect(await results).toEqual([null, { slug: 'c' }]);
  });

  it('a listed URL finds a nested resource in the cache, or says that it cannot', async () => {
    const { client, watch, open } = createDesk({ '/projects/{projectId}/tasks/{id}': ['/my/tasks'] });
    await watch('/my/tasks', [{ id: 1, projectId: 'a/b' }]);
    const tasks = collection(client, '/my/tasks');
    void failureOf(tasks.remove(1));
    expect(await open()).toEqual(['DELETE /projects/a%2Fb/tasks/1']);
    expect(() => tasks.remove(2)).toThrow('do not fill /projects/{projectId}/tasks/{id}');
  });

  it('a row that carries its own address is written there, wherever it is listed', async () => {
    const { client, watch, open } = createDesk((object) => object.url);
    const list = await watch('/my/issues', [{ url: '/a b/issues/1', title: 'a', by: { url: '/users/2' } }]);
    const issues = collection(client, '/my/issues');
    void failureOf(issues.update(1, { title: 'b' }));
    expect([list.data[0].title, issues.peek(2), await open()]).toEqual([
      'b',
      undefined,
      ['PATCH /a b/issues/1'],
    ]);
  });

  it('nothing, for bad arguments', async () => {
    const { client, tickets, open } = createDesk();
    expect(() => tickets.update(undefined, {})).toThrow('is undefined');
    expect(() => tickets.remove('..')).toThrow('no segment');
    expect(() => tickets.create(new FormData())).toThrow('got a FormData');
    expect(() => tickets.create({}, { at: 'top' })).toThrow('Option "at"');
    expect(() => tickets.update(1, {}, { into })).toThrow('Unknown option "into"');
    expect(() => collection(client, '/tickets', { method: 'POST' })).toThrow('PATCH or PUT');
    expect(await open()).toEqual([]);
  });
});

describe('what goes stale', () => {
  const ALL = ['/board', '/tickets?q=a', '/tickets/1', '/users/2/tickets?page=1', '/users/2', '/users/me'];
  const LISTS = ['/tickets?q=a', '/users/2/tickets?page=1'];
  it.each([
    ['PATCH /tickets/1', [200, ticket(1)], [...LISTS, '/tickets/1']],
    ['PATCH /tickets/1', [204], [...LISTS, '/tickets/1', '/board']],
    ['PATCH /tickets/1', [202, ticket(1)], [...LISTS, '/tickets/1', '/board']],
    ['POST /users/1/tickets', [201, ticket(2)], LISTS],
    ['POST /tickets/1/close', [204], []],
    ['PATCH /users/me', [204], ['/users/me', '/users/2']],
  ])('after %s, answered %j', async (line, reply, stale) => {
    const { watch, write, isStale } = createDesk();
    const bodies = [{ ticket: ticket(1) }, [], ticket(1), [], bo, bo];
    for (const [index, url] of ALL.entries()) await watch(url, bodies[index]);
    await write(line, ...reply);
    expect(ALL.filter(isStale).sort()).toEqual(stale.toSorted());
  });

  it("only the lists of the resource's own parent", async () => {
    const { watch, write, open } = createDesk({
      '/projects/{projectId}/tasks/{id}': ['/boards/{projectId}'],
    });
    for (const url of ['/boards/1', '/boards/2', '/projects/2/tasks']) await watch(url, []);
    await write('POST /projects/1/tasks', 201, { id: 1 });
    expect(await open()).toEqual(['GET /boards/1']);
  });

  it('a first load that overlaps a 204 is asked again', async () => {
    const { watch, write, answer } = createDesk();
    const board = await watch('/board');
    await write('PATCH /tickets/1', 204);
    await answer('GET /board', 200, { ticket: ticket(1, 'old') });
    await answer('GET /board', 200, { ticket: ticket(1, 'new') });
    expect(board.shown).toEqual([{ ticket: ticket(1, 'new') }]);
  });

  it('with `invalidates` nothing else, and the change stays, also in a late reply', async () => {
    const { watch, answer, open, tickets } = createDesk();
    const [list, board] = [await watch('/tickets', [ticket(1, 'a')]), await watch('/board')];
    void tickets.update(1, { title: 'b', body: 'b', password: 'x' }, { invalidates: [] });
    await answer('PATCH /tickets/1', 204);
    await answer('GET /board', 200, { ticket: ticket(1, 'a', { body: 'a' }) });
    const changed = ticket(1, 'b', { body: 'b' });
    expect([list.data, board.data.ticket, tickets.peek(1), await open()]).toEqual([
      [ticket(1, 'b')],
      changed,
      changed,
      [],
    ]);
  });

  it('invalidate reaches whatever shows a resource, or any, and empty lists', async () => {
    const { watch, open, tickets } = createDesk();
    for (const id of [1, 2]) await watch(`/board/${id}`, { ticket: ticket(id) });
    await watch('/users/1/tickets', []);
    void tickets.invalidate(1);
    expect(await open()).toEqual(['GET /board/1']);
    void tickets.invalidate();
    expect((await open()).sort()).toEqual(['GET /board/1', 'GET /board/2', 'GET /users/1/tickets']);
  });

  it('awaitRefetch waits for an entry that lacked the resource, and for alsoInvalidates', async () => {
    const { watch, answer, tickets } = createDesk();
    await watch('/board', { ticket: ticket(1) });
    await watch('/stats', {});
    let isDone = false;
    void tickets
      .update(1, {}, { awaitRefetch: true, alsoInvalidates: ['/stats'] })
      .then(() => (isDone = true));
    await answer('PATCH /tickets/1', 204);
    await answer('GET /stats', 200, {});
    expect(isDone).toBe(false);
    await answer('GET /board', 200, { ticket: ticket(1) });
    expect(isDone).toBe(true);
  });
});

describe('a draft row', () => {
  it('keeps its key while its id arrives, and takes the edits that wait for it', async () => {
    const { watch, answer, tickets } = createDesk();
    const list = await watch('/tickets', { data: [ticket(1, 'a', { votes: 0 })], total: 1 });
    const keys = () => list.data.data.map(({ id }) => tickets.keyOf(id));
    void tickets.create({ title: 'b' }, { into, at: 'start', draft: { votes: 0, isDraft: true } });
    const [{ id }] = list.data.data;
    const before = keys();
    void tickets.update(id, { title: 'c', parent: id, note: `see ${id}`, text: `${id}` });
    await answer('POST /tickets', 201, ticket(9, 'b'));
    expect(list.data).toEqual({
      data: [ticket(9, 'c', { votes: 0 }), ticket(1, 'a', { votes: 0 })],
      total: 1,
    });
    const { body } = await answer('PATCH /tickets/9', 204);
    expect(body).toEqual({ title: 'c', parent: 9, note: `see ${id}`, text: '9' });
    await answer('GET /tickets', 200, { data: [ticket(9, 'c'), ticket(1)] });
    expect([keys(), before[1]]).toEqual([before, '1']);
    expect(list.shown.slice(1).map(({ data }) => data.length)).not.toContain(1);
  });

  it('goes when its create fails, with the writes that named it', async () => {
    const { watch, answer, open, tickets } = createDesk();
    const list = await watch('/tickets', []);
    void failureOf(tickets.create({}, { into }));
    const removal = failureOf(tickets.update(list.data[0].id, {}));
    await answer('POST /tickets', 422, {});
    expect([list.data, (await removal).message, await open()]).toEqual([
      [],
      expect.stringContaining('not sent'),
      [],
    ]);
  });

  it("has the id of `draft`, which is nobody's once the create has settled", async () => {
    const { client, watch, answer, tickets } = createDesk();
    const list = await watch('/tickets', []);
    for (const title of 'ab') void failureOf(tickets.create({ title }, { into, draft: { id: -1 } }));
    expect(list.data.map(({ id }) => id === -1)).toEqual([true, false]);
    const key = tickets.keyOf(-1);
    void client.post('/links', { to: [-1, -10, '-1x'] });
    await answer('POST /tickets', 201, ticket(5));
    expect((await answer('POST /links', 204)).body).toEqual({ to: [5, -10, '-1x'] });
    void tickets.update(-1, { votes: -1 });
    expect((await answer('PATCH /tickets/5', 204)).body).toEqual({ votes: -1 });
    void failureOf(tickets.create({}, { into, draft: { id: -1 } }));
    expect([tickets.keyOf(5) === key, tickets.keyOf(-1) === key]).toEqual([true, false]);
  });

  it('shows in no embedded array and in no list of something else, and follows what it embeds', async () => {
    const { client, watch, tickets } = createDesk();
    const bodies = {
      '/users/1': { ...ann, tickets: [] },
      '/tickets/1/notes': [],
      '/tickets/1': ticket(1, 'a', { tickets: [ticket(2)] }),
    };
    for (const [url, body] of Object.entries(bodies)) await watch(url, body);
    const list = await watch('/home', { watchers: [], errors: [], tickets: { items: [] } });
    void failureOf(tickets.create({ title: 'a' }, { into: () => true, draft: { assignee: ann } }));
    expect(Object.keys(bodies).map((url) => client.peek(url))).toEqual(Object.values(bodies));
    push(client, '/users/1', { name: 'Anne' });
    const row = ticket(expect.any(Number), 'a', { assignee: { id: 1, name: 'Anne' } });
    expect(list.data).toEqual({ watchers: [], errors: [], tickets: { items: [row] } });
  });

  it('stays if it gets the id of a resource that was deleted meanwhile, and not if it was itself', async () => {
    const { client, watch, answer, tickets } = createDesk();
    const list = await watch('/tickets', [ticket(1, 'old')]);
    for (const title of ['reused', 'deleted']) void tickets.create({ title }, { into });
    void tickets.remove(1);
    await answer('DELETE /tickets/1', 204);
    push(client, '/tickets/2', null);
    await answer('POST /tickets', 201, ticket(1, 'reused'));
    await answer('POST /tickets', 201, ticket(2, 'deleted'));
    expect(list.data).toEqual([ticket(1, 'reused')]);
  });

  it.each([true, false])(
    'stays if it gets the id of one whose DELETE is answered later',
    async (isCreateFirst) => {
      const { watch, answer, tickets } = createDesk();
      const list = await watch('/tickets', [ticket(1, 'old')]);
      const other = await watch('/board', { tickets: [ticket(1, 'old')] });
      const calls = [() => tickets.remove(1), () => tickets.create({ title: 'new' }, { into })];
      for (const call of isCreateFirst ? calls.toReversed() : calls) void call();
      const key = tickets.keyOf(list.data[0].id);
      await answer('POST /tickets', 201, ticket(1, 'new'));
      expect(list.data).toEqual([ticket(1, 'new')]);
      await answer('DELETE /tickets/1', 200, {});
      expect([list.data, other.data.tickets, tickets.keyOf(1)]).toEqual([[ticket(1, 'new')], [], key]);
    },
  );

  it('may be the parent of another', async () => {
    const { client, watch, answer, open } = createDesk({
      '/projects/{id}': [],
      '/projects/{projectId}/tasks/{id}': ['/my/tasks'],
    });
    const mine = await watch('/my/tasks', []);
    void collection(client, '/projects').create({});
    const tasks = collection(client, `/projects/${client.writes()[0].tag}/tasks`);
    void tasks.create({ title: 'a' }, { into: { list: '/my/tasks' } });
    const [{ id }] = mine.data;
    const key = tasks.keyOf(id);
    await answer('POST /projects', 201, { id: 4 });
    void failureOf(tasks.update(id, { title: 'b' }));
    expect(mine.data[0].title).toBe('b');
    await answer('POST /projects/4/tasks', 201, ticket(6, 'a'));
    expect([mine.data, tasks.keyOf(6)]).toEqual([[ticket(6, 'b')], key]);
    expect(await open()).toContain('PATCH /projects/4/tasks/6');
  });

  it('is wrapped like its siblings, and shows once at the end of a paged list', async () => {
    const { client, answer } = createDesk(CONDUIT);
    const list = watchPages(client, '/articles', { rows: (rows) => rows.map(({ data }) => data) });
    list.subscribe(() => {});
    await answer('GET /articles', 200, [{ data: { slug: 'a' } }], { link: '</articles?page=2>; rel="next"' });
    void list.getSnapshot().loadMore();
    await answer('GET /articles?page=2', 200, [{ data: { slug: 'b' } }]);
    void failureOf(collection(client, '/articles').create({ slug: 'c' }, { into: { list: '/articles' } }));
    expect(list.getSnapshot().data.map(({ slug }) => slug)).toEqual(['a', 'b', 'c']);
  });

  it('shows where objects carry their own address', async () => {
    const { client, watch, answer } = createDesk((object) => object.url);
    const list = await watch('/issues', { errors: [], results: [] });
    const issues = collection(client, '/issues');
    void issues.create({ title: 'a' }, { into: { list: '/issues' } });
    const [{ id }] = list.data.results;
    const key = issues.keyOf(id);
    void issues.update(id, { title: 'b' });
    await answer('POST /issues', 201, { id: 900, url: '/issues/3', title: 'a' });
    await answer('PATCH /issues/3', 204);
    expect([list.data.results, issues.keyOf(900)]).toEqual([
      [{ id: 900, url: '/issues/3', title: 'b' }],
      key,
    ]);
  });
});

describe('cache.patch', () => {
  const patching = (url, fields) => ({ optimistic: (cache) => cache.patch(url, fields) });

  it('lies over the copies that have the fields, now or later, until the reply replaces them', async () => {
    const { client, watch, answer } = createDesk();
    const list = await watch('/tickets', [{ id: 1 }, { id: 2, votes: 5 }]);
    void client.post('/vote', {}, patching('/tickets/1', { votes: 6, voted: true }));
    const board = await watch('/board', { ticket: { id: 1, votes: 5, voted: false } });
    expect([list.shown.length, board.data.ticket]).toEqual([1, { id: 1, votes: 6, voted: true }]);
    await answer('POST /vote', 200, { ticket: { id: 1, votes: 8 } });
    expect(board.data.ticket).toEqual({ id: 1, votes: 8, voted: true });
  });

  it('stays after a 204 until the refetch, and goes after a refusal', async () => {
    const { client, watch, answer } = createDesk();
    const board = await watch('/board', { ticket: ticket(1, 'a', { assignee: ann }) });
    void failureOf(client.post('/a', {}, patching('/tickets/1', { title: 'b' })));
    void client.post('/b', {}, patching('/tickets/1', { assignee: bo }));
    await answer('POST /a', 403);
    await answer('POST /b', 204);
    await answer('GET /board', 200, { ticket: ticket(1, 'c', { assignee: bo }) });
    expect(board.shown.map(({ ticket }) => ticket.title + ticket.assignee.name)).toEqual([
      'aAnn',
      'bAnn',
      'bBo',
      'aBo',
      'cBo',
    ]);
  });

  it('a bad one is reported, shows nothing of its write, and the write still goes', async () => {
    const { client, watch, reported, open } = createDesk();
    const list = await watch('/tickets', [ticket(1)]);
    const optimistic = (cache) =>
      ['/tickets/1', '/labels/1'].forEach((url) => cache.patch(url, { title: 'b' }));
    void failureOf(client.post('/a', {}, { optimistic }));
    expect([list.data, reported[0].message, await open()]).toEqual([
      [ticket(1)],
      expect.stringContaining('"/labels/1"'),
      ['POST /a'],
    ]);
  });

  it('needs a format', () => {
    const { client, reported } = createStage();
    void failureOf(client.post('/a', {}, patching('/tickets/1', {})));
    expect(reported[0].message).toContain('needs a client with format');
  });

  it('shows in inspect, for the devtools', async () => {
    const { client, watch } = createDesk();
    await watch('/tickets', [ticket(1)]);
    void failureOf(client.post('/a', {}, patching('/tickets/1', { title: 'b' })));
    expect(client.inspect()).toMatchObject([{ data: [ticket(1, 'b')], layers: [client.writes()[0].id] }]);
  });
});

it("an updater is not doubled by its write's reply, and other rows go on changing", async () => {
  const { client, watch, answer, write } = createDesk();
  const board = await watch('/board', { tickets: [1, 2].map((id) => ({ id, votes: 5 })) });
  const vote = ({ tickets: [first, second] }) => ({
    tickets: [{ ...first, votes: first.votes + 1 }, second],
  });
  void client.post('/vote', {}, { optimistic: (cache) => cache.update('/board', vote) });
  await write('PATCH /tickets/2', 200, { id: 2, votes: 7 });
  await answer('POST /vote', 200, { ticket: { id: 1, votes: 6 } });
  expect(board.shown.map(({ tickets }) => tickets.map(({ votes }) => votes).join(''))).toEqual([
    '55',
    '65',
    '67',
  ]);
});
