import { describe, expect, it } from 'vitest';
import { createClient, dehydrate, hydrate } from '../index';
import { push } from '../jsonapi';
import { article, createBlog, idsOf } from '../jsonapi/testing/blog';
import { createStage, failureOf } from '../testing/stage';

const COUNT = 100;
const layersOn = (client) => client.inspect()[0].layers.length;

/** Confirms `count` writes that each run `updater` on `url`, and refetch nothing. */
async function saveMany({ client, answer }, url, updater, count = COUNT) {
  for (let number = 0; number < count; number++) {
    void client.post('/save', {}, { invalidates: [], optimistic: (cache) => cache.update(url, updater) });
    await answer('POST /save', 204);
  }
}

describe('confirmed changes that nothing refetches', () => {
  it('stay on screen, each once, and do not pile up', async () => {
    const stage = createStage();
    const likes = await stage.watch('/likes', { count: 0 });
    await saveMany(stage, '/likes', ({ count }) => ({ count: count + 1 }));
    expect(likes.shown.map(({ count }) => count)).toEqual([...Array(COUNT + 1).keys()]);
    expect(layersOn(stage.client)).toBeLessThan(20);
    expect(await stage.open()).toEqual([]);
  });

  it('let go of their bodies, under a builder too', async () => {
    const stage = createStage();
    const { client, answer } = stage;
    client.set('/doc', { count: 0 });
    client.watch((doc) => ({ ...doc }), '/doc').subscribe(() => {});
    const first = ((body) => {
      void client.post('/save', body, {
        invalidates: [],
        optimistic: (cache) => cache.update('/doc', () => ({ count: body.count })),
      });
      return new WeakRef(body);
    })({ count: 1 });
    await answer('POST /save', 204);
    await saveMany(stage, '/doc', ({ count }) => ({ count: count + 1 }));
    gc();
    expect([first.deref(), client.peek('/doc')]).toEqual([undefined, { count: COUNT + 1 }]);
  });

  it('outlast a later write that fails and an older state, and give way to a later reply', async () => {
    const stage = createStage();
    const { client, answer } = stage;
    const likes = await stage.watch('/likes', { count: 0 });
    const server = createClient();
    server.set('/likes', { count: -1 });
    const add = ({ count }) => ({ count: count + 1 });
    await saveMany(stage, '/likes', add);
    void failureOf(client.post('/like', {}, { optimistic: (cache) => cache.update('/likes', add) }));
    await answer('POST /like', 422);
    hydrate(client, dehydrate(server));
    server.dispose();
    expect(likes.data).toEqual({ count: COUNT });
    void likes.refresh();
    await answer('GET /likes', 200, { count: 500 });
    expect([likes.data, layersOn(client)]).toEqual([{ count: 500 }, 0]);
  });

  it('wait for an earlier write that has not settled, since it may fail', async () => {
    const stage = createStage();
    const rows = await stage.watch('/rows', ['first']);
    void failureOf(
      stage.client.post(
        '/slow',
        {},
        { optimistic: (cache) => cache.update('/rows', (all) => [...all, 'slow']) },
      ),
    );
    await saveMany(stage, '/rows', (all) => [...all, 'quick']);
    await stage.answer('POST /slow', 422);
    expect(rows.data).toEqual(['first', ...Array(COUNT).fill('quick')]);
    expect(layersOn(stage.client)).toBeLessThan(20);
  });

  it('do not pile up on an entry that has no data', async () => {
    const stage = createStage();
    const watcher = stage.client.watch('/doc', { preventGetData: true });
    watcher.subscribe(() => {});
    await saveMany(stage, '/doc', () => 'guess');
    expect(layersOn(stage.client)).toBeLessThan(20);
    void watcher.refresh();
    await stage.answer('GET /doc', 200, 'truth');
    expect(watcher.getSnapshot().data).toBe('truth');
  });
});

describe('confirmed changes that nothing refetches, under jsonApi()', () => {
  async function likedList() {
    const blog = createBlog();
    const list = await blog.watch('/articles', {
      data: ['1', '2', '3'].map((id) => article(id, { title: id, likes: 0 })),
    });
    await saveMany(blog, '/articles', (rows) =>
      rows.map((row) => (row.id === '1' ? { ...row, likes: row.likes + 1 } : row)),
    );
    return { ...blog, list, rows: () => list.data.map(({ title, likes }) => `${title}:${likes}`).join(' ') };
  }

  it('never join an array that they replaced to the one that replaces it', async () => {
    const blog = createBlog();
    const page = await blog.watch('/articles/1', { data: article('1', { words: ['first'] }) });
    await saveMany(blog, '/articles/1', (old) => ({ ...old, words: ['saved'] }));
    void failureOf(blog.articles.update('1', { words: ['last'] }));
    expect(page.data.words).toEqual(['saved']);
  });

  it('do not pile up; a change to another row shows, and the server is asked what they make of it', async () => {
    const { client, open, rows } = await likedList();
    expect(await open()).toEqual([]);
    push(client, { data: article('2', { title: 'pushed' }) });
    expect([rows(), await open()]).toEqual(['1:100 pushed:0 3:0', ['GET /articles']]);
    expect(layersOn(client)).toBeLessThan(20);
  });

  it("show a collection's changes, and lose those that fail", async () => {
    const { articles, answer, rows } = await likedList();
    void failureOf(articles.update('1', { title: 'new' }));
    void failureOf(articles.remove('2'));
    for (const at of ['start', 'end'])
      void failureOf(articles.create({ title: at, likes: 0 }, { into: '/articles', at }));
    expect(rows()).toBe('start:0 new:100 3:0 end:0');
    for (const line of ['PATCH /articles/1', 'DELETE /articles/2', 'POST /articles', 'POST /articles'])
      await answer(line, 422);
    expect(rows()).toBe('1:100 2:0 3:0');
  });

  it('do not keep the body of a create for as long as its row', async () => {
    const { client, articles, answer, watch } = createBlog();
    const list = await watch('/articles', { data: [] });
    void articles.create({ title: 'new' }, { into: '/articles', invalidates: [] });
    const body = new WeakRef(client.writes()[0].body);
    await answer('POST /articles', 201, { data: article('2', { title: 'new' }) });
    gc();
    expect([idsOf(list.data), body.deref()]).toEqual([['2'], undefined]);
  });

  it('leave no layer behind for a row that was created and removed', async () => {
    const { client, articles, answer, watch } = createBlog();
    const list = await watch('/articles', { data: [article('1')] });
    void articles.create({ title: 'new' }, { into: '/articles', invalidates: [] });
    await answer('POST /articles', 201, { data: article('2', { title: 'new' }) });
    void articles.remove('2', { invalidates: [] });
    await answer('DELETE /articles/2', 204);
    expect([idsOf(list.data), layersOn(client)]).toEqual([['1'], 0]);
  });
});
