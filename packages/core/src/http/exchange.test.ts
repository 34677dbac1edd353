import { gzipSync } from 'node:zlib';
import ky from 'ky';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createClient } from '../index';
import { connect, json, PATIENCE, serve } from './testing/loopback';

afterEach(() => vi.unstubAllGlobals());

const echoUrl = (response, { url }) => json(response, url);

async function refreshed(watcher) {
  await watcher.refresh();
  return watcher.getSnapshot();
}

describe('the request', PATIENCE, () => {
  it.each([
    ['/api', '/users', '/api/users'],
    ['/api/', '/users/', '/api/users/'],
    ['/api', 'users', '/api/users'],
    ['/api/', '//users', '/api/users'],
    ['/api', '', '/api'],
    ['/api', 'documents:search', '/api/documents:search'],
    ['', '/é x?page[size]=5#top', '/%C3%A9%20x?page%5Bsize%5D=5'],
  ])('joins %j and %j', async (base, url, sent) => {
    const { origin } = await serve(echoUrl);
    expect(await createClient({ baseUrl: origin + base }).get(url)).toBe(sent);
  });

  it('keeps a relative baseUrl where it was when the page navigates', async () => {
    const { origin } = await serve(echoUrl);
    vi.stubGlobal('location', { href: `${origin}/app/` });
    const client = createClient({ baseUrl: 'api' });
    location.href = `${origin}/app/users/1`;
    expect(await client.get('/users')).toBe('/app/api/users');
  });

  it("asks for the site's root, not the page, when given the bare origin", async () => {
    const { origin } = await serve(echoUrl);
    vi.stubGlobal('location', { href: `${origin}/app/` });
    expect(await createClient().get(`${origin}?a=1`)).toBe('/?a=1');
  });

  it('sends the method, body and headers of a read', async () => {
    const { client, requests } = await connect(echoUrl);
    await client.get('/a', { method: 'post', body: { b: 1, a: 2 }, headers: { 'Accept-Language': 'sv' } });
    const headers = {
      accept: 'application/json',
      'content-type': 'application/json',
      'accept-language': 'sv',
    };
    expect(requests).toMatchObject([{ method: 'POST', body: '{"b":1,"a":2}', headers }]);
  });

  it("refetches with the body that made the key, whatever became of the caller's object", async () => {
    const { client } = await connect((response, { body }) => response.end(body), { ttl: 0 });
    const body = { text: 'first' };
    await client.get('/search', { method: 'POST', body });
    body.text = 'second';
    expect(await client.get('/search', { method: 'POST', body: { text: 'first' } })).toEqual({
      text: 'first',
    });
  });

  it("runs the hooks and settings of the user's ky, but not its retries", async () => {
    const own = ky.create({
      retry: 5,
      headers: { 'x-app': 'demo' },
      hooks: {
        beforeRequest: [(request) => request.headers.set('x-hook', 'ran')],
        afterResponse: [() => {}],
      },
    });
    const { client, requests } = await connect((response) => json(response, 'busy', 503), { ky: own });
    await expect(client.get('/a')).rejects.toMatchObject({ name: 'HttpError', body: 'busy' });
    expect(requests).toMatchObject(Array(3).fill({ headers: { 'x-app': 'demo', 'x-hook': 'ran' } }));
  });

  it("goes through the user's fetch, with credentials", async () => {
    const fetch = vi.fn(async () => Response.json(1));
    const { client, requests, origin } = await connect(echoUrl, { fetch, credentials: 'include' });
    expect([await client.get('/a'), requests]).toEqual([1, []]);
    expect(fetch.mock.calls[0][0]).toMatchObject({ url: `${origin}/a`, credentials: 'include' });
  });
});

