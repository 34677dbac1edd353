import type { Entry } from './entry';
import { index, type Store } from './store';
import { markDirty } from './view';

/** Makes an entry a page of the list with that key, so that the list's matches reach it. Call it inside a batch. */
export function joinList(store: Store, entry: Entry, list: string): void {
  if (list === entry.key || entry.lists?.includes(list)) return;
  const layerCount = entry.layers?.length;
  entry.lists = [...(entry.lists ?? []), list];
  index(store, entry);
  if (entry.layers?.length === layerCount) return;
  entry.layers!.sort((first, second) => first.owner.id - second.owner.id);
  entry.source?.relayer();
  markDirty(store, entry);
}
