import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { collection, jsonApi, push } from '../jsonapi';
import { dehydrate, hydrate } from '../index';
import { persist } from '../persist';
import versionOne from '../persist/fixtures/version-1/messages.json';
import { damage, FUZZ_TIMEOUT, fuzzOptions } from '../persist/testing/fuzz';
import {
  clientOf,
  fakeServer,
  keysOfKind,
  memoryStorage,
  resource,
  settle,
  unawaited,
  watching,
} from '../persist/testing/world';
import { syncTabs } from './index';

const format = jsonApi();
const channels = [];
afterEach(() => channels.splice(0).forEach((channel) => channel.close()));

/** Tabs on a channel of their own, on the real BroadcastChannel, with a listener that hears every message. */
function browser() {
  const name = crypto.randomUUID();
  const channel = new BroadcastChannel(`x-tabs:${name}`);
  const messages = [];
  channel.onmessage = ({ data }) => messages.push(data);
  channels.push(channel);
  const tab = (server = fakeServer(), { storage, ...options } = {}) =>
    clientOf(server, {
      plugins: [syncTabs({ name }), ...(storage ? [persist({ storage })] : [])],
      ...options,
    });
  return { tab, channel, messages };
}

const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 1 });

/** Messages arrive in order, so once this one has, all before it have. */
async function heard(from, to) {
  const mark = crypto.randomUUID();
  from.set('/mark', mark);
  await until(() => expect(to.peek('/mark')).toBe(mark));
  await settle();
}

const counter = () => {
  let count = 0;
  return fakeServer(({ method }) => (method === 'GET' ? count : ++count));
};

const articles = () =>
  fakeServer(({ method }) =>
    method === 'GET'
      ? { data: [1, 2].map((id) => resource('articles', id, { title: 'Old' })) }
      : new Response(null, { status: 204 }),
  );

