import { describe, expect, it } from 'vitest';
import { dehydrate, hydrate, watchPages } from '..';
import { collection, jsonApi } from '../jsonapi';
import * as rest from '../rest';
import { JSON_API } from '../testing/network';
import { createStage, failureOf } from '../testing/stage';

const shownToNewWatcher = (client, url, options?) => client.watch(url, options).getSnapshot().data;

async function afterDelete(options?, status = 204) {
  const stage = createStage();
  for (const url of ['/t/1?full=1', '/t/1/notes', '/t/10']) stage.client.set(url, ['old']);
  const mounted = await stage.watch('/t/1', 'old');
  const state = dehydrate(stage.client);
  void failureOf(stage.client.delete('/t/1', options));
  await stage.answer('DELETE /t/1', status);
  return { ...stage, mounted, state };
}

describe('after a confirmed DELETE', () => {
  it('a mounted watcher keeps its data, and a new one never sees it', async () => {
    const { client, mounted, watch, answer, open } = await afterDelete();
    expect([mounted.data, await open()]).toEqual(['old', []]);
    const late = await watch('/t/1');
    const loader = failureOf(client.ensure('/t/1'));
    await answer('GET /t/1', 404);
    expect([late.shown, late.getSnapshot().error.status, (await loader).status]).toEqual([[], 404, 404]);
    expect([mounted.data, shownToNewWatcher(client, '/t/1')]).toEqual(['old', undefined]);
  });

  it('that holds for any query, for what is below, for a list and for preventGetData', async () => {
    const { client } = await afterDelete();
    expect([
      shownToNewWatcher(client, '/t/1?full=1'),
      shownToNewWatcher(client, '/t/1', { preventGetData: true }),
      watchPages(client, '/t/1/notes').getSnapshot().data,
      shownToNewWatcher(client, '/t/10'),
    ]).toEqual([undefined, undefined, undefined, ['old']]);
  });

  it('the resource shows again once the server has it again', async () => {
    const { watch } = await afterDelete();
    expect((await watch('/t/1', 'again')).shown).toEqual(['again']);
  });

  it('what optimistic changed stays, but not what it only covered', async () => {
    const optimistic = (cache) => cache.updateAll('/t', (data) => (data === 'old' ? 'trashed' : data));
    const { client } = await afterDelete({ optimistic });
    expect(['/t/1', '/t/1/notes'].map((url) => shownToNewWatcher(client, url))).toEqual([
      'trashed',
      undefined,
    ]);
  });

  it('the old data is not dehydrated, and an older state does not bring it back', async () => {
    const { client, state } = await afterDelete();
    expect(JSON.parse(dehydrate(client)).entries.map(({ key }) => key)).toEqual(['/t/10']);
    await client.evict('/t/1/notes');
    hydrate(client, state);
    expect(['/t/1', '/t/1/notes'].map((url) => shownToNewWatcher(client, url))).toEqual([
      undefined,
      undefined,
    ]);
  });

  it("a REST collection's remove counts", async () => {
    const { client, watch, answer } = createStage({ format: rest.restApi({ '/t/{id}': [] }) });
    const mounted = await watch('/t/1', { id: 1 });
    void rest.collection(client, '/t').remove(1);
    await answer('DELETE /t/1', 204);
    expect([mounted.data, shownToNewWatcher(client, '/t/1')]).toEqual([{ id: 1 }, undefined]);
  });

  it("a collection's remove counts, and its removeFrom does not", async () => {
    const { client, watch, answer } = createStage({ format: jsonApi() }, JSON_API);
    const posts = collection(client, 'posts');
    for (const id of ['1', '2']) (await watch(`/posts/${id}`, { data: { type: 'posts', id } })).stop();
    void posts.remove('1');
    void posts.removeFrom('2', 'tags', [{ type: 'tags', id: '1' }]);
    await answer('DELETE /posts/1', 204);
    await answer('DELETE /posts/2/relationships/tags', 204);
    expect([1, 2].map((id) => shownToNewWatcher(client, `/posts/${id}`)?.id)).toEqual([undefined, '2']);
  });
});

describe.each([
  {
    name: 'restApi()',
    format: rest.restApi({ '/t/{id}': ['ticket'] }),
    resource: '/t/1',
    bodyOf: (fields) => ({ id: '1', ...fields }),
  },
  {
    name: 'jsonApi()',
    format: jsonApi(),
    resource: { type: 't', id: '1' },
    bodyOf: (attributes) => ({ data: { type: 't', id: '1', attributes } }),
  },
])('a DELETE with cache.patch, under $name,', ({ format, resource, bodyOf }) => {
  async function trash(fields, status = 204, reply?) {
    const stage = createStage({ format });
    const mounted = await stage.watch('/t/1', bodyOf({ trashed: false }));
    stage.client.set('/t/1/notes', ['old']);
    void stage.client.delete('/t/1', { optimistic: (cache) => cache.patch(resource, fields) });
    await stage.answer('DELETE /t/1', status, reply);
    return { ...stage, mounted };
  }

  it.each([
    [204, undefined],
    [200, bodyOf({ trashed: true })],
  ])('shows its change to every watcher after a %i, and hides the rest', async (status, reply) => {
    const { client, mounted } = await trash({ trashed: true }, status, reply);
    const shown = [mounted.data, shownToNewWatcher(client, '/t/1'), await client.ensure('/t/1')];
    expect(shown.map((ticket) => ticket?.trashed)).toEqual([true, true, true]);
    expect(shownToNewWatcher(client, '/t/1/notes')).toBeUndefined();
  });

  it.each([{ trashed: false }, { unknown: true }])('hides what %j did not change', async (fields) => {
    expect(shownToNewWatcher((await trash(fields)).client, '/t/1')).toBeUndefined();
  });
});

it('a REST resource that its DELETE patched leaves its lists, and an embedded copy keeps the change', async () => {
  const { client, watch, answer } = createStage({ format: rest.restApi({ '/t/{id}': ['ticket'] }) });
  const list = await watch('/t', [{ id: 1, trashed: false }]);
  const note = await watch('/note', { ticket: { id: 1, trashed: false } });
  void client.delete('/t/1', { optimistic: (cache) => cache.patch('/t/1', { trashed: true }) });
  await answer('DELETE /t/1', 204);
  expect([list.data, note.data.ticket.trashed]).toEqual([[], true]);
});

it.each([403, 500])('a DELETE that is answered %i hides nothing', async (status) => {
  expect(shownToNewWatcher((await afterDelete({}, status)).client, '/t/1')).toBe('old');
});
