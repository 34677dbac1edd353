import { itemsOf } from '../data/few';
import { own } from '../data/objects';
import { nextStamp } from '../time/stamps';
import { tellRecord, touch } from './announce';
import { beforeTruthChanges } from './frozen';
import { doubtHydrated } from './hydrated';
import { stampOf, type Arrival, type Fields, type ResourceRecord } from './record';
import type { RecordCache } from './record-cache';
import { askAgain } from './uncertainty';

function coversAll(incoming: Fields, old: Fields): boolean {
  for (const name in old) if (!Object.hasOwn(incoming, name)) return false;
  return true;
}

/** Merges by field: a sparse reply erases nothing, and an older one overwrites nothing. Then `announce`. */
export function merge(cache: RecordCache, record: ResourceRecord, incoming: Fields, arrival: Arrival): void {
  if (arrival.cause === 'reply' && arrival.stamp < record.stamp)
    doubtHydrated(cache, record, incoming, arrival.stamp);
  mergeFields(cache, record, incoming, arrival);
  if (!record.unseen && !record.plain?.unseen) return;
  // A first reply that began before a confirmed write must not take its change back.
  for (const [name, [value, stamp]] of [...(record.plain?.unseen ?? []), ...(record.unseen ?? [])]) {
    if (Object.hasOwn(incoming, name) && stampOf(record, name) < stamp)
      mergeFields(cache, record, { [name]: value }, { cause: arrival.cause, stamp, now: arrival.now });
  }
}

function mergeFields(cache: RecordCache, record: ResourceRecord, incoming: Fields, arrival: Arrival): void {
  const { rules } = cache;
  const { stamp, sentAt = stamp, cause } = arrival;
  // Fields without a stamp are a draft's, and only stand in for the server's.
  const old = record.stamp ? record.fields : undefined;
  const isGone = record.stamp < record.deletedAt;
  const isFromBefore = sentAt < record.deletedAt;
  if (old && isFromBefore && !(isGone && arrival.isForOwnPage)) return;
  if (!old || (isGone && !isFromBefore)) record.seenAt = cause === 'restore' ? stamp : arrival.now;
  if (arrival.sentAt) {
    cache.writtenAt = nextStamp();
    record.lastWrite = { sentAt, stamp };
    for (const name in incoming) (record.writtenSince ??= new Map()).set(name, sentAt);
  }
  if (!old) {
    record.stamp = stamp;
    return replaceFields(cache, record, incoming, arrival, !!record.fields);
  }

  // One stamp serves for as long as each reply is the newest and has every field.
  const isWhole = sentAt >= record.stamp && coversAll(incoming, old);
  const stamps = isWhole
    ? undefined
    : (record.stamps ?? new Map(Object.keys(old).map((name) => [name, record.stamp])));
  let next = old;
  let isRelinked = false;
  let isUncertain = false;

  for (const name in incoming) {
    const before = own(old, name);
    const value = incoming[name];
    if (before !== undefined && stampOf(record, name) > sentAt) {
      if (!arrival.sentAt) continue;
      // Something else changed the record while the write was on its way, and either may be the later.
      if (record.changedAt > sentAt && !rules.isSame(before, value)) {
        isUncertain = true;
        if (own(arrival.written, name) === undefined && !arrival.prevailing?.includes(name)) continue;
      }
    }
    stamps?.set(name, stamp);
    const merged = rules.mergeValue(name, before, value);
    if (Object.is(merged, before)) continue;
    if (next === old) next = { ...old };
    rules.setField(next, name, merged);
    isRelinked ||= rules.isLink(merged) || rules.isLink(before);
  }

  record.stamps = stamps;
  // A value that looks unchanged may have been changed back, after a write that is not yet confirmed.
  record.changedAt = Math.max(record.changedAt, arrival.heardAt ?? 0);
  record.stamp = Math.max(record.stamp, stamp);
  if (next !== old) replaceFields(cache, record, next, arrival, isRelinked);
  else if (cause === 'write' || cause === 'push') tellRecord(cache, record, cause);
  if (isUncertain) askAgain(cache, record);
}

function replaceFields(
  cache: RecordCache,
  record: ResourceRecord,
  fields: Fields,
  arrival: Arrival,
  isRelinked: boolean,
): void {
  if (record.views)
    for (const view of itemsOf(record.views)) beforeTruthChanges(view, record, fields, arrival);
  record.fields = fields;
  record.changedAt = arrival.now;
  touch(cache, record, isRelinked);
  tellRecord(cache, record, arrival.cause);
}
