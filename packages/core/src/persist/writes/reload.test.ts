import { beforeEach, describe, expect, it, vi } from 'vitest';
import { collection, jsonApi, push } from '../../jsonapi';
import {
  fakeServer,
  memoryStorage,
  never,
  opened,
  pass,
  resource,
  settle,
  unawaited,
  useFakeClock,
} from '../testing/world';

const offline = { offline: true };
const format = jsonApi();
const BYTES = Uint8Array.from({ length: 20_000 }, (_, index) => index % 256);

const versions = ({ items }) => [...items.keys()].flatMap((key) => /:(\d):write:/.exec(key)?.[1] ?? []);

/** Makes writes offline, closes the page, and gives its store. */
async function leftBehind(write, options = {}, server = fakeServer()) {
  const storage = memoryStorage();
  const client = await opened(storage, server, { online: false, ...options });
  const writes = await write(client);
  writes.forEach(unawaited);
  await vi.waitFor(() => expect(versions(storage)).toHaveLength(writes.length));
  client.dispose();
  return storage;
}

async function sentAfterReload(body, options = {}) {
  const storage = await leftBehind((client) => [client.post('/files', body, { ...offline, ...options })]);
  expect(versions(storage)).toEqual(['2']);
  const request = await new Promise(
    (resolve) => void opened(storage, { fetch: (sent) => (resolve(sent), never()) }),
  );
  return request as Request;
}

beforeEach(useFakeClock);

describe('after a reload, the server gets', () => {
  it('a form with its files', async () => {
    const form = new FormData();
    form.append('tag', 'é');
    form.append('photo', new File([BYTES], 'a b.png', { type: 'image/png' }));
    form.append('tag', '');
    const sent = await (await sentAfterReload(form)).formData();
    const photo = sent.get('photo');
    expect([[...sent.keys()], sent.getAll('tag')]).toEqual([
      ['tag', 'photo', 'tag'],
      ['é', ''],
    ]);
    expect([photo.name, photo.type, new Uint8Array(await photo.arrayBuffer())]).toEqual([
      'a b.png',
      'image/png',
      BYTES,
    ]);
  });

  it.each([
    ['a Blob', new Blob([BYTES], { type: 'image/png' }), undefined],
    ['bytes', BYTES, { 'content-type': 'image/png' }],
    ['a buffer', BYTES.buffer, { 'content-type': 'image/png' }],
  ])('%s with its type', async (_name, body, headers) => {
    const sent = await sentAfterReload(body, { headers });
    expect([sent.headers.get('content-type'), new Uint8Array(await sent.arrayBuffer())]).toEqual([
      'image/png',
      BYTES,
    ]);
  });

  it('text as text, in its language', async () => {
    const sent = await sentAfterReload('a,b', {
      headers: { 'Content-Type': 'text/csv', 'Accept-Language': 'es' },
    });
    expect([await sent.text(), sent.headers.get('accept-language')]).toEqual(['a,b', 'es']);
  });
});

it('hides from the first release a write with a file, and those behind it', async () => {
  const storage = await leftBehind((client) =>
    [1, new Blob(['2']), 3].map((body) => client.post('/a', body, offline)),
  );
  const keys = [...storage.items.keys()].sort((first, second) =>
    first.split(':write:')[1].localeCompare(second.split(':write:')[1]),
  );
  expect(versions({ items: new Set(keys) })).toEqual(['1', '2', '2']);
  const server = fakeServer();
  await opened(storage, server);
  await vi.waitFor(() => expect(server.requests.map(({ body }) => body)).toEqual([1, '2', 3]));
});

