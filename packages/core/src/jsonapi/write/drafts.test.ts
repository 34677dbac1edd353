import { describe, expect, it } from 'vitest';
import { collection } from '..';
import { failureOf } from '../../testing/stage';
import { ada, article, createBlog, identify, idsOf } from '../testing/blog';

const FIRST = article('1', { title: 'First' });
const CREATED = article('7', { title: 'A', likes: 0 });
const titlesOf = (rows) => rows.map(({ title }) => title).join();

async function createList() {
  const blog = createBlog();
  const list = await blog.watch('/articles', { data: [FIRST] });
  const create = (title, options) =>
    failureOf(blog.articles.create({ title }, { into: '/articles', ...options }));
  return { ...blog, list, create };
}

describe('create', () => {
  it('posts the fields with no id, resolves to the resource, and refetches the lists', async () => {
    const { articles, list, answer, open } = await createList();
    const creating = articles.create({ title: 'A', author: identify(ada) });
    const { body } = await answer('POST /articles', 201, { data: CREATED });
    expect(body).toEqual({ data: article(undefined, { title: 'A' }, { author: ada }) });
    expect(await creating).toEqual({ id: '7', type: 'articles', title: 'A', likes: 0 });
    expect([list.shown.length, await open()]).toEqual([1, ['GET /articles']]);
  });

  it('shows a row of the draft and the fields, tagged with its temporary id, and sends no draft', async () => {
    const { client, create, list, request } = await createList();
    void create('A', { draft: { title: 'Untitled', likes: 0 } });
    expect(list.data[1]).toEqual({ id: client.writes()[0].tag, type: 'articles', title: 'A', likes: 0 });
    expect((await request('POST /articles')).body.data.attributes).toEqual({ title: 'A' });
  });

  it.each([
    ['end', 'First,A', [FIRST, CREATED]],
    ['start', 'A,First', [CREATED, FIRST]],
  ])('shows the row at the %s exactly once, until the refetch has it', async (at, titles, data) => {
    const { create, list, answer } = await createList();
    void create('A', { at });
    void list.refresh();
    await answer('GET /articles', 200, { data });
    await answer('POST /articles', 201, { data: CREATED });
    expect(idsOf(list.data)).toEqual(idsOf(data));
    await answer('GET /articles', 200, { data });
    expect([...new Set(list.shown.map(titlesOf))]).toEqual(['First', titles]);
  });

  it.each([true, false])(
    'shows a removed id again at once (the removal was answered: %s)',
    async (isAnswered) => {
      const { articles, list, answer } = await createList();
      void articles.remove('1');
      if (isAnswered) await answer('DELETE /articles/1', 204);
      void articles.create({ id: '1', title: 'Back' }, { into: '/articles' });
      if (!isAnswered) await answer('DELETE /articles/1', 204);
      await answer('POST /articles', 201, { data: article('1', { title: 'Back' }) });
      expect(list.shown.map(titlesOf).filter((titles, index, all) => titles !== all[index - 1])).toEqual([
        'First',
        '',
        'Back',
      ]);
    },
  );

  it.each([FormData, URLSearchParams])('gives the real id to a form that names the row: %o', async (Form) => {
    const { client, create, list, answer, open } = await createList();
    void create('A');
    const form = new Form();
    form.append('article', list.data[1].id);
    void failureOf(client.post('/files', form));
    expect(await open()).toEqual(['POST /articles']);
    await answer('POST /articles', 201, { data: CREATED });
    expect([...client.writes()[0].body]).toEqual([['article', '7']]);
  });

  it('sends no write to a temporary id from before a sign-out', async () => {
    const { client, articles, create, list } = await createList();
    void create('A');
    const { id } = list.data[1];
    client.clear();
    await expect(articles.update(id, { title: 'B' })).rejects.toThrow(/not sent.*the cache was cleared/);
  });

  it('puts no row in a list of another type below the path', async () => {
    const { create, watch } = await createList();
    const authors = await watch('/articles/1/authors', { data: [ada] });
    void create('A');
    expect(idsOf(authors.data)).toEqual(['ada']);
  });

  it('takes back only the row whose create failed', async () => {
    const { create, list, answer, wait, countRecords } = await createList();
    for (const title of ['A', 'B']) void create(title);
    await answer('POST /articles', 422);
    await answer('POST /articles', 422);
    expect(list.shown.map(titlesOf)).toEqual(['First', 'First,A', 'First,A,B', 'First,B', 'First']);
    await wait(1000);
    expect(countRecords()).toBe(1);
  });

  it("sends the app's own id, and caches what was sent after a 204", async () => {
    const { articles, answer } = await createList();
    void articles.create({ id: 'mine', title: 'A' });
    expect((await answer('POST /articles', 204)).body.data.id).toBe('mine');
    expect(articles.peek('mine')).toEqual({ id: 'mine', type: 'articles', title: 'A' });
  });

  it('after a 202 shows the row only until the refetch', async () => {
    const { create, list, answer } = await createList();
    void create('A');
    await answer('POST /articles', 202);
    expect(titlesOf(list.data)).toBe('First,A');
    await answer('GET /articles', 200, { data: [FIRST] });
    expect(titlesOf(list.data)).toBe('First');
  });
});

describe('a write to a temporary id', () => {
  it('shows at once, waits, and goes to the real id', async () => {
    const { articles, create, list, answer, open } = await createList();
    void create('A');
    void articles.update(list.data[1].id, { title: 'B' });
    expect(await open()).toEqual(['POST /articles']);
    await answer('POST /articles', 201, { data: CREATED });
    expect((await answer('PATCH /articles/7', 204)).body).toEqual({ data: article('7', { title: 'B' }) });
    expect(list.shown.map(titlesOf).join(' ')).toMatch(/^First First,A( First,B)+$/);
  });

  it('can remove the row, which never comes back', async () => {
    const { articles, create, list, answer } = await createList();
    void create('A');
    void articles.remove(list.data[1].id);
    await answer('POST /articles', 201, { data: CREATED });
    await answer('GET /articles', 200, { data: [FIRST, CREATED] });
    await answer('DELETE /articles/7', 204);
    expect(list.shown.map(titlesOf)).toEqual(['First', 'First,A', 'First']);
  });

  it('goes to the real id long after the create, and from the body of another resource', async () => {
    const { client, create, list, answer, wait } = await createList();
    void create('A');
    const draft = list.data[1];
    await answer('POST /articles', 201, { data: CREATED });
    await answer('GET /articles', 200, { data: [FIRST, CREATED] });
    await wait(3_600_000);
    void collection(client, 'notes').create({ article: draft });
    const { body } = await answer('POST /notes', 204);
    expect(body.data.relationships).toEqual({ article: { data: identify(CREATED) } });
  });

  it.each([
    [422, /not sent.*create.*422/],
    [202, /not sent.*gave no id/],
  ])('is never sent after a %i to the create, and says why', async (status, reason) => {
    const { articles, create, list, answer, open } = await createList();
    void create('A');
    const failure = failureOf(articles.update(list.data[1].id, { title: 'B' }));
    await answer('POST /articles', status);
    expect((await failure).message).toMatch(reason);
    expect((await open()).filter((line) => line.startsWith('PATCH'))).toEqual([]);
  });
});
