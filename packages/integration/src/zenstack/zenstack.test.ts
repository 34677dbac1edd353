import { createClient, watchPages } from '@x/core';
import { collection, jsonApi } from '@x/core/jsonapi';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startZenStack } from './server';

const idsOf = (rows) => rows?.map(({ id }) => String(id));

async function start() {
  const { baseUrl, database, requests, close } = await startZenStack();
  const client = createClient({ baseUrl, format: jsonApi({ case: 'camel' }), retry: 0, onError() {} });
  onTestFinished(() => (client.dispose(), close()));

  /** Watches a URL, and once it has loaded gives a function for its data. */
  async function show(url) {
    const watcher = client.watch(url);
    watcher.subscribe(() => {});
    await client.get(url);
    return () => watcher.getSnapshot().data;
  }

  return {
    client,
    database,
    requests,
    show,
    atRest: () => expect.poll(() => client.inspect().some(({ fetching }) => fetching)).toBe(false),
    posts: collection(client, 'Post', { url: '/post' }),
    comments: collection(client, 'Comment', { url: '/comment' }),
    users: collection(client, 'User', { url: '/user' }),
  };
}

describe("a read from ZenStack's server", () => {
  it('links what it includes, with integer ids as strings', async () => {
    const { client, database } = await start();
    const post = await client.get('/post/a', { params: { include: ['author', 'comments'] } });
    const stored = await database.post.findUnique({
      where: { id: 'a' },
      include: { author: true, comments: true },
    });
    expect(post).toMatchObject({
      ...stored,
      comments: stored.comments.map((comment) => ({ ...comment, id: String(comment.id) })),
    });
  });

  it('is filtered and sorted as the database would', async () => {
    const { client, database } = await start();
    const params = { filter: { author: 'ada', viewCount$gt: 0 }, sort: '-viewCount' };
    const stored = await database.post.findMany({
      where: { authorId: 'ada', viewCount: { gt: 0 } },
      orderBy: { viewCount: 'desc' },
    });
    expect(idsOf(stored)).toEqual(['c', 'b']);
    expect(idsOf(await client.get('/post', { params }))).toEqual(idsOf(stored));
  });

  it('follows the links through every page', async () => {
    const { client, database, requests, atRest } = await start();
    const list = watchPages(client, '/post', { params: { page: { limit: 2 }, include: 'author' } });
    list.subscribe(() => {});
    await atRest();
    while (list.getSnapshot().hasMore) await list.loadMore();
    expect(list.getSnapshot().data).toMatchObject(
      await database.post.findMany({ include: { author: true } }),
    );
    expect(requests).toHaveLength(3);
  });
});

