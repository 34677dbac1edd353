import { describe, expect, it } from 'vitest';
import { collection, jsonApi } from '..';
import {
  fakeServer,
  memoryStorage,
  opened,
  pass,
  resource,
  unawaited,
  useFakeClock,
} from '../../persist/testing/world';
import { JSON_API } from '../../testing/network';
import { createStage, failureOf } from '../../testing/stage';

const post = (attributes, author = '1') =>
  resource('posts', 1, attributes, { author: { data: { type: 'people', id: author } } });
const people = ['Ann', 'Bo'].map((name, index) => resource('people', index + 1, { name }));
const DOCUMENT = { data: post({ like_count: 5, is_liked: false }), included: people };
const patching = (fields) => ({ optimistic: (cache) => cache.patch({ type: 'posts', id: 1 }, fields) });

async function withPost() {
  const stage = createStage({ format: jsonApi() }, JSON_API);
  return { ...stage, view: await stage.watch('/posts/1', DOCUMENT) };
}

describe('cache.patch under jsonApi()', () => {
  it('shows the fields that a resource has, until the reply replaces them', async () => {
    const { client, view, answer, open } = await withPost();
    void client.post('/like', {}, patching({ likeCount: 6, isLiked: true, other: 1 }));
    expect(view.data).toEqual({ ...view.shown[0], likeCount: 6, isLiked: true });
    await answer('POST /like', 200, { data: post({ like_count: 8 }) });
    expect([view.data, await open()]).toEqual([{ ...view.shown[0], likeCount: 8, isLiked: true }, []]);
  });

  it('relinks, goes after a refusal, and stays after a 204 until the refetch', async () => {
    const { client, view, answer, open } = await withPost();
    void failureOf(client.post('/like', {}, patching({ likeCount: 6 })));
    void client.post('/hand-over', {}, patching({ author: { type: 'people', id: '2' } }));
    await answer('POST /like', 403);
    await answer('POST /hand-over', 204);
    expect(view.shown.map(({ likeCount, author }) => likeCount + author.name)).toEqual([
      '5Ann',
      '6Ann',
      '6Bo',
      '5Bo',
    ]);
    expect(await open()).toEqual(['GET /posts/1']);
  });

  it('reports a URL in the place of an identifier', async () => {
    const { client, reported } = await withPost();
    void failureOf(client.post('/like', {}, { optimistic: (cache) => cache.patch('/posts/1', {}) }));
    expect(reported[0].message).toContain('needs { type, id }');
  });

  it('shows again after a reload', async () => {
    useFakeClock();
    const [storage, server, format] = [memoryStorage(), fakeServer(() => DOCUMENT), jsonApi()];
    const first = await opened(storage, server, { format });
    await first.get('/posts/1');
    first.setOnline(false);
    unawaited(first.post('/like', {}, { offline: true, ...patching({ likeCount: 6 }) }));
    await pass(1000);
    first.dispose();
    expect((await opened(storage, server, { format, online: false })).peek('/posts/1').likeCount).toBe(6);
  });
});

it('keyOf stays the same from the temporary id to the real one', async () => {
  const { client, watch, answer } = createStage({ format: jsonApi() }, JSON_API);
  const posts = collection(client, 'posts');
  const list = await watch('/posts', { data: [post({})] });
  void posts.create({}, { into: { list: '/posts' } });
  const keys = list.data.map(({ id }) => posts.keyOf(id));
  await answer('POST /posts', 201, { data: resource('posts', 2, { title: 'a' }) });
  expect(list.data.map(({ id }) => [id, posts.keyOf(id)])).toEqual([
    ['1', '1'],
    ['2', keys[1]],
  ]);
  expect(collection(client, 'people').keyOf('2')).toBe('2');
});
