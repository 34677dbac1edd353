import type { Client } from '../client/types';
import { checkFields } from '../records/collection';
import { batch } from '../store/batch';
import { nextStamp } from '../time/stamps';
import { canonicalUrl } from '../url/request';
import { addressOf } from './cache/lookup';
import { takeChange } from './cache/take-change';
import { cacheOf } from './format';
import { Holder, resourcesIn } from './identity/holder';
import { addressIn } from './identity/places';
import { BodyReader } from './identity/read-body';

/**
 * Takes in a change to the resource at `url`, from a socket or an event stream. Every copy that has those
 * fields changes, and no list gains a row. `null` says that the resource was deleted.
 */
export function push(client: Client, url: string, fields: object | null): void {
  const cache = cacheOf(client, 'push');
  const { context } = cache;
  const address = addressOf(cache, url, 'push()');
  const request = { url: canonicalUrl(context, url), method: 'GET', body: undefined };
  const reader = new BodyReader(cache, request);
  const members = fields === null ? undefined : checkFields(fields);
  const resources = members
    ? resourcesIn(new Holder(reader.readFields(members), address ?? addressIn(reader.places, members)))
    : [];
  const stamp = nextStamp();
  batch(context, () => {
    const deleted = !members && address ? [address] : [];
    takeChange(cache, resources, deleted, undefined, { cause: 'push', stamp, now: stamp, heardAt: stamp });
  });
}
