import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { createClient } from '../client/create-client';

/** A watcher of `/rows`, and a function that serves it a reply and gives its state. */
function setUp(builder?, options?) {
  let body;
  const client = createClient({
    baseUrl: 'https://api.test',
    fetch: async () => Response.json(body),
    onError() {},
    ...options,
  });
  const watcher = client.watch(builder, '/rows');
  async function serve(next) {
    body = next;
    watcher.subscribe(() => {});
    await watcher.refresh();
    return watcher.getSnapshot();
  }
  return { client, serve };
}

const rowsOf = (...ids) => ids.map((id) => ({ id, tags: [`tag ${id}`] }));
const Row = z.object({ id: z.number(), tags: z.array(z.string()) });

describe('a refetch through a bare array schema', () => {
  it.each([z.array, mini.array])(
    'validates just the rows that changed, wherever the others moved',
    async (array) => {
      const seen = [];
      const { serve } = setUp(array(Row.refine(({ id }) => seen.push(id))));
      const { data: before } = await serve(rowsOf(1, 2, 3, 4));
      seen.length = 0;
      const next = [...rowsOf(5, 1), { id: 2, tags: [] }, ...rowsOf(4, 3)];
      const { data } = await serve(next);
      expect(data).toEqual(next);
      expect(seen).toEqual([5, 2]);
      expect(data.map((row) => before.indexOf(row))).toEqual([-1, 0, -1, 3, 2]);
    },
  );

  it("names a bad row's own place, keeps the last good rows, and recovers", async () => {
    const { serve } = setUp(z.array(Row));
    await serve(rowsOf(1, 2, 3));
    const { data, error } = await serve([...rowsOf(1, 2), { id: 3, tags: 7 }]);
    expect([data, error.issues[0].path]).toEqual([rowsOf(1, 2, 3), [2, 'tags']]);
    expect((await serve({ rows: [] })).error.message).toMatch(/expected array/);
    expect(await serve(rowsOf(3, 4))).toMatchObject({ data: rowsOf(3, 4), error: undefined });
  });

  it('judges the whole where the schema has a rule about it', async () => {
    const { serve } = setUp(z.array(Row).max(2));
    await serve(rowsOf(1, 2));
    expect((await serve(rowsOf(1, 2, 3))).error.message).toMatch(/<=2/);
  });

  it('is right after the app has sorted what it was shown', async () => {
    const { serve } = setUp(z.array(Row));
    (await serve(rowsOf(1, 2, 3))).data.reverse();
    expect((await serve(rowsOf(1, 2, 4))).data).toEqual(rowsOf(1, 2, 4));
  });

  it('converts rows that are no objects', async () => {
    const { serve } = setUp(z.array(z.coerce.string()));
    await serve([1, null]);
    expect((await serve([1, 2, null, 1])).data).toEqual(['1', '2', 'null', '1']);
  });
});

describe('a refetch of plain JSON', () => {
  it('keeps the unchanged rows, and all of an unchanged reply', async () => {
    const { serve } = setUp();
    const { data: before } = await serve({ items: rowsOf(1, 2) });
    const { data } = await serve({ items: rowsOf(3, 1, 2) });
    expect(data.items.map((row) => before.items.indexOf(row))).toEqual([-1, 0, 1]);
    expect((await serve({ items: rowsOf(3, 1, 2) })).data).toBe(data);
  });

  it('replaces what the app set, though it looks the same as JSON', async () => {
    const mark = Symbol();
    const { client, serve } = setUp();
    await serve([{}]);
    client.set('/rows', [{ [mark]: true }]);
    expect((await serve([{}])).data[0][mark]).toBeUndefined();
  });

  it('compares what parseJson made by its value', async () => {
    const parseJson = (text) => JSON.parse(text, (name, value) => (name === 'at' ? new Date(value) : value));
    const { serve } = setUp(undefined, { parseJson });
    await serve({ at: 1 });
    expect((await serve({ at: 2 })).data).toEqual({ at: new Date(2) });
  });
});
