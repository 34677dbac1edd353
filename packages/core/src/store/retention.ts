import type { Entry } from './entry';
import { unindex, type Store } from './store';
import { forgetData } from './view';

/** Takes an entry out of the queue for eviction. */
export function retain(store: Store, entry: Entry): void {
  const { older, newer } = entry;
  if (!older && store.oldest !== entry) return;
  if (older) older.newer = newer;
  else store.oldest = newer;
  if (newer) newer.older = older;
  else store.newest = older;
  entry.older = entry.newer = undefined;
  store.unusedCount--;
  store.scheduler.schedule(entry, Infinity);
}

/** If nothing uses the entry, starts its `gcTime` and makes it the most recently used. */
export function rest(store: Store, entry: Entry): void {
  if (entry.observers || entry.holds || store.entries.get(entry.key) !== entry) return;
  if (!entry.stamp && !entry.error) return remove(store, entry);
  retain(store, entry);
  entry.older = store.newest;
  if (store.newest) store.newest.newer = entry;
  else store.oldest = entry;
  store.newest = entry;
  store.scheduler.schedule(entry, entry.keepFor);
  if (++store.unusedCount > store.maxEntries) evict(store, store.oldest!);
}

export function hold(store: Store, entry: Entry): void {
  entry.holds++;
  retain(store, entry);
}

export function release(store: Store, entry: Entry): void {
  entry.holds--;
  rest(store, entry);
}

/** The longest time that any user of the entry asked for. */
export function keepAtLeast(entry: Entry, options: { gcTime: number; ttl: number }): void {
  entry.keepFor = Math.max(entry.keepFor, options.gcTime, options.ttl);
}

export function evict(store: Store, entry: Entry): void {
  store.beforeEvict(entry);
  remove(store, entry);
  store.onEvict(entry);
}

function remove(store: Store, entry: Entry): void {
  retain(store, entry);
  store.scheduler.cancel(entry);
  unindex(store, entry);
  forgetData(entry);
}
