import { describe, expect, it } from 'vitest';
import { reactNativeApp } from './testing/app';

const inApp = reactNativeApp();
const API = 'https://api.example.com';

describe("the client's token in React Native", () => {
  /** Reads `/first` and then `url`, and gives the URLs that got the token. */
  const tokenGoesTo = (url: string, options: object = {}) =>
    inApp(
      async ({ connect, network, outcomeOf }, { url, options }) => {
        const client = connect(options);
        await client.get('/first');
        await outcomeOf(() => client.get(url));
        return network.requests.filter(({ headers }) => headers.authorization).map((sent) => sent.url);
      },
      { input: { url, options } },
    );

  it.each([
    'https://other.example/p2',
    'https://other.example/@api.example.com/p2',
    'https://other.example/p2?from=@api.example.com',
    'https://other.example?@api.example.com/p2',
    'https://other.example#@api.example.com/p2',
    'https://other.example\\@api.example.com/p2',
    'https://api.example.com@other.example/p2',
    'https://api.example.com:443@other.example/p2',
    'https://user@api.example.com:pass@other.example/p2',
    'https://api.example.com.other.example/p2',
    'https://api.example.com:8443/p2',
    'http://api.example.com/p2',
  ])('is kept from %s', async (url) => {
    expect(await tokenGoesTo(url)).toEqual([`${API}/first`]);
  });

  it.each(['/users/@alice', '/slots/10:30', '/slots/10:30/seats', '/users/ann@other.example', '/a?at=10:30'])(
    'goes to %s',
    async (path) => {
      const urls = await tokenGoesTo(path);
      expect(urls.map(decodeURIComponent)).toEqual([`${API}/first`, API + path]);
    },
  );

  it.each(['https://API.example.com/p2', 'https://api.example.com:443/p2'])(
    'goes to its own origin, spelled %s',
    async (url) => {
      expect((await tokenGoesTo(url)).map((sent) => new URL(sent).href)).toEqual([
        `${API}/first`,
        `${API}/p2`,
      ]);
    },
  );

  it.each(['http://10.0.2.2:3000', 'http://localhost:3000/api', 'http://[::1]:3000', `${API}/@acme/v1:2`])(
    'goes to a baseUrl of %s',
    async (baseUrl) => {
      expect(await tokenGoesTo('/users/@alice', { baseUrl })).toEqual([
        `${baseUrl}/first`,
        `${baseUrl}/users/@alice`,
      ]);
    },
  );

  describe.each(['https://files.example.com', 'https://files.example.com/'])('trusting %s', (origin) => {
    const options = { trustedOrigins: [origin] };

    it('goes there', async () => {
      const url = 'https://files.example.com/@alice/10:30';
      expect(await tokenGoesTo(url, options)).toEqual([`${API}/first`, url]);
    });

    it('is kept from a URL that only names it', async () => {
      expect(await tokenGoesTo('https://other.example/@files.example.com/a', options)).toEqual([
        `${API}/first`,
      ]);
    });
  });

  it('goes to a trusted origin on the local network, at its port alone', async () => {
    const options = { trustedOrigins: ['http://devbox1:8080'] };
    expect(await tokenGoesTo('http://devbox1:8080/a', options)).toContain('http://devbox1:8080/a');
    expect(await tokenGoesTo('http://devbox1/a:8080', options)).toEqual([`${API}/first`]);
  });
});

