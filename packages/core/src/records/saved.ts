import { itemsOf } from '../data/few';
import { isObject, own } from '../data/objects';
import { nextStamp, notInFuture } from '../time/stamps';
import { announce } from './announce';
import { markDeleted } from './deletion';
import { merge } from './merge';
import type { Fields, Identity, ResourceRecord } from './record';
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

/** Merges saved records by their stamps. Call it inside a batch. */
export function mergeSaved<Saved extends SavedStamps>(
  cache: RecordCache,
  list: Saved[],
  open: (saved: Saved) => [Identity, Fields],
  sparesWatched?: boolean,
): void {
  const { clearedAt } = cache.context;
  const now = nextStamp();
  const records: ResourceRecord[] = [];

  for (const saved of list) {
    const { stamp, stamps, deletedAt = 0 } = saved;
    if (Math.max(stamp, deletedAt) <= clearedAt) continue;
    const [identity, fields] = open(saved);
    const record = ensureRecord(cache, identity);
    records.push(record);
    cache.restored.set(record, fields);
    const isSpared = sparesWatched && isWatched(record);
    if (isSpared && record.fields) continue;

    const take = (part: Fields, at: number): void =>
      merge(cache, record, part, { cause: 'restore', stamp: notInFuture(at), now });
    if (!stamps) {
      if (stamp) take(fields, stamp);
    } else {
      for (const name in fields)
        take({ [name]: fields[name] }, (own(stamps, name) as number | undefined) ?? stamp);
    }
    if (deletedAt > record.deletedAt && !isSpared)
      markDeleted(cache, record, notInFuture(deletedAt), 'restore');
  }
  announce(cache);
  letGo(cache, records, graceOf(cache));
}
