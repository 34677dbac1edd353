import { findRecord, type RecordCache } from '../../records/record-cache';
import { isUncertainSince, mayBeNewer } from '../../records/uncertainty';
import type { Entry } from '../../store/entry';
import { isRef, Linkage, refsOf, type Ref, type UnlinkedResource } from '../document/linkage';

/**
 * Whether a reply to a request that began at `stamp` overlaps a write in a way that stamps cannot settle.
 * Merged, it could hide a confirmed change, so it is not even shown as stale.
 */
export function overlapsWrite(
  cache: RecordCache,
  entry: Entry,
  resources: UnlinkedResource[],
  stamp: number,
): boolean {
  const isUncertain = (ref: Ref): boolean => isUncertainSince(cache, ref, stamp);
  return (
    cache.writtenAt > stamp &&
    resources.some((fields) => {
      // A removal that may have happened makes the linkage to it uncertain too.
      if (Object.values(fields).some((value) => value instanceof Linkage && refsOf(value).some(isUncertain)))
        return true;
      const record = isRef(fields) && findRecord(cache, fields);
      return !!record && (record.uncertainAt > stamp || mayBeNewer(cache, entry, record, fields, stamp));
    })
  );
}