describe('a next link in React Native', () => {
  /** Loads a first page that has `link`, then asks for more. */
  const follow = (link: string, setting: { redirectedTo?: string; trustedOrigins?: string[] } = {}) =>
    inApp(
      async ({ connect, network, watchPages }, { link, redirectedTo, trustedOrigins }) => {
        network.answer = () =>
          network.requests.length === 1
            ? { json: [{ id: 1 }], headers: { link: `<${link}>; rel="next"` }, redirectedTo }
            : { json: [{ id: 2 }] };
        const client = connect({ baseUrl: 'https://api.example.com/v1', trustedOrigins, onError() {} });
        const list = watchPages(client, '/users/7/posts?page=1');
        list.subscribe(() => {});
        await list.refresh();
        await list.loadMore();
        return {
          followed: network.requests.slice(1).map(({ url, headers }) => [url, headers.authorization]),
          error: list.getSnapshot().error?.message,
        };
      },
      { input: { link, ...setting } },
    );

  it.each([
    ['?page=2', `${API}/v1/users/7/posts?page=2`],
    ['posts?page=2', `${API}/v1/users/7/posts?page=2`],
    ['./older', `${API}/v1/users/7/older`],
    ['../8/posts', `${API}/v1/users/8/posts`],
    ['/v1/feed?page=2', `${API}/v1/feed?page=2`],
    ['/v2/feed', `${API}/v2/feed`],
    ['//api.example.com/v1/feed', `${API}/v1/feed`],
    [`${API}/v1/feed?page=2`, `${API}/v1/feed?page=2`],
    [`${API}/v1/feed#top`, `${API}/v1/feed`],
    [`${API}/v1/@alice?z=a:1&after=b/c==`, `${API}/v1/@alice?z=a:1&after=b/c==`],
    ['http://api.example.com/v1/feed', `${API}/v1/feed`],
  ])('%s leads to %s', async (link, url) => {
    expect(await follow(link)).toEqual({ followed: [[url, 'Bearer secret']] });
  });

  it('is resolved against the URL that a redirect ended at', async () => {
    expect(await follow('?page=2', { redirectedTo: `${API}/v1/people/7/posts?page=1` })).toEqual({
      followed: [[`${API}/v1/people/7/posts?page=2`, 'Bearer secret']],
    });
  });

  it('is followed without the token where a redirect ended at another origin', async () => {
    expect(await follow('/p2', { redirectedTo: 'https://other.example/p1' })).toEqual({
      followed: [['https://other.example/p2', null]],
    });
  });

  it.each([
    'https://other.example/p2',
    'https://other.example/@api.example.com/p2',
    '//other.example/@api.example.com/p2',
    'https://api.example.com:443@other.example/p2',
  ])('to %s is refused, by its true origin', async (link) => {
    expect(await follow(link)).toEqual({
      followed: [],
      error: expect.stringContaining('https://other.example'),
    });
  });

  it('to one of trustedOrigins is followed, with the token', async () => {
    const link = 'https://other.example/@alice/p2';
    expect(await follow(link, { trustedOrigins: ['https://other.example'] })).toEqual({
      followed: [[link, 'Bearer secret']],
    });
  });
});

describe('a query in React Native', () => {
  it('goes as it was written, with its brackets encoded', async () => {
    const url = await inApp(async ({ connect, network }) => {
      await connect().get('/a?z=1&page[size]=5&signature=x%2By==&flag');
      return network.requests[0].url;
    });
    expect(url).toBe(`${API}/a?z=1&page%5Bsize%5D=5&signature=x%2By==&flag`);
  });

  it('takes URLSearchParams as params', async () => {
    const pairs = [
      ['q', 'a&b=c+d é'],
      ['tag', 'y'],
      ['tag', 'x'],
    ];
    const url = await inApp(
      async ({ connect, network }, pairs) => {
        await connect().get('/search', { params: new URLSearchParams(pairs) });
        return network.requests[0].url;
      },
      { input: pairs },
    );
    expect([...new URL(url).searchParams]).toEqual(pairs);
  });
});

describe('with the window.location of Expo Router', () => {
  const location = 'http://localhost:8081/';

  it('a read goes to the URL that was written, with nothing added', async () => {
    const urls = await inApp(
      async ({ connect, network }) => {
        const client = connect();
        for (const url of ['/notes', '/notes?page=2', '/notes?_=mine']) await client.get(url);
        return network.requests.map(({ url }) => url);
      },
      { location },
    );
    expect(urls).toEqual([`${API}/notes`, `${API}/notes?page=2`, `${API}/notes?_=mine`]);
  });

  it('a refetch sends its ETag', async () => {
    const sent = await inApp(
      async ({ connect, network }) => {
        network.answer = () => ({ json: [], headers: { etag: '"1"' } });
        const client = connect();
        await client.get('/notes');
        await client.get('/notes', { forceCallApi: true });
        return network.requests.map(({ headers }) => headers['if-none-match']);
      },
      { location },
    );
    expect(sent).toEqual([null, '"1"']);
  });

  it('a relative baseUrl is on that origin, which alone gets the token', async () => {
    const sent = await inApp(
      async ({ connect, network }) => {
        const client = connect({ baseUrl: '/api' });
        await client.post('/notes');
        await client.post('https://other.example/notes');
        return network.requests.map(({ url, headers }) => [url, headers.authorization]);
      },
      { location: `${location}settings/profile` },
    );
    expect(sent).toEqual([
      [`${location}api/notes`, 'Bearer secret'],
      ['https://other.example/notes', null],
    ]);
  });
});
