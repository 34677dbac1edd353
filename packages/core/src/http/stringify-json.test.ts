import { describe, expect, it, vi } from 'vitest';
import { dehydrate, hydrate, request, watchPages } from '..';
import { collection, jsonApi } from '../jsonapi';
import { persist } from '../persist';
import { clientOf, memoryStorage, settle, unawaited } from '../persist/testing/world';

const BIG = 9007199254740993n;
const bigIntegers = {
  stringifyJson: (value) =>
    JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `big:${item}` : item)).replace(
      /"big:(\d+)"/g,
      '$1',
    ),
  parseJson: (text) =>
    JSON.parse(text.replace(/:(\d{16,})/g, ':"big:$1"'), (_, item) =>
      item?.startsWith?.('big:') ? BigInt(item.slice(4)) : item,
    ),
};
const wrapping = { stringifyJson: (value) => JSON.stringify({ json: value }) };

/** A client, with the bodies that its server got. */
function setUp(options, answer = () => Response.json([{}])) {
  const sent = [];
  const fetch = async (request) => (sent.push(await request.text()), answer());
  return { sent, client: clientOf({ fetch }, options) };
}

it('writes the body of a write, a read and a request', async () => {
  const { client, sent } = setUp(bigIntegers);
  const body = { id: BIG };
  await client.post('/a', body);
  await client.delete('/a', { body });
  await client.get('/a', { method: 'POST', body });
  await request(client, '/a', { method: 'POST', body });
  expect(sent).toEqual(Array(4).fill(`{"id":${BIG}}`));
});

it('keeps apart reads that differ in their last digit, but not in the order of their members', () => {
  const { client } = setUp(bigIntegers);
  const keyOf = (body) => client.key('/a', { method: 'POST', body });
  expect(keyOf({ id: BIG })).not.toBe(keyOf({ id: BIG - 1n }));
  expect(keyOf({ id: BIG, a: 1 })).toBe(keyOf({ a: 1, id: BIG }));
});

it('writes a string that goes as JSON, and leaves alone text, forms and files', async () => {
  const { client, sent } = setUp(wrapping);
  await client.post('/a', 'one');
  await client.post('/a', 'two', { headers: { 'content-type': 'text/plain' } });
  await client.post('/a', new URLSearchParams('a=3'));
  await client.post('/a', new Blob(['four']));
  expect(sent).toEqual(['{"json":"one"}', 'two', 'a=3', 'four']);
});

it('still has a file inside a body reported', async () => {
  const { client } = setUp(bigIntegers);
  await client.post('/a', { id: BIG, photo: new Blob(['x']) });
  expect(client.reports[0].message).toContain('"photo" in the body is a Blob');
});

describe.each([
  ['long numbers', bigIntegers, { id: BIG }, `{"id":${BIG}}`],
  ['a wrapper', wrapping, { id: 1 }, '{"json":{"id":1}}'],
  ['a wrapped string', wrapping, 'one', '{"json":"one"}'],
])('with %s, the text is the same', (_, options, body, text) => {
  it('after a reload', async () => {
    const plugins = [persist({ storage: memoryStorage() })];
    const first = setUp({ ...options, plugins }).client;
    first.setOnline(false);
    unawaited(first.post('/a', body, { offline: true }));
    await settle();
    first.dispose();
    const { sent } = setUp({ ...options, plugins });
    await vi.waitFor(() => expect(sent).toEqual([text]));
  });

  it("for a list's earliest page kept, in the client that hydrates it", async () => {
    const paging = { method: 'POST', body: {}, maxPages: 1, next: () => ({ body }) };
    const first = setUp(options).client;
    const list = watchPages(first, '/a', paging);
    list.subscribe(() => {});
    await list.refresh();
    await list.loadMore();
    const { client, sent } = setUp(options);
    hydrate(client, dehydrate(first));
    await watchPages(client, '/a', paging).refresh();
    expect(sent).toEqual([text]);
  });
});

it("shows a collection's long numbers as they were given", async () => {
  const reply = () => Response.json({ data: [{ type: 'posts', id: '1', attributes: { views: 0 } }] });
  const { client } = setUp({ ...bigIntegers, format: jsonApi() }, reply);
  await client.get('/posts');
  const posts = collection(client, 'posts');
  client.setOnline(false);
  unawaited(posts.update('1', { views: BIG }, { offline: true }));
  unawaited(posts.create({ views: BIG }, { into: { url: '/posts' }, offline: true }));
  expect(client.peek('/posts').map(({ views }) => views)).toEqual([BIG, BIG]);
});

it.each([
  ['throws', (value) => value.no.such],
  ['gives no string', () => undefined],
  ['gives no JSON', () => 'a=1'],
])('one that %s is named, and nothing is sent or shown', (_, stringifyJson) => {
  const { client, sent } = setUp({ stringifyJson });
  client.set('/a', 'old');
  const optimistic = (cache) => cache.update('/a', () => 'new');
  const fault = 'POST /a: option "stringifyJson" failed';
  expect(() => client.post('/a', {}, { optimistic })).toThrow(fault);
  expect(() => client.get('/a', { method: 'POST', body: {} })).toThrow(fault);
  expect([sent, client.writes(), client.peek('/a')]).toEqual([[], [], 'old']);
});
