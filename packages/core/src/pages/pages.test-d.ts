import { buildArrayModel, createClient, prefetchPages, watchPages } from '@x/core';
import { describe, expectTypeOf, it } from 'vitest';
import { z } from 'zod';

const client = createClient();
const Post = z.object({ id: z.string() });
type Post = { id: string };
const Feed = z.object({ items: z.array(Post), cursor: z.string().nullable() });
type Feed = z.output<typeof Feed>;

describe('prefetchPages', () => {
  it('types the page for next() and prev(), and takes a count of pages', () => {
    const done = prefetchPages(client, Feed, '/feed', {
      pages: 2,
      maxPages: 5,
      prev: (page) => void expectTypeOf(page.data).toEqualTypeOf<Feed>(),
    });
    expectTypeOf(done).toEqualTypeOf<Promise<void>>();
    // @ts-expect-error only a prefetch has a count of pages
    watchPages(client, '/feed', { pages: 2 });
  });
});

describe('watchPages', () => {
  it('gives the rows of pages that are arrays, and narrows like any state', () => {
    const { data, pages, loading, error } = watchPages(client, buildArrayModel(Post), '/posts').getSnapshot();
    if (!loading && !error) expectTypeOf(data).toEqualTypeOf<Post[]>();
    expectTypeOf(pages[0]!.data).toEqualTypeOf<Post[]>();
  });

  it('takes the type of a page without a builder', () => {
    expectTypeOf(watchPages<Post[]>(client, '/posts').getSnapshot().data).toEqualTypeOf<Post[] | undefined>();
    expectTypeOf(watchPages(client, '/posts').getSnapshot().data).toEqualTypeOf<unknown[] | undefined>();
  });

  it('infers the row from rows(), and types the page for next()', () => {
    const { data, pages } = watchPages(client, Feed, '/feed', {
      metaBuilder: z.object({ total: z.number() }),
      next(page) {
        expectTypeOf(page.data).toEqualTypeOf<Feed>();
        expectTypeOf(page.meta).toEqualTypeOf<{ total: number } | undefined>();
        return page.data.cursor ? { params: { cursor: page.data.cursor } } : undefined;
      },
      rows: (page) => page.items,
    }).getSnapshot();
    expectTypeOf(data).toEqualTypeOf<Post[] | undefined>();
    expectTypeOf(pages[0]!.data).toEqualTypeOf<Feed>();
  });

  it("has 'idle' only when the URL may be absent", () => {
    expectTypeOf(watchPages(client, '/feed').getSnapshot().status).extract<'idle'>().toBeNever();
    expectTypeOf(watchPages(client, null).getSnapshot().status).extract<'idle'>().toEqualTypeOf<'idle'>();
  });

  it('refuses rows that are no list, and a bare page number', () => {
    // @ts-expect-error rows() gives an array
    watchPages(client, Feed, '/feed', { rows: (page) => page.cursor });
    // @ts-expect-error a number goes in params
    watchPages(client, Feed, '/feed', { next: () => 2 });
  });
});
