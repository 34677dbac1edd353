import { describe, expect, it } from 'vitest';
import { collection } from '..';
import { failureOf } from '../../testing/stage';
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
    ['PATCH /tickets/1', [202], [...LISTS, '/tickets/1', '/board']],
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

describe('a 202', () => {
  it('keeps no sent field, but its reply counts, and so does a DELETE', async () => {
    const { watch, answer, tickets } = createDesk();
    const board = await watch('/board', { tickets: [ticket(1, 'a', { state: 'idle' }), ticket(2)] });
    void tickets.update(1, { title: 'b' });
    void tickets.remove(2);
    await answer('PATCH /tickets/1', 202, { id: 1, state: 'queued' });
    await answer('DELETE /tickets/2', 202);
    expect(board.data.tickets).toEqual([ticket(1, 'a', { state: 'queued' })]);
  });

  it('from a list is not taken for a row, since it may be a job', async () => {
    const { watch, write } = createDesk();
    const board = await watch('/board', { ticket: ticket(1, 'a') });
    await write('POST /tickets', 202, { id: 1, title: 'Import' });
    expect(board.data.ticket.title).toBe('a');
  });
});

it('names the list when an id is no segment', () => {
  expect(() => createDesk().tickets.remove(undefined)).toThrow(
    'collection(): the id for "/tickets" is undefined, which is no segment',
  );
});
