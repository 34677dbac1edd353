import { own } from '../data/objects';
import type { Write } from '../write/writes';
import type { Arrival, Fields, ResourceRecord } from './record';
import type { RecordCache } from './record-cache';

// A write's reply was true at some moment between its sending and its arrival, and its stamp is the latest of those.

/** A repeated write may get the reply to its first attempt, which an earlier page may have made. */
export function firstSentAt({ isRepeated, plan, calledAt, sentAt }: Write): number {
  return isRepeated && plan.isRestored ? calledAt : sentAt;
}

/** The names of the fields for which the record has another value. */
export function differingNames({ rules }: RecordCache, record: ResourceRecord, fields: Fields): string[] {
  const known = record.stamp ? record.fields! : {};
  return Object.keys(fields).filter(
    (name) => Object.hasOwn(known, name) && !rules.isSame(own(known, name), fields[name]),
  );
}

/**
 * For a resource that a write's reply merely embeds. Unless the write may have changed it, it is as old as the
 * write's start, or it would undo a change made meanwhile in another tab.
 */
export function asEmbedded(
  cache: RecordCache,
  record: ResourceRecord,
  fields: Fields,
  arrival: Arrival,
): Arrival {
  return differingNames(cache, record, fields).length
    ? arrival
    : { ...arrival, stamp: arrival.sentAt!, sentAt: undefined };
}

/** Whether another tab's write was on its way together with our last, so that only the server knows their order. */
export function overlapsWrite(
  { lastWrite }: ResourceRecord,
  { stamp, sentAt = Infinity }: { stamp: number; sentAt?: number | undefined },
): boolean {
  return !!lastWrite && lastWrite.sentAt < stamp && sentAt < lastWrite.stamp;
}
