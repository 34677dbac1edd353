import { describe, expect, it } from 'vitest';
import { jsonApi, push } from '..';
import { createClient, dehydrate, hydrate } from '../..';
import { failureOf } from '../../testing/stage';
import { ada, article, bob, createBlog } from '../testing/blog';

describe('a resource in the cache', () => {
  it('changes in every entry when one of them is refetched', async () => {
    const { watch, open } = createBlog();
    const list = await watch('/articles', { data: [article('1', { title: 'Old' })] });
    const page = await watch('/articles/1', { data: article('1', { title: 'New', body: 'Text' }) });
    expect(list.data).toEqual([{ id: '1', type: 'articles', title: 'New', body: 'Text' }]);
    expect(page.data).toEqual(list.data[0]);
    expect(await open()).toEqual([]);
  });

  it('loses no field to a sparse reply, and takes null as a value', async () => {
    const { watch } = createBlog();
    const page = await watch('/articles/1', { data: article('1', { title: 'A', body: 'Text' }) });
    await watch('/sparse', { data: [article('1', { title: null })] });
    expect(page.data).toMatchObject({ title: null, body: 'Text' });
  });

  it('keeps its linkage when a relationship comes with links alone', async () => {
    const { watch } = createBlog();
    const page = await watch('/articles/1', { data: article('1', {}, { author: ada }), included: [ada] });
    const author = { links: { related: '/articles/1/author' } };
    await watch('/articles', { data: [{ ...article('1'), relationships: { author } }] });
    expect(page.data).toMatchObject({ author: { name: 'Ada' }, $relationships: { author } });
  });

  const credited = (role) => ({
    data: {
      ...article('1'),
      relationships: { author: { data: { type: 'people', id: 'ada', meta: { role } } } },
    },
  });

  it('loses the meta on its linkage when the target changes', async () => {
    const { client, watch } = createBlog();
    const page = await watch('/articles/1', credited('editor'));
    push(client, { data: article('1', {}, { author: bob }) });
    expect(page.data.$relationships).toEqual({ author: { data: { type: 'people', id: 'bob' } } });
  });

  it('is dehydrated with the newest meta on its linkage', async () => {
    const { client, watch } = createBlog();
    await watch('/articles/1', credited('editor'));
    push(client, credited('writer'));
    const browser = createClient({ format: jsonApi() });
    hydrate(browser, dehydrate(client));
    expect(browser.peek('/articles/1').$relationships.author.data.meta).toEqual({ role: 'writer' });
    browser.dispose();
  });

  it('is not shared by two clients with one format', () => {
    const format = jsonApi();
    const [first, second] = [createClient({ format }), createClient({ format })];
    first.set('/articles/1', { type: 'articles', id: '1', title: 'First' });
    second.set('/articles/1', { type: 'articles', id: '1', body: 'Second' });
    expect(first.peek('/articles/1')).toEqual({ type: 'articles', id: '1', title: 'First' });
    for (const client of [first, second]) client.dispose();
  });
});

describe('guarantee 3, for each field and across URLs', () => {
  const changes = {
    "another URL's reply": ({ watch }) => watch('/articles/1', { data: article('1', { title: 'New' }) }),
    'a push': ({ client }) => push(client, { data: article('1', { title: 'New' }) }),
    'a set': ({ client }) => client.set('/articles/1', { type: 'articles', id: '1', title: 'New' }),
    'a confirmed write': ({ articles, answer }) => (
      articles.update('1', { title: 'New' }),
      answer('PATCH /articles/1', 204)
    ),
  };

  it.each(Object.keys(changes))(
    'an older reply adds its other fields, but does not undo %s',
    async (name) => {
      const blog = createBlog();
      const list = await blog.watch('/feed');
      await changes[name](blog);
      await blog.answer('GET /feed', 200, { data: [article('1', { title: 'Old', body: 'Text' })] });
      expect(list.shown).toEqual([[{ id: '1', type: 'articles', title: 'New', body: 'Text' }]]);
    },
  );

  it('three replies that arrive out of order leave the newest of each field', async () => {
    const { watch, answer } = createBlog();
    const [first] = [await watch('/first'), await watch('/second'), await watch('/third')];
    await answer('GET /third', 200, { data: article('1', { a: 3 }) });
    await answer('GET /first', 200, { data: article('1', { a: 1, b: 1, c: 1 }) });
    await answer('GET /second', 200, { data: article('1', { a: 2, b: 2 }) });
    expect(first.data).toMatchObject({ a: 3, b: 2, c: 1 });
  });

  it('an older reply does not bring back a removed resource', async () => {
    const { watch, answer, articles, wait } = createBlog();
    const feed = await watch('/feed');
    void articles.remove('1');
    await answer('DELETE /articles/1', 204);
    await wait(20_000);
    await answer('GET /feed', 200, { data: [article('1'), article('2')] });
    expect(feed.data).toEqual([{ id: '2', type: 'articles' }]);
  });

  it('an entry that another one changed does not revalidate by its old ETag', async () => {
    const { watch, request } = createBlog();
    const page = await watch('/articles/1', { data: article('1', { title: 'Old' }) }, { etag: '"1"' });
    await watch('/articles', { data: [article('1', { title: 'New' })] });
    void page.refresh();
    expect((await request('GET /articles/1')).headers.has('if-none-match')).toBe(false);
  });
});

