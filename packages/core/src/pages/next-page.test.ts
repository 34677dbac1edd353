import { describe, expect, test } from 'vitest';
import { createClient, watchPages } from '../index';
import { jsonApi } from '../jsonapi';
import { fakeServer, ORIGIN, reply } from './testing/fake-server';
import { clientFor, follow, postsServer } from './testing/feed';

const rowsOf = (ids: string) => [...ids].map((id) => ({ id }));
const linked = (ids: string, next?: string) =>
  reply(rowsOf(ids), 200, next ? { link: `<${next}>; rel="next"` } : {});

describe('finding the next page', () => {
  test('follows the Link header to the end of the list', async () => {
    const { server } = postsServer();
    const { list, state, shown, rest } = follow(clientFor(server).client, '/posts');
    expect(state()).toMatchObject({ loading: true, pages: [], hasMore: false, loadingMore: false });
    await rest();
    expect(state()).toMatchObject({ status: 'success', hasMore: true });

    const loaded = list.loadMore();
    expect(state()).toMatchObject({ loading: false, loadingMore: true, fetching: true });
    await loaded;
    await state().loadMore();
    await list.loadMore();

    expect(state()).toMatchObject({ hasMore: false, loadingMore: false, fetching: false });
    expect(shown).toEqual([undefined, 'ab', 'abcd', 'abcdef']);
    expect(server.requests).toEqual(['/posts', '/posts?after=b', '/posts?after=d']);
    expect(state().pages.map(({ url }) => url)).toEqual(server.requests);
  });

  test.each([
    ['absolute', `${ORIGIN}/v1/posts?page%5Bnumber%5D=2`],
    ['from the root', '/v1/posts?page[number]=2'],
    ['relative', 'posts?page[number]=2'],
    ['an object', { href: '?page[number]=2' }],
  ])('follows a JSON:API link that is %s, into an ordinary entry', async (_kind, next) => {
    const server = fakeServer(({ query }) =>
      query.has('page[number]')
        ? { data: [{ type: 'posts', id: 'b' }], links: { next: null }, meta: { page_number: 2 } }
        : { data: [{ type: 'posts', id: 'a' }], links: { next }, meta: { page_number: 1 } },
    );
    const { client } = clientFor(server, { baseUrl: `${ORIGIN}/v1`, format: jsonApi() });
    const { state, ids, loadPages } = follow(client, '/posts');
    await loadPages(2);

    expect(ids()).toBe('ab');
    expect(state()).toMatchObject({ hasMore: false, meta: { pageNumber: 2 } });
    expect(server.requests).toEqual(['/v1/posts', '/v1/posts?page[number]=2']);
    expect(client.peek('/posts', { params: { page: { number: 2 } } })).toEqual([{ type: 'posts', id: 'b' }]);
  });

  test('takes a cursor from the body, and keeps the other parameters', async () => {
    const server = fakeServer(({ query }) =>
      query.has('cursor') ? { items: rowsOf('b') } : { items: rowsOf('a'), cursor: 'x&y' },
    );
    const { state, ids, loadPages } = follow(clientFor(server).client, '/posts', {
      params: { tag: 'news' },
      rows: (data) => data.items,
      next: ({ data }) => data.cursor && { params: { cursor: data.cursor } },
    });
    await loadPages(2);

    expect(ids()).toBe('ab');
    expect(state().hasMore).toBe(false);
    expect(state().pages[1].url).toBe('/posts?cursor=x%26y&tag=news');
  });

  test('counts page numbers, with a path that joins baseUrl', async () => {
    const server = fakeServer(({ query }) => ({
      page: +query.get('page'),
      items: rowsOf(query.get('page')),
    }));
    const { client } = clientFor(server, { baseUrl: `${ORIGIN}/v1` });
    const { ids, loadPages } = follow(client, '/posts?page=1', {
      rows: (data) => data.items,
      next: ({ data }) => (data.page < 3 ? `/posts?page=${data.page + 1}` : undefined),
    });
    await loadPages(5);

    expect(ids()).toBe('123');
    expect(server.requests).toEqual([1, 2, 3].map((page) => `/v1/posts?page=${page}`));
  });

  test('pages a search by POST through its body, with the same headers', async () => {
    const received = [];
    const server = fakeServer(({ body, headers }) => {
      received.push([body, headers.get('accept-language')]);
      return rowsOf(body.after ? 'b' : 'a');
    });
    const { ids, loadPages } = follow(clientFor(server).client, '/search', {
      method: 'POST',
      body: { term: 'x' },
      headers: { 'accept-language': 'fr' },
      next: ({ data }) => data[0].id === 'a' && { body: { term: 'x', after: 'a' } },
    });
    await loadPages(3);

    expect(ids()).toBe('ab');
    expect(received).toEqual([
      [{ term: 'x' }, 'fr'],
      [{ term: 'x', after: 'a' }, 'fr'],
    ]);
  });

  test("behind a proxy, takes the backend's origin off its links, as the manual does", async () => {
    const server = fakeServer(({ query }) =>
      query.has('page') ? linked('b') : linked('a', 'http://localhost:8000/api/posts?page=2'),
    );
    const throughProxy = (link) => link?.replace(/^https?:\/\/[^/]+\/api/, '');
    const { client } = clientFor(server, { baseUrl: `${ORIGIN}/api` });
    const { ids, loadPages } = follow(client, '/posts', { next: ({ links }) => throughProxy(links?.next) });
    await loadPages(3);
    expect([ids(), server.requests]).toEqual(['ab', ['/api/posts', '/api/posts?page=2']]);
  });

  test('follows links through a fetcher, where no origin is known', async () => {
    const fetcher = async ({ url }) => ({
      data: [{ type: 'posts', id: url.endsWith('2') ? 'b' : 'a' }],
      links: { next: '/api/posts?page=2' },
    });
    const client = createClient({ baseUrl: '/api', format: jsonApi(), fetcher });
    const { state, loadPages } = follow(client, '/posts');
    await loadPages(3);
    expect(state().pages.map(({ url }) => url)).toEqual(['/posts', '/posts?page=2']);
  });

  test.each([
    ['the page itself', '/posts?page=2'],
    ['an earlier page', `${ORIGIN}/posts`],
  ])('loading ends when the next link is %s', async (_kind, back) => {
    const server = fakeServer(({ url }) => (url === '/posts' ? linked('a', '?page=2') : linked('b', back)));
    const { state, loadPages } = follow(clientFor(server).client, '/posts');
    await loadPages(4);
    expect(state().hasMore).toBe(false);
    expect(server.requests).toHaveLength(2);
  });
});

