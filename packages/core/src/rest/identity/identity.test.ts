import { describe, expect, it } from 'vitest';
import { collection, push, restApi } from '..';
import { createClient, dehydrate } from '../..';
import { jsonApi } from '../../jsonapi';
import { ann, API, createDesk, ticket } from '../testing/desk';

/** Whether the object with the title "old" in `body` is the resource at `own`. */
async function isResource(resources, url, body, own = '/tickets/1', options = undefined) {
  const { client, watch } = createDesk(resources, options);
  const view = await watch(url, body);
  expect(view.data).toEqual(body);
  push(client, own, { title: 'new' });
  return JSON.stringify(view.data) === JSON.stringify(body).replace('"old"', '"new"');
}

const old = ticket(1, 'old');

describe('an object is a resource', () => {
  it.each([
    ['a row of the parent list', '/tickets?state=open', [old]],
    ['the reply of the parent list', '/tickets/', old],
    ['a row of a listed URL', '/users/7/tickets', [old]],
    ['the reply of its own URL', '/tickets/1/?full=1', old],
    ['with its id as text', '/tickets/1', ticket('1', 'old')],
    ['in envelopes', '/tickets', { data: { items: [{ data: old }] }, total: 1 }],
    ['in an envelope that has another id', '/tickets/1', { id: 'request-9', data: old }],
    ['a listed member at any depth', '/board', [{ columns: [{ top: { ticket: old } }] }]],
    ['a row of a listed member, in an envelope', '/board', { tickets: { results: [old] } }],
  ])('as %s', async (_name, url, body) => expect(await isResource(API, url, body)).toBe(true));

  it.each([
    ['by a bare id', '/labels', [old]],
    ['at the URL of another', '/tickets/latest', old],
    ['as a row at its own URL', '/tickets/1', [old]],
    ['below its own URL', '/tickets/1/history', [old]],
    ['in a member that is not listed', '/tickets', { meta: old }],
    ['in an envelope that is in no place', '/board', { data: old }],
    ['in the "data" of a resource', '/tickets', [{ id: 2, data: old }]],
    ['without its field', '/tickets', [{ id: null, title: 'old' }]],
  ])('but not %s', async (_name, url, body) => expect(await isResource(API, url, body)).toBe(false));

  it('in the envelopes that the app names, and no others', async () => {
    const options = { envelope: ['edges', 'node'] };
    expect(await isResource(API, '/tickets', { edges: [{ node: old }] }, undefined, options)).toBe(true);
    expect(await isResource(API, '/tickets', { data: [old] }, undefined, options)).toBe(false);
  });
});

describe('earlier names', () => {
  const nested = { '/projects/{projectId}/tasks/{id}': ['/my/tasks', '/boards/{projectId}', 'task'] };
  it.each([
    ['the parent list, over the object', '/projects/5/tasks', [{ ...old, projectId: 6 }]],
    ['a listed URL', '/boards/5', [old]],
    ['the object', '/my/tasks', [{ ...old, projectId: 5 }]],
    ['a URL that starts like the template', '/projects/5', { task: old }],
    ['the object, where the URL only looks like one', '/projects/search', { task: { ...old, projectId: 5 } }],
  ])('come from %s', async (_name, url, body) =>
    expect(await isResource(nested, url, body, '/projects/5/tasks/1')).toBe(true),
  );

  it('are not guessed', async () =>
    expect(await isResource(nested, '/my/tasks', [old], '/projects/1/tasks/1')).toBe(false));

  it('may be spelled like the field', async () =>
    expect(
      await isResource({ '/users/{id}/posts/{id}': [] }, '/users/5/posts', [old], '/users/5/posts/1'),
    ).toBe(true));
});

it.each(['a b', 'a/b', 'ü?#%', 'a@b'])('the id "%s" is one segment, however a URL spells it', async (id) => {
  const own = `/tickets/${encodeURIComponent(id).replace('%40', '@')}`;
  expect(await isResource(API, '/tickets', [ticket(id, 'old')], own)).toBe(true);
});

