import { put } from '../../data/objects';
import { invalidateEntries } from '../../read/invalidate';
import type { Reads } from '../../read/reads';
import type { Fields } from '../../records/record';
import type { Entry } from '../../store/entry';
import { nextStamp } from '../../time/stamps';
import { isSameValue, Linkage } from '../document/linkage';

/*
 * A repair is the refetch of an entry that lacks a new member of a relationship. Its reply may change linkage
 * again, and so start another entry's repair: two URLs that disagree would take turns for ever. So linkage
 * counts the rounds of repairs that led to it, and that of the last round starts none.
 */
const LAST_ROUND = 2;

export interface Repairs {
  /** Those under way. */
  pending: Set<{ at: number; round: number }>;
  /** The round of the last change of linkage here. What another tab sends may be its answer to that. */
  lastRound: number;
}

/** By time and not by entry, since the repair of one page refreshes its whole list. */
export function roundOfReply({ pending }: Repairs, stamp: number): number {
  let highest = 0;
  for (const { at, round } of pending) if (at < stamp) highest = Math.max(highest, round);
  return highest;
}

export function markRound(fields: Fields, round: number): void {
  if (round) for (const value of Object.values(fields)) if (value instanceof Linkage) value.round = round;
}

/** A reply's fields as they arrive again, by a 304. Their linkage is copied, since records may still have it. */
export function inRound(fields: Fields, round: number): Fields {
  const copy = { ...fields };
  for (const [name, value] of Object.entries(fields))
    if (value instanceof Linkage) put(copy, name, new Linkage(value.data));
  markRound(copy, round);
  return copy;
}

/** The linkage that a record keeps. The same members count as new where they come from an earlier round. */
export function mergeLinkage(repairs: Repairs, old: Linkage, next: Linkage): Linkage {
  const { round = 0 } = next;
  if (round >= (old.round ?? 0) && isSameValue(old, next)) return old;
  repairs.lastRound = round && Math.max(round, repairs.lastRound);
  return next;
}

/** Whether an entry keeps its own members, rather than ask for those of this linkage. */
export const isDisputed = ({ round = 0 }: Linkage): boolean => round >= LAST_ROUND;

/** When an entry asked about some linkage, and the round that the linkage was of then. */
export interface Question {
  at: number;
  round: number;
}

/** Linkage that outlasts a repair's contrary reply has been through one more round, however many entries asked. */
export function dispute(linkage: Linkage, { round }: Question): void {
  linkage.round = Math.max(linkage.round ?? 0, round + 1);
}

/** Refetches an entry for the linkage that it cannot show. Where all of that is disputed, it only goes stale. */
export async function repair(
  reads: Reads,
  { pending }: Repairs,
  entry: Entry,
  lacking: Linkage[],
): Promise<void> {
  const at = nextStamp();
  const round = 1 + lacking.reduce((lowest, { round = 0 }) => Math.min(lowest, round), LAST_ROUND);
  if (round > LAST_ROUND) return void (entry.invalidAt = at);
  const underWay = { at, round };
  pending.add(underWay);
  await invalidateEntries(reads, [entry], 'after writes');
  pending.delete(underWay);
}
