import { outdate, restart } from '../../read/load';
import { findRecord, type RecordCache } from '../../records/record-cache';
import { isUncertainSince, mayBeNewer } from '../../records/uncertainty';
import type { Entry } from '../../store/entry';
import { isRef, Linkage, refsOf, type Ref, type UnlinkedResource } from '../document/linkage';

/** Whether a reply to a request that began at `stamp` may lack a write that the records could not take in either. */
function mayLackWrite(cache: RecordCache, fields: UnlinkedResource, stamp: number): boolean {
  const isUncertain = (ref: Ref): boolean => isUncertainSince(cache, ref, stamp);
  return (
    (isRef(fields) && isUncertain(fields)) ||
    // A removal that may have happened makes the linkage to it uncertain too.
    Object.values(fields).some((value) => value instanceof Linkage && refsOf(value).some(isUncertain))
  );
}

/** Asks again where a reply overlaps a write in a way that stamps cannot settle. Says whether it may show meanwhile. */
export function admitReply(
  cache: RecordCache,
  entry: Entry,
  resources: UnlinkedResource[],
  stamp: number,
): boolean {
  const { context } = cache;
  if (cache.writtenAt <= stamp) return true;
  if (resources.some((fields) => mayLackWrite(cache, fields, stamp))) {
    restart(context, entry);
    return false;
  }
  const isContested = resources.some((fields) => {
    const record = isRef(fields) && findRecord(cache, fields);
    return !!record && mayBeNewer(cache, entry, record, fields, stamp);
  });
  if (isContested) outdate(context, entry);
  return context.loads.get(entry)?.stamp === stamp;
}
