import { emit } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { batch, notify } from '../store/batch';
import type { Entry } from '../store/entry';
import { hold, release } from '../store/retention';
import { addLayer, forgetData } from '../store/view';
import { nextStamp } from '../time/stamps';
import { toSelector, type Match } from '../url/match';
import { selects } from '../url/selector';
import { invalidateEntries } from './invalidate';
import { restart } from './load';
import type { Reads } from './reads';

function discard(reads: Reads, entry: Entry): void {
  // Their writes have yet to settle, so they will lie over the next reply too.
  const openLayers = entry.layers?.filter((layer) => reads.openLayers.has(layer)) ?? [];
  tellPlugins(reads, 'entryDiscarded', entry);
  // Not `outdate`, which may let an older reply bring the data back. First, or its request would keep the records.
  restart(reads, entry);
  forgetData(entry);
  entry.evictedAt = nextStamp();
  for (const layer of openLayers) addLayer(reads, entry, layer);
  notify(reads, entry);
}

/** `invalidateEntries`, but their data goes at once. */
export function evictEntries(
  reads: Reads,
  entries: Entry[],
  match: Match | undefined,
  happenedAt = nextStamp(),
): Promise<void> {
  const filled = entries.filter(({ stamp }) => stamp);
  return batch(reads, () => {
    // By the match, since what such a watcher shows may have left the cache already.
    for (const [watcher, entry] of reads.shownAsPrevious) {
      if (!selects(toSelector(reads, match), entry)) continue;
      entry.evictedAt = nextStamp();
      reads.pending.add(watcher);
    }
    // A paged list lets go of its pages on the way, which must not leave the cache before their turn.
    for (const entry of entries) hold(reads, entry);
    for (const entry of entries) discard(reads, entry);
    const invalidated = invalidateEntries(reads, entries, 'now', [match], happenedAt, { cause: 'evicted' });
    for (const entry of filled) emit(reads, 'evict', entry);
    for (const entry of entries) release(reads, entry);
    return invalidated;
  });
}
