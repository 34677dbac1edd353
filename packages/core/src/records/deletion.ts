import { itemsOf } from '../data/few';
import type { ChangeCause } from '../read/reads';
import { tellRecord, touch } from './announce';
import type { Identity, ResourceRecord } from './record';
import { findRecord, type RecordCache } from './record-cache';

/** Marks a record as deleted. It keeps its fields, for a page that shows it alone. Then `announce`. */
export function markDeleted(
  cache: RecordCache,
  record: ResourceRecord,
  stamp: number,
  cause: ChangeCause,
): void {
  record.deletedAt = stamp;
  for (const { entry } of itemsOf(record.views)) entry.etag = undefined;
  touch(cache, record, true);
  tellRecord(cache, record, cause);
}

/** Whether a list or a link that was true at `stamp` has to leave the resource out. */
export function isDeletedSince(cache: RecordCache, identity: Identity, stamp: number): boolean {
  return (findRecord(cache, identity)?.deletedAt ?? 0) > stamp;
}
