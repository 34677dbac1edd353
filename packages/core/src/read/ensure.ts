import { ignore } from '../data/ignore';
import { reasonFor } from '../http/aborter';
import type { Entry } from '../store/entry';
import { hold, release } from '../store/retention';
import { ensureEntry } from '../store/store';
import { builtData, fill, type Wanted } from './get';
import { abandon } from './load';
import { isHidden, planVisit } from './prepared-read';
import type { Reads } from './reads';

function hasDataToShow(entry: Entry, { request, options }: Wanted): boolean {
  const visit = planVisit(
    { request, options: { ...options, preventGetData: false }, isAnswered: false },
    entry,
  );
  return !isHidden(visit, entry);
}

/** The data that a new watcher would show, with a `prefetch` behind it; or else what that brings. */
export async function ensure(reads: Reads, wanted: Wanted): Promise<unknown> {
  const { builder, request, options } = wanted;
  if (options.signal?.aborted) throw reasonFor(options.signal, request);
  const entry = ensureEntry(reads, request);
  hold(reads, entry);
  try {
    const filling = fill(reads, wanted);
    filling.catch(ignore);
    const stored = !entry.stamp && (reads.ready ?? reads.readStored?.(entry, options, true));
    // The request may fail before storage has answered.
    if (stored)
      await Promise.race([stored, filling.catch(() => (options.signal?.aborted ? filling : stored))]);
    try {
      if (hasDataToShow(entry, wanted)) return builtData(reads, entry, builder);
    } catch {
      // A watcher would show nothing of data that its builder refuses, and the reply may be better.
    }
    await filling;
    return builtData(reads, entry, builder);
  } finally {
    release(reads, entry);
    abandon(reads, entry);
  }
}
