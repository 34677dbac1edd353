import { itemsOf } from '../data/few';
import { own } from '../data/objects';
import { invalidateEntries } from '../read/invalidate';
import type { Entry } from '../store/entry';
import { nextStamp } from '../time/stamps';
import { stampOf, type Fields, type Identity, type ResourceRecord, type Variant } from './record';
import { findRecord, type RecordCache } from './record-cache';
import { withVariants } from './variants';

/** Replies to the requests that are under way can no longer be believed about this record. */
export function markUncertain(cache: RecordCache, record: ResourceRecord): void {
  cache.writtenAt = nextStamp();
  for (const each of withVariants(record)) each.uncertainAt = cache.writtenAt;
}

/** Refetches the entries that show a record, where only the server can say what it is now. */
export function askAgain(cache: RecordCache, record: ResourceRecord): void {
  const entries = withVariants(record)
    .flatMap(({ views }) => [...itemsOf(views)])
    .map(({ entry }) => entry);
  markUncertain(cache, record);
  void invalidateEntries(cache.context, entries, 'after writes');
}

export function isUncertainSince(
  cache: RecordCache,
  identity: Identity,
  stamp: number,
  variant: Variant,
): boolean {
  return ((findRecord(cache, identity, variant) ?? findRecord(cache, identity))?.uncertainAt ?? 0) > stamp;
}

/**
 * Whether stamps cannot tell if a reply's fields are older or newer than the record's. A request that began
 * while a write was on its way may have been served after it, and hold a later change that merging would drop.
 * That matters where the entry knows of a change, or has nothing to show; a poll just loses to the write.
 */
export function mayBeNewer(
  cache: RecordCache,
  entry: Entry,
  record: ResourceRecord,
  fields: Fields,
  stamp: number,
): boolean {
  return [...(record.writtenSince ?? [])].some(
    ([name, since]) =>
      since < stamp &&
      stamp < stampOf(record, name) &&
      (!entry.stamp || entry.invalidAt > since) &&
      Object.hasOwn(fields, name) &&
      !cache.rules.isSame(own(record.fields, name), fields[name]),
  );
}
