import { describe, expect, it } from 'vitest';
import { reactNativeApp } from './testing/app';

const inApp = reactNativeApp();

describe('JSON:API in React Native', () => {
  it('reads a document with its included resources', async () => {
    const { post, url } = await inApp(async ({ connect, jsonApi, network }) => {
      const author = { type: 'users', id: '7' };
      network.answer = () => ({
        json: {
          data: { type: 'posts', id: '1', relationships: { author: { data: author } } },
          included: [{ ...author, attributes: { full_name: 'Zoë' } }],
        },
      });
      const params = { include: ['author'], fields: { users: ['full_name', 'email'] } };
      const post = await connect({ format: jsonApi() }).get('/posts/1', { params });
      return { post, url: network.requests[0].url };
    });
    expect(post).toMatchObject({ id: '1', author: { id: '7', fullName: 'Zoë' } });
    expect(Object.fromEntries(new URL(url).searchParams)).toEqual({
      include: 'author',
      'fields[users]': 'full_name,email',
    });
  });

  it("shows a collection's new row at once, and then with the server's id", async () => {
    const seen = await inApp(async ({ collection, connect, jsonApi, network, until }) => {
      const rows: object[] = [];
      network.answer = ({ method, body }) => {
        if (method === 'GET') return { json: { data: rows } };
        rows.push({ ...JSON.parse(body!).data, id: '1' });
        return { status: 201, json: { data: rows[0] } };
      };
      const client = connect({ format: jsonApi() });
      const list = client.watch('/posts');
      list.subscribe(() => {});
      await until(() => list.getSnapshot().data);

      const creation = collection(client, 'posts').create({ title: 'Café' }, { into: { list: '/posts' } });
      const draft = list.getSnapshot().data;
      await creation;
      return { draft, confirmed: list.getSnapshot().data, sent: network.requests[1] };
    });
    expect(seen).toMatchObject({
      draft: [{ title: 'Café' }],
      confirmed: [{ id: '1', title: 'Café' }],
      sent: { method: 'POST', headers: { 'content-type': 'application/vnd.api+json' } },
    });
    expect(JSON.parse(seen.sent.body!)).toEqual({ data: { type: 'posts', attributes: { title: 'Café' } } });
  });
});

describe('plugins in React Native', () => {
  it('persist() shows stored data after a restart, with no request', async () => {
    const seen = await inApp(async ({ connect, items, network, persist, storage, until }) => {
      network.answer = () => ({ json: ['Zoë'] });
      const before = connect({ plugins: [persist({ storage })] });
      await before.get('/names');
      await until(() => items.size);
      before.dispose();

      const data = await connect({ plugins: [persist({ storage })] }).get('/names');
      return { data, sent: network.requests.length };
    });
    expect(seen).toEqual({ data: ['Zoë'], sent: 1 });
  });

  it('syncTabs() does no harm where there are no tabs', async () => {
    const seen = await inApp(async ({ connect, syncTabs }) => {
      const errors: string[] = [];
      const client = connect({ plugins: [syncTabs()], onError: ({ message }) => errors.push(message) });
      return { data: await client.get('/settings'), errors };
    });
    expect(seen).toEqual({ data: {}, errors: [] });
  });
});

describe("the app's signals in React Native", () => {
  it.each(['setFocused', 'setOnline'] as const)('%s(true) refetches stale data', async (method) => {
    const data = await inApp(
      async ({ connect, network, until }, method) => {
        network.answer = () => ({ json: network.requests.length });
        const client = connect({ ttl: 0 });
        const watcher = client.watch('/count');
        watcher.subscribe(() => {});
        await until(() => watcher.getSnapshot().data);
        client[method](false);
        client[method](true);
        await until(() => watcher.getSnapshot().data !== 1);
        return watcher.getSnapshot().data;
      },
      { input: method },
    );
    expect(data).toBe(2);
  });

  it('setOnline(false) holds an offline write until setOnline(true)', async () => {
    const seen = await inApp(async ({ connect, items, network, persist, storage, until }) => {
      const client = connect({ plugins: [persist({ storage })] });
      client.setOnline(false);
      const write = client.post('/notes', {}, { offline: true });
      await until(() => items.size);
      const sentOffline = network.requests.length;
      client.setOnline(true);
      await write;
      return { sentOffline, sent: network.requests.length };
    });
    expect(seen).toEqual({ sentOffline: 0, sent: 1 });
  });
});
