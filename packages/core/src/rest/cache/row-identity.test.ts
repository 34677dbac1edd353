import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { push } from '..';
import { buildArrayModel, watchPages } from '../..';
import { ann, CONDUIT, createDesk, ticket } from '../testing/desk';

describe('guarantee 7: resources match by URL', () => {
  const article = (slug, title = slug) => ({ slug, title, tags: [], author: { username: 'ann' } });

  it('a change makes new objects only on the way to it', async () => {
    const { client, watch } = createDesk();
    const list = await watch('/tickets', {
      data: [ticket(1, 'a', { assignee: ann, tags: ['x'] }), ticket(2)],
      meta: {},
    });
    const before = list.data;
    push(client, '/tickets/1', { title: 'b', tags: ['x'] });
    push(client, '/tickets/2', { unseen: true });
    expect(list.shown).toHaveLength(2);
    expect(list.data.meta).toBe(before.meta);
    expect(list.data.data[1]).toBe(before.data[1]);
    expect(list.data.data[0].tags).toBe(before.data[0].tags);
    expect(list.data.data[0].assignee).toBe(before.data[0].assignee);
  });

  const builder = buildArrayModel(z.object({ slug: z.string(), tags: z.array(z.string()) }));
  it.each([[[]], [[builder]]])(
    'a new row on top changes no other, and an equal reply none',
    async (given) => {
      const { client, answer } = createDesk(CONDUIT);
      const list = client.watch(...given, '/articles');
      list.subscribe(() => {});
      const shown = [];
      for (const slugs of ['ab', 'ab', 'cab']) {
        void list.refresh();
        await answer(
          'GET /articles',
          200,
          [...slugs].map((slug) => article(slug)),
        );
        shown.push(list.getSnapshot().data);
      }
      expect(shown[1]).toBe(shown[0]);
      shown[0].forEach((row, index) => expect(shown[2][index + 1]).toBe(row));
    },
  );

  it("nor does an updater's row", async () => {
    const { client, watch } = createDesk(CONDUIT);
    const list = await watch('/articles', [article('a'), article('b')]);
    const before = list.data;
    const optimistic = (cache) => cache.update('/articles', (rows) => [article('c'), ...rows]);
    client.post('/articles', {}, { optimistic }).catch(() => {});
    before.forEach((row, index) => expect(list.data[index + 1]).toBe(row));
  });

  it('a paged list shows each resource once, and follows it on pages under any URL', async () => {
    const { client, answer } = createDesk(CONDUIT);
    const list = watchPages(client, '/articles');
    list.subscribe(() => {});
    const row = (slug) => ({ id: 0, slug, title: slug });
    await answer('GET /articles', 200, [row('a'), row('b')], { link: '</cursors/9>; rel="next"' });
    void list.getSnapshot().loadMore();
    await answer('GET /cursors/9', 200, [row('b'), row('c'), row('d')]);
    push(client, '/articles/c', { title: 'C' });
    push(client, '/articles/d', null);
    expect(list.getSnapshot().data.map(({ title }) => title)).toEqual(['a', 'b', 'C']);
  });
});
