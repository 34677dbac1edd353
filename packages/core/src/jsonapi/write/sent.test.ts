import { describe, expect, it } from 'vitest';
import { collection, rel, serialize } from '..';
import { failureOf } from '../../testing/stage';
import { article, createBlog, idsOf, resource, tag } from '../testing/blog';

const IMAGE = { type: 'files', id: 'f', meta: { alt: 'A cat' } };
const LOCAL = { type: 'tags', lid: 'new' };

describe('an identifier is sent', () => {
  it.each([[IMAGE], [LOCAL], [{ ...LOCAL, meta: { at: 1 } }]])('as %j', async (target) => {
    const { articles, request } = createBlog();
    for (const value of [target, rel(target), [target], rel([target])]) {
      const { data } = serialize({ type: 'articles', image: value });
      expect([data.relationships.image.data].flat()).toEqual([target]);
    }
    void failureOf(articles.addTo('1', 'images', target));
    void failureOf(articles.update('2', { image: target }));
    expect((await request('POST /articles/1/relationships/images')).body).toEqual({ data: [target] });
    expect((await request('PATCH /articles/2')).body.data.relationships.image.data).toEqual(target);
  });

  it("with meta that was added to a resource, but never with a resource's attribute of that name", async () => {
    const { articles, watch, request } = createBlog();
    const page = await watch('/pages/1', {
      data: resource('pages', '1', { meta: { robots: 1 }, lid: 'red' }),
    });
    const file = await watch('/files/f', { data: resource('files', 'f', { size: 1 }) });
    const fields = { page: { ...page.data, title: 'A' }, image: rel({ ...file.data, meta: IMAGE.meta }) };
    void failureOf(articles.update('1', fields));
    const sentPage = { data: { type: 'pages', id: '1' } };
    expect((await request('PATCH /articles/1')).body.data.relationships).toEqual({
      page: sentPage,
      image: { data: IMAGE },
    });
    expect(serialize({ type: 'articles', ...fields }).data.relationships.page).toEqual(sentPage);
  });

  it('with meta that shows at once, beside that of other relationships', async () => {
    const { articles, watch, answer } = createBlog();
    const relationships = {
      image: { data: { ...IMAGE, meta: { alt: 'Old' } } },
      tags: { meta: { count: 2 } },
    };
    const page = await watch('/articles/1', { data: { ...article('1'), relationships } });
    const expected = { ...relationships, image: { data: IMAGE } };
    void articles.update('1', { image: IMAGE });
    expect(page.data.$relationships).toEqual(expected);
    await answer('PATCH /articles/1', 204);
    expect(page.data.$relationships).toEqual(expected);
  });

  it.each([
    ['addTo', (articles) => articles.addTo('1', 'tags', LOCAL), 'POST /articles/1/relationships/tags'],
    ['update', (articles) => articles.update('1', { tags: [LOCAL] }), 'PATCH /articles/1'],
  ])('by lid in %s, and a 204 leaves the server to say what it became', async (_name, write, line) => {
    const { articles, watch, answer, drain } = createBlog();
    const page = await watch('/articles/1', { data: article('1', {}, { tags: [] }) });
    void write(articles);
    await answer(line, 204);
    await drain(() => ({ data: article('1', {}, { tags: [tag('9')] }) }));
    expect(idsOf(page.data.tags)).toEqual(['9']);
  });
});

describe("a collection's option meta", () => {
  const meta = { notify_all: false };

  it.each([
    ['create', [{}], 'POST /articles', { data: { type: 'articles', meta } }],
    ['update', ['1', {}], 'PATCH /articles/1', { data: { type: 'articles', id: '1', meta } }],
    ['remove', ['1'], 'DELETE /articles/1', { data: { type: 'articles', id: '1' }, meta }],
    ['addTo', ['1', 'tags', []], 'POST /articles/1/relationships/tags', { data: [], meta }],
    ['removeFrom', ['1', 'tags', []], 'DELETE /articles/1/relationships/tags', { data: [], meta }],
  ])('is sent by %s, and must be an object', async (method, given, line, body) => {
    const { articles, request } = createBlog();
    expect(() => articles[method](...given, { meta: 'no' })).toThrow(/"meta" must be an object/);
    void failureOf(articles[method](...given, { meta }));
    const sent = await request(line);
    expect([sent.body, sent.headers.get('content-type')]).toEqual([body, 'application/vnd.api+json']);
  });
});

describe("a write's reply without data", () => {
  const results = [
    { data: article('1', { title: 'First' }) },
    {},
    null,
    { data: article('1', { title: 'Last' }) },
  ];

  it.each([
    [{ meta: { job_id: 1 } }],
    [{ 'atomic:results': results }],
    [{ 'atomic:results': results, meta: {} }],
  ])('resolves to the document %j', async (body) => {
    const { client, watch, answer, open } = createBlog();
    const page = await watch('/articles/1', { data: article('1', { title: 'Old' }) });
    const result = client.post('/operations', {});
    await answer('POST /operations', 200, body);
    expect(await result).toEqual(body);
    expect([page.data.title, await open()]).toEqual([body['atomic:results'] ? 'Last' : 'Old', []]);
  });

  it('is still an error if it has errors', async () => {
    const { client, answer } = createBlog();
    const failure = failureOf(client.post('/operations', {}));
    await answer('POST /operations', 200, { errors: [{ title: 'No' }], meta: {} });
    expect((await failure).name).toBe('HttpError');
  });
});

describe('an id that is a path', () => {
  it.each([
    ['/books', '/books/1', '/api/books/1'],
    ['/books', '/api/books/1', '/api/books/1'],
    ['/books', 'http://api.test/api/books/1', '/api/books/1'],
    ['/books/?v=1', '/books/1/', '/api/books/1/?v=1'],
    ['/books', '/books/a%2Fb/2', '/api/books/a%2Fb/2'],
    ['/books', '/bookshops/1', '/api/books/%2Fbookshops%2F1'],
    ['/books', '/books/../users/1', '/api/books/%2Fbooks%2F..%2Fusers%2F1'],
    ['/books', '/books/1?x', '/api/books/%2Fbooks%2F1%3Fx'],
    ['/books', '/books/', '/api/books/%2Fbooks%2F'],
    ['/books', 'http://other.test/api/books/1', '/api/books/http%3A%2F%2Fother.test%2Fapi%2Fbooks%2F1'],
  ])('under %s, as %s, goes to %s', async (url, id, sent) => {
    const { client, request } = createBlog({}, { baseUrl: 'http://api.test/api' });
    void failureOf(collection(client, 'Book', { url }).update(id, {}));
    expect((await request(`PATCH ${sent}`)).body.data.id).toBe(id);
  });

  it('takes the place of a temporary one', async () => {
    const { client, answer, open } = createBlog();
    const books = collection(client, 'Book', { url: '/books' });
    void books.create({});
    void failureOf(books.addTo(client.writes()[0].tag, 'tags', tag('a')));
    await answer('POST /books', 201, { data: resource('Book', '/books/7') });
    expect(await open()).toEqual(['POST /books/7/relationships/tags']);
  });
});