describe("a collection on ZenStack's server", () => {
  it('creates a row, and sends a write to its temporary id to the real one', async () => {
    const { posts, show, database, atRest } = await start();
    const list = await show('/post');
    const author = { type: 'User', id: 'bob' };
    void posts.create({ title: 'New', author }, { into: { list: '/post' } });
    const { id } = await posts.update(list().at(-1).id, { viewCount: 7 });
    await atRest();
    const stored = await database.post.findUnique({ where: { title: 'New' } });
    expect(stored).toEqual({ id, title: 'New', viewCount: 7, authorId: 'bob' });
    expect(list().filter((row) => row.title === 'New')).toMatchObject([stored]);
  });

  it('updates an attribute everywhere, with no other request', async () => {
    const { posts, show, database, requests, atRest } = await start();
    const [list, user] = [await show('/post'), await show('/user/ada?include=posts')];
    await posts.update('a', { title: 'Renamed' });
    await atRest();
    const { title } = await database.post.findUnique({ where: { id: 'a' } });
    expect([title, list()[0].title, user().posts[0].title, posts.peek('a').title]).toEqual(
      Array(4).fill('Renamed'),
    );
    expect(requests.slice(2)).toEqual(['PATCH /post/a']);
  });

  it('takes back an update that the database refuses', async () => {
    const { posts, show } = await start();
    const post = await show('/post/a');
    await expect(posts.update('a', { title: 'Post b' })).rejects.toMatchObject({
      status: 400,
      errors: [{ code: 'query-error' }],
    });
    expect(post().title).toBe('Post a');
  });

  it('removes a resource from lists and relationships', async () => {
    const { comments, show, database, atRest } = await start();
    const [list, post] = [await show('/comment'), await show('/post/a?include=comments')];
    // Its reply has nothing but meta.
    expect(await comments.remove(2)).toEqual({ meta: {} });
    await atRest();
    expect([await database.comment.findMany(), list(), post().comments].map(idsOf)).toEqual(
      Array(3).fill(['1', '3']),
    );
  });

  it('adds to and removes from a relationship', async () => {
    const { users, show, database, atRest } = await start();
    const [user, related] = [await show('/user/bob?include=posts'), await show('/user/bob/posts')];
    await users.addTo('bob', 'posts', { type: 'Post', id: 'a' });
    await users.removeFrom('bob', 'posts', { type: 'Post', id: 'e' });
    await atRest();
    const stored = await database.post.findMany({ where: { authorId: 'bob' } });
    expect(idsOf(stored)).toEqual(['a', 'd']);
    for (const rows of [user().posts, related()]) expect(rows).toMatchObject(stored);
  });

  it('creates a child, which then shows in its parent and under its URLs', async () => {
    const { comments, show, database, atRest } = await start();
    const post = await show('/post/a?include=comments');
    const lists = [await show('/post/a/comments'), await show('/post/a/relationships/comments')];
    await comments.create({ body: 'New', post: { type: 'Post', id: 'a' } });
    await atRest();
    expect(idsOf(await database.comment.findMany({ where: { postId: 'a' } }))).toEqual(['1', '2', '3', '4']);
    for (const rows of [post().comments, lists[0](), lists[1]()])
      expect(idsOf(rows)).toEqual(['1', '2', '3', '4']);
    expect(post().comments[3].body).toBe('New');
  });

  it.each([
    ['update', ({ posts }, author) => posts.update('a', { author })],
    ["the relationship's URL", ({ client }, data) => client.patch('/post/a/relationships/author', { data })],
  ])('moves a post to another author by %s, and both sides follow', async (_name, move) => {
    const blog = await start();
    const { show, database, atRest } = blog;
    const [post, author] = [await show('/post/a?include=author'), await show('/post/a/author')];
    const [ada, bobs] = [await show('/user/ada?include=posts'), await show('/user/bob/posts')];
    await move(blog, { type: 'User', id: 'bob' });
    await atRest();
    const postsOf = (authorId) => database.post.findMany({ where: { authorId } });
    expect([post().author.name, author().name, idsOf(bobs())]).toEqual(['Bob', 'Bob', ['a', 'd', 'e']]);
    expect([ada().posts, bobs()]).toMatchObject([await postsOf('ada'), await postsOf('bob')]);
  });

  it('adds to a relationship that a list filters by, and the list follows', async () => {
    const { posts, show, database, atRest } = await start();
    const list = await show('/post?include=comments&filter[comments]=2');
    await posts.addTo('a', 'comments', {
      type: 'Comment',
      id: (await database.comment.create({ data: { body: 'New' } })).id,
    });
    await atRest();
    expect(list()[0].comments.map(({ body }) => body)).toEqual(
      (await database.comment.findMany({ where: { postId: 'a' } })).map(({ body }) => body),
    );
    expect(list()[0].comments).toHaveLength(4);
  });

  it('invalidates what shows a resource that changed in the database', async () => {
    const { users, show, database } = await start();
    const post = await show('/post/a?include=author');
    await database.user.update({ where: { id: 'ada' }, data: { name: 'Countess' } });
    await users.invalidate('ada');
    expect(post().author.name).toBe('Countess');
  });
});