describe('bad input', () => {
  test.each(['https://other.example.com/posts', '//other.example.com/posts'])(
    'the link %s is not followed, and the error names its origin',
    async (link) => {
      const server = fakeServer(() => linked('a', link));
      const { client, onError } = clientFor(server);
      for (const options of [{}, { next: ({ links }) => links.next }]) {
        const { state, ids, loadPages } = follow(client, '/posts', options);
        await loadPages(2);
        expect(state().error.message).toContain('https://other.example.com');
        expect(ids()).toBe('a');
      }
      expect(server.requests).toEqual(['/posts']);
      expect(onError).toHaveBeenCalledTimes(2);
    },
  );

  test('a link to a trusted origin is followed, and its own links resolve there', async () => {
    const other = 'https://other.example.com';
    const server = fakeServer(({ url }) =>
      url === '/posts' ? linked('a', `${other}/list/2`) : url.endsWith('2') ? linked('b', '3') : linked('c'),
    );
    await follow(clientFor(server, { trustedOrigins: [other] }).client, '/posts').loadPages(3);
    expect(server.requests).toEqual(['/posts', `${other}/list/2`, `${other}/list/3`]);
  });

  test.each([
    ['gives a number', () => 2, /option "next" must give/],
    ['throws', () => JSON.parse('{'), /JSON/],
  ])('a next that %s is the error, and the rows stay', async (_kind, next, message) => {
    const { state, ids, loadPages } = follow(clientFor(postsServer().server).client, '/posts', { next });
    await loadPages(2);
    expect(state().error.message).toMatch(message);
    expect(ids()).toBe('ab');
  });

  test('a page that is no array asks for the option rows', async () => {
    const { state, rest } = follow(clientFor(fakeServer(() => ({ items: [] }))).client, '/posts');
    await rest();
    expect(state()).toMatchObject({ status: 'error', loading: false });
    expect(state().error.message).toMatch(/GET \/posts: .*"rows"/);
  });

  test('a bad option throws at once, by name', () => {
    expect(() => watchPages(createClient(), '/posts', { next: 'cursor' })).toThrow(/"next"/);
    expect(() => watchPages(createClient(), '/posts', { row: () => [] })).toThrow(/"row"/);
    expect(() => watchPages({}, '/posts')).toThrow(/createClient/);
  });
});
