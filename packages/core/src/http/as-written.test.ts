import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createClient, dehydrate, hydrate, watchPages } from '../index';
import { collection, jsonApi } from '../jsonapi';
import { persist } from '../persist';
import { memoryStorage, settle, unawaited } from '../persist/testing/world';
import { connect, json, PATIENCE, rejectionOf } from './testing/loopback';

const answer = (response) => json(response, []);
const FORCED = { forceCallApi: true };
const pairsIn = (url) => [...new URL(url, 'http://api.test').searchParams];

/** The values of each name, and the order of the names within the families that `keepsOrder` picks. */
function meaningOf(pairs, keepsOrder) {
  const groups = {};
  for (const [name, value] of pairs) {
    const family = name.split('[')[0];
    (groups[keepsOrder(family) ? `${family}[` : name] ??= []).push([name, value]);
  }
  return groups;
}
const isOrdered = (family) => /^(sort|order)/i.test(family);

describe('guarantee 11: for any URL, params and body', PATIENCE, () => {
  const textOf = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((all) => all.join(''));
  const name = fc
    .tuple(
      fc.constantFrom('a', 'b', 'sort', 'orderBy', 'Sort', 'filter'),
      fc.constantFrom('', '[x]', '[y]', '[2]', '[10]', '[]'),
    )
    .map((parts) => parts.join(''));
  const value = textOf(...'ab1 &=+%#?/:;~*|"é😀[]', '%20');
  const pairs = fc.array(fc.tuple(name, value), { maxLength: 5 });
  const rawQuery = fc.array(textOf(...'ab=+/:;,~*!$()@?', '%2f', '%2F', '%7E', '%FF'), { maxLength: 4 });
  const check = (seed, ...given) => fc.assert(fc.asyncProperty(...given), { seed, numRuns: 150 });

  it('a query with no params arrives byte for byte, from a read and from a write', async () => {
    const { client, requests } = await connect(answer);
    await check(1, rawQuery, async (parts) => {
      const url = `/a?z=1&${parts.join('&')}`;
      await client.get(url, FORCED);
      await client.put(url, {});
      expect(requests.splice(0).map((request) => request.url)).toEqual([url, url]);
    });
  });

  it('params arrive with their text, and each family in the order given', async () => {
    const { client, requests } = await connect(answer);
    await check(2, pairs, pairs, async (written, given) => {
      const inUrl = written.filter(([one]) => !given.some(([other]) => other === one));
      await client.get(`/a?${new URLSearchParams(inUrl)}`, { params: new URLSearchParams(given), ...FORCED });
      const always = () => true;
      expect(meaningOf(pairsIn(requests.pop().url), always)).toEqual(meaningOf([...inUrl, ...given], always));
    });
  });

  it('two reads share a key just when they mean the same', async () => {
    const { key } = createClient();
    const shuffled = pairs.chain((first) =>
      fc.tuple(fc.constant(first), fc.oneof(fc.shuffledSubarray(first, { minLength: first.length }), pairs)),
    );
    const textOfMeaning = (all) => JSON.stringify(Object.entries(meaningOf(all, isOrdered)).sort());
    const property = fc.property(shuffled, ([first, second]) => {
      const isShared =
        key(`/a?${new URLSearchParams(first)}`) === key('/a', { params: new URLSearchParams(second) });
      expect(isShared).toBe(textOfMeaning(first) === textOfMeaning(second));
    });
    fc.assert(property, { seed: 3, numRuns: 2000 });
  });

  it('a body arrives as JSON, as a form or as the text that it is', async () => {
    const { client, requests } = await connect(answer);
    await check(
      4,
      fc.jsonValue(),
      pairs,
      fc.string({ unit: 'grapheme' }),
      fc.boolean(),
      async (data, fields, text, isRead) => {
        const send = (body, headers) =>
          isRead
            ? client.get('/a', { method: 'POST', body, headers, ...FORCED })
            : client.post('/a', body, { headers });
        await send(data);
        await send(new URLSearchParams(fields));
        await send(text, { 'content-type': 'text/csv' });
        expect(requests.splice(0).map(({ body }) => body)).toEqual([
          JSON.stringify(data),
          `${new URLSearchParams(fields)}`,
          text,
        ]);
      },
    );
  });
});

