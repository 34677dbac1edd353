import { beforeEach, describe, expect, it } from 'vitest';
import { dehydrate, hydrate } from '../..';
import { jsonApi } from '../../jsonapi';
import { restApi } from '../../rest';
import {
  clientOf,
  fakeServer,
  memoryStorage,
  open,
  opened,
  pass,
  resource,
  useFakeClock,
} from '../testing/world';

const MINUTE = 60_000;
const FORMATS = [
  ['plain JSON', undefined, (title) => ({ id: 1, title })],
  ['REST', restApi({ '/notes/{id}': [] }), (title) => ({ id: 1, title })],
  ['JSON:API', jsonApi(), (title) => ({ data: resource('notes', 1, { title }) })],
];

beforeEach(useFakeClock);

describe.each(FORMATS)('a state that is hydrated before the store opens: %s', (_name, format, bodyOf) => {
  async function stateOf(title, skew) {
    const source = clientOf(
      fakeServer(() => bodyOf(title)),
      { format },
    );
    await source.get('/notes/1');
    return JSON.parse(dehydrate(source), (name, value) =>
      name === 'stamp' || name === 'updatedAt' ? value + skew : value,
    );
  }

  /** Stores the title "mine" by a write, and reloads. */
  async function reloadWith(title, skew) {
    const storage = memoryStorage();
    const server = fakeServer(() => bodyOf('mine'));
    const first = await opened(storage, server, { format, ttl: 60 * MINUTE });
    await first.patch('/notes/1', bodyOf('mine'));
    await first.get('/notes/1');
    await pass(1000);
    first.dispose();
    const state = await stateOf(title, skew);
    const client = open(storage, server, { format, ttl: 60 * MINUTE });
    hydrate(client, state);
    await pass(1000);
    return [client.peek('/notes/1').title, client.inspect()[0].stale];
  }

  it.each([5, -5])('undoes no stored write, and is stale, by a clock %i minutes off', async (minutes) => {
    expect(await reloadWith('other', minutes * MINUTE)).toEqual(['mine', true]);
  });

  it('is fresh if it was made just now', async () => {
    expect(await reloadWith('other', 0)).toEqual(['other', false]);
  });
});
