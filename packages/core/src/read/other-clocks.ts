import type { Entry } from '../store/entry';
import { nextStamp } from '../time/stamps';
import { invalidateEntries } from './invalidate';
import type { Reads } from './reads';

/** How far another machine's clock may be from ours. Stamps that are closer than this prove no order. */
export const MOST_SKEW = 20 * 60_000;

const JUST_MADE = 5000;

/** A stamp of about now, and not ahead, is evidence that the clocks agree. */
export const isJustMade = (stamp: number): boolean => stamp <= nextStamp() && Date.now() - stamp <= JUST_MADE;

/** The last copy of an entry or a record that came with another clock's stamp, and our own stamp afterwards. */
interface Sighting {
  theirs: number;
  ours: number;
  /** It came through a tab or storage, so `theirs` is by no server's clock. */
  isRelayed?: boolean;
}

export const sightings = /* @__PURE__ */ new WeakMap<object, Sighting>();

/** For an entry or a record from another clock, its stamp, if that may be minutes off. */
export const unsureStamps = /* @__PURE__ */ new WeakMap<object, number>();

/** Whether ours came from another clock, and is too close to a stamp of this machine's to prove an order. */
export function isOursUnsure(ours: { stamp: number }, stamp: number): boolean {
  return unsureStamps.get(ours) === ours.stamp && Math.abs(ours.stamp - stamp) < MOST_SKEW;
}

/** The earliest that such an entry may date from. What is older than `clearedAt` would be dropped. */
export function earliestStamp({ stamp }: Entry, clearedAt: number): number {
  return Math.min(stamp, Math.max(stamp - MOST_SKEW, clearedAt + 1));
}

/**
 * Whether two clocks may have put another's copy and ours in the wrong order. They have not if ours came from
 * there too, and is earlier by that clock.
 */
export function isOrderUnsure(subject: object, ours: number, theirs: number): boolean {
  const last = sightings.get(subject);
  return (
    ours - theirs < MOST_SKEW &&
    Math.min(theirs, Date.now()) - ours < MOST_SKEW &&
    !(last?.ours === ours && last.theirs < theirs && !last.isRelayed)
  );
}

/** Makes an entry stale. Without a watcher it calls no listener, so it may run during a render. */
export function leaveToServer(reads: Reads, entry: Entry): void {
  if (entry.observers) void invalidateEntries(reads, [entry], 'after writes');
  else entry.invalidAt = Math.max(entry.invalidAt, entry.stamp);
}