describe('guarantee 11: a query', PATIENCE, () => {
  it.each([
    ['/a?z=1&Sig=a%2fb~c+d', undefined, '/a?z=1&Sig=a%2fb~c+d'],
    ['/a?z=1&b', { none: undefined }, '/a?z=1&b'],
    ['/a?f[x]=a b|é"#top', undefined, '/a?f%5Bx%5D=a%20b%7C%C3%A9%22'],
    ['/a', { z: 1, f: { y: 1, x: 2 } }, '/a?f%5By%5D=1&f%5Bx%5D=2&z=1'],
    ['/a?sort[b]=1&sort[a]=1', { sort: { b: 2 } }, '/a?sort%5Bb%5D=2&sort%5Ba%5D=1'],
    ['/a?o[c]=1&o[b]=1&o[a]=1', { o: { c: 2, a: 2 } }, '/a?o%5Bc%5D=2&o%5Bb%5D=1&o%5Ba%5D=2'],
    ['/a?sort[b]=1', { sort: { c: 2, b: 2 } }, '/a?sort%5Bc%5D=2&sort%5Bb%5D=2'],
  ])('%s with %o is sent as %s', async (url, params, expected) => {
    const { client, requests } = await connect(answer);
    await client.get(url, { params });
    await client.delete(url, { params });
    expect(requests.map((request) => request.url)).toEqual([expected, expected]);
  });

  it('keeps the order of eleven rows', async () => {
    const { client, requests } = await connect(answer);
    const ids = [...Array(11).keys()];
    await client.get('/a', { params: { rows: ids.map((id) => ({ id })) } });
    expect(pairsIn(requests[0].url).map(([, id]) => +id)).toEqual(ids);
  });

  it.each([undefined, jsonApi()])('repeats a name that ends in []', async (format) => {
    const { client, requests } = await connect(answer, { format });
    await client.get('/a', { params: { 'id[]': [2, 1], 'none[]': [] } });
    expect(requests[0].url).toBe('/a?id%5B%5D=2&id%5B%5D=1');
  });

  it("is each reader's own at a refetch, while events and errors have the key's", async () => {
    const { client, requests } = await connect((response, _, count) =>
      json(response, 1, count > 1 ? 404 : 200),
    );
    const urls = new Set();
    client.on(({ url }) => urls.add(url));
    await client.get('/a?a=1&b=x%20y');
    const watcher = client.watch('/a?b=x+y&a=1');
    watcher.subscribe(() => {});
    await client.invalidate(({ url }) => urls.add(url));
    urls.add(watcher.getSnapshot().error.url);
    expect([requests[1].url, [...urls]]).toEqual(['/a?b=x+y&a=1', ['/a?a=1&b=x%20y']]);
  });

  it('reaches a fetcher as written', async () => {
    const client = createClient({ baseUrl: '/api', fetcher: async ({ url }) => url });
    expect(await client.get('/a?z=1&f[x]=a+b')).toBe('/api/a?z=1&f[x]=a+b');
  });

  it("of a server's link is as written, at a refresh too", async () => {
    const link = '/a?page=2&after=a:b/c&Sig=x~y';
    const { client, requests } = await connect((response, { url }) =>
      json(response, [], 200, url === '/a' ? { link: `<${link}>; rel=next` } : {}),
    );
    const list = watchPages(client, '/a');
    list.subscribe(() => {});
    for (const step of [list.refresh, list.loadMore, list.refresh]) await step();
    expect(requests.map(({ url }) => url)).toEqual(['/a', link, '/a', link]);
  });

  it('is as written once a temporary id in it has been replaced', async () => {
    const { client, requests } = await connect(
      (response) => json(response, { data: { type: 'notes', id: '7' } }),
      { format: jsonApi() },
    );
    void collection(client, 'notes').create({});
    await client.post(`/stars?note=${client.writes()[0].tag}&by=a+b`);
    expect(requests[1].url).toBe('/stars?note=7&by=a+b');
  });

  it('finds what format version 1 stored under its key', async () => {
    const { client, requests } = await connect(answer);
    const at = Date.now();
    const keys = ['/a?f[x]=1&f[y]=a%20b&z=1', '/a?order[age]=desc&order[name]=asc'];
    hydrate(client, {
      version: 1,
      records: [],
      entries: keys.map((key) => ({ key, stamp: at, updatedAt: at, data: 'stored' })),
    });
    const found = ['/a?z=1&f[y]=a+b&f[x]=1', keys[1], '/a?order[name]=asc&order[age]=desc'].map((url) =>
      client.get(url),
    );
    expect([await Promise.all(found), requests.length]).toEqual([['stored', 'stored', []], 1]);
  });
});

