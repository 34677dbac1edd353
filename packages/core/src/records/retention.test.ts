import { describe, expect, it } from 'vitest';
import { collection, push } from '../jsonapi';
import { article, createBlog, idsOf, tag } from '../jsonapi/testing/blog';
import { failureOf } from '../testing/stage';

const pushMany = (client) => {
  for (let id = 0; id < 100; id++) push(client, { data: article(`${id}`, { title: 'A' }) });
};

describe('guarantee 8: pushed records that nothing shows go', () => {
  it('while an offline write waits to be sent again, and leave no timer', async () => {
    const { client, cut, wait, countRecords, clock } = createBlog();
    void failureOf(client.post('/notes', {}, { offline: true }));
    await cut('POST /notes');
    client.setOnline(false);
    pushMany(client);
    await wait(5001);
    expect(countRecords()).toBe(0);
    await wait(60_000);
    expect(clock.timers.size).toBe(0);
  });

  it('while a read keeps failing', async () => {
    const { client, watch, cut, wait, countRecords } = createBlog({}, { retry: Infinity, retryDelay: 6000 });
    await watch('/notes');
    pushMany(client);
    await cut('GET /notes');
    await wait(5001);
    expect(countRecords()).toBe(0);
  });

  it('only once an older request has ended', async () => {
    const { client, watch, answer, wait, countRecords } = createBlog();
    const page = await watch('/articles/1');
    pushMany(client);
    await wait(6000);
    await answer('GET /articles/1', 200, { data: article('1', { title: 'Old' }) });
    await wait(250);
    expect([page.data.title, countRecords()]).toEqual(['A', 1]);
  });
});

it("a removal is remembered until an earlier write's repeat is answered", async () => {
  const { client, articles, watch, cut, answer, wait } = createBlog();
  void articles.update('1', { title: 'New' }, { offline: true });
  await cut('PATCH /articles/1');
  client.setOnline(false);
  const page = await watch('/articles/1', { data: article('1', {}, { tags: [] }) });
  void collection(client, 'tags').remove('a');
  await answer('DELETE /tags/a', 204);
  await wait(10_000);
  client.setOnline(true);
  await answer('PATCH /articles/1', 200, { data: article('1', {}, { tags: [tag('a')] }) });
  expect(idsOf(page.data.tags)).toEqual([]);
});
