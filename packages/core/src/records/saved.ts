import { itemsOf } from '../data/few';
import { isObject, own } from '../data/objects';
import { isOrderUnsure, leaveToServer, MOST_SKEW, sightings } from '../read/other-clocks';
import { afterBatch } from '../store/batch';
import { nextStamp, notInFuture } from '../time/stamps';
import { announce } from './announce';
import { markDeleted } from './deletion';
import { merge } from './merge';
import { recordKeyOf, type Fields, type Identity, type ResourceRecord } from './record';
import { ensureRecord, type RecordCache } from './record-cache';
import { graceOf, letGo } from './retention';

/** When a saved record's fields were true. Its format saves the fields themselves. */
export interface SavedStamps {
  stamp: number;
  /** The fields that are older than `stamp`. */
  stamps?: Record<string, number>;
  deletedAt?: number;
}

/** The record for a key that plugins were told, if there is anything to save of it. */
export function recordToSave(cache: RecordCache, key: string): ResourceRecord | undefined {
  const [type, id] = JSON.parse(key) as [string, string];
  const record = cache.records.get(type)?.get(id);
  return record?.stamp || record?.deletedAt ? record : undefined;
}

export function saveStamps({ stamp, stamps, deletedAt }: ResourceRecord): SavedStamps {
  const older = [...(stamps ?? [])].filter(([, at]) => at < stamp);
  return {
    stamp,
    stamps: older.length ? Object.fromEntries(older) : undefined,
    deletedAt: deletedAt || undefined,
  };
}

export function hasSavedStamps(value: unknown): value is SavedStamps {
  const { stamp, stamps = {}, deletedAt = 0 } = Object(value) as SavedStamps;
  return isObject(stamps) && [stamp, deletedAt, ...Object.values(stamps)].every(Number.isFinite);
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
  const take = (part: Fields, at: number): void =>
    merge(cache, record, part, { cause: 'restore', stamp: Math.min(at, latest, now), now });
  if (!stamps) {
    if (stamp) take(fields, stamp);
  } else {
    for (const name in fields)
      take({ [name]: fields[name] }, (own(stamps, name) as number | undefined) ?? stamp);
  }
  if (deletedAt > record.deletedAt) markDeleted(cache, record, notInFuture(deletedAt), 'restore');
}

function differs({ rules }: RecordCache, record: ResourceRecord, fields: Fields): boolean {
  return (
    record.deletedAt > record.stamp ||
    Object.entries(record.fields ?? {}).some(
      ([name, value]) => Object.hasOwn(fields, name) && !rules.isSame(value, fields[name]),
    )
  );
}

/** Gives whether two clocks may have misled the merge, and the copies differ. */
function mergeOne(
  cache: RecordCache,
  record: ResourceRecord,
  fields: Fields,
  saved: SavedStamps,
  isFromServer?: boolean,
): boolean {
  const written = cache.lastWritten.size ? cache.lastWritten.get(recordKeyOf(record)) : undefined;
  // It left the cache after a write, which an older copy must not undo.
  if (written && written !== record)
    mergeByStamps(cache, record, written.fields ?? {}, saveStamps(written), Infinity);

  const stamp = notInFuture(saved.stamp);
  const hasOtherClock = isFromServer || stamp < saved.stamp;
  if (hasOtherClock && sightings.get(record)?.theirs === saved.stamp) return false;
  const ours = Math.max(record.stamp, record.deletedAt);
  const isUnsure =
    hasOtherClock &&
    !saved.deletedAt &&
    isOrderUnsure(record, ours, saved.stamp) &&
    differs(cache, record, fields);
  mergeByStamps(cache, record, fields, saved, isUnsure && written ? stamp - MOST_SKEW : stamp);
  if (hasOtherClock) sightings.set(record, { theirs: saved.stamp, ours: stamp });
  return isUnsure;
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
    const record = ensureRecord(cache, identity);
    records.push(record);
    cache.restored.set(record, fields);
    const isSpared = sparesWatched && isWatched(record);
    if (isSpared && record.fields) continue;
    if (mergeOne(cache, record, fields, isSpared ? { ...saved, deletedAt: 0 } : saved, isFromServer))
      unsure.push(record);
  }
  announce(cache);
  letGo(cache, records, graceOf(cache));
  if (!unsure.length) return;
  // By then the entries that came with these records show them too.
  afterBatch(context, () => {
    const views = new Set(unsure.flatMap((record) => [...itemsOf(record.views)]));
    for (const { entry } of views) leaveToServer(context, entry);
  });
}
