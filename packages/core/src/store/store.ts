import { itemsOf, withItem, withoutItem, type Few } from '../data/few';
import type { Timers } from '../time/tasks';
import type { KeyedRequest } from '../url/request';
import { groupsOf, passes, selects, type Selector } from '../url/selector';
import type { Batching } from './batch';
import { createEntry, type Entry, type Layer } from './entry';

/** The entries, with their index and their order of eviction. */
export interface Store extends Batching, Timers {
  entries: Map<string, Entry>;
  groups: Map<string, Few<Entry>>;
  /** The layers of unsettled writes, which also cover entries to come. */
  openLayers: Set<Layer>;
  /** Unused entries, linked from the least recently used to the most. */
  oldest: Entry | undefined;
  newest: Entry | undefined;
  unusedCount: number;
  maxEntries: number;
  beforeEvict(entry: Entry): void;
  onEvict(entry: Entry): void;
}

/** The entry for a request, made if need be. The caller must hold it, observe it or `rest` it. */
export function ensureEntry(store: Store, request: KeyedRequest): Entry {
  let entry = store.entries.get(request.key);
  if (entry) return entry;
  store.entries.set(request.key, (entry = createEntry(request)));
  index(store, entry);
  return entry;
}

/** Puts an entry in its groups, and under the open layers that select it. */
export function index(store: Store, entry: Entry): void {
  const groups = groupsOf(entry);
  for (const group of groups) {
    const members = store.groups.get(group);
    const joined = withItem(members, entry);
    if (joined !== members) store.groups.set(group, joined);
  }
  for (const layer of store.openLayers) {
    if (layer.entries.has(entry) || !selects(layer.selector, entry, groups)) continue;
    (entry.layers ??= []).push(layer);
    layer.entries.add(entry);
  }
}

export function unindex(store: Store, entry: Entry): void {
  store.entries.delete(entry.key);
  for (const group of groupsOf(entry)) {
    const rest = withoutItem(store.groups.get(group), entry);
    if (!rest) store.groups.delete(group);
  }
}

export function select(store: Store, selector: Selector): Entry[] {
  const { key, groups = [], test } = selector;
  const named = store.entries.get(key!);
  const found = key === undefined ? [...store.entries.values()] : named ? [named] : [];
  for (const group of groups) for (const entry of itemsOf(store.groups.get(group))) found.push(entry);
  // A page may be found both by its own URL and by its list's.
  const distinct = found.some(({ lists }) => lists) ? [...new Set(found)] : found;
  return test || selector.isOneList ? distinct.filter((entry) => passes(selector, entry)) : distinct;
}
