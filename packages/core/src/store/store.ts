import { itemsOf, withItem, withoutItem, type Few } from '../data/few';
import type { Timers } from '../time/tasks';
import type { KeyedRequest } from '../url/request';
import { groupsOf, selects, summaryOf, type Selector } from '../url/selector';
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
  onEvict(entry: Entry): void;
}

/** The entry for a request, made if need be. The caller must hold it, observe it or `rest` it. */
export function ensureEntry(store: Store, request: KeyedRequest): Entry {
  let entry = store.entries.get(request.key);
  if (entry) return entry;
  store.entries.set(request.key, (entry = createEntry(request)));
  const groups = groupsOf(entry);
  for (const group of groups) {
    const members = store.groups.get(group);
    const joined = withItem(members, entry);
    if (joined !== members) store.groups.set(group, joined);
  }
  for (const layer of store.openLayers) {
    if (!selects(layer.selector, entry, groups)) continue;
    (entry.layers ??= []).push(layer);
    layer.entries.add(entry);
  }
  return entry;
}

export function unindex(store: Store, entry: Entry): void {
  store.entries.delete(entry.key);
  for (const group of groupsOf(entry)) {
    const rest = withoutItem(store.groups.get(group), entry);
    if (!rest) store.groups.delete(group);
  }
}

export function select(store: Store, { key, groups = [], test }: Selector): Entry[] {
  const named = store.entries.get(key!);
  const found = key === undefined ? [...store.entries.values()] : named ? [named] : [];
  for (const group of groups) for (const entry of itemsOf(store.groups.get(group))) found.push(entry);
  return test ? found.filter((entry) => test(summaryOf(entry))) : found;
}
