import { describe, expect, it } from 'vitest';
import { createClient, dehydrate, hydrate } from '..';
import { collection, jsonApi } from '../jsonapi';
import { JSON_API } from '../testing/network';
import { createStage } from '../testing/stage';

const MINUTE = 60_000;
const SKEWS = [0, 5 * MINUTE, -5 * MINUTE];

/** What a server would render now, if its clock were off by `skew`. */
async function stateOf(url, body, skew = 0, format = undefined) {
  const server = createClient({ format, fetcher: async () => body });
  await server.get(url);
  const state = dehydrate(server);
  server.dispose();
  return JSON.parse(state, (name, value) => (/^(stamp|updatedAt)$/.test(name) ? value + skew : value));
}

const isStale = (client) => client.inspect()[0].stale;

describe.each(SKEWS)('a state from a clock that is off by %d ms', (skew) => {
  it('never undoes a confirmed write', async () => {
    const { client, watch, answer } = createStage();
    const post = await watch('/posts/1', 'old');
    const state = await stateOf('/posts/1', 'old', skew);
    void client.put('/posts/1', 'new', { optimistic: (cache) => cache.update('/posts/1', () => 'new') });
    await answer('PUT /posts/1', 204);
    await answer('GET /posts/1', 200, 'new');
    hydrate(client, state);
    await answer('GET /posts/1', 200, 'new');
    expect(post.shown).toEqual(['old', 'new']);
  });

  it.each([0, 10 * MINUTE])(
    'is stale if it was invalidated while not cached, and comes %d ms later',
    async (delay) => {
      const { client, wait } = createStage({ ttl: Infinity });
      const state = await stateOf('/posts/1', 'old', skew);
      await client.invalidate(({ url }) => url.startsWith('/posts'));
      await wait(delay);
      hydrate(client, state);
      expect([client.peek('/posts/1'), isStale(client)]).toEqual(['old', true]);
    },
  );

  it('leaves a difference to the server, and asks only once', async () => {
    const { client, watch, answer, open } = createStage();
    const post = await watch('/posts/1', 'before');
    const state = await stateOf('/posts/1', 'after', skew);
    hydrate(client, state);
    await answer('GET /posts/1', 200, 'latest');
    hydrate(client, state);
    expect([post.data, await open()]).toEqual(['latest', []]);
  });

  it('costs no request where the copies are equal', async () => {
    const { client, watch, open } = createStage();
    await watch('/posts/1', { title: 'same' });
    hydrate(client, await stateOf('/posts/1', { title: 'same' }, skew));
    expect(await open()).toEqual([]);
  });

  it('never undoes a write to a record, even one that has left the cache', async () => {
    const format = jsonApi();
    const { client, answer, wait } = createStage({ format }, JSON_API);
    const data = ['1', '2'].map((id) => ({ type: 'posts', id, attributes: { title: 'old' } }));
    const state = await stateOf('/feed', { data }, skew, format);
    void collection(client, 'posts').update(1, { title: 'new' });
    await answer('PATCH /posts/1', 204);
    await wait(10_000);
    hydrate(client, state);
    expect(client.peek('/feed').map(({ title }) => title)).toEqual(['new', 'old']);
  });

  it('does not bring back what came before a sign-out', async () => {
    const { client } = createStage();
    const state = await stateOf('/me', 'Ada', skew);
    client.clear();
    hydrate(client, state);
    expect(client.peek('/me')).toBeUndefined();
  });
});

it('takes a state as fresh that was just made, after an invalidation', async () => {
  const { client } = createStage();
  await client.invalidate();
  hydrate(client, await stateOf('/posts/1', 'new'));
  expect(isStale(client)).toBe(false);
});

it("takes one server's later state over its earlier with no request", async () => {
  const { client, wait } = createStage();
  hydrate(client, await stateOf('/posts/1', 'first'));
  await wait(1000);
  hydrate(client, await stateOf('/posts/1', 'second'));
  expect([client.peek('/posts/1'), isStale(client)]).toEqual(['second', false]);
});

it('still knows of an invalidation after more than it can remember', async () => {
  const { client } = createStage();
  const state = await stateOf('/posts/1', 'old');
  for (let id = 1; id < 600; id++) void client.invalidate(`/posts/${id}`);
  hydrate(client, state);
  expect([client.peek('/posts/1'), isStale(client)]).toEqual(['old', true]);
});