describe('two tabs', () => {
  it('share a reply, which saves the other its request and does not echo', async () => {
    const { tab, messages } = browser();
    const server = counter();
    const [first, second] = [tab(server), tab(server)];
    await first.get('/a');
    await heard(first, second);
    expect(await second.get('/a')).toBe(0);
    await heard(second, first);
    expect(server.requests).toHaveLength(1);
    expect(messages.filter((text) => text.includes('"/a"'))).toHaveLength(1);
  });

  it("never undo one's write with what the other hydrated from a clock that runs ahead", async () => {
    const { tab } = browser();
    const source = clientOf(articles(), { format });
    await source.get('/articles');
    const ahead = (name, value) => (name === 'stamp' ? value + 180_000 : value);
    const state = JSON.parse(dehydrate(source), ahead);
    const [server, slow] = [articles(), articles()];
    const [first, second] = [tab(server, { format }), tab(slow, { format })];
    await first.get('/articles');
    const { answer } = slow;
    let reply;
    slow.answer = (request) => new Promise((resolve) => (reply = () => resolve(answer(request))));
    const loading = second.get('/articles?page=1');
    await until(() => expect(reply).toBeDefined());

    await collection(first, 'articles').update('1', { title: 'New' });
    hydrate(second, state);
    slow.answer = answer;
    reply();
    await loading;
    await heard(second, first);
    expect(first.peek('/articles')[0].title).toBe('New');
  });

  it('both show a confirmed write', async () => {
    const { tab } = browser();
    const server = counter();
    const [first, second] = [tab(server), tab(server)];
    const state = watching(second, '/a');
    await until(() => expect(state().data).toBe(0));
    await first.post('/a', {});
    await until(() => expect(state().data).toBe(1));
  });

  it.each([[undefined], [[]]])(
    'both show a write that only a layer ties to the entry, with invalidates %j',
    async (invalidates) => {
      const { tab } = browser();
      const server = counter();
      const [first, second] = [tab(server), tab(server)];
      const state = watching(second, '/a');
      await until(() => expect(first.peek('/a')).toBe(0));
      await first.post('/other', {}, { invalidates, optimistic: (cache) => cache.update('/a', () => 1) });
      await until(() => expect(state().data).toBe(1));
    },
  );

  it('show JSON:API edits, deletes and pushes with no refetch', async () => {
    const { tab } = browser();
    const server = articles();
    const second = tab(server, { format });
    await second.get('/all');
    const first = tab(server, { format });
    await collection(first, 'articles').update(1, { title: 'New' });
    await collection(first, 'articles').remove(2);
    push(first, { data: resource('articles', 1, { likes: 3 }) });
    await heard(first, second);
    expect(second.peek('/all')).toEqual([{ type: 'articles', id: '1', title: 'New', likes: 3 }]);
    expect(server.requests.filter(({ method }) => method === 'GET')).toHaveLength(1);
  });

  it('do not share an unconfirmed change', async () => {
    const { tab } = browser();
    const [first, second] = [tab(articles(), { format }), tab(articles(), { format })];
    first.setOnline(false);
    unawaited(collection(first, 'articles').update(1, { title: 'New' }, { offline: true }));
    await first.get('/articles');
    await heard(first, second);
    expect([first, second].map((client) => client.peek('/articles')[0].title)).toEqual(['New', 'Old']);
  });

  it.each([['/a'], [({ url }) => url === '/a']])(
    'share an invalidation by %s, and come to rest',
    async (match) => {
      const { tab } = browser();
      const server = counter();
      const [first, second] = [tab(server), tab(server)];
      for (const url of ['/a', '/b']) first.set(url, 'old');
      await heard(first, second);
      const states = ['/a', '/b'].map((url) => watching(second, url));
      await first.invalidate(match);
      await until(() => expect(first.peek('/a')).toBe(0));
      await heard(first, second);
      expect(states.map((state) => state().data)).toEqual([0, 'old']);
      expect(server.requests).toHaveLength(1);
    },
  );

  it('share what a listener does on hearing from the other', async () => {
    const { tab } = browser();
    const [first, second] = [tab(), tab()];
    second.watch('/a', { preventGetData: true }).subscribe(({ data }) => data && second.set('/b', data));
    first.set('/a', 1);
    await until(() => expect(first.peek('/b')).toBe(1));
  });

  it('keep to their own scope', async () => {
    const { tab } = browser();
    const [first, same, other] = ['a', 'a', 'b'].map((scope) => tab(counter(), { scope }));
    other.set('/own', 1);
    first.set('/a', 1);
    await heard(first, same);
    first.clear();
    await heard(first, same);
    expect(other.inspect().map(({ url }) => url)).toEqual(['/own']);
  });

  it('keep two APIs apart by baseUrl', async () => {
    const [first, same, other] = ['one', 'one', 'two'].map((host) =>
      clientOf(counter(), { baseUrl: `https://${host}.example.com`, plugins: [syncTabs()] }),
    );
    await heard(first, same);
    expect(other.inspect()).toEqual([]);
  });

  it('do not keep a Node process alive', () => {
    const url = (file) => JSON.stringify(new URL(file, import.meta.url).href);
    const script = `const { createClient } = await import(${url('../index.ts')});
      const { syncTabs } = await import(${url('./index.ts')});
      globalThis.client = createClient({ plugins: [syncTabs()] });
      client.set('/a', 1);
      process.on('exit', () => console.log('ended'));`;
    const output = execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '-e', script], {
      timeout: 100_000,
    });
    expect(String(output)).toBe('ended\n');
  }, 120_000);
});

describe('guarantee 9: sign-out, in every tab', () => {
  it('empties both tabs and their storage, and drops unsent writes', async () => {
    const { tab, messages } = browser();
    const storage = memoryStorage();
    const [first, second] = [tab(counter(), { storage }), tab(counter(), { storage })];
    second.setOnline(false);
    const write = second.post('/a', {}, { offline: true });
    await heard(first, second);
    first.clear();
    await expect(write).rejects.toMatchObject({ name: 'AbortError' });
    expect([second.peek('/mark'), storage.items.size]).toEqual([undefined, 0]);
    await heard(second, first);
    expect(messages.filter((text) => text.includes('"clear"'))).toHaveLength(1);
  });

  it('refetches in no tab with `refetch: false`', async () => {
    const { tab } = browser();
    const [first, second] = [tab(), tab()];
    const fetcher = vi.fn(async () => 'data');
    second.watch('/a', { fetcher }).subscribe(() => {});
    await heard(second, first);
    first.clear({ refetch: false });
    await heard(first, second);
    expect([second.peek('/a'), fetcher.mock.calls.length]).toEqual([undefined, 1]);
  });

  it('spares a write that was stored after the sign-out', async () => {
    const { tab } = browser();
    const storage = memoryStorage();
    const [first, second] = [tab(counter(), { storage }), tab(counter(), { storage })];
    await settle();
    first.setOnline(false);
    first.clear();
    unawaited(first.post('/a', {}, { offline: true }));
    await heard(first, second);
    expect(keysOfKind(storage.items, 'write')).toHaveLength(1);
  });

  it('ignores data from a tab that had yet to hear of it', async () => {
    const { tab } = browser();
    const [first, second] = [tab(), tab()];
    first.clear();
    second.set('/private', 1);
    await heard(first, second);
    await heard(second, first);
    expect([first.peek('/private'), second.peek('/private')]).toEqual([undefined, undefined]);
  });

  it('is still heard by a tab whose clock was ahead when it signed out', async () => {
    const { tab, channel, messages } = browser();
    const client = tab();
    client.set('/private', 1);
    const clear = { at: Date.now() + 60_000, scope: null, refetches: true };
    const nothing = { stale: [], records: [], entries: [] };
    channel.postMessage(JSON.stringify({ version: 1, scope: null, since: clear.at, ...nothing, clear }));
    await until(() => expect(client.peek('/private')).toBeUndefined());
    client.set('/next', 1);
    await until(() => expect(messages.at(-1)).toContain('/next'));
    expect(JSON.parse(messages.at(-1)).since).toBeGreaterThanOrEqual(clear.at);
  });

  it('takes the other tabs along to the new scope', async () => {
    const { tab } = browser();
    const [first, second] = [tab(counter(), { scope: 'a' }), tab(counter(), { scope: 'a' })];
    second.set('/private', 1);
    first.clear({ scope: 'b' });
    await heard(first, second);
    expect([first.peek('/private'), second.peek('/private')]).toEqual([undefined, undefined]);
  });
});

