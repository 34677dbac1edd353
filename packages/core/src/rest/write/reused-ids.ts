import { markDeleted } from '../../records/deletion';
import { isForFormer } from '../../records/record';
import { ensureRecord, findRecord } from '../../records/record-cache';
import { variantOfWrite, withVariants } from '../../records/variants';
import type { Write } from '../../write/writes';
import type { RestCache } from '../cache/cache';
import { addressesAt } from '../cache/lookup';
import type { MarkedRecord } from '../cache/marks';
import type { Address } from '../identity/addresses';

/*
 * Some servers give out a deleted resource's id again, and a DELETE and a create may be answered in either order.
 * So a create's reply is a new resource, unless the deletion may be of that very one: we have heard of it since
 * the create was sent, and a push deleted it, or the create was repeated and may have got its first reply again.
 */

/** Gives the resources that a confirmed DELETE has deleted. */
export function deletedBy(cache: RestCache, write: Write): Address[] {
  return addressesAt(cache, write.url).filter((address) => {
    const record = findRecord(cache, address, variantOfWrite(cache, write));
    return !record || !isForFormer(record, write);
  });
}

/** Gives the earliest that a create's reply can have been true. The caller must take that reply in. */
export function noteReuse(cache: RestCache, create: Write, address: Address): number {
  const { sentAt, confirmedAt } = create;
  const record = ensureRecord(cache, address, variantOfWrite(cache, create));
  const isIt = ({ type, id }: Address): boolean => type === address.type && id === address.id;
  const removal = [...cache.context.unsettled].find(
    (write) => write.method === 'DELETE' && write.sentAt && addressesAt(cache, write.url).some(isIt),
  );
  const isPushed =
    !removal && record.deletedAt === ((record.plain ?? record) as MarkedRecord).deletedByPushAt;
  if ((isPushed || create.isRepeated) && (record.changedAt || Infinity) > sentAt) return sentAt;
  if (removal) {
    // Before the reply's own stamp, or its fields would count as the deleted resource's.
    markDeleted(cache, record, (Math.max(sentAt, removal.sentAt, record.stamp) + confirmedAt) / 2, 'write');
    for (const each of withVariants(record)) each.reusedAt = confirmedAt;
  }
  return Math.max(sentAt, record.deletedAt);
}
