import { markDeleted } from '../../records/deletion';
import { isForFormer } from '../../records/record';
import { ensureRecord } from '../../records/record-cache';
import { variantOfWrite, withVariants } from '../../records/variants';
import type { Write } from '../../write/writes';
import type { RestCache } from '../cache/cache';
import { addressesAt } from '../cache/lookup';
import type { MarkedRecord } from '../cache/marks';
import type { Address } from '../identity/addresses';

/*
 * Some servers give out a deleted resource's id again, and a DELETE and a create may be answered in either order.
 * The two are about different resources if we knew of the deleted one before the create was sent, or deleted it
 * ourselves before we had the new one's id.
 */

/** Gives the resources that a confirmed DELETE has deleted. The caller must take them in. */
export function noteRemoval(cache: RestCache, write: Write): Address[] {
  return addressesAt(cache, write.url).filter((address) => {
    const record: MarkedRecord = ensureRecord(cache, address, variantOfWrite(cache, write));
    record.removalAt = write.confirmedAt;
    return !isForFormer(record, write);
  });
}

/** Gives the earliest that a create's reply can have been true. The caller must take that reply in. */
export function noteReuse(cache: RestCache, create: Write, address: Address): number {
  const { sentAt, confirmedAt } = create;
  const record: MarkedRecord = ensureRecord(cache, address, variantOfWrite(cache, create));
  const isIt = ({ type, id }: Address): boolean => type === address.type && id === address.id;
  const removal = [...cache.context.unsettled].find(
    (write) => write.method === 'DELETE' && write.sentAt && addressesAt(cache, write.url).some(isIt),
  );
  // A repeated create may get its first reply again, for a resource that the app has seen and deleted since.
  const isOurs = !create.isRepeated && (!!removal || record.removalAt === record.deletedAt);
  if (!isOurs && (record.changedAt || Infinity) > sentAt) return sentAt;
  if (removal) {
    // Before the reply's own stamp, or its fields would count as the deleted resource's.
    markDeleted(cache, record, (Math.max(sentAt, removal.sentAt, record.stamp) + confirmedAt) / 2, 'write');
    for (const each of withVariants(record)) each.reusedAt = confirmedAt;
  }
  return Math.max(sentAt, record.deletedAt);
}
