// The calls of docs/rest.md, on replies in each server's shape.
import { expect, it } from 'vitest';
import { collection } from '.';
import { watchPages } from '..';
import { createDesk } from './testing/desk';

const ann = { id: 1, name: 'Ann' };
const anne = { id: 1, name: 'Anne' };

it('json-server: expanded and embedded members, replies without them, and reused ids', async () => {
  const { client, watch, answer } = createDesk({
    '/tickets/{id}': ['/users/{id}/tickets', 'ticket', 'tickets'],
    '/users/{id}': ['user'],
  });
  const tickets = collection(client, '/tickets');
  const row = { id: 1, title: 'a', userId: 1 };
  const list = await watch('/tickets?_expand=user', [{ ...row, user: ann }]);
  const user = await watch('/users/1?_embed=tickets', { ...ann, tickets: [row] });

  void tickets.update(1, { title: 'b' });
  await answer('PATCH /tickets/1', 200, { ...row, title: 'b' });
  void collection(client, '/users').update(1, { name: 'Anne' });
  await answer('PATCH /users/1', 200, anne);
  expect(list.data).toEqual([{ ...row, title: 'b', user: anne }]);
  expect(user.data).toEqual({ ...anne, tickets: [{ ...row, title: 'b' }] });

  void tickets.remove(1);
  await answer('DELETE /tickets/1', 200, {});
  void tickets.create({ title: 'c', userId: 1 }, { into: { list: '/tickets' }, draft: { user: anne } });
  await answer('POST /tickets', 201, { ...row, title: 'c' });
  expect([list.data, user.data.tickets]).toEqual([[{ ...row, title: 'c', user: anne }], []]);
});

it('Django REST Framework: final slashes, `results`, and a write that answers with primary keys', async () => {
  const { client, watch, answer, open } = createDesk({ '/tickets/{id}/': [], '/users/{id}/': ['assignee'] });
  const page = { count: 1, next: null, previous: null, results: [{ id: 1, title: 'a', assignee: ann }] };
  const list = await watch('/tickets/', page);
  void collection(client, '/tickets/').update(1, { title: 'b', assignee: 2 });
  await answer('PATCH /tickets/1/', 200, { id: 1, title: 'b', assignee: 2 });
  expect(list.data).toEqual({ ...page, results: [{ id: 1, title: 'b', assignee: ann }] });
  expect(await open()).toEqual(['GET /tickets/']);
});

it('Django REST Framework: hyperlinked serializers', async () => {
  const { client, watch, answer } = createDesk((object) => object.url);
  const user = { url: 'http://api.test/users/1/', name: 'Ann' };
  const list = await watch('/tickets/', { results: [{ url: 'http://api.test/tickets/1/', assignee: user }] });
  void collection(client, '/users/').update(1, { name: 'Anne' });
  await answer('PATCH /users/1/', 200, { ...user, name: 'Anne' });
  expect(list.data.results[0].assignee.name).toBe('Anne');
});

it("Laravel: `data` around everything, a paginator's links, and a pivot that is not listed", async () => {
  const { client, watch, answer } = createDesk({ '/tickets/{id}': [], '/users/{id}': ['/user', 'assignee'] });
  const watchers = [{ ...ann, pivot: { ticket_id: 1, user_id: 1 } }];
  const meta = { current_page: 1, total: 1, links: [{ url: null, label: '1', active: true }] };
  const page = { data: [{ id: 1, assignee: ann, watchers }], links: { next: null }, meta };
  const [list, me] = [await watch('/tickets', page), await watch('/user', { data: ann })];
  const updated = collection(client, '/users').update(1, { name: 'Anne' });
  await answer('PATCH /users/1', 200, { data: anne });
  expect([await updated, me.data]).toEqual([anne, { data: anne }]);
  expect(list.data).toEqual({ ...page, data: [{ id: 1, assignee: anne, watchers }] });
});

it('Rails: wrapped parameters, root keys and `head :no_content`', async () => {
  const { client, watch, answer } = createDesk(
    { '/tickets/{id}': [], '/users/{id}': ['assignee'] },
    { envelope: ['ticket', 'tickets', 'user', 'users'] },
  );
  const tickets = collection(client, '/tickets', { wrap: 'ticket' });
  const rows = [1, 2].map((id) => ({ ticket: { id, title: 'a', assignee: ann } }));
  const [list, one] = [await watch('/tickets', rows), await watch('/tickets/1', rows[0])];
  void tickets.update(1, { title: 'b' });
  void tickets.remove(2);
  expect((await answer('PATCH /tickets/1', 204)).body).toEqual({ ticket: { title: 'b' } });
  await answer('DELETE /tickets/2', 204);
  const changed = { ticket: { id: 1, title: 'b', assignee: ann } };
  expect([list.data, one.data]).toEqual([[changed], changed]);
});

it('GitHub: own addresses, numbers beside ids, search results, and pages under another path', async () => {
  const { client, watch, answer } = createDesk((object) => object.url);
  const url = 'http://api.test/repos/o/r';
  const label = { id: 5, url: `${url}/labels/good%20first%20issue`, name: 'good first issue', color: 'fff' };
  const issue = (number, title = 'a') => ({
    id: 9000 + number,
    url: `${url}/issues/${number}`,
    number,
    title,
    labels: [label],
    assignee: null,
    reactions: { url: `${url}/issues/${number}/reactions`, total_count: 0 },
  });
  const found = await watch('/search/issues?q=a', { total_count: 1, items: [{ ...issue(2), score: 1 }] });
  const list = watchPages(client, '/repos/o/r/issues');
  list.subscribe(() => {});
  const link = '<http://api.test/repositories/7/issues?page=2>; rel="next"';
  await answer('GET /repos/o/r/issues', 200, [issue(1)], { link });
  void list.getSnapshot().loadMore();
  await answer('GET /repositories/7/issues?page=2', 200, [issue(1), issue(2)]);

  void collection(client, '/repos/o/r/issues').update(2, { title: 'b' });
  await answer('PATCH /repos/o/r/issues/2', 200, issue(2, 'b'));
  void collection(client, '/repos/o/r/labels').update(label.name, { color: '000' });
  await answer('PATCH /repos/o/r/labels/good first issue', 200, { ...label, color: '000' });
  const labels = [{ ...label, color: '000' }];
  expect(list.getSnapshot().data).toEqual([issue(1), issue(2, 'b')].map((each) => ({ ...each, labels })));
  expect(found.data.items).toEqual([{ ...issue(2, 'b'), labels, score: 1 }]);
});
