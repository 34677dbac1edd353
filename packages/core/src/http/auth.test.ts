import { inspect } from 'node:util';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createClient, dehydrate } from '../index';
import { connect, json, PATIENCE, rejectionOf, serve } from './testing/loopback';

afterEach(() => vi.unstubAllGlobals());

const headers = { 'x-api-key': 'secret' };
const echoKey = (response, request) => json(response, request.headers['x-api-key'] ?? 'none');

describe("the client's headers", PATIENCE, () => {
  it('count towards the time-out', async () => {
    const { origin } = await serve(echoKey);
    const client = createClient({ baseUrl: origin, headers: () => new Promise(() => {}), onError() {} });
    await expect(client.get('/a', { timeout: 10, retry: 0 })).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  it.each([
    ['baseUrl', (own) => ({ baseUrl: `${own}/api` }), 'none'],
    [
      'baseUrl and trustedOrigins',
      (own, other) => ({ baseUrl: own, trustedOrigins: [`${other}/`] }),
      'secret',
    ],
    ['the page', (own) => void vi.stubGlobal('location', { href: `${own}/app` }), 'none'],
    ['a relative baseUrl in Node', (own) => ({ baseUrl: '/api', trustedOrigins: [own] }), 'none'],
    ['no baseUrl in Node', () => ({}), 'secret'],
  ])('go where %s allows', async (_name, optionsFor, expected) => {
    const [own, other] = [await serve(echoKey), await serve(echoKey)];
    const client = createClient({ headers, ...optionsFor(own.origin, other.origin) });
    expect([await client.get(`${own.origin}/a`), await client.get(`${other.origin}/a`)]).toEqual([
      'secret',
      expected,
    ]);
  });

  it("come from a function for each attempt, and give way to a read's own", async () => {
    let count = 0;
    const { client, requests } = await connect((response) => json(response, {}, 500), {
      headers: async () => ({ 'x-count': `${++count}`, 'x-both': 'client', 'x-absent': undefined }),
    });
    await client.prefetch('/a', { headers: [['X-Both', 'read']] });
    expect(
      requests.map(({ headers }) => [headers['x-count'], headers['x-both'], headers['x-absent']]),
    ).toEqual(['1', '2', '3'].map((count) => [count, 'read', undefined]));
  });

  it('appear in no error, event, key or saved state', async () => {
    let token = 'secret';
    const { client, reported } = await connect(
      (response, { url }) =>
        url === '/cut' ? response.destroy() : json(response, 1, url === '/ok' ? 200 : 500),
      { headers: () => ({ authorization: token }) },
    );
    const events = [];
    client.on((event) => events.push(event));
    for (const url of ['/ok', '/cut', '/failing']) await client.prefetch(url, { headers });
    token = 'secret\nsecret';
    await client.prefetch('/bad-header');
    expect(reported.map(({ name }) => name)).toEqual(['NetworkError', 'HttpError', 'TypeError']);
    const everything = [reported, events, client.inspect(), dehydrate(client)];
    expect(inspect(everything, { depth: null, showHidden: true })).not.toContain('secret');
  });
});

describe('redirects outside browsers', PATIENCE, () => {
  const redirect = (response, location, status = 302) =>
    response.writeHead(status, { location }).end('moved');

  it('keep the headers within trusted origins', async () => {
    const other = await serve(echoKey);
    const { client } = await connect(
      (response, { url, headers }) =>
        redirect(response, url === '/a' && headers['x-api-key'] ? 'b' : other.origin),
      { headers, trustedOrigins: [other.origin] },
    );
    expect(await client.get('/a')).toBe('secret');
  });

  it('take no private header to another origin, nor back from it', async () => {
    const other = await serve((response) => redirect(response, `${own.origin}/back`));
    const own = await connect(
      (response, request) =>
        request.url === '/a' ? redirect(response, other.origin) : echoKey(response, request),
      { headers },
    );
    const options = { headers: { authorization: 'secret', 'accept-language': 'sv' } };
    expect(await own.client.get('/a', options)).toBe('none');
    expect(JSON.stringify(other.requests)).not.toContain('secret');
    expect(other.requests[0].headers['accept-language']).toBe('sv');
  });

  it.each([301, 302, 303, 307, 308])(
    'treat method, body and address after a %i as fetch does',
    async (status) => {
      const { origin, requests } = await serve((response, { url }) =>
        url === '/a' ? redirect(response, Buffer.from('/é').toString('latin1'), status) : json(response, 1),
      );
      for (const method of ['POST', 'PUT']) {
        for (const options of [{}, { headers }]) {
          await createClient({ baseUrl: origin, ...options }).get('/a', { method, body: [1] });
        }
        const [, byFetch, , byClient] = requests
          .splice(0)
          .map(({ method, url, body, headers }) => [method, url, body, headers['content-type']]);
        expect(byClient).toEqual(byFetch);
      }
    },
  );

  it("hold back one request's header once the client has headers, even empty ones", async () => {
    const other = await serve(echoKey);
    const { client, requests } = await connect((response) => redirect(response, other.origin), {
      headers: {},
    });
    expect(await client.get('/a', { headers })).toBe('none');
    expect(requests[0].headers['x-api-key']).toBe('secret');
  });

  it.each([307, 308])('send a form whole after a %i once the client has headers', async (status) => {
    const { client, requests } = await connect(
      (response, { url }) => (url === '/a' ? redirect(response, '/b', status) : json(response, 1)),
      { headers: {} },
    );
    const form = new FormData();
    form.set('title', 'Hello');
    await client.post('/a', form);
    const { body, headers } = requests[1];
    const received = await new Response(body, { headers }).formData();
    expect([...received]).toEqual([['title', 'Hello']]);
  });

  it.each([
    ['/a', 'too many redirects'],
    ['data:,1', 'a redirect to data:'],
  ])('to %s end in a named error', async (location, cause) => {
    const { client } = await connect((response) => redirect(response, location), { headers, retry: 0 });
    expect(String(await rejectionOf(client.get('/a')))).toMatch(new RegExp(`^NetworkError.*${cause}`));
  });
});

describe('token renewal', PATIENCE, () => {
  async function connectExpired(renew) {
    const session = { token: 'old', held: [] };
    const onUnauthorized = vi.fn(() => renew(session, connection.client));
    const connection = await connect(
      (response, { url, headers }) => {
        const answer = () => json(response, url, headers.authorization === 'new' ? 200 : 401);
        if (url === '/slow' && headers.authorization === 'old') session.held.push(answer);
        else answer();
      },
      { headers: () => ({ authorization: session.token }), onUnauthorized },
    );
    return { ...connection, session, onUnauthorized };
  }

  it('renews once for all 401s, also one that arrives afterwards, and replays each', async () => {
    const { client, session, onUnauthorized, reported } = await connectExpired(async (session) => {
      session.token = 'new';
      return true;
    });
    const slow = client.get('/slow');
    await expect.poll(() => session.held.length, PATIENCE).toBe(1);
    expect(await Promise.all([client.get('/a'), client.get('/b')])).toEqual(['/a', '/b']);
    session.held[0]();
    expect([await slow, onUnauthorized.mock.calls.length, reported]).toEqual(['/slow', 1, []]);
    session.token = 'expired again';
    expect([await client.get('/c'), onUnauthorized.mock.calls.length]).toEqual(['/c', 2]);
  });

  it.each([
    ['says true in vain', () => true, 2, 1],
    ['says nothing', () => {}, 1, 1],
    ['throws', () => Promise.reject(new Error('no session')), 1, 2],
    ['gets a 401 itself', (_session, client) => client.prefetch('/renew', { auth: false }), 2, 2],
  ])('ends with the 401 when it %s', async (_name, renew, requestCount, reportCount) => {
    const { client, requests, onUnauthorized, reported } = await connectExpired(renew);
    await expect(client.get('/a')).rejects.toMatchObject({ status: 401 });
    expect([onUnauthorized.mock.calls.length, requests.length, reported.length]).toEqual([
      1,
      requestCount,
      reportCount,
    ]);
  });

  it('does not loop when it signs out under a watcher', async () => {
    const { client, requests, onUnauthorized } = await connectExpired((_session, client) => client.clear());
    await new Promise((resolve) => client.watch('/a').subscribe(({ error }) => error && resolve()));
    expect([onUnauthorized.mock.calls.length, requests.length]).toEqual([1, 2]);
  });

  it("ignores another origin's 401", async () => {
    const other = await serve((response) => json(response, {}, 401));
    const { client, onUnauthorized } = await connectExpired(() => true);
    await expect(client.get(other.origin)).rejects.toMatchObject({ status: 401 });
    expect(onUnauthorized).not.toHaveBeenCalled();
  });
});