it('understands the messages of format version 1', async () => {
  const { tab, channel } = browser();
  const client = tab(fakeServer(), { format, scope: 'user-1', ttl: Infinity });
  channel.postMessage(JSON.stringify(versionOne.reply));
  await until(() => expect(client.inspect()).toMatchObject([{ data: [{ wordCount: 100 }], stale: false }]));
  channel.postMessage(JSON.stringify(versionOne.invalidation));
  await until(() => expect(client.inspect()).toMatchObject([{ stale: true }]));
  channel.postMessage(JSON.stringify(versionOne.signOut));
  await until(() => expect(client.peek('/articles')).toBeUndefined());
  expect(client.reports).toEqual([]);
});

describe('bad messages', () => {
  it.each([
    [{ from: 'another library' }, 'not text'],
    ['hello', 'JSON'],
    ['{"version":1}', 'did not come from syncTabs()'],
    ['{"version":2}', 'format version 2'],
  ])('are reported once, and the app goes on: %j', async (message, cause) => {
    const { tab, channel } = browser();
    const client = tab();
    channel.postMessage(message);
    channel.postMessage(message);
    await heard(tab(), client);
    expect(client.reports).toMatchObject([
      { error: { name: 'ParseError' }, message: expect.stringContaining(cause) },
    ]);
  });

  it('are not sent for data that is not JSON, which is reported', async () => {
    const { tab } = browser();
    const [first, second] = [tab(), tab()];
    first.set('/a', new Date());
    await heard(first, second);
    expect(second.peek('/a')).toBeUndefined();
    expect(first.reports).toMatchObject([{ url: '/a', message: expect.stringContaining('a Date') }]);
  });

  it('cannot come where there is no BroadcastChannel, and the client works', async () => {
    vi.stubGlobal('BroadcastChannel', undefined);
    const client = clientOf(counter(), { plugins: [syncTabs()] });
    expect([await client.get('/a'), client.reports]).toEqual([0, []]);
  });

  it(
    'never break a client, however they are damaged',
    async () => {
      const source = browser();
      const sender = source.tab(articles(), { format });
      await sender.get('/articles');
      await collection(sender, 'articles').update(1, { title: 'New' });
      await collection(sender, 'articles').remove(2);
      sender.set('/plain', { n: 1 });
      await settle();
      sender.clear();
      await until(() => expect(source.messages.at(-1)).toContain('"clear"'));

      await fc.assert(
        fc.asyncProperty(fc.constantFrom(...source.messages), damage, async (message, harm) => {
          const { tab, channel } = browser();
          const client = tab(articles(), { format });
          const state = watching(client, '/articles');
          await client.get('/articles');
          channel.postMessage(harm(message));
          channel.postMessage('last');
          await until(() => expect(client.reports).not.toEqual([]));
          await settle();
          await client.get('/articles', { forceCallApi: true });
          expect(state().data).toMatchObject([
            { id: '1', title: 'Old' },
            { id: '2', title: 'Old' },
          ]);
          expect(client.reports).toMatchObject([{ message: expect.stringContaining('another tab') }]);
          client.dispose();
          channels.pop().close();
        }),
        fuzzOptions(150),
      );
    },
    FUZZ_TIMEOUT,
  );
});
