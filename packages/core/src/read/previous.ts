import type { Entry, Observer } from '../store/entry';
import type { Reads } from './reads';
import type { State } from './types';

/** A watcher's last state with a URL's own data, which `keepPrevious` shows under the next URL. */
export interface Previous {
  state: State;
  entry: Entry | undefined;
  wipedAt: number;
}

const lastWipe = (reads: Reads, entry: Entry | undefined): number =>
  Math.max(reads.clearedAt, entry?.evictedAt ?? 0);

/** `previous`, unless a `clear()` or an eviction has come since. */
export function unlessWiped(reads: Reads, previous: Previous | undefined): Previous | undefined {
  return previous?.wipedAt === lastWipe(reads, previous?.entry) ? previous : undefined;
}

export function keepAsPrevious(
  reads: Reads,
  last: Previous | undefined,
  state: State,
  entry: Entry | undefined,
): Previous {
  return last?.state === state && last.entry === entry
    ? last
    : { state, entry, wipedAt: lastWipe(reads, entry) };
}

/** An eviction of `entry` has to reach a watcher that shows its data, but no longer observes it. */
export function noteShownAsPrevious(reads: Reads, watcher: Observer, entry: Entry | undefined): void {
  if (entry) reads.shownAsPrevious.set(watcher, entry);
  else reads.shownAsPrevious.delete(watcher);
}