describe('push', () => {
  it('changes primary and included resources wherever they show, and adds no row', async () => {
    const { client, watch, open } = createBlog();
    const list = await watch('/articles', { data: [article('1', {}, { author: ada })], included: [ada] });
    const included = [{ ...ada, attributes: { last_name: 'L' } }];
    push(client, { data: [article('1', { title: 'New' }), article('2', { title: 'Other' })], included });
    expect(list.data).toMatchObject([{ title: 'New', author: { name: 'Ada', lastName: 'L' } }]);
    expect(list.shown).toHaveLength(2);
    expect(await open()).toEqual([]);
  });

  it('throws by name for an error document, for no document, and for a plain client', () => {
    const { client } = createBlog();
    expect(() => push(client, { errors: [{ title: 'Gone' }] })).toThrow(/Gone/);
    expect(() => push(client, '{"data":null}')).toThrow(/not a JSON:API document/);
    expect(() => push(createClient(), { data: bob })).toThrow('push() needs a client with format: jsonApi()');
  });
});

describe('a value that someone changes back while a write is unanswered', () => {
  const body = { data: article('1', { title: 'Old' }) };
  const news = {
    'a push': ({ client }) => push(client, body),
    'an invalidation': ({ client, answer }) => (client.invalidate(), answer('GET /articles/1', 200, body)),
    'an invalidation and a 304': ({ client, answer }) => (
      client.invalidate(),
      answer('GET /articles/1', 304)
    ),
  };

  async function writeDuring(meanwhile) {
    const blog = createBlog();
    const page = await blog.watch('/articles/1', body, { etag: '"1"' });
    void blog.articles.update('1', { title: 'Mine' });
    await blog.request('PATCH /articles/1');
    await meanwhile(blog, page);
    await blog.answer('PATCH /articles/1', 204);
    return { ...blog, page };
  }

  it.each(Object.keys(news))('is asked for again after %s', async (name) => {
    const { page, answer } = await writeDuring(news[name]);
    await answer('GET /articles/1', 200, body);
    expect(page.shown.map(({ title }) => title)).toEqual(['Old', 'Mine', 'Old']);
  });

  it('is not suspected after a mere poll', async () => {
    const { page, open } = await writeDuring(
      ({ answer }, { refresh }) => (refresh(), answer('GET /articles/1', 200, body)),
    );
    expect([page.data.title, await open()]).toEqual(['Mine', []]);
  });
});

describe('a reply under jsonApi()', () => {
  const PLAIN = { 'content-type': 'application/json' };

  it('is asked for by media type, with lists in params joined by commas', async () => {
    const { client, network, open } = createBlog();
    void client.prefetch('/articles', { params: { include: ['author', 'tags'] } });
    expect((await open()).map(decodeURIComponent)).toEqual(['GET /articles?include=author,tags']);
    expect(network.open[0].headers.get('accept')).toMatch(/^application\/vnd\.api\+json,/);
  });

  it.each([{ access_token: 'a', meta: {} }, { data: [1] }, [{ first_name: 'Ada' }]].map((body) => [body]))(
    'is plain JSON if it is %j, unless it claims the media type',
    async (body) => {
      const { client, watch, answer } = createBlog();
      expect((await watch('/plain', body, PLAIN)).data).toEqual(body);
      const failure = failureOf(client.get('/claimed'));
      await answer('GET /claimed', 200, { data: body });
      expect((await failure).name).toBe('ParseError');
    },
  );

  it('is a document under a plain media type too', async () => {
    const page = await createBlog().watch('/a', { data: ada, meta: { page_count: 1 } }, PLAIN);
    expect(page.getSnapshot()).toMatchObject({ data: { name: 'Ada' }, meta: { pageCount: 1 } });
  });

  it.each([200, 422])(
    'gives one error for each error object with status %i, and keeps the data',
    async (status) => {
      const { watch, answer } = createBlog();
      const page = await watch('/a', { data: ada });
      void page.refresh();
      await answer('GET /a', status, {
        errors: [{ code: 'a' }, { source: { pointer: '/data/attributes/b_c' } }],
      });
      expect(page.getSnapshot()).toMatchObject({
        data: { name: 'Ada' },
        errors: [
          { name: 'HttpError', status, code: 'a' },
          { name: 'HttpError', status, field: 'bC' },
        ],
      });
    },
  );
});
