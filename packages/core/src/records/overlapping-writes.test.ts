import { describe, expect, it, onTestFinished } from 'vitest';
import { collection, jsonApi } from '../jsonapi';
import { collection as restCollection, restApi } from '../rest';
import { ann, createDesk, ticket } from '../rest/testing/desk';
import { syncTabs } from '../tabs';
import { JSON_API, settled } from '../testing/network';
import { createStage } from '../testing/stage';
import { installBrowser } from '../testing/tabs/browser';

const FORMATS = {
  REST: {
    format: restApi({ '/notes/{id}': [] }),
    notesOf: (client) => restCollection(client, '/notes'),
    body: (fields) => ({ id: 1, ...fields }),
  },
  'JSON:API': {
    format: jsonApi(),
    mediaType: JSON_API,
    notesOf: (client) => collection(client, 'notes'),
    body: (attributes) => ({ data: { type: 'notes', id: '1', attributes } }),
  },
};

describe.each(Object.keys(FORMATS))('two tabs write one resource: %s', (name) => {
  const { format, mediaType, notesOf, body } = FORMATS[name];

  async function twoTabs() {
    const browser = installBrowser(false);
    onTestFinished(browser.restore);
    const hear = browser.deliverAll;
    const tabs = [];
    for (const url of ['/notes/1?tab=a', '/notes/1?tab=b']) {
      const stage = createStage({ format, plugins: [syncTabs()] }, mediaType);
      const watcher = await stage.watch(url, body({ title: 'old', done: false }));
      tabs.push({
        ...stage,
        url,
        watcher,
        update: (fields) => (void notesOf(stage.client).update(1, fields, { invalidates: [] }), settled()),
        confirm: (fields) => stage.answer('PATCH /notes/1', 200, body(fields)),
      });
    }
    await hear();
    return [...tabs, hear];
  }

  it('at once, each keeps its own change until the server has decided', async () => {
    const [first, second, hear] = await twoTabs();
    await first.update({ title: 'new' });
    await second.update({ done: true });
    await first.confirm({ title: 'new', done: true });
    await second.confirm({ title: 'old', done: true });
    await hear();
    expect([first.watcher.data.title, second.watcher.data.done]).toEqual(['new', true]);
    for (const { url, answer, watcher } of [first, second]) {
      await answer(`GET ${url}`, 200, body({ title: 'new', done: true }));
      expect(watcher.data).toMatchObject({ title: 'new', done: true });
    }
    await hear();
    expect([await first.open(), await second.open()]).toEqual([[], []]);
  });

  it('in turn, the later shows in both with no request', async () => {
    const [first, second, hear] = await twoTabs();
    for (const [tab, title] of [
      [first, 'earlier'],
      [second, 'later'],
    ]) {
      await tab.update({ title });
      await tab.confirm({ title, done: false });
    }
    await hear();
    expect([first.watcher.data.title, second.watcher.data.title]).toEqual(['later', 'later']);
    expect([await first.open(), await second.open()]).toEqual([[], []]);
  });
});

it('what the reply to a repeated write embeds does not replace a later read', async () => {
  const { watch, answer, cut, wait, tickets } = createDesk();
  void tickets.update(1, { title: 'b' }, { offline: true, retryDelay: 10 });
  await cut('PATCH /tickets/1');
  const user = await watch('/users/1', { id: 1, name: 'Anne' });
  await wait(10);
  await answer('PATCH /tickets/1', 200, ticket(1, 'b', { assignee: ann }));
  expect(user.data.name).toBe('Anne');
});