describe('the reply', PATIENCE, () => {
  it.each([200, 204])('is null for an empty %i', async (status) => {
    const { client } = await connect((response) => response.writeHead(status).end());
    expect(await client.get('/a')).toBeNull();
  });

  it('is read in its declared charset, whatever its type, by parseJson', async () => {
    const { client } = await connect(
      (response) =>
        response.writeHead(200, { 'content-type': 'text/html; charset=ISO-8859-1' }).end('["é"]', 'latin1'),
      { parseJson: (text) => ({ text }) },
    );
    expect(await client.get('/a')).toEqual({ text: '["é"]' });
  });

  it('is given to parse, whose meta goes through metaBuilder', async () => {
    const { client, origin } = await connect((response) =>
      response.writeHead(200, { 'x-total-count': '7', link: '</a?page=2>; rel="next"' }).end('plain'),
    );
    const parse = async (response) => ({
      data: [await response.text(), response.url, response.statusText],
      meta: response.headers.get('x-total-count'),
    });
    expect(await refreshed(client.watch('/a', { parse, metaBuilder: Number }))).toMatchObject({
      data: ['plain', `${origin}/a`, 'OK'],
      meta: 7,
      links: { next: '/a?page=2' },
    });
  });

  it('is an error if parse throws or gives no data, and an error status never reaches parse', async () => {
    const { client } = await connect((response, { url }) => json(response, [], url === '/gone' ? 410 : 200));
    const error = new Error('GraphQL says no');
    const parse = () => Promise.reject(error);
    await expect(client.get('/a', { parse })).rejects.toBe(error);
    await expect(client.get('/gone', { parse })).rejects.toMatchObject({ status: 410 });
    await expect(client.get('/a', { parse: (response) => response.json() })).rejects.toThrow(
      '"parse" must give',
    );
  });

  it('tells its progress to everyone who waits', async () => {
    let finish;
    const { client } = await connect((response) => {
      response.writeHead(200, { 'content-length': 5 }).write('[1,');
      finish = () => response.writableEnded || response.end('2]');
    });
    const onProgress = vi.fn();
    client.watch('/a', { onProgress: () => finish() }).subscribe(() => {});
    await client.get('/a', { onProgress });
    expect(onProgress.mock.calls).toEqual([[{ loaded: 3, total: 5 }], [{ loaded: 5, total: 5 }]]);
  });

  it('has no total when it is compressed', async () => {
    const bytes = gzipSync('1');
    const { client } = await connect((response) =>
      response.writeHead(200, { 'content-encoding': 'gzip', 'content-length': bytes.length }).end(bytes),
    );
    const onProgress = vi.fn();
    await client.get('/a', { onProgress });
    expect(onProgress.mock.calls).toEqual([[{ loaded: 1, total: undefined }]]);
  });
});

describe.each(['Node', 'a browser'])('ETags in %s', PATIENCE, (place) => {
  async function connectTagged(options = {}) {
    // A browser's cache turns a 304 into a 200, which only a strong ETag vouches for.
    const resource = { body: [{ id: 1 }], headers: { etag: place === 'Node' ? 'W/"1"' : '"1"' } };
    const parseJson = vi.fn(JSON.parse);
    if (place !== 'Node') vi.stubGlobal('location', { href: 'http://127.0.0.1/' });
    const connection = await connect(
      (response, { headers }) => {
        if (headers['if-none-match'] === resource.headers.etag)
          response.writeHead(304, resource.headers).end();
        else json(response, resource.body, 200, resource.headers);
      },
      { parseJson },
    );
    const watcher = connection.client.watch('/a', options);
    return { ...connection, resource, parseJson, watcher, first: await refreshed(watcher) };
  }

  it('cost no parse and no change of identity until the resource changes', async () => {
    const { client, watcher, first, parseJson, requests, resource } = await connectTagged();
    await client.invalidate();
    expect((await refreshed(watcher)).data).toBe(first.data);
    expect([parseJson.mock.calls.length, client.inspect()[0].stale]).toEqual([1, false]);
    expect(requests[1].headers['if-none-match']).toBe(place === 'Node' ? 'W/"1"' : undefined);
    // What `cache: 'no-cache'` sends.
    expect(requests[0].headers['cache-control']).toBe(place === 'Node' ? undefined : 'max-age=0');
    Object.assign(resource, { body: [], headers: { etag: 'W/"2"' } });
    expect((await refreshed(watcher)).data).toEqual([]);
  });

  it('are dropped by a local change', async () => {
    const { client, watcher } = await connectTagged();
    client.set('/a', 'local');
    expect((await refreshed(watcher)).data).toEqual([{ id: 1 }]);
  });

  it('are not used for a read by POST', async () => {
    const { watcher, parseJson } = await connectTagged({ method: 'POST' });
    await watcher.refresh();
    expect(parseJson).toHaveBeenCalledTimes(2);
  });

  it('do not hide that an unchanged page has gained a next one', async () => {
    const { watcher, resource } = await connectTagged();
    resource.headers.link = '</a?page=2>; rel=next';
    expect((await refreshed(watcher)).links).toEqual({ next: '/a?page=2' });
  });

  it('do not hide a changed header from parse', async () => {
    const parse = async (response) => ({
      data: await response.json(),
      meta: response.headers.get('x-total'),
    });
    const { watcher, resource, first } = await connectTagged({ parse });
    resource.headers['x-total'] = '21';
    const { meta, data } = await refreshed(watcher);
    expect(meta).toBe('21');
    expect(data).toBe(first.data);
  });

  it('spare a parse that reads only the body', async () => {
    const parse = vi.fn(async (response) => ({ data: await response.json() }));
    const { watcher } = await connectTagged({ parse });
    await watcher.refresh();
    expect(parse).toHaveBeenCalledTimes(1);
  });
});
