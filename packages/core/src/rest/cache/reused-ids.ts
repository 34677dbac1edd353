import { markDeleted } from '../../records/deletion';
import { isForFormer, type Fields, type ResourceRecord } from '../../records/record';
import { findRecord } from '../../records/record-cache';
import { variantOfWrite, withVariants } from '../../records/variants';
import type { Write } from '../../write/writes';
import type { Address } from '../identity/addresses';
import { isSameValue } from '../identity/holder';
import type { RestCache } from './cache';
import { addressesAt } from './lookup';
import { broughtAt, type MarkedRecord } from './marks';

/*
 * Some servers give out a deleted resource's id again, and a DELETE and a create may be answered in either order,
 * or in different tabs. A deletion that began before the create was answered is taken for the former resource's,
 * unless there is a sign that it was the new one's. A wrong guess lasts until the list has refetched.
 */

/** Less than the distance between two stamps. */
const MOMENT = 1 / 2048;

/** What a tab knew of a resource as it was deleted. */
interface Deleted {
  fields: Fields | undefined;
  isPushed: boolean;
}

/** A DELETE names what the app has seen, so it needs the created values. A push needs only not to contradict them. */
function isTheCreated({ fields = {}, isPushed }: Deleted, created: Fields): boolean {
  const shared = Object.keys(fields).filter((name) => Object.hasOwn(created, name));
  return (isPushed || shared.length > 1) && shared.every((name) => isSameValue(fields[name], created[name]));
}

function deletedIn(record: MarkedRecord, isPushed: boolean): Deleted {
  // A push may have changed the new resource before another deleted it.
  const isEvidence = ([name]: [string, unknown]): boolean => !isPushed || !broughtAt(record, name);
  const fields = record.stamp ? Object.entries(record.fields!).filter(isEvidence) : [];
  return { fields: Object.fromEntries(fields), isPushed };
}

/** Gives the resources that a confirmed DELETE has deleted. */
export function deletedBy(cache: RestCache, write: Write): Address[] {
  return addressesAt(cache, write.url).filter((address) => {
    const record = findRecord(cache, address, variantOfWrite(cache, write));
    return !record || !isForFormer(record, write);
  });
}

function isBeingDeleted(cache: RestCache, record: ResourceRecord, before: number): boolean {
  const isIt = ({ type, id }: Address): boolean => type === record.type && id === record.id;
  return [...cache.context.unsettled].some(
    ({ method, sentAt, url }) =>
      method === 'DELETE' && sentAt && sentAt < before && addressesAt(cache, url).some(isIt),
  );
}

/**
 * Call it before `created`, the reply to a create here or in another tab, is merged. It says whether that is a
 * new resource, and not one that has been deleted since. `sentAt` is when the create was first sent, if known.
 */
export function noteCreation(
  cache: RestCache,
  record: MarkedRecord,
  created: Fields,
  confirmedAt: number,
  sentAt = 0,
): boolean {
  const { deletedAt, deleteSentAt, changedAt } = record;
  const isUnderWay = isBeingDeleted(cache, record, confirmedAt);
  if (isUnderWay || (deletedAt > sentAt && (deleteSentAt ?? deletedAt) < confirmedAt)) {
    const wasThereBefore = changedAt > 0 && changedAt < sentAt;
    if (!wasThereBefore && isTheCreated(deletedIn(record, !isUnderWay && !deleteSentAt), created))
      return false;
    if (isUnderWay || deletedAt > confirmedAt) {
      // Before the reply's own stamp, or its fields would count as the deleted resource's.
      for (const each of withVariants(record)) each.deletedAt = 0;
      markDeleted(cache, record, confirmedAt - MOMENT, 'restore');
    }
  }
  for (const each of withVariants(record)) each.createdAt = confirmedAt;
  return true;
}

/** The stamp to give a deletion from a tab that had not heard of the create which gave us this record. */
export function dateDeletion(
  { createdAt = 0, fields: created = {} }: ResourceRecord,
  fields: Fields,
  deletedAt: number,
  deleteSentAt: number | undefined,
): number {
  if ((deleteSentAt ?? deletedAt) > createdAt) return deletedAt;
  return isTheCreated({ fields, isPushed: !deleteSentAt }, created)
    ? Math.max(deletedAt, createdAt + MOMENT)
    : Math.min(deletedAt, createdAt - MOMENT);
}
