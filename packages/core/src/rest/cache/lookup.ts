import { share } from '../../data/share';
import { isBeingRemoved, withLayers, type ResourceRecord } from '../../records/record';
import { findRecord, realId } from '../../records/record-cache';
import { variantOf, withVariants } from '../../records/variants';
import { createEntry } from '../../store/entry';
import { select } from '../../store/store';
import { toSelector } from '../../url/match';
import { canonicalUrl, pathOf, type KeyedRequest } from '../../url/request';
import { toAddress, type Address } from '../identity/addresses';
import { Holder } from '../identity/holder';
import { matchList, matchWhole, segmentsOf, typeOf } from '../identity/templates';
import type { RestCache } from './cache';
import { livingFields } from './follow';
import { copyIn } from './parts';
import { Tree } from './tree';

/** The resources whose own URL this may be. */
export function addressesAt(cache: RestCache, url: string): Address[] {
  const { context } = cache;
  if (cache.identify) {
    // A query may be part of the address, as in `/item?id=3`, or only an option, as in `?force=true`.
    const whole = toAddress(context, url);
    const bare = toAddress(context, pathOf(url));
    return whole.type === bare.type || findRecord(cache, whole) ? [whole] : [bare, whole];
  }
  const segments = segmentsOf(canonicalUrl(context, url)).map((segment) => realId(cache, segment));
  return cache.templates.flatMap((template) => {
    const names = !matchList(template, segments) && matchWhole(template.own, segments);
    return names ? { type: typeOf(template, (name) => names.get(name))!, id: names.get('')! } : [];
  });
}

/** The resources that the URL's cached replies are, as for `/users/me`. */
export function aliasedBy({ context }: RestCache, url: string): Address[] {
  return select(context, toSelector(context, { list: url })).flatMap(
    ({ source, url: served }) =>
      (pathOf(served) === pathOf(url) && copyIn((source as Tree | undefined)?.root)?.shape.address) || [],
  );
}

/** The resource that the app names by a URL. Nothing if that is listed, and not cached. */
export function addressOf(cache: RestCache, url: string, caller: string): Address | undefined {
  if (typeof url !== 'string') throw new TypeError(`${caller} needs a resource's URL, as a string`);
  const path = canonicalUrl(cache.context, url);
  const [address] = cache.identify ? [toAddress(cache.context, url)] : addressesAt(cache, url);
  if (address) return address;
  const segments = segmentsOf(path);
  if (cache.templates.some(({ lists }) => lists.slice(1).some((list) => matchWhole(list, segments))))
    return aliasedBy(cache, path)[0];
  throw new TypeError(`${caller}: no template of restApi() gives a resource the URL "${url}"`);
}

const lastPeeks = /* @__PURE__ */ new WeakMap<ResourceRecord, unknown>();

/** All that is known of a resource, in the variant of its list. Where that has none, in any. */
export function peekAt(cache: RestCache, address: Address, list: KeyedRequest): unknown {
  const variants = withVariants(findRecord(cache, address, variantOf(cache, list, undefined)));
  const fieldsOf = (record: ResourceRecord) => withLayers(record, livingFields(record));
  const record = variants.find((each) => each.views && fieldsOf(each)) ?? variants.find(fieldsOf);
  const fields = record && !isBeingRemoved(record) && fieldsOf(record);
  if (!fields || !Object.keys(fields).length) return undefined;
  const since = Math.min(record.stamp, ...(record.stamps?.values() ?? []));
  const passing = new Tree(cache, createEntry(list), record.variant);
  const shape = new Holder(fields);
  const data = share(
    lastPeeks.get(record),
    passing.take(shape, undefined, { origin: { since, isOwn: false } }).view().data,
  );
  passing.release();
  lastPeeks.set(record, data);
  return data;
}
