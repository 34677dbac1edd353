import type { Client } from '../client/types';
import type { Arrival } from '../records/record';
import { batch } from '../store/batch';
import { nextStamp } from '../time/stamps';
import { resourcesIn, takeLoose } from './cache/take-loose';
import { parseDocument } from './document/parse';
import { cacheOf } from './format';

/**
 * Takes in a JSON:API document from a socket or an event stream. Every entry that shows one of its
 * resources changes; none gains a row. Throws like `deserialize`.
 */
export function push(client: Client, document: unknown): void {
  const cache = cacheOf(client, 'push');
  const resources = resourcesIn(parseDocument(document, cache.vocabularies, cache.options.deep));
  const stamp = nextStamp();
  const arrival: Arrival = { cause: 'push', stamp, now: stamp, heardAt: stamp };
  batch(cache.context, () => takeLoose(cache, resources, undefined, () => arrival));
}
