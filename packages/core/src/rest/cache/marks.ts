import { tellRecord, touch } from '../../records/announce';
import type { ResourceRecord, Variant } from '../../records/record';
import { withVariants } from '../../records/variants';
import { nextStamp } from '../../time/stamps';
import type { RestCache } from './cache';

/** What tells an entry that it is out of date, where the record's fields cannot. */
export interface MarkedRecord extends ResourceRecord {
  /** When a write or a push last brought each field. An older copy that cannot show it is stale. */
  broughtAt?: Map<string, number>;
  /** When a write last changed it without saying how. Every older copy is stale. */
  staleAt?: number;
  /** When its create was sent, and confirmed, here or in another tab. */
  createSentAt?: number;
  createdAt?: number;
  /** When the DELETE behind `deletedAt` was sent. A push has none. */
  deleteSentAt?: number | undefined;
}

export function broughtAt(record: MarkedRecord, name: string): number {
  return Math.max(record.broughtAt?.get(name) ?? 0, record.plain ? broughtAt(record.plain, name) : 0);
}

export const staleAt = (record: MarkedRecord): number => record.staleAt ?? 0;

/** A plain record's marks are its variants' too, but for `spared`. Then `announce`. */
export function addMarks(
  cache: RestCache,
  record: MarkedRecord,
  brought: Iterable<[name: string, at: number]>,
  stale = 0,
  spared?: Variant,
): void {
  for (const [name, at] of brought)
    if (at > broughtAt(record, name)) (record.broughtAt ??= new Map()).set(name, at);
  for (const each of withVariants(record) as MarkedRecord[]) {
    if (stale > staleAt(each) && (!spared || each.variant !== spared)) each.staleAt = stale;
    // Even where no value changes: a read may have brought it first, and made nothing stale.
    touch(cache, each, false);
  }
  if (stale) cache.writtenAt = nextStamp();
}

/** Makes stale whatever shows a resource that was written: here, in storage and in other tabs. Then `announce`. */
export function markStale(cache: RestCache, record: ResourceRecord, spared?: Variant): void {
  addMarks(cache, record, [], nextStamp(), spared);
  for (const each of withVariants(record)) tellRecord(cache, each, 'write');
}
