import { itemsOf } from '../data/few';
import { isObject, own } from '../data/objects';
import {
  isJustMade,
  isOrderUnsure,
  isOursUnsure,
  leaveToServer,
  MOST_SKEW,
  sightings,
  unsureStamps,
} from '../read/other-clocks';
import { afterBatch } from '../store/batch';
import { MOMENT, nextStamp, notInFuture } from '../time/stamps';
import { announce } from './announce';
import { markDeleted } from './deletion';
import { merge } from './merge';
import { mergeIntoVariants } from './merge-change';
import { differingNames, overlapsWrite } from './overlapping-writes';
import {
  recordKeyOf,
  stampOf,
  type Arrival,
  type Fields,
  type Identity,
  type ResourceRecord,
} from './record';
import { ensureRecord, type RecordCache } from './record-cache';
import { graceOf, holdThroughBatch, letGo } from './retention';

/** When a saved record's fields were true. Its format saves the fields themselves. */
export interface SavedStamps {
  stamp: number;
  /** The fields that are older than `stamp`. */
  stamps?: Record<string, number>;
  /** If `stamp` is that of a write's reply, when the write was sent. */
  sentAt?: number;
  deletedAt?: number;
  variant?: string;
  /** The fields that came from a write or a push without a variant, and so apply to all. */
  forAll?: string[];
  /** A stamp of it began on a server's clock. Passed on as ours, it could undo another tab's write. */
  hydrated?: true;
}

/** The record for a key that plugins were told. */
export function recordAt(cache: RecordCache, key: string): ResourceRecord | undefined {
  const [type, id, variant] = JSON.parse(key) as [string, string, string?];
  const plain = cache.records.get(type)?.get(id);
  return variant ? plain?.variants?.get(variant) : plain;
}

/** The same, if there is anything to save of it. */
export function recordToSave(cache: RecordCache, key: string): ResourceRecord | undefined {
  const record = recordAt(cache, key);
  return record?.stamp || record?.deletedAt ? record : undefined;
}

export function saveStamps(record: ResourceRecord): SavedStamps {
  const { stamp, stamps, deletedAt, variant, forAll, lastWrite } = record;
  const older = [...(stamps ?? [])].filter(([, at]) => at < stamp);
  const seenAt = sightings.get(record)?.ours;
  return {
    hydrated: stamp === seenAt || older.some(([, at]) => at === seenAt) || undefined,
    stamp,
    stamps: older.length ? Object.fromEntries(older) : undefined,
    sentAt: lastWrite?.stamp === stamp ? lastWrite.sentAt : undefined,
    deletedAt: deletedAt || undefined,
    variant,
    forAll:
      forAll && Object.keys(forAll.fields).filter((name) => stampOf(forAll, name) === stampOf(record, name)),
  };
}

export function hasSavedStamps(value: unknown): value is SavedStamps {
  const { stamp, stamps = {}, deletedAt = 0, variant = '', forAll = [] } = Object(value) as SavedStamps;
  return (
    typeof variant === 'string' &&
    Array.isArray(forAll) &&
    isObject(stamps) &&
    [stamp, deletedAt, ...Object.values(stamps)].every(Number.isFinite)
  );
}

function isWatched(record: ResourceRecord): boolean {
  return [...itemsOf(record.views)].some(({ entry }) => entry.observers);
}

export interface RestoreRules {
  /** The stamps are by another machine's clock. */
  isFromServer?: boolean;
  /** A record that some watcher shows is left as it is. */
  sparesWatched?: boolean | undefined;
}

/** `latest` bounds the stamps. */
function mergeByStamps(
  cache: RecordCache,
  record: ResourceRecord,
  fields: Fields,
  saved: SavedStamps,
  latest: number,
): void {
  const { stamp, stamps, deletedAt = 0 } = saved;
  const now = nextStamp();
  const take = (part: Fields, at: number): void => {
    const arrival: Arrival = { cause: 'restore', stamp: Math.min(at, latest, now), now };
    const forAll = saved.forAll && Object.entries(part).filter(([name]) => saved.forAll!.includes(name));
    if (forAll?.length) mergeIntoVariants(cache, record, Object.fromEntries(forAll), arrival);
    merge(cache, record, part, arrival);
  };
  if (!stamps) {
    if (stamp) take(fields, stamp);
  } else {
    for (const name in fields)
      take({ [name]: fields[name] }, (own(stamps, name) as number | undefined) ?? stamp);
  }
  if (deletedAt > record.deletedAt) markDeleted(cache, record, notInFuture(deletedAt), 'restore');
}

