import { markDeleted } from '../../records/deletion';
import { isForFormer, type Fields, type ResourceRecord } from '../../records/record';
import { findRecord } from '../../records/record-cache';
import { variantOfWrite, withVariants } from '../../records/variants';
import { MOMENT } from '../../time/stamps';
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

/** What a tab knows of a deleted resource. */
interface Deleted {
  fields: Fields;
  /** When it last saw or changed those. */
  stamp: number;
  deletedAt: number;
  deleteSentAt?: number | undefined;
}

/**
 * A DELETE names what the app had seen, so that needs the created values. A push needs only not to contradict them.
 * What was seen after either says nothing of what it deleted, and what was last seen before the create is not it.
 */
function isTheCreated(
  { fields, stamp, deletedAt, deleteSentAt }: Deleted,
  created: Fields,
  sentAt: number,
): boolean {
  const shared = Object.keys(fields).filter((name) => Object.hasOwn(created, name));
  return (
    (stamp || deletedAt) > sentAt &&
    stamp < (deleteSentAt ?? deletedAt) &&
    (!deleteSentAt || shared.length > 1) &&
    shared.every((name) => isSameValue(fields[name], created[name]))
  );
}

function deletedIn(record: MarkedRecord, deleteSentAt: number | undefined): Deleted {
  const { stamp, changedAt, seenAt, deletedAt } = record;
  // A push may have changed the new resource before another deleted it.
  const isEvidence = ([name]: [string, unknown]): boolean => !!deleteSentAt || !broughtAt(record, name);
  const fields = Object.fromEntries(stamp ? Object.entries(record.fields!).filter(isEvidence) : []);
  // Values that came together with the deletion are another tab's, and only their stamp says when they were seen.
  const isOwn = deleteSentAt !== record.deleteSentAt || changedAt < deletedAt;
  return { fields, stamp: Math.max(stamp, isOwn ? changedAt : seenAt), deletedAt, deleteSentAt };
}

/** Gives the resources that a confirmed DELETE has deleted. */
export function deletedBy(cache: RestCache, write: Write): Address[] {
  return addressesAt(cache, write.url).filter((address) => {
    const record = findRecord(cache, address, variantOfWrite(cache, write));
    return !record || !isForFormer(record, write);
  });
}

function deleteUnderWay(cache: RestCache, record: ResourceRecord, before: number): Write | undefined {
  const isIt = ({ type, id }: Address): boolean => type === record.type && id === record.id;
  return [...cache.context.unsettled].find(
    ({ method, sentAt, url }) =>
      method === 'DELETE' && sentAt && sentAt < before && addressesAt(cache, url).some(isIt),
  );
}

/**
 * Call it before `created`, the reply to a create here or in another tab, is merged. It says whether that is a
 * new resource, and not one that has been deleted since.
 */
export function noteCreation(
  cache: RestCache,
  record: MarkedRecord,
  created: Fields,
  sentAt: number,
  confirmedAt: number,
): boolean {
  const { deletedAt, deleteSentAt, seenAt } = record;
  const underWay = deleteUnderWay(cache, record, confirmedAt);
  record.createSentAt = sentAt;
  record.createdAt = confirmedAt;
  if (underWay || (deletedAt > sentAt && (deleteSentAt ?? deletedAt) < confirmedAt)) {
    const wasThereBefore = seenAt > 0 && seenAt < sentAt;
    if (!wasThereBefore && isTheCreated(deletedIn(record, underWay?.sentAt ?? deleteSentAt), created, sentAt))
      return false;
    if (underWay || deletedAt > confirmedAt) {
      // Before the reply's own stamp, or its fields would count as the deleted resource's.
      for (const each of withVariants(record)) each.deletedAt = 0;
      markDeleted(cache, record, confirmedAt - MOMENT, 'restore');
    }
  }
  for (const each of withVariants(record)) each.reusedAt = confirmedAt;
  return true;
}

/** The stamp to give a deletion from a tab that had not heard of the create which gave us this record. */
export function dateDeletion(
  { createSentAt = 0, createdAt = 0, fields = {} }: MarkedRecord,
  deleted: Deleted,
): number {
  const { deletedAt, deleteSentAt = deletedAt } = deleted;
  if (deleteSentAt > createdAt) return deletedAt;
  return isTheCreated(deleted, fields, createSentAt)
    ? Math.max(deletedAt, createdAt + MOMENT)
    : Math.min(deletedAt, createdAt - MOMENT);
}
