import { describe, expect, it } from 'vitest';
import { push } from '..';
import { dehydrate, hydrate } from '../..';
import { failureOf } from '../../testing/stage';
import { article, createBlog, identify, idsOf, tag } from '../testing/blog';

const tagged = (ids) => ({
  data: article('1', { title: 'A' }, { tags: [...ids].map(tag) }),
  included: [...ids].map(tag),
});
const ALL = '/articles/1?include=tags';
const SOME = '/articles/1?filter[tags][hot]=1&include=tags';
const TAGS = '/articles/1/relationships/tags';
const shownIn = (...pages) => pages.map(({ data }) => idsOf(data.tags).join(''));

async function createPages() {
  const blog = createBlog();
  return { ...blog, all: await blog.watch(ALL, tagged('abc')), some: await blog.watch(SOME, tagged('b')) };
}

describe('to-many linkage stays with its entry', () => {
  it.each([
    'filter[topTags][hot]=1',
    'filter={"topTags":{"hot":true}}',
    'filter=[{"name":"topTags","op":"any"}]',
    'filter[top_tags.hot]=1',
    'filter[a][condition][path]=top-tags.hot',
    'filter=has(topTags)',
    'page[top-tags][size]=1',
    'page[size]=5,topTags:1',
    'sort=title,-top-tags.label',
    'order[topTags.label]=desc',
  ])('under %s', async (query) => {
    const { client, watch, network, open } = createBlog();
    const body = (ids) => ({ data: article('1', {}, { 'top-tags': ids.map(tag) }) });
    const all = await watch('/articles/1', body(['a', 'b']));
    const some = client.get(`/articles/1?${query}`);
    await open();
    network.open[0].answer(200, body(['b']));
    expect([(await some).topTags, all.data.topTags].map(idsOf)).toEqual([['b'], ['a', 'b']]);
  });

  it.each([
    'filter[title]=tags',
    'filter={"title":"tags"}',
    'page[size]=5',
    'sort=title',
    'fields[articles]=tags',
    'pages=tags',
  ])('but not under %s', async (query) => {
    const { watch } = createBlog();
    const all = await watch('/articles/1', tagged('ab'));
    await watch(`/articles/1?${query}`, tagged('b'));
    expect(shownIn(all)).toEqual(['b']);
  });

  it('through later reads, a 304 and set, while its attributes are shared', async () => {
    const { client, watch, answer, articles, open } = createBlog();
    const some = await watch(SOME, tagged('b'), { etag: '"1"' });
    const all = await watch(ALL, tagged('abc'));
    void some.refresh();
    await answer(`GET ${SOME}`, 304);
    if ((await open()).length) await answer(`GET ${SOME}`, 200, tagged('b'));
    client.set(SOME, (old) => ({ ...old, title: 'Set' }));
    expect([shownIn(all, some, { data: articles.peek('1') }), all.data.title]).toEqual([
      ['abc', 'b', 'abc'],
      'Set',
    ]);
  });

  it('with the count and links that came with it', async () => {
    const { watch } = createBlog();
    const counted = (ids) => {
      const body = tagged(ids);
      body.data.relationships.tags.meta = { count: ids.length };
      return body;
    };
    const pages = [await watch(ALL, counted('abc')), await watch(SOME, counted('b'))];
    expect(pages.map(({ data }) => data.$relationships.tags.meta.count)).toEqual([3, 1]);
  });

  it('and peek never gives it, since a write of it would remove the rest', async () => {
    const { watch, articles } = createBlog();
    await watch(SOME, tagged('b'));
    expect(articles.peek('1')).toEqual({ id: '1', type: 'articles', title: 'A' });
  });

  it('through an edit of an attribute, with no request', async () => {
    const { articles, answer, open, all, some } = await createPages();
    void articles.update('1', { title: 'New' });
    await answer('PATCH /articles/1', 200, tagged('abc'));
    expect([shownIn(all, some), await open()]).toEqual([['abc', 'b'], []]);
  });

  it("and a write's reply that its query narrowed shrinks nothing", async () => {
    const { client, answer, all, some } = await createPages();
    void client.patch(SOME, { data: article('1', { title: 'A' }) }, { invalidates: [] });
    await answer(`PATCH ${SOME}`, 200, tagged('b'));
    expect(shownIn(all, some)).toEqual(['abc', 'b']);
  });

  it('and shows a new member from the call until its refetch says otherwise', async () => {
    const { articles, answer, drain, all, some } = await createPages();
    void articles.addTo('1', 'tags', identify(tag('d')));
    await answer(`POST ${TAGS}`, 204);
    expect(shownIn(all, some)).toEqual(['abcd', 'bd']);
    await drain((url) => tagged(url === ALL ? 'abcd' : 'b'));
    expect(some.shown.map(({ tags }) => idsOf(tags).join('')).join()).toMatch(/^b(,bd)+,b$/);
  });

  it('and is as it was after a write that failed', async () => {
    const { articles, answer, open, some } = await createPages();
    void failureOf(articles.removeFrom('1', 'tags', tag('b')));
    expect(shownIn(some)).toEqual(['']);
    await answer(`DELETE ${TAGS}`, 403);
    expect([shownIn(some), await open()]).toEqual([['b'], []]);
  });

  it('and a first load from before a write does not undo it', async () => {
    const { articles, watch, answer, drain } = createBlog();
    const some = await watch(SOME);
    void articles.update('1', { tags: [tag('b'), tag('c')] });
    await answer('PATCH /articles/1', 204);
    await answer(`GET ${SOME}`, 200, tagged('b'));
    await drain(() => tagged('bc'));
    expect(some.shown.map(({ tags }) => idsOf(tags).join(''))).toEqual(['bc']);
  });

  it('and asks again when a push changes the whole', async () => {
    const { client, drain, all, some } = await createPages();
    push(client, tagged('abc'));
    expect(await drain(() => tagged('b'))).toEqual([]);
    push(client, tagged('abcd'));
    expect(shownIn(all, some)).toEqual(['abcd', 'b']);
    expect(await drain(() => tagged('bd'))).toEqual([SOME]);
  });

  it('and asks again when a push overtakes its first load', async () => {
    const { client, watch, answer, open } = createBlog();
    await watch(SOME);
    push(client, tagged('abcd'));
    await answer(`GET ${SOME}`, 200, tagged('b'));
    expect(await open()).toEqual([`GET ${SOME}`]);
  });

  it('through dehydrate and hydrate', async () => {
    const state = dehydrate((await createPages()).client);
    const { client } = createBlog();
    hydrate(client, state);
    expect(shownIn({ data: client.peek(ALL) }, { data: client.peek(SOME) })).toEqual(['abc', 'b']);
  });
});

