import { beforeEach, describe, expect, it, vi } from 'vitest';
import { collection, jsonApi } from '../../jsonapi';
import { fakeLocks } from '../testing/locks';
import {
  fakeServer,
  memoryStorage,
  opened,
  pass,
  resource,
  settle,
  unawaited,
  useFakeClock,
} from '../testing/world';

let storage;
let server;
const sent = () => server.writes().map(({ body }) => body);

/** Two offline tabs, each open for a while. */
async function tabs(options = {}) {
  const both = [
    await opened(storage, server, { online: false, ...options }),
    await opened(storage, server, { online: false, ...options }),
  ];
  await pass(10_000);
  return both;
}

async function put(tab, url, body, offline = true) {
  unawaited(tab.put(url, body, { offline }));
  await settle();
}

beforeEach(() => {
  useFakeClock();
  vi.stubGlobal('navigator', { locks: fakeLocks() });
  storage = memoryStorage();
  server = fakeServer();
});

describe('writes to one resource from two tabs', () => {
  it.each([true, false])('go in call order when the first tab has closed (offline: %s)', async (offline) => {
    const [first, second] = await tabs();
    await put(first, '/doc', 'older');
    first.dispose();
    await put(second, '/doc', 'newer', offline);
    second.setOnline(true);
    await pass(0);
    expect(sent()).toEqual(['older', 'newer']);
  });

  it('go in call order between open tabs, and hold up no other resource', async () => {
    const [first, second] = await tabs();
    await put(first, '/doc', 1);
    await put(second, '/other', 'other');
    await put(second, '/doc', 2);
    await put(first, '/doc', 3);
    second.setOnline(true);
    await pass(10_000);
    expect(sent()).toEqual(['other']);
    first.setOnline(true);
    await vi.waitFor(async () => (await pass(500), expect(sent()).toEqual(['other', 1, 2, 3])));
  });

  it('go in call order without Web Locks', async () => {
    vi.stubGlobal('navigator', {});
    const [first, second] = await tabs();
    await put(first, '/doc', 'older');
    await put(second, '/doc', 'newer');
    first.dispose();
    second.setOnline(true);
    await pass(3000);
    expect(sent()).toEqual(['older', 'newer']);
  });

  it('show the newer change over the older that is taken over', async () => {
    server.answer = () => ({ data: resource('docs', 1, { text: 'first' }) });
    const [first, second] = await tabs({ format: jsonApi() });
    await second.get('/docs/1');
    unawaited(collection(first, 'docs').update(1, { text: 'older' }, { offline: true }));
    unawaited(collection(second, 'docs').update(1, { text: 'newer' }, { offline: true }));
    await settle();
    first.dispose();
    second.setOnline(true);
    server.isDown = true;
    await pass(0);
    expect(second.writes().map(({ body }) => body.data.attributes.text)).toEqual(['older', 'newer']);
    expect(second.peek('/docs/1').text).toBe('newer');
  });
});
