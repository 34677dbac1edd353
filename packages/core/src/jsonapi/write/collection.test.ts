import { describe, expect, it } from 'vitest';
import { collection } from '..';
import { createClient } from '../..';
import { failureOf } from '../../testing/stage';
import { ada, article, bob, createBlog, identify, idsOf, resource, tag } from '../testing/blog';

const OLD = article('1', { title: 'Old', body: 'Old', rank: 0 }, { author: ada, 'top-tags': [tag('a')] });
const TAGS = '/articles/1/relationships/top-tags';

async function createPages() {
  const blog = createBlog();
  const list = await blog.watch('/articles', { data: [OLD, article('2')] });
  const page = await blog.watch('/articles/1', { data: OLD, included: [ada, tag('a')] });
  return { ...blog, list, page };
}

describe('update', () => {
  it('sends just those fields, tagged with the id, and shows them everywhere with no refetch', async () => {
    const { articles, client, list, page, answer, open } = await createPages();
    void articles.update(1, { title: 'New' });
    expect([list.data[0].title, page.data.title, client.writes()[0].tag]).toEqual(['New', 'New', '1']);
    expect((await answer('PATCH /articles/1', 204)).body).toEqual({ data: article('1', { title: 'New' }) });
    expect([list.shown.length, page.shown.length, await open()]).toEqual([2, 2, []]);
  });

  it('refetches only the lists that have a filter or a sort', async () => {
    const { articles, watch, answer, open } = createBlog();
    const refetched = ['/articles?filter[live]=1', '/articles?sort=title'];
    for (const url of [...refetched, '/articles?page=2', '/people?sort=name']) await watch(url, { data: [] });
    void articles.update('1', { title: 'New' });
    await answer('PATCH /articles/1', 204);
    expect(await open()).toEqual(refetched.map((url) => `GET ${url}`));
  });

  it.each([
    ['a 204', [204], 'New'],
    ['a 200 with only meta', [200, { meta: { ok: true } }], 'New'],
    ['a 200 with null for data', [200, { data: null }], 'New'],
    ['a 200 with the resource', [200, { data: article('1', { title: 'NEW' }) }], 'NEW'],
    ['a 202', [202], 'Old'],
    ['a 422', [422, { errors: [{ title: 'No' }] }], 'Old'],
  ])('after %s leaves the right title', async (_name, reply, title) => {
    const { articles, page, answer } = await createPages();
    void failureOf(articles.update('1', { title: 'New' }));
    await answer('PATCH /articles/1', ...reply);
    expect(page.data).toMatchObject({ title, body: 'Old' });
  });

  it('does not keep a field that the reply leaves out and the server never showed', async () => {
    const { articles, page, answer } = await createPages();
    void articles.update('1', { password: 'secret' });
    await answer('PATCH /articles/1', 200, { data: OLD });
    expect(page.data).not.toHaveProperty('password');
  });

  it('asks the server what became of a write that was cut', async () => {
    const { articles, cut, open } = await createPages();
    const failure = failureOf(articles.update('1', { title: 'New' }));
    await cut('PATCH /articles/1');
    expect((await failure).name).toBe('NetworkError');
    expect(await open()).toEqual(['GET /articles', 'GET /articles/1']);
  });
});

describe('guarantee 6, for a collection', () => {
  it('takes back only the field whose write failed', async () => {
    const { articles, page, answer } = await createPages();
    for (const fields of [{ title: 'New' }, { body: 'New' }, { rank: 1 }])
      void failureOf(articles.update('1', fields));
    for (const status of [204, 422, 204]) await answer('PATCH /articles/1', status);
    expect(page.data).toMatchObject({ title: 'New', body: 'Old', rank: 1 });
  });

  it('never shows a value again that a later write replaced', async () => {
    const { articles, page, answer } = await createPages();
    for (const rank of [1, 0]) void articles.update('1', { rank });
    for (const rank of [1, 0]) {
      const { body } = await answer('PATCH /articles/1', 200, { data: article('1', { rank }) });
      expect(body.data.attributes).toEqual({ rank });
    }
    expect(page.shown.map(({ rank }) => rank)).toEqual([0, 1, 0]);
  });

  it.each(['GET PATCH', 'PATCH GET'])("never shows a poll's older value, in the order %s", async (order) => {
    const { articles, page, answer } = await createPages();
    void page.refresh();
    void articles.update('1', { title: 'New' });
    const replies = { GET: [200, { data: OLD, included: [ada, tag('a')] }], PATCH: [204] };
    for (const method of order.split(' ')) await answer(`${method} /articles/1`, ...replies[method]);
    expect(page.shown.map(({ title }) => title)).toEqual(['Old', 'New']);
  });

  it('shows a new target from the cache, and the old one again after a failure', async () => {
    const { articles, page, watch, answer } = await createPages();
    await watch('/people/bob', { data: bob });
    void failureOf(articles.update('1', { author: identify(bob) }));
    await answer('PATCH /articles/1', 403);
    expect(page.shown.map(({ author }) => author.name)).toEqual(['Ada', 'Bob', 'Ada']);
  });
});