describe('an entry shows the meta of its own reply', () => {
  const hit = (meta) => ({ ...article('1', { title: 'A' }), meta });
  const metasIn = (pages) => pages.map(({ data }) => data[0].$meta);

  async function createSearches() {
    const blog = createBlog();
    const pages = [];
    for (const [at, meta] of [{ score: 9 }, { score: 1 }, undefined].entries())
      pages.push(await blog.watch(`/search?q=${at}`, { data: [hit(meta)] }));
    return { ...blog, pages };
  }

  it("and another entry's does not wake it", async () => {
    const { pages } = await createSearches();
    expect(metasIn(pages)).toEqual([{ score: 9 }, { score: 1 }, undefined]);
    expect(pages.map(({ shown }) => shown.length)).toEqual([1, 1, 1]);
    expect(Object.keys(pages[2].data[0])).toEqual(['id', 'type', 'title']);
  });

  it("under that of a write's reply or a push, key by key, until its next reply", async () => {
    const { client, articles, answer, pages } = await createSearches();
    void articles.update('1', { title: 'A' }, { meta: { notify: false } });
    await answer('PATCH /articles/1', 200, { data: hit({ version: 2 }) });
    void pages[0].refresh();
    await answer('GET /search?q=0', 200, { data: [hit({ score: 8, version: 3 })] });
    push(client, { data: hit({ views: 5 }) });
    expect(metasIn(pages)).toEqual([
      { score: 8, version: 3, views: 5 },
      { score: 1, version: 2, views: 5 },
      { version: 2, views: 5 },
    ]);
    expect(Object.keys(pages[2].data[0])).toEqual(['id', 'type', 'title', '$meta']);
  });

  it('under that of a push that overtook it', async () => {
    const { client, watch, answer } = createBlog();
    const page = await watch('/search');
    push(client, { data: hit({ views: 5 }) });
    await answer('GET /search', 200, { data: [hit({ score: 9, views: 4 })] });
    expect(metasIn([page])).toEqual([{ score: 9, views: 5 }]);
  });

  it('through dehydrate and hydrate', async () => {
    const source = await createSearches();
    push(source.client, { data: hit({ views: 5 }) });
    const { client } = createBlog();
    hydrate(client, dehydrate(source.client));
    expect([0, 1, 2].map((at) => client.peek(`/search?q=${at}`)[0].$meta)).toEqual(metasIn(source.pages));
  });

  it('and that on a bare identifier is no part of the resource', async () => {
    const { client, watch, answer, articles } = createBlog();
    const own = { ...tag('a'), meta: { uses: 3 } };
    const placed = { ...identify(own), meta: { place: 1 } };
    const page = await watch('/tags/a', { data: own });
    const linkage = await watch(TAGS, { data: [placed] });
    const included = await watch(`${TAGS}?include=tags`, { data: [placed], included: [own] });
    void articles.addTo('2', 'tags', placed);
    await answer('POST /articles/2/relationships/tags', 200, { data: [placed] });
    push(client, { data: placed });
    expect([page.data.$meta, ...metasIn([linkage, included])]).toEqual([
      { uses: 3 },
      { place: 1 },
      { uses: 3 },
    ]);
  });
});