/** Gives whether a write changed the record. It may have left the cache since, and an older copy must not undo that. */
function recallWrite(cache: RecordCache, record: ResourceRecord): boolean {
  const written = cache.lastWritten.size ? cache.lastWritten.get(recordKeyOf(record)) : undefined;
  if (written && written !== record) {
    mergeByStamps(cache, record, written.fields ?? {}, saveStamps(written), Infinity);
    record.lastWrite ??= written.lastWrite;
  }
  return !!written;
}

/** Merges a copy by this machine's clock if it differs from a hydrated one that came first, and says whether it did. */
function mergeUnderHydrated(
  cache: RecordCache,
  record: ResourceRecord,
  fields: Fields,
  saved: SavedStamps,
): boolean {
  const { stamp, deletedAt = 0, forAll } = saved;
  if (!isOursUnsure(record, Math.max(stamp, deletedAt))) return false;
  if (deletedAt < stamp && !differingNames(cache, record, fields).length) return false;
  // What was written stays until the server has decided, unless we have written since.
  const isLastWrite = forAll && stamp > (record.lastWrite?.stamp ?? 0);
  const written = isLastWrite && stamp < record.stamp && { stamp: record.stamp + MOMENT, stamps: undefined };
  mergeByStamps(cache, record, fields, { ...saved, ...written }, Infinity);
  unsureStamps.set(record, record.stamp);
  return true;
}

/** Gives whether two clocks or two writes leave the order open, and the copies differ. */
function mergeOne(
  cache: RecordCache,
  record: ResourceRecord,
  fields: Fields,
  saved: SavedStamps,
  isFromServer?: boolean,
): boolean {
  const written = [record.plain, record].filter((each) => each && recallWrite(cache, each)).length > 0;
  const stamp = notInFuture(saved.stamp);
  const hasOtherClock = isFromServer || saved.hydrated || stamp < saved.stamp;
  if (hasOtherClock && sightings.get(record)?.theirs === saved.stamp) return false;
  if (!hasOtherClock && mergeUnderHydrated(cache, record, fields, saved)) return true;
  const ours = Math.max(record.stamp, record.deletedAt);
  const isUnsure =
    hasOtherClock &&
    !saved.deletedAt &&
    isOrderUnsure(record, ours, saved.stamp) &&
    (record.deletedAt > record.stamp || differingNames(cache, record, fields).length > 0);
  // A write may also have come from another tab, or from storage.
  const isWritten = written || !!(record.plain ?? record).forAll;
  const disputed = !isFromServer && overlapsWrite(record, saved) ? differingNames(cache, record, fields) : [];
  if (disputed.length)
    fields = Object.fromEntries(Object.entries(fields).filter(([name]) => !disputed.includes(name)));
  // With no fields to compare, as after a 204, it may lack the write all the same.
  const mayLackWrite = isUnsure
    ? isWritten
    : written && !record.stamp && hasOtherClock && !isJustMade(saved.stamp);
  mergeByStamps(cache, record, fields, saved, mayLackWrite ? stamp - MOST_SKEW : stamp);
  if (hasOtherClock && record.stamp === stamp && !isJustMade(saved.stamp)) unsureStamps.set(record, stamp);
  if (hasOtherClock) sightings.set(record, { theirs: saved.stamp, ours: stamp, isRelayed: !isFromServer });
  return isUnsure || disputed.length > 0;
}

/** Merges saved records by their stamps. Call it inside a batch. */
export function mergeSaved<Saved extends SavedStamps>(
  cache: RecordCache,
  list: Saved[],
  open: (saved: Saved) => [Identity, Fields],
  { isFromServer, sparesWatched }: RestoreRules = {},
): void {
  const { context } = cache;
  const records: ResourceRecord[] = [];
  const unsure: ResourceRecord[] = [];

  for (const saved of list) {
    if (Math.max(saved.stamp, saved.deletedAt ?? 0) <= context.clearedAt) continue;
    const [identity, fields] = open(saved);
    const record = ensureRecord(cache, identity, saved.variant);
    records.push(record);
    cache.restored.set(record, fields);
    const isSpared = sparesWatched && isWatched(record);
    if (isSpared && record.fields) continue;
    if (mergeOne(cache, record, fields, isSpared ? { ...saved, deletedAt: 0 } : saved, isFromServer))
      unsure.push(record);
  }
  announce(cache);
  letGo(cache, records, graceOf(cache));
  // One of the entries that came with them may drop a record before the next takes it up.
  holdThroughBatch(cache, records);
  if (!unsure.length) return;
  // By then the entries that came with these records show them too.
  afterBatch(context, () => {
    const views = new Set(unsure.flatMap((record) => [...itemsOf(record.views)]));
    for (const { entry } of views) leaveToServer(context, entry);
  });
}
