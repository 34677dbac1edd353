import { abortError } from '../../errors/errors';
import { restart } from '../../read/load';
import type { Fields, Variant } from '../../records/record';
import { findRecord, type RecordCache } from '../../records/record-cache';
import { isUncertainSince, mayBeNewer } from '../../records/uncertainty';
import type { Entry } from '../../store/entry';
import { isRef, Linkage, refsOf, type Ref } from '../document/linkage';

/**
 * Whether a reply to a request that began at `stamp` overlaps a write in a way that stamps cannot settle.
 */
function overlapsWrite(
  cache: RecordCache,
  entry: Entry,
  resources: Fields[],
  stamp: number,
  variant: Variant,
): boolean {
  const isUncertain = (ref: Ref): boolean => isUncertainSince(cache, ref, stamp, variant);
  return (
    cache.writtenAt > stamp &&
    resources.some((fields) => {
      // A removal that may have happened makes the linkage to it uncertain too.
      if (Object.values(fields).some((value) => value instanceof Linkage && refsOf(value).some(isUncertain)))
        return true;
      if (!isRef(fields)) return false;
      const record = findRecord(cache, fields, variant) ?? findRecord(cache, fields);
      return !!record && (record.uncertainAt > stamp || mayBeNewer(cache, entry, record, fields, stamp));
    })
  );
}

/** Merged, such a reply could hide a confirmed change. Its request is replaced, so nobody hears of the error. */
export function refuseOverlap(
  cache: RecordCache,
  entry: Entry,
  resources: Fields[],
  stamp: number,
  variant: Variant,
): void {
  if (!overlapsWrite(cache, entry, resources, stamp, variant)) return;
  restart(cache.context, entry);
  throw abortError(entry);
}
