import ky from 'ky';
import { describe, expect, it, vi } from 'vitest';
import { createClient, watchPages } from '../index';
import { connect, json, PATIENCE, serve } from './testing/loopback';

const redirect = (response, location, status = 302) => response.writeHead(status, { location }).end();
const SECRETS = { 'x-api-key': 'secret', authorization: 'secret', 'accept-language': 'sv' };
const FORCED = { forceCallApi: true };

async function twoPages(client, options) {
  const list = watchPages(client, '/list', options);
  list.subscribe(() => {});
  await list.refresh();
  await list.loadMore();
  return list;
}

describe.each([
  ['the built-in ky', {}],
  ["the user's fetch", { fetch: (request, init) => fetch(request, init) }],
  ["the user's ky", { ky: ky.create() }],
])('through %s', PATIENCE, (_name, transport) => {
  it.each([
    [false, undefined],
    [true, 'secret'],
  ])("a call's own headers follow a redirect only to a trusted origin: %s", async (isTrusted, sent) => {
    const other = await serve((response) => json(response, 1));
    const { client } = await connect((response) => redirect(response, other.origin, 307), {
      ...transport,
      trustedOrigins: isTrusted ? [other.origin] : [],
    });
    await client.get('/a', { headers: SECRETS });
    await client.put('/a', {}, { headers: SECRETS });
    const seen = other.requests.map(({ headers }) => Object.keys(SECRETS).map((name) => headers[name]));
    expect(seen).toEqual(Array(2).fill([sent, sent, 'sv']));
  });

  it('a form survives a 307', async () => {
    const { client, requests } = await connect(
      (response, { url }) => (url === '/a' ? redirect(response, '/b', 307) : json(response, 1)),
      transport,
    );
    const form = new FormData();
    form.set('title', 'Hello');
    await client.post('/a', form);
    expect([...(await new Response(requests[1].body, requests[1]).formData())]).toEqual([['title', 'Hello']]);
  });

  it.each([
    ['honours If-None-Match', true],
    ['ignores it', false],
  ])('an ETag vouches only for the URL that served it, on a server that %s', async (_name, isConditional) => {
    let latest;
    const parseJson = vi.fn(JSON.parse);
    const { client } = await connect(
      (response, { url, headers }) => {
        if (url === '/latest' && latest) return redirect(response, latest);
        if (isConditional && headers['if-none-match'] === '"1"') return response.writeHead(304).end();
        json(response, url, 200, { etag: '"1"' });
      },
      { ...transport, parseJson },
    );
    const shown = [];
    for (latest of [undefined, '/v1', '/v1', '/v2', undefined])
      shown.push(await client.get('/latest', FORCED));
    expect([shown, parseJson.mock.calls.length]).toEqual([['/latest', '/v1', '/v1', '/v2', '/latest'], 4]);
  });
});

describe("a user's own transport", PATIENCE, () => {
  const addingToken = vi.fn((request, init) => {
    request.headers.set('authorization', 'secret');
    return fetch(request, init);
  });

  it.each([
    ['fetch', { fetch: addingToken }],
    [
      'a fetch that rebuilds its reply',
      { fetch: (...given) => addingToken(...given).then((reply) => new Response(reply.body, reply)) },
    ],
    ['ky', { ky: ky.create({ headers: { authorization: 'secret' } }) }],
  ])('takes no secret of its own to the stranger that a redirect names: %s', async (_name, transport) => {
    const other = await serve((response) => json(response, 1));
    const { client, requests } = await connect((response) => redirect(response, other.origin), transport);
    for (const headers of [undefined, { 'x-tenant': 'secret' }]) await client.get('/a', { headers });
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(['secret', 'secret']);
    expect([other.requests.length, JSON.stringify(other.requests).includes('secret')]).toEqual([2, false]);
  });

  it('that is a mock never leads to the real network', async () => {
    const other = await serve((response) => json(response, 'real'));
    const fetch = async ({ url, headers }) =>
      url === 'http://api.test/a' ? Response.redirect(other.origin) : Response.json([...headers.keys()]);
    const client = createClient({ baseUrl: 'http://api.test', fetch });
    expect(await client.get('/a', { headers: SECRETS })).toEqual(['accept', 'accept-language']);
  });

  it('that is a ky shows its hooks one request and the last reply, and keeps its own headers from a stranger', async () => {
    const other = await serve((response, { headers, body }) => json(response, [headers['x-api-key'], body]));
    const seen = [];
    const hooks = {
      beforeRequest: [(request) => new Request(request, { body: 'signed' })],
      afterResponse: [(_request, _options, { status }) => void seen.push(status)],
    };
    const { client, requests } = await connect(
      (response, { url }) => redirect(response, url.startsWith('/a') ? '/b?z=1' : other.origin, 307),
      {
        ky: ky.create({ headers: SECRETS, searchParams: 'key=k', hooks }),
      },
    );
    expect([await client.put('/a', {}), seen]).toEqual([[null, 'signed'], [200]]);
    expect(requests.map(({ url }) => url)).toEqual(['/a?key=k', '/b?z=1']);
  });

  it('sends Authorization on to a trusted origin', async () => {
    const other = await serve((response, { headers }) => json(response, headers.authorization));
    const options = {
      fetch: (request) => fetch(request),
      trustedOrigins: [other.origin],
      headers: { authorization: 'secret' },
    };
    expect(
      await (await connect((response) => redirect(response, other.origin), options)).client.get('/a'),
    ).toBe('secret');
  });
});

describe('a link', PATIENCE, () => {
  it.each([
    [false, undefined],
    [true, 'secret'],
  ])(
    "at the origin that a redirect led to gets the list's own secrets only if it is trusted: %s",
    async (isTrusted, sent) => {
      const other = await serve((response, _, count) =>
        json(response, [count], 200, { link: `</p${count + 1}>; rel=next` }),
      );
      const { client } = await connect((response) => redirect(response, other.origin), {
        trustedOrigins: isTrusted ? [other.origin] : [],
      });
      const list = await twoPages(client, { headers: SECRETS });
      await list.loadMore();
      expect(list.getSnapshot().data).toEqual([1, 2, 3]);
      const seen = other.requests.map(({ headers }) => Object.keys(SECRETS).map((name) => headers[name]));
      expect(seen).toEqual(Array(3).fill([sent, sent, 'sv']));
    },
  );

  it.each([
    ['https://api.test', 'http://api.test/list?page=2', 'https://api.test/list?page=2'],
    ['https://api.test', 'http://API.test:443/list?page=2', 'https://api.test/list?page=2'],
    ['https://api.test:8443', 'http://api.test:8443/list?page=2', 'https://api.test:8443/list?page=2'],
    ['https://api.test', 'http://api.test:8080/list?page=2', undefined],
    ['https://api.test', 'http://other.test/list?page=2', undefined],
  ])('from %s to %s is followed as %s', async (baseUrl, link, expected) => {
    const fetch = vi.fn(async () => Response.json([], { headers: { link: `<${link}>; rel=next` } }));
    await twoPages(createClient({ baseUrl, fetch, onError() {} }));
    expect(fetch.mock.calls[1]?.[0].url).toBe(expected);
  });
});

it('a 200 with a weak ETag is read, though the ETag is the same', PATIENCE, async () => {
  const { client } = await connect((response, _, count) => json(response, count, 200, { etag: 'W/"1"' }));
  expect([await client.get('/a'), await client.get('/a', FORCED)]).toEqual([1, 2]);
});
