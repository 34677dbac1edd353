import { createServer } from 'node:http';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { createApi, listen, startApi } from '@x/example-api';

const api = await startApi();
afterAll(api.close);
beforeEach(api.reset);

async function call(method, path, body?, headers = {}) {
  const response = await fetch(api.baseUrl + path, {
    method,
    body: body && JSON.stringify(body),
    headers: { ...(body && { 'Content-Type': 'application/vnd.api+json' }), ...headers },
  });
  const text = await response.text();
  return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
}
const get = (path, headers?) => call('GET', path, undefined, headers);
const todo = (title) => ({ data: { type: 'todos', attributes: { title } } });
const names = ({ body }) => body.data.map((row) => row.attributes.name);

describe('resources', () => {
  test('applications come newest first, in snake_case, with a count', async () => {
    const { body } = await get('/applications?page[limit]=2');
    expect(body.meta).toEqual({ count: 240 });
    expect(body.data.map((row) => row.attributes.application_id)).toEqual(['app_0240', 'app_0239']);
  });

  test('a search ignores case, and reads a space however it is written', async () => {
    for (const term of ['oak+l', 'OAK%20L']) {
      expect(names(await get(`/products?filter[name][fuzzy-match]=${term}`))).toEqual(['Oak Lamp']);
    }
  });

  test.each(['a,b', 'a&b=c', '100%', 'c++', 'é/#?', "it's (x)*"])(
    'a search for %s stays text, in links too',
    async (term) => {
      for (const name of [`${term} 1`, `${term} 2`]) {
        await call('POST', '/products', { data: { type: 'products', attributes: { name } } });
      }
      const first = await get(
        `/products?${new URLSearchParams({ 'filter[name][fuzzy-match]': term, 'page[limit]': '1' })}`,
      );
      expect(names(first)).toEqual([`${term} 1`]);
      expect(names(await get(first.body.links.next.slice('/api'.length)))).toEqual([`${term} 2`]);
    },
  );

  test('filter and sort work together', async () => {
    const reply = await get('/products?filter[category]=Travel&sort=-name&page[limit]=2');
    expect(names(reply)).toEqual(['Wool Wallet', 'Wool Bottle']);
  });

  test('posts come ten a page until the links end', async () => {
    const sizes = [];
    for (let link = '/api/posts'; link;) {
      const { body } = await get(link.slice('/api'.length));
      sizes.push(body.data.length);
      link = body.links.next;
    }
    expect(sizes).toEqual([10, 10, 10, 10, 10, 5]);
  });

  test('a 422 points at every invalid field, and changes nothing', async () => {
    const attributes = { name: 'Search Portal', owner_email: 'nobody', plan_version: 0 };
    const { status, body } = await call('PATCH', '/applications/1', {
      data: { type: 'applications', id: '1', attributes },
    });
    expect(status).toBe(422);
    expect(body.errors.map((error) => error.source.pointer)).toEqual(
      Object.keys(attributes).map((name) => `/data/attributes/${name}`),
    );
    expect((await get('/applications/1')).body.data.attributes.name).toBe('Billing API');
  });

  test('a write repeated with its Idempotency-Key happens once', async () => {
    const send = (title) => call('POST', '/todos', todo(title), { 'Idempotency-Key': 'one' });
    const [first, second] = await Promise.all([send('Once'), send('Once')]);
    expect([first.status, second.status]).toEqual([201, 201]);
    expect(second.body).toEqual(first.body);
    expect((await send('Another')).status).toBe(422);
    expect((await get('/todos')).body.meta.count).toBe(4);
  });

  test('a write whose sender has left is carried out, and its repeat gets the reply', async () => {
    api.setSwitches({ paused: true });
    const controller = new AbortController();
    const headers = { 'Idempotency-Key': 'left', 'Content-Type': 'application/vnd.api+json' };
    const sent = fetch(`${api.baseUrl}/todos`, {
      method: 'POST',
      headers,
      body: JSON.stringify(todo('Left')),
      signal: controller.signal,
    });
    await vi.waitFor(() => expect(api.requests).toHaveLength(1));
    controller.abort();
    await expect(sent).rejects.toThrow();
    await vi.waitFor(() => expect(api.requests[0].aborted).toBe(true));
    api.setSwitches({ paused: false });

    const repeat = await call('POST', '/todos', todo('Left'), headers);
    expect([repeat.status, repeat.body.data.id]).toEqual([201, '4']);
    expect(repeat.headers.get('Idempotent-Replayed')).toBe('true');
  });

  test('changes arrive as server-sent events', async () => {
    const stream = (await fetch(`${api.baseUrl}/events`)).body.pipeThrough(new TextDecoderStream());
    await call('POST', '/todos', todo('New'));
    await call('PATCH', '/todos/4', { data: { type: 'todos', id: '4', attributes: { done: true } } });
    await call('DELETE', '/todos/4');

    let text = '';
    for await (const chunk of stream) if (/deleted\n.*\n\n/.test((text += chunk))) break;
    const events = [...text.matchAll(/event: (.*)\ndata: (.*)/g)].map(([, name, json]) => [
      name,
      JSON.parse(json).data,
    ]);
    expect(events).toMatchObject([
      ['created', [{ type: 'todos', id: '4', attributes: { title: 'New', done: false } }]],
      ['updated', [{ type: 'todos', id: '4', attributes: { done: true } }]],
      ['deleted', [{ type: 'todos', id: '4' }]],
    ]);
  });
});

