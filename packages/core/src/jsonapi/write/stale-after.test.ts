import { describe, expect, it } from 'vitest';
import { collection, serialize } from '..';
import { failureOf } from '../../testing/stage';
import { ada, article, bob, createBlog, identify, idsOf, resource, tag } from '../testing/blog';

const eve = resource('people', 'eve', { name: 'Eve' });
const writer = (person, posts) => ({ data: resource('people', person.id, {}, { posts }), included: posts });
const BY_ADA = article('1', { title: 'A' }, { author: ada, tags: [] });
const PAGES = {
  '/articles/1?include=author': { data: BY_ADA, included: [ada] },
  '/articles/1/author': { data: ada },
  '/articles/1/relationships/author': { data: identify(ada) },
  '/articles/1/tags': { data: [] },
  '/people/ada?include=posts': writer(ada, [BY_ADA]),
  '/people/ada/posts': { data: [BY_ADA] },
  '/people/bob?include=posts': writer(bob, []),
  '/people/bob/relationships/posts': { data: [] },
  '/people/bob/tags': { data: [tag('a')] },
  '/people/eve?include=posts': writer(eve, []),
  '/people/eve/posts': { data: [] },
  '/tags/bob/posts': { data: [] },
};
const AUTHOR = ['/articles/1/author', '/articles/1/relationships/author'];
const ADAS = ['/people/ada?include=posts', '/people/ada/posts'];
const BOBS = ['/people/bob?include=posts', '/people/bob/relationships/posts'];

async function createPages(urls = Object.keys(PAGES)) {
  const blog = createBlog();
  for (const url of urls) await blog.watch(url, PAGES[url]);
  const asked = async () => (await blog.open()).map((line) => line.slice('GET '.length)).sort();
  return { ...blog, asked };
}
const sorted = (...urls) => urls.flat().sort();
// It shows each author's posts too, once another entry has brought them.
const WITH_AUTHOR = '/articles/1?include=author';

