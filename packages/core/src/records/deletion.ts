import { itemsOf } from '../data/few';
import type { ChangeCause } from '../read/reads';
import { tellRecord, touch } from './announce';
import type { Identity, ResourceRecord, Variant } from './record';
import { findRecord, type RecordCache } from './record-cache';
import { withVariants } from './variants';

/** Marks a record as deleted, and a plain one's variants. It keeps its fields, for a page that shows it alone. Then `announce`. */
export function markDeleted(
  cache: RecordCache,
  deleted: ResourceRecord,
  stamp: number,
  cause: ChangeCause,
): void {
  for (const record of withVariants(deleted)) {
    record.deletedAt = Math.max(stamp, record.deletedAt);
    for (const { entry } of itemsOf(record.views)) entry.etag = undefined;
    touch(cache, record, true);
    tellRecord(cache, record, cause);
  }
}

/** Whether a list or a link that was true at `stamp` has to leave the resource out. */
export function isDeletedSince(
  cache: RecordCache,
  identity: Identity,
  stamp: number,
  variant: Variant,
): boolean {
  return ((findRecord(cache, identity, variant) ?? findRecord(cache, identity))?.deletedAt ?? 0) > stamp;
}
