import { describe, expect, it } from 'vitest';
import { collection, push } from '..';
import { watchPages } from '../..';
import { failureOf } from '../../testing/stage';
import { ann, CONDUIT, createDesk, ticket } from '../testing/desk';

const into = { list: '/tickets' };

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

describe('a create', () => {
  it("gives its id to the rows and changes that name it, before their own writes' replies", async () => {
    const { client, watch, answer, tickets } = createDesk();
    const list = await watch('/tickets', [ticket(1, 'a', { parentId: null, seeAlso: [] })]);
    void tickets.create({ title: 'parent' }, { into });
    const { id } = list.data[1];
    void failureOf(tickets.create({ title: 'child', parentId: id }, { into }));
    void failureOf(tickets.update(1, { parentId: id }));
    const optimistic = (cache) => cache.patch('/tickets/1', { seeAlso: [id] });
    void failureOf(client.post('/links', { to: id }, { optimistic }));
    const child = list.data[2];
    await answer('POST /tickets', 201, ticket(9, 'parent'));
    expect(list.data).toEqual([
      ticket(1, 'a', { parentId: 9, seeAlso: [9] }),
      ticket(9, 'parent'),
      { ...child, parentId: 9 },
    ]);
    expect(tickets.peek(child.id).parentId).toBe(9);
  });

  it('does not undo a push that overtook its reply', async () => {
    const { client, watch, answer, open, tickets } = createDesk();
    const list = await watch('/tickets', []);
    void tickets.create({ title: 'sent' }, { into });
    await open();
    push(client, '/tickets/9', { title: 'pushed' });
    await answer('POST /tickets', 201, ticket(9, 'sent', { votes: 0 }));
    expect(list.data).toEqual([ticket(9, 'pushed', { votes: 0 })]);
  });

  it.each(['new-1', '-1'])('is known by the address in its `draft`, which ends in %s', async (end) => {
    const { client, watch, answer } = createDesk((object) => object.url);
    const at = (id) => `http://api.test/tickets/${id}/`;
    const list = await watch('/tickets/', [{ url: at(1), title: 'a' }]);
    const tickets = collection(client, '/tickets/');
    const keys = () => list.data.map(({ url }) => tickets.keyOf(url));
    void tickets.create({ title: 'b' }, { into: '/tickets/', draft: { url: at(end) } });
    const before = keys();
    void tickets.update(at(end), { title: 'c' });
    expect(list.data[1].title).toBe('c');
    await answer('POST /tickets/', 201, { url: at(2), title: 'b' });
    await answer('PATCH /tickets/2/', 204);
    expect([list.data[1], keys()]).toEqual([{ url: at(2), title: 'c' }, before]);
  });
});