describe('remove', () => {
  it.each([
    [204, [['2'], ['2'], undefined]],
    [403, [['1', '2'], ['1', '2'], '1']],
  ])('leaves every list and relationship at once, and a %i settles it', async (status, settled) => {
    const { articles, list, watch, answer } = await createPages();
    const data = resource('shelves', '1', {}, { all: [OLD, article('2')], best: OLD });
    const shelf = await watch('/shelf', { data });
    const shown = () => [idsOf(list.data), idsOf(shelf.data.all), shelf.data.best?.id];
    void failureOf(articles.remove('1'));
    expect([shown(), articles.peek('1')]).toEqual([[['2'], ['2'], undefined], undefined]);
    expect((await answer('DELETE /articles/1', status)).body).toBeUndefined();
    expect(shown()).toEqual(settled);
  });

  it('that was cut makes a first load that links to the resource ask again', async () => {
    const { articles, watch, request, answer, cut } = createBlog();
    const shelf = await watch('/shelf');
    const early = await request('GET /shelf');
    void failureOf(articles.remove('1'));
    await cut('DELETE /articles/1');
    early.answer(200, { data: resource('shelves', '1', {}, { all: [OLD] }) });
    await answer('GET /shelf', 200, { data: resource('shelves', '1', {}, { all: [] }) });
    expect(shelf.shown.map(({ all }) => all)).toEqual([[]]);
  });

  it("refetches the lists, and leaves the resource's own page as it was", async () => {
    const { articles, page, answer, open } = await createPages();
    void articles.remove('1');
    await answer('DELETE /articles/1', 204);
    expect([await open(), page.data.title]).toEqual([['GET /articles'], 'Old']);
  });
});

describe('a to-many relationship', () => {
  it('gains each member once, at the URL that the server would spell', async () => {
    const { articles, list, answer } = await createPages();
    void articles.addTo('1', 'topTags', [tag('a'), tag('b')]);
    expect(idsOf(list.data[0].topTags)).toEqual(['a', 'b']);
    expect((await answer(`POST ${TAGS}`, 204)).body).toEqual({ data: [tag('a'), tag('b')].map(identify) });
    expect(list.shown).toHaveLength(2);
  });

  it('loses a member at once, and has it again after a failure', async () => {
    const { articles, page, answer } = await createPages();
    void failureOf(articles.removeFrom('1', 'topTags', tag('a')));
    expect((await answer(`DELETE ${TAGS}`, 403)).body).toEqual({ data: [identify(tag('a'))] });
    expect(page.shown.map(({ topTags }) => topTags.map(({ label }) => label))).toEqual([['#a'], [], ['#a']]);
  });

  it('is what the server says, if it answers with the members', async () => {
    const { articles, list, answer } = await createPages();
    void articles.addTo('1', 'topTags', tag('b'));
    await answer(`POST ${TAGS}`, 200, { data: [tag('b'), tag('c')].map(identify) });
    expect(idsOf(list.data[0].topTags)).toEqual(['b', 'c']);
  });

  it("is written in call order with the resource's other writes", async () => {
    const { articles, answer, open } = await createPages();
    void articles.addTo('1', 'topTags', tag('b'));
    void failureOf(articles.update('1', { topTags: [] }));
    expect(await open()).toEqual([`POST ${TAGS}`]);
    await answer(`POST ${TAGS}`, 204);
    expect(await open()).toContain('PATCH /articles/1');
  });
});

describe('a collection', () => {
  it('peeks at a resource with its unsettled changes', async () => {
    const { articles } = await createPages();
    void failureOf(articles.update('1', { title: 'New' }));
    expect([articles.peek(1).title, articles.peek('9')]).toEqual(['New', undefined]);
  });

  it.each([
    ['2', ['GET /articles']],
    [undefined, ['GET /articles', 'GET /articles/1', 'GET /articles?page=9']],
  ])('invalidates the entries that show the id %s', async (id, requests) => {
    const { articles, watch, open } = await createPages();
    await watch('/articles?page=9', { data: [] });
    await watch('/people', { data: [ada] });
    void articles.invalidate(id);
    expect((await open()).sort()).toEqual(requests);
  });

  it.each([
    ['/v2/posts', 'DELETE /v2/posts/a%2Fb'],
    ['/v2/posts/', 'DELETE /v2/posts/a%2Fb/'],
    ['/v2/posts?site=1', 'DELETE /v2/posts/a%2Fb?site=1'],
  ])('at %s sends %s', async (url, line) => {
    const { client, open } = createBlog();
    void failureOf(collection(client, 'articles', { url }).remove('a/b'));
    expect(await open()).toEqual([line]);
  });

  it('refuses bad arguments at once', () => {
    const { client, articles } = createBlog();
    expect(() => collection(createClient(), 'articles')).toThrow(/jsonApi\(\)/);
    expect(() => collection(client, '')).toThrow(/type/);
    expect(() => articles.update('1', null)).toThrow(/fields/);
    expect(() => articles.create({}, { at: 'top' })).toThrow(/"at"/);
    for (const id of [undefined, null, '', '..']) expect(() => articles.remove(id)).toThrow(/path/);
    expect(client.writes()).toEqual([]);
  });
});