describe('guarantee 11: a body', PATIENCE, () => {
  it.each([
    [undefined, '"a,b"'],
    ['application/json; charset=utf-8', '"a,b"'],
    ['application/merge-patch+json', '"a,b"'],
    ['Text/CSV', 'a,b'],
    ['application/x-ndjson', 'a,b'],
  ])('that is a string, under the type %s, is sent as %s', async (type, expected) => {
    const { client, requests } = await connect(answer);
    await client.put('/a', 'a,b', { headers: { 'Content-Type': type } });
    expect([requests[0].body, requests[0].headers['content-type']]).toEqual([
      expected,
      type ?? 'application/json',
    ]);
  });

  it('is the same after a reload, and so is its query', async () => {
    const plugins = [persist({ storage: memoryStorage() })];
    const { client, origin, requests, reported } = await connect(answer, { plugins });
    client.setOnline(false);
    unawaited(client.put('/a?z=1&b=x+y', 'a,b', { offline: true, headers: { 'content-type': 'text/csv' } }));
    await settle();
    client.dispose();
    createClient({ baseUrl: origin, plugins });
    await expect
      .poll(() => requests, PATIENCE)
      .toMatchObject([{ url: '/a?z=1&b=x+y', body: 'a,b', headers: { 'content-type': 'text/csv' } }]);
    expect(reported).toEqual([]);
  });

  it('that is a form is sent by a read whose entry was hydrated', async () => {
    const { client, requests } = await connect(answer);
    const options = { method: 'POST', body: new URLSearchParams('q=1') };
    const server = createClient();
    server.set('/a', 1, options);
    hydrate(client, dehydrate(server));
    await client.get('/a', { ...options, ...FORCED });
    expect(requests[0].body).toBe('q=1');
  });

  it('is what a buffer held at the call', async () => {
    const { client, requests } = await connect(answer);
    const bytes = Buffer.alloc(3);
    await Promise.all([...'abc'].map((letter) => client.put('/a', bytes.fill(letter).subarray(1))));
    expect(requests.map(({ body }) => body)).toEqual(['aa', 'bb', 'cc']);
  });

  it.each([FormData, URLSearchParams])('is what a %o held at the call', async (Form) => {
    const { client, requests } = await connect(answer);
    const form = new Form();
    await Promise.all(
      ['first', 'second', 'third'].map((text) => (form.set('text', text), client.put('/a', form))),
    );
    expect(requests.map(({ body }) => /first|second|third/.exec(body)[0])).toEqual([
      'first',
      'second',
      'third',
    ]);
  });

  it.each([
    ['a web stream', () => new Blob(['a']).stream()],
    ["Node's stream", () => Readable.from(['a'])],
    [
      'an async generator',
      async function* () {
        yield 'a';
      },
    ],
  ])('that is %s is refused by name', (_name, make) => {
    const client = createClient({ baseUrl: 'http://api.test' });
    expect(() => client.put('/a', make())).toThrow('PUT /a: the body is a stream');
    expect(() => client.get('/a', { method: 'POST', body: make() })).toThrow('the body is a stream');
    expect(client.writes()).toEqual([]);
  });

  it.each([
    [{ user: { photo: new File(['a'], 'a.png') } }, '"photo" in the body is a File'],
    [[new Blob(['a'])], '"0" in the body is a Blob'],
    [{ tags: new Set([1]) }, '"tags" in the body is a Set'],
    [new Map([['a', 1]]), ': the body is a Map'],
  ])('that JSON cannot hold is reported, for a write and a read: %#', async (body, message) => {
    const { client, reported } = await connect(answer);
    await client.post('/a', body);
    await client.get('/a', { method: 'POST', body });
    expect(reported.map(String)).toEqual(Array(2).fill(expect.stringContaining(message)));
  });

  it.each([
    ['application/vnd.api+json; profile="https://example.com/p"', true],
    ['application/json; charset=utf-8', false],
  ])("under jsonApi() keeps the client's type %s: %s", async (type, isKept) => {
    const { client, requests } = await connect(answer, {
      format: jsonApi(),
      headers: { 'content-type': type },
    });
    await client.post('/a', { data: { type: 'a' } });
    expect(requests[0].headers['content-type']).toBe(isKept ? type : 'application/vnd.api+json');
  });
});

describe('a reply in text/plain', PATIENCE, () => {
  const plain = (text, options) =>
    connect(
      (response) => response.writeHead(201, { 'content-type': 'text/plain; charset=utf-8' }).end(text),
      options,
    );

  it.each([
    ['Created', 'Created'],
    ['<ok/>', '<ok/>'],
    [Buffer.from('Créé', 'latin1'), 'Créé'],
    ['{"id":1}', { id: 1 }],
    ['', null],
  ])('of %j resolves a write, in both formats', async (text, expected) => {
    for (const format of [undefined, jsonApi()])
      expect(await (await plain(text, { format })).client.post('/a', {})).toEqual(expected);
  });

  it('is still an error for a read, or if it is an HTML page', async () => {
    const [word, page] = [await plain('Created'), await plain('<!DOCTYPE html>Sign in')];
    const failures = [word.client.get('/a'), page.client.post('/a')];
    expect(await Promise.all(failures.map(rejectionOf))).toMatchObject([
      { name: 'ParseError' },
      { name: 'ParseError' },
    ]);
  });
});