describe('objects that carry their own address', () => {
  const byUrl = (object) => object.url;
  it.each([
    ['/tickets/1', '/tickets/1', true],
    ['http://api.test/tickets/1/', '/tickets/1', true],
    ['/tickets/1', 'http://api.test/tickets/1', true],
    ['/item?b=2&a=1', '/item?a=1&b=2', true],
    ['/item?id=1', '/item?id=2', false],
    ['/tickets/1#comment-5', '/tickets/1', false],
    ['http://other.test/tickets/1', '/tickets/1', false],
    [7, '/7', false],
  ])('%s and %s are the same: %s', async (url, own, isSame) =>
    expect(await isResource(byUrl, '/search', { hits: [{ url, title: 'old' }] }, own)).toBe(isSame),
  );

  it('may start with the path of baseUrl', async () => {
    const client = createClient({ baseUrl: 'https://api.test/v1', format: restApi(byUrl) });
    client.set(
      '/search',
      ['/v1/a/1', 'http://api.test/v1/a/1'].map((url) => ({ url, title: 'old' })),
    );
    push(client, '/a/1', { title: 'new' });
    expect(client.peek('/search').map(({ title }) => title)).toEqual(['new', 'new']);
    client.dispose();
  });

  it('are told the request and their member', async () => {
    const calls = [];
    const { watch } = createDesk((object, where) => void calls.push([object.n, where.url, where.key]));
    await watch('/a?b=1', { n: 1, rows: [[{ n: 2, one: { n: 3 } }]] });
    expect(calls).toEqual([
      [1, '/a?b=1', undefined],
      [2, '/a?b=1', 'rows'],
      [3, '/a?b=1', 'one'],
    ]);
  });

  it('a function that throws is reported once, and loses no data', async () => {
    const { watch, reported } = createDesk((object) => object.links.self);
    expect((await watch('/tickets', [old, old])).data).toEqual([old, old]);
    expect(reported).toEqual([expect.any(TypeError)]);
  });
});

describe('bad input', () => {
  it.each([
    '/tickets',
    '/tickets/{id}/edit',
    '/tickets/{id}.json',
    '/tickets?id={id}',
    '/tickets/{}',
    '/a{/{id}',
  ])('the template %s throws at once, by name', (template) =>
    expect(() => restApi({ [template]: [] })).toThrow(`"${template}"`),
  );

  it.each([
    [[undefined], 'templates or a function; got undefined'],
    [[['/tickets/{id}']], 'templates or a function; got an array'],
    [[{ '/tickets/{id}': 'ticket' }], '"/tickets/{id}" needs an array'],
    [[API, { envelope: 'data' }], 'Option "envelope" must be an array'],
    [[API, { envelope: [1] }], 'Option "envelope" must be names'],
    [[API, { wrap: 'a' }], 'Unknown option "wrap"'],
  ])('restApi(%j) throws', (given, message) => expect(() => restApi(...given)).toThrow(message));

  it('a collection or a push that no template covers throws at once, by name', () => {
    const { client } = createDesk();
    expect(() => collection(client, '/labels')).toThrow('"/labels"');
    expect(() => collection(client, '/tickets/1')).toThrow('"/tickets/1"');
    expect(() => push(client, '/labels/1', {})).toThrow('"/labels/1"');
    expect(() => push(client, '/tickets/1', undefined)).toThrow('must be an object; got undefined');
    expect(() => push(client, { id: 1 }, {})).toThrow("needs a resource's URL");
  });

  it.each([undefined, jsonApi()])('another format is named', (format) => {
    expect(() => collection(createClient({ format }), '/tickets')).toThrow('format: restApi()');
    expect(() => push(createClient({ format }), '/tickets/1', {})).toThrow('format: restApi()');
  });

  it('a reply that fits no template is plain JSON', async () => {
    const { client, watch } = createDesk();
    for (const body of [{ id: 1, rows: [] }, 'text', [1, null]])
      await watch(`/${typeof body}/${body.length}`, body);
    const { entries, records } = JSON.parse(dehydrate(client));
    expect(entries.map(({ data }) => data)).toEqual([{ id: 1, rows: [] }, 'text', [1, null]]);
    expect(records).toEqual([]);
  });

  it('a resource that contains itself, nested up to the limit, changes at every depth', async () => {
    const { client, watch } = createDesk();
    let body = old;
    for (let depth = 1; depth < 512; depth++) body = { ...old, ticket: body };
    const view = await watch('/tickets/1', body);
    push(client, '/tickets/1', { title: 'new' });
    expect(JSON.stringify(view.data)).toBe(JSON.stringify(body).replaceAll('old', 'new'));
    expect(JSON.parse(dehydrate(client)).records).toHaveLength(1);
  });

  it('a cycle stays plain in set, and is refused by push', () => {
    const { client } = createDesk();
    const cyclic = { ...old, assignee: { ...ann } };
    cyclic.assignee.tickets = [cyclic, cyclic];
    client.set('/tickets/1', cyclic);
    expect(client.peek('/tickets/1')).toBe(cyclic);
    expect(() => push(client, '/tickets/1', cyclic)).toThrow('holds itself');
  });
});
