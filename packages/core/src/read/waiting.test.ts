import { afterEach, describe, expect, it, vi } from 'vitest';
import { watchPages } from '../index';
import { createStage, failureOf } from '../testing/stage';

afterEach(() => vi.unstubAllGlobals());

/** A list of two pages that polls each second. */
async function pollList({ client, answer }) {
  const list = watchPages(client, '/list', { refetchInterval: 1000 });
  const answerFirst = () => answer('GET /list', 200, [1], { link: '</list?page=2>; rel=next' });
  list.subscribe(() => {});
  await answerFirst();
  void list.loadMore();
  await answer('GET /list?page=2', 200, [2]);
  return { list, answerFirst };
}

describe('a poll', () => {
  it("of a list waits for a later page's Retry-After", async () => {
    const stage = createStage();
    const { answerFirst } = await pollList(stage);
    await stage.wait(1000);
    await answerFirst();
    await stage.answer('GET /list?page=2', 429, {}, { 'retry-after': '120' });
    await stage.wait(119_000);
    expect(await stage.open()).toEqual([]);
    await stage.wait(1000);
    expect(await stage.open()).toEqual(['GET /list']);
  });

  it.each([
    [429, { 'retry-after': '120' }],
    [202, { 'retry-after': '120' }],
    [503, { 'retry-after': 'Thu, 01 Jan 2015 00:02:00 GMT', date: 'Thu, 01 Jan 2015 00:00:00 GMT' }],
  ])('waits for the Retry-After of a %i, and then goes on at its own pace', async (status, headers) => {
    const { client, answer, open, wait } = createStage();
    client.watch('/a', { refetchInterval: 1000, retry: status === 429 ? 2 : 0 }).subscribe(() => {});
    await answer('GET /a', status, {}, headers);
    await wait(119_999);
    expect(await open()).toEqual([]);
    await wait(1);
    await answer('GET /a', 200, {});
    await wait(1000);
    expect(await open()).toEqual(['GET /a']);
  });
});

describe('offline', () => {
  function browserSaysOffline(options) {
    const page = new EventTarget();
    vi.stubGlobal('navigator', { onLine: false });
    for (const name of ['addEventListener', 'removeEventListener'])
      vi.stubGlobal(name, page[name].bind(page));
    const stage = createStage(options);
    stage.client.set('/poll', 'old');
    const poll = () => {
      const watcher = stage.client.watch('/poll', { refetchInterval: 100 });
      watcher.subscribe(() => {});
      return watcher;
    };
    const reply = (status = 200) => (
      void stage.client.prefetch('/read', { forceCallApi: true }),
      stage.answer('GET /read', status, 1)
    );
    return { ...stage, page, poll, reply };
  }

  it.each(['the browser', 'the app'])('by the word of %s, focus starts no request', async (who) => {
    const { client, watch, open } = who === 'the app' ? createStage() : browserSaysOffline();
    if (who === 'the app') client.setOnline(false);
    client.set('/a', 'kept');
    await client.invalidate('/a');
    const watcher = await watch('/a');
    client.cancel();
    client.setFocused(true);
    expect([await open(), watcher.getSnapshot().status]).toEqual([[], 'success']);
  });

  it.each([200, 404])("a %i disproves the browser's word, until it speaks again", async (status) => {
    const { client, page, poll, reply, wait, open, answer } = browserSaysOffline();
    poll();
    void client.post('/queued', {}, { offline: true });
    await wait(500);
    expect(await open()).toEqual([]);
    await reply(status);
    await wait(0);
    expect((await open()).sort()).toEqual(['GET /poll', 'POST /queued']);
    await answer('POST /queued', 204);
    await answer('GET /poll', 200, 'new');
    page.dispatchEvent(new Event('offline'));
    await wait(500);
    expect(await open()).toEqual([]);
  });

  it("no reply disproves the app's word", async () => {
    const { client, poll, reply, wait, open } = browserSaysOffline();
    client.setOnline(false);
    poll();
    void failureOf(client.post('/queued', {}, { offline: true }));
    await reply();
    for (let count = 0; count < 5; count++) await wait(30_000);
    expect(await open()).toEqual([]);
  });

  it("a write with no other request beside it tests the browser's word", async () => {
    const { client, wait, cut, answer } = browserSaysOffline();
    const sent = client.post('/queued', {}, { offline: true });
    await wait(2000);
    await cut('POST /queued');
    await wait(4000);
    await answer('POST /queued', 200, 'saved');
    expect(await sent).toBe('saved');
  });

  it('so does a poll, which shows no error if the browser is right', async () => {
    const { poll, wait, cut, answer, open, reported } = browserSaysOffline();
    const watcher = poll();
    for (const delay of [100, 30_000]) await wait(delay);
    await cut('GET /poll');
    expect([watcher.getSnapshot().status, reported]).toEqual(['success', []]);
    for (const delay of [100, 30_000]) await wait(delay);
    await answer('GET /poll', 200, 'new');
    await wait(100);
    expect([watcher.getSnapshot().data, await open()]).toEqual(['new', ['GET /poll']]);
  });

  it("nor does a list's poll", async () => {
    const stage = browserSaysOffline();
    const { list } = await pollList(stage);
    stage.page.dispatchEvent(new Event('offline'));
    for (const delay of [1000, 30_000]) await stage.wait(delay);
    await stage.cut('GET /list');
    expect([list.getSnapshot().status, list.getSnapshot().data, stage.reported]).toEqual([
      'success',
      [1, 2],
      [],
    ]);
  });

  it("one cut connection does not bring back the browser's word", async () => {
    const { poll, reply, wait, cut, open } = browserSaysOffline();
    poll();
    await reply();
    await wait(100);
    await cut('GET /poll');
    await wait(100);
    expect(await open()).toEqual(['GET /poll']);
  });

  it('one URL that fails and one that answers come to rest', async () => {
    const { watch, cut, answer, open } = browserSaysOffline({ ttl: 0 });
    await Promise.all([watch('/fails'), watch('/answers')]);
    await cut('GET /fails');
    await answer('GET /answers', 200, 1);
    expect(await open()).toEqual([]);
  });
});