describe('a write that changes a relationship makes stale its URLs and its inverse', () => {
  it.each([
    ['update', ({ articles }) => articles.update('1', { author: bob }), 'PATCH /articles/1'],
    [
      'its URL',
      ({ client }) => client.patch('/articles/1/relationships/author', { data: identify(bob) }),
      'PATCH /articles/1/relationships/author',
    ],
  ])('by %s', async (_name, write, line) => {
    const blog = await createPages();
    void write(blog);
    await blog.answer(line, 204);
    expect(await blog.asked()).toEqual(sorted(WITH_AUTHOR, AUTHOR, ADAS, BOBS));
  });

  it('by a plain PATCH of the resource', async () => {
    const { client, answer, asked } = await createPages([...ADAS, ...BOBS]);
    void client.patch('/articles/1', serialize({ type: 'articles', id: '1', author: bob }));
    await answer('PATCH /articles/1', 204);
    expect(await asked()).toEqual(sorted(ADAS, BOBS));
  });

  it.each([
    ['it was sent', { author: bob }, article('2')],
    ['the server made', {}, article('2', {}, { author: bob })],
  ])('by a create, for a link that %s', async (_name, fields, data) => {
    const { articles, answer, asked } = await createPages();
    void articles.create(fields);
    await answer('POST /articles', 201, { data });
    expect(await asked()).toEqual(sorted(BOBS));
  });

  it('by a POST to its related URL', async () => {
    const { client, answer, asked } = await createPages([...BOBS, '/people/eve?include=posts']);
    void client.post('/people/bob/posts', { title: 'New' });
    await answer('POST /people/bob/posts', 201, { data: article('2') });
    expect(await asked()).toEqual(sorted(BOBS));
  });

  it.each([
    ['addTo', 'POST', []],
    ['removeFrom', 'DELETE', [article('1')]],
  ])('by %s', async (method, verb, posts) => {
    const { articles, watch, answer, asked } = await createPages([]);
    for (const id of 'ab') await watch(`/tags/${id}`, { data: resource('tags', id, {}, { posts }) });
    void articles[method]('1', 'tags', tag('a'));
    await answer(`${verb} /articles/1/relationships/tags`, 204);
    expect(await asked()).toEqual(['/tags/a']);
  });

  it.each([
    ['linkage', article('1', {}, { author: ada })],
    ['links alone', { ...article('1'), relationships: { author: { links: { related: AUTHOR[0] } } } }],
  ])('by a move from the to-many side, of a member whose to-one has %s', async (_name, post) => {
    const { client, watch, answer, asked } = await createPages(['/people/eve?include=posts']);
    await watch(ADAS[0], writer(ada, [post]));
    await watch(ADAS[1], { data: [post] });
    await watch('/people/eve/likes', { data: [post] });
    void collection(client, 'people').addTo('bob', 'posts', identify(post));
    await answer('POST /people/bob/relationships/posts', 204);
    expect(await asked()).toEqual(sorted(ADAS));
  });

  it('by new meta on the same member', async () => {
    const { articles, answer, asked } = await createPages([WITH_AUTHOR, ...AUTHOR, ...ADAS]);
    void articles.update('1', { author: { ...identify(ada), meta: { role: 'editor' } } });
    await answer('PATCH /articles/1', 204);
    expect(await asked()).toEqual(AUTHOR);
  });

  it('where the cache never knew the old target', async () => {
    const { articles, watch, answer, asked } = await createPages([]);
    await watch('/people/ada', { data: writer(ada, [article('1')]).data });
    await watch('/people/ada/posts', { data: [article('1', { title: 'A' })] });
    await watch('/tags/a', { data: resource('tags', 'a', {}, { posts: [article('1')] }) });
    void articles.update('1', { author: bob });
    await answer('PATCH /articles/1', 204);
    expect(await asked()).toEqual(['/people/ada', '/people/ada/posts']);
  });

  it('where a poll showed the new target before the reply came', async () => {
    const { articles, watch, answer, asked } = await createPages(ADAS);
    void articles.update('1', { author: bob });
    await watch('/poll', { data: article('1', {}, { author: bob }) });
    await answer('PATCH /articles/1', 204);
    expect(await asked()).toEqual(sorted(ADAS));
  });

  it('where it was cut, and so may have been made', async () => {
    const { articles, cut, asked } = await createPages(BOBS);
    void failureOf(articles.create({ author: bob }));
    await cut('POST /articles');
    expect(await asked()).toEqual(sorted(BOBS));
  });

  it('where their first load was under way', async () => {
    const { articles, watch, answer, drain } = createBlog();
    const pages = [await watch(BOBS[0]), await watch(BOBS[1])];
    void articles.create({ author: bob });
    await answer('POST /articles', 201, { data: article('2') });
    for (const url of BOBS) await answer(`GET ${url}`, 200, PAGES[url]);
    await drain((url) => (url === BOBS[0] ? writer(bob, [article('2')]) : { data: [article('2')] }));
    expect([pages[0].shown.map(({ posts }) => idsOf(posts)), pages[1].shown.map(idsOf)]).toEqual([
      [['2']],
      [['2']],
    ]);
  });

  it('where types are not paths, and ids are', async () => {
    const { client, watch, answer, asked } = await createPages([]);
    const book = { type: 'Book', id: '/books/1' };
    await watch('/books/1', { data: resource('Book', book.id, {}, { reviews: [] }) });
    await watch('/books/1/reviews', { data: [] });
    await watch('/books/2/reviews', { data: [] });
    void collection(client, 'Review', { url: '/reviews' }).create({ book });
    await answer('POST /reviews', 201, { data: resource('Review', '/reviews/1') });
    expect(await asked()).toEqual(['/books/1', '/books/1/reviews']);
  });

  it('without starving a first load that a stream of them overlaps', async () => {
    const { articles, watch, answer } = createBlog();
    const page = await watch(BOBS[0]);
    for (const id of '12') {
      void articles.create({ author: bob });
      await answer('POST /articles', 201, { data: article(id) });
      await answer(`GET ${BOBS[0]}`, 200, writer(bob, []));
    }
    expect(page.data.posts).toEqual([]);
  });
});

describe('nothing more is refetched', () => {
  it.each([
    ['an attribute', { title: 'New' }],
    ['a form that sends its relationships unchanged', { title: 'New', author: ada, tags: [] }],
  ])('for %s', async (_name, fields) => {
    const { articles, answer, asked } = await createPages();
    void articles.update('1', fields);
    await answer('PATCH /articles/1', 200, { data: BY_ADA });
    expect(await asked()).toEqual([]);
  });

  it('for a member that many may share', async () => {
    const { articles, watch, answer, asked } = await createPages([]);
    await watch('/articles/2?include=tags', {
      data: article('2', {}, { tags: [tag('a')] }),
      included: [tag('a')],
    });
    void articles.addTo('1', 'tags', tag('a'));
    await answer('POST /articles/1/relationships/tags', 204);
    expect(await asked()).toEqual([]);
  });

  it('for a write that was refused, or that names its own matches', async () => {
    const { articles, answer, asked } = await createPages(BOBS);
    void failureOf(articles.create({ author: bob }));
    await answer('POST /articles', 422);
    void articles.create({ author: bob }, { invalidates: [] });
    await answer('POST /articles', 201, { data: article('2') });
    expect(await asked()).toEqual([]);
  });

  it("where the write's reply has the inverse already", async () => {
    const { articles, answer, asked } = await createPages([BOBS[0]]);
    const data = article('2', { title: 'B' });
    void articles.create({ author: bob });
    await answer('POST /articles', 201, { data, included: [writer(bob, [data]).data] });
    expect(await asked()).toEqual([]);
  });
});
