import { beforeEach, expect, it, vi } from 'vitest';
import { fakeLocks } from '../testing/locks';
import { fakeServer, memoryStorage, opened, pass, settle, unawaited, useFakeClock } from '../testing/world';

const offline = { offline: true };
const versions = ({ items }) => [...items.keys()].flatMap((key) => /:(\d):write:/.exec(key)?.[1] ?? []);
const openOffline = (storage) => opened(storage, fakeServer(), { online: false });

/** A file that is read once `finish` is called. */
function slowFile() {
  const file = new Blob(['photo']);
  let finish;
  file.arrayBuffer = () => new Promise((resolve) => (finish = () => resolve(new ArrayBuffer(5))));
  return { file, finish: () => finish() };
}

let page;
beforeEach(() => {
  useFakeClock();
  page = new EventTarget();
  for (const name of ['addEventListener', 'removeEventListener']) vi.stubGlobal(name, page[name].bind(page));
});

it('says nothing of a file that takes long to store', async () => {
  const storage = memoryStorage();
  const client = await openOffline(storage);
  const { file, finish } = slowFile();
  unawaited(client.post('/photos', file, offline));
  await pass(5000);
  finish();
  await settle();
  page.dispatchEvent(new Event('pagehide'));
  expect([versions(storage), client.reports]).toEqual([['2'], []]);
});

it('reports a file that the page does not stay for', async () => {
  const client = await openOffline(memoryStorage());
  const { file } = slowFile();
  unawaited(client.post('/photos', file, offline));
  page.dispatchEvent(new Event('pagehide'));
  expect(client.reports).toMatchObject([{ message: expect.stringMatching(/page was left/), body: file }]);
});

it('removes a write that is dropped just before the client is disposed', async () => {
  const storage = memoryStorage();
  const client = await openOffline(storage);
  for (const body of ['dropped', 'kept']) unawaited(client.post('/notes', body, offline));
  await settle();
  client.abortWrite(client.writes()[0].id);
  client.dispose();
  await settle();
  expect([...storage.items.values()].map((text) => JSON.parse(text).body)).toEqual(['kept']);
});

it.each(['before', 'after'])(
  "hides a write from the first release behind another tab's file, in a tab that opened %s that",
  async (when) => {
    vi.stubGlobal('navigator', { locks: fakeLocks() });
    const storage = memoryStorage();
    const first = await openOffline(storage);
    let second = when === 'before' && (await openOffline(storage));
    unawaited(first.put('/doc', new Blob(['older']), offline));
    await vi.waitFor(() => expect(versions(storage)).toEqual(['2']));
    second ||= await openOffline(storage);
    await settle();
    unawaited(second.put('/doc', 'newer', offline));
    await settle();
    expect(versions(storage)).toEqual(['2', '2']);
  },
);
