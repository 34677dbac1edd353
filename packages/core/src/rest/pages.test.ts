import { describe, expect, it } from 'vitest';
import { push } from '.';
import { dehydrate, hydrate, watchPages } from '..';
import { createDesk, ticket } from './testing/desk';

describe("a list that takes its cursor from a full page's last row", () => {
  const next = ({ data }) => data.length === 2 && { params: { after: data[1].title } };

  async function firstPage() {
    const desk = createDesk();
    const list = watchPages(desk.client, '/tickets', { next });
    list.subscribe(() => {});
    await desk.answer('GET /tickets', 200, [ticket(1, 'a'), ticket(2, 'b')]);
    return { ...desk, list };
  }

  it('goes on from there after a deletion, however often it is saved and restored', async () => {
    let desk = await firstPage();
    push(desk.client, '/tickets/1', null);
    for (let round = 0; round < 2; round++) {
      const state = dehydrate(desk.client);
      desk = createDesk();
      hydrate(desk.client, state);
    }
    const list = watchPages(desk.client, '/tickets', { next, ttl: 60_000 });
    list.subscribe(() => {});
    void list.getSnapshot().loadMore();
    await desk.answer('GET /tickets?after=b', 200, [ticket(3, 'c')]);
    expect(list.getSnapshot().data.map(({ id }) => id)).toEqual([2, 3]);
  });

  it.each([
    ['a row is deleted', ({ client }) => push(client, '/tickets/1', null), [2]],
    ['every row is deleted', ({ client }) => [1, 2].map((id) => push(client, `/tickets/${id}`, null)), []],
    ['that row is edited', ({ client }) => push(client, '/tickets/2', { title: 'z' }), [1, 2]],
    [
      'a row is created',
      ({ tickets, answer }) => {
        void tickets.create({ title: 'z' }, { into: '/tickets', at: 'start', invalidates: [] });
        return answer('POST /tickets', 201, ticket(9, 'z'));
      },
      [9, 1, 2],
    ],
  ])('goes on where the server left off after %s', async (_name, change, ids) => {
    const desk = await firstPage();
    const { list, answer } = desk;
    await change(desk);
    expect(list.getSnapshot().hasMore).toBe(true);
    void list.getSnapshot().loadMore();
    await answer('GET /tickets?after=b', 200, [ticket(3, 'c')]);
    expect(list.getSnapshot().data.map(({ id }) => id)).toEqual([...ids, 3]);
  });
});