describe("a collection's unsent changes", () => {
  const tags = (ids) => ({ tags: { data: ids.map((id) => ({ type: 'tags', id })) } });
  const list = () =>
    fakeServer(() => ({
      data: [1, 2].map((id) => resource('notes', id, { text: `old ${id}` }, tags(['a']))),
    }));
  const shown = (client) =>
    client.peek('/notes').map(({ text, mark, tags }) => [text, mark, tags?.map(({ id }) => id).join()]);
  const SHOWN = [
    ['added, then edited', 'draft', undefined],
    ['edited', undefined, 'b'],
  ];

  const edited = (into) =>
    leftBehind(
      async (client) => {
        await Promise.all([client.get('/notes'), client.get('/other')]);
        const notes = collection(client, 'notes');
        return [
          notes.create({ text: 'added' }, { ...offline, into, at: 'start', draft: { mark: 'draft' } }),
          notes.update(client.writes()[0].tag, { text: 'added, then edited' }, offline),
          notes.update(1, { text: 'edited' }, offline),
          notes.addTo(1, 'tags', { type: 'tags', id: 'b' }, offline),
          notes.removeFrom(1, 'tags', { type: 'tags', id: 'a' }, offline),
          notes.remove(2, offline),
        ];
      },
      { format },
      list(),
    );

  it.each(['/notes', { list: '/notes' }, ({ url }) => url === '/notes'])(
    'show after each reload, with into %s',
    async (into) => {
      const storage = await edited(into);
      for (let reloads = 0; reloads < 2; reloads++) {
        const client = await opened(storage, list(), { format, online: false });
        expect([shown(client), client.peek('/other').length]).toEqual([SHOWN, 1]);
        client.dispose();
      }
    },
  );

  it.each([
    ['echoes the edit', (data) => ({ data })],
    ['answers it with 204', () => new Response(null, { status: 204 })],
  ])('stay once confirmed, through a reload before any refetch, if the server %s', async (_name, answer) => {
    const storage = await leftBehind(
      async (client) => {
        await client.get('/notes');
        const notes = collection(client, 'notes');
        return [
          notes.create({ text: 'added' }, { ...offline, into: '/notes', at: 'start' }),
          notes.update(client.writes()[0].tag, { text: 'added, then edited' }, offline),
        ];
      },
      { format },
      list(),
    );
    const server = fakeServer(({ method, body }) =>
      method === 'GET'
        ? never()
        : method === 'POST'
          ? { data: { ...body.data, id: '3' } }
          : answer(body.data),
    );
    const sender = await opened(storage, server, { format });
    await pass(2000);
    expect([server.writes().map(({ url }) => url), sender.writes()]).toEqual([['/notes', '/notes/3'], []]);
    sender.dispose();

    for (let reloads = 0; reloads < 2; reloads++) {
      const client = await opened(storage, server, { format, online: false });
      expect(client.peek('/notes').map(({ id, text }) => [id, text])).toEqual([
        ['3', 'added, then edited'],
        ['1', 'old 1'],
        ['2', 'old 2'],
      ]);
      await pass(2000);
      client.dispose();
    }
  });

  it.each([
    ['with what it links to', { data: resource('notes', 3) }, [['3', 'Ada']]],
    ['but not one that the server has only accepted', new Response(null, { status: 202 }), []],
  ])('leave a confirmed row in the stored list, %s', async (_name, reply, added) => {
    const storage = memoryStorage();
    const server = list();
    const client = await opened(storage, server, { format });
    await client.get('/notes');
    push(client, { data: resource('people', 1, { name: 'Ada' }) });
    server.answer = () => reply;
    const author = { type: 'people', id: '1' };
    await collection(client, 'notes').create({ text: 'added', author }, { into: '/notes' });
    await pass(2000);
    client.dispose();
    const next = await opened(storage, server, { format, online: false });
    const rows = next.peek('/notes').map(({ id, author }) => [id, author?.name]);
    expect([rows, next.reports]).toEqual([[['1', undefined], ['2', undefined], ...added], []]);
  });

  it('go for good when the app drops them', async () => {
    const storage = await edited('/notes');
    const client = await opened(storage, list(), { format, online: false });
    for (const { id } of client.writes()) client.abortWrite(id);
    await settle();
    expect([shown(client).map(([text]) => text), versions(storage), client.reports]).toEqual([
      ['old 1', 'old 2'],
      [],
      [],
    ]);
  });
});

it('reports at a sign-out the writes that only the store holds, however slow it is', async () => {
  const { items } = await leftBehind((client) => [
    client.post('/a', { n: 1 }, offline),
    client.put('/b', new Blob(['2']), offline),
  ]);
  const slow = memoryStorage(
    items,
    async (run) => (await new Promise((done) => setTimeout(done, 100)), run()),
  );
  const client = await opened(slow);
  client.clear();
  await pass(1000);
  expect(client.reports).toMatchObject([
    { url: '/a', body: { n: 1 } },
    { method: 'PUT', body: expect.any(Blob) },
  ]);
  expect(items.size).toBe(0);
});