describe('other routes', () => {
  test('an expired token is refused until it is renewed, and a refresh token works once', async () => {
    const bearer = (tokens) => ({ Authorization: `Bearer ${tokens.accessToken}` });
    expect((await get('/private/users/1')).status).toBe(401);
    const { body: tokens } = await call('POST', '/auth/sign-in', { email: 'user2@example.com' });
    expect((await get('/private/users/1', bearer(tokens))).status).toBe(200);

    await call('POST', '/control/expire-tokens');
    expect((await get('/me', bearer(tokens))).body.errors[0].code).toBe('token_expired');
    const { body: renewed } = await call('POST', '/auth/renew', tokens);
    expect((await get('/me', bearer(renewed))).body).toEqual({ email: 'user2@example.com' });
    expect((await call('POST', '/auth/renew', tokens)).status).toBe(401);
  });

  test('the ticker changes at every read', async () => {
    expect([(await get('/ticker')).body.tick, (await get('/ticker')).body.tick]).toEqual([1, 2]);
  });

  test('the download is as long as it says', async () => {
    const { body, headers } = await get('/download?megabytes=1&duration=0');
    expect(body).toHaveLength(1000);
    expect(Number(headers.get('Content-Length'))).toBe(JSON.stringify(body).length);
  });

  test('GraphQL answers queries, and reports bad ones in the body', async () => {
    const query =
      'query ($id: ID!) { user(id: $id) { name posts { id } } products(search: "oak l") { name } }';
    const { body } = await call('POST', '/graphql', { query, variables: { id: '10' } });
    expect(body.data).toEqual({
      user: { name: 'User 10', posts: ['10', '20', '30', '40', '50'].map((id) => ({ id })) },
      products: [{ name: 'Oak Lamp' }],
    });
    expect((await call('POST', '/graphql', { query: '{ nothing }' })).body.errors[0].message).toContain(
      'nothing',
    );
  });
});

describe('switches', () => {
  test('failures can be counted and limited to writes', async () => {
    await call('PATCH', '/control/switches', { failNext: 1, failureStatus: 500, only: 'writes' });
    await get('/todos');
    await call('POST', '/todos', todo('A'));
    await call('POST', '/todos', todo('B'));
    expect((await get('/control/requests')).body).toMatchObject([
      { method: 'GET', url: '/todos', status: 200 },
      { method: 'POST', body: todo('A'), status: 500 },
      { method: 'POST', body: todo('B'), status: 201 },
    ]);
  });

  test('a slow request is overtaken by a later one', async () => {
    api.setSwitches({ latency: 600_000, only: '/users' });
    const controller = new AbortController();
    const slow = ['/users', '/todos?delay=600000'].map((path) => fetch(api.baseUrl + path, controller));
    await vi.waitFor(() => expect(api.requests).toHaveLength(2));
    await get('/todos');
    expect(api.requests.map(({ status }) => status)).toEqual([undefined, undefined, 200]);
    controller.abort();
    await Promise.allSettled(slow);
  });

  test('the server can be down, fail always, or ask for a token', async () => {
    api.setSwitches({ down: true });
    await expect(get('/todos')).rejects.toThrow('fetch failed');
    api.setSwitches({ down: false, failureRate: 1 });
    expect((await get('/todos')).status).toBe(503);
    api.setSwitches({ failureRate: 0, requireToken: true });
    expect((await get('/todos')).status).toBe(401);
  });

  test.each([{ speed: 1 }, { latency: 'slow' }, { failureRate: 2 }, { only: 'posts' }])(
    '%o is refused by name',
    async (values) => {
      const { status, body } = await call('PATCH', '/control/switches', values);
      expect(status).toBe(400);
      expect(body.errors[0].detail).toContain(`"${Object.keys(values)[0]}"`);
    },
  );

  test('a reset restores the data and the switches, and empties the log', async () => {
    await call('DELETE', '/todos/1');
    api.setSwitches({ failureRate: 1 });
    await call('POST', '/control/reset');
    expect(api.requests).toEqual([]);
    expect((await get('/todos')).body.meta.count).toBe(3);
  });
});

describe('serving', () => {
  test('a busy port gives way to a free one', async () => {
    const second = await startApi({ port: Number(new URL(api.origin).port) });
    expect(second.origin).not.toBe(api.origin);
    expect((await fetch(`${second.baseUrl}/todos`)).status).toBe(200);
    await second.close();
  });

  test('a mounted handler passes on what is not under /api', async () => {
    const { handler } = await createApi();
    const { origin, close } = await listen(
      createServer((request, response) => handler(request, response, () => response.end('page'))),
    );
    expect(await (await fetch(`${origin}/apiary`)).text()).toBe('page');
    expect((await (await fetch(`${origin}/api/ticker`)).json()).tick).toBe(1);
    await close();
  });
});

describe('a thread', () => {
  const numbers = ({ body }) => [body.data[0].attributes.number, body.data.at(-1).attributes.number];

  test.each([
    ['', [191, 200], { prev: '?before=191', next: null }],
    ['?around=100', [95, 104], { prev: '?before=95', next: '?after=104' }],
    ['?before=5', [1, 4], { prev: null, next: '?after=4' }],
    ['?after=194', [195, 200], { prev: '?before=195', next: null }],
  ])('gives the page %j with its links', async (query, range, links) => {
    const page = await get(`/threads/1/messages${query}`);
    expect([numbers(page), page.body.links]).toEqual([range, links]);
  });

  test('takes a message, unless it is blank', async () => {
    const send = (text) => call('POST', '/threads/2/messages', { data: { attributes: { text } } });
    expect([(await send(' ')).status, (await send('Hello')).status]).toEqual([422, 201]);
    expect(numbers(await get('/threads/2/messages'))).toEqual([192, 201]);
    expect(numbers(await get('/threads/1/messages'))).toEqual([191, 200]);
  });
});
