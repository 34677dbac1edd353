import { itemsOf } from '../data/few';
import { isOursUnsure, leaveToServer } from '../read/other-clocks';
import { afterBatch } from '../store/batch';
import { MOMENT } from '../time/stamps';
import { differingNames } from './overlapping-writes';
import type { Fields, ResourceRecord } from './record';
import type { RecordCache } from './record-cache';

/**
 * Before a reply from `stamp` is merged into a record that looks newer. If only another clock makes it look so,
 * and they differ, the reply shows and the server decides. Kept, the record's values would pass for the reply's.
 */
export function doubtHydrated(
  cache: RecordCache,
  record: ResourceRecord,
  fields: Fields,
  stamp: number,
): void {
  const { context } = cache;
  const writtenAt = Math.max(record.lastWrite?.stamp ?? 0, (record.plain ?? record).forAll?.stamp ?? 0);
  if (!isOursUnsure(record, stamp) || writtenAt > stamp || !differingNames(cache, record, fields).length)
    return;
  const { stamps } = record;
  for (const [name, at] of stamps ?? []) if (at === record.stamp) stamps!.set(name, stamp - MOMENT);
  record.stamp = Math.max(stamp - MOMENT, ...(stamps?.values() ?? []));
  afterBatch(context, () => {
    for (const { entry } of [...itemsOf(record.views)]) leaveToServer(context, entry);
  });
}
