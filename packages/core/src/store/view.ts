import { keepIfSame } from '../data/objects';
import { share } from '../data/share';
import { notify } from './batch';
import type { Entry, Layer, LayerOwner, Payload, Source } from './entry';
import type { Store } from './store';

function shareAll({ view: old, source }: Entry, next: Payload): Payload {
  if (!old || old === next) return next;
  return keepIfSame(old, {
    data: share(old.data, next.data, source?.nameOf),
    meta: share(old.meta, next.meta),
    links: share(old.links, next.links),
  });
}

export function applyLayers(entry: Entry, payload: Payload, layers: Layer[]): Payload {
  let { data } = payload;
  for (const layer of layers) if (layer.apply) data = layer.apply(data, entry);
  return data === payload.data ? payload : { ...payload, data };
}

/** What readers see, or `undefined` without data. The same object for as long as it is equal. */
export function viewOf(entry: Entry): Payload | undefined {
  if (!entry.isDirty) return entry.view;
  entry.isDirty = false;
  const { source, layers } = entry;
  const showedSource = source && entry.view?.data === source.lastData();
  const truth = source ? source.view() : entry.payload;
  // A source keeps identity by itself, but it does not know what updaters made of its data.
  if (!truth || (source && !layers)) return (entry.view = truth);
  const layered = applyLayers(entry, truth, layers ?? []);
  entry.view = showedSource && layered === truth ? truth : shareAll(entry, layered);
  if (!source && !layers?.length) entry.payload = entry.view;
  return entry.view;
}

/** The writes whose changes the entry shows. One may be there more than once. */
export function layerOwnersOf({ layers = [], source }: Entry): LayerOwner[] {
  return [...layers.map(({ owner }) => owner), ...(source?.layerOwners() ?? [])];
}

export function isLayered(entry: Entry): boolean {
  return !!entry.layers?.length || !!entry.source?.layerOwners().length;
}

export function truthOf(entry: Entry): Payload | undefined {
  return entry.source ? entry.source.viewWithoutLayers() : entry.payload;
}

/** The view without the layers of unsettled writes. */
export function confirmedViewOf(entry: Entry): Payload | undefined {
  if (!isLayered(entry)) return viewOf(entry);
  const truth = truthOf(entry);
  return truth && applyLayers(entry, truth, entry.layers?.filter(({ owner }) => owner.confirmedAt) ?? []);
}

export function markDirty(store: Store, entry: Entry): void {
  entry.isDirty = true;
  notify(store, entry);
}

/** Takes in data that was true at `stamp`. It holds every write confirmed before then, so their layers go. */
export function takeData(store: Store, entry: Entry, content: Payload | Source, stamp: number): void {
  const source = 'view' in content ? content : undefined;
  if (entry.source !== source) entry.source?.release();
  entry.source = source;
  entry.payload = source ? undefined : (content as Payload);
  entry.stamp = stamp;
  entry.updatedAt = Date.now();
  entry.error = entry.etag = entry.reported = entry.origin = undefined;
  entry.isSetAside = false;
  if (entry.layers)
    dropLayers(store, entry, ({ owner }) => owner.confirmedAt > 0 && owner.confirmedAt < stamp);
  markDirty(store, entry);
  // Now, so that the old copy is let go and a source takes hold of what it shows.
  viewOf(entry);
}

export function dropLayers(store: Store, entry: Entry, shouldDrop: (layer: Layer) => boolean): void {
  const kept = entry.layers?.filter((layer) => !(shouldDrop(layer) && layer.entries.delete(entry)));
  if (kept?.length === entry.layers?.length) return;
  entry.layers = kept;
  entry.source?.relayer();
  markDirty(store, entry);
}

export function addLayer(store: Store, entry: Entry, layer: Layer): void {
  (entry.layers ??= []).push(layer);
  layer.entries.add(entry);
  if (!layer.apply) {
    entry.source?.relayer();
    entry.isDirty = true;
  } else if (entry.view && !entry.isDirty) {
    // On top of the current view, so that the thousandth layer costs the same as the first.
    entry.view = shareAll(entry, applyLayers(entry, entry.view, [layer]));
  }
  notify(store, entry);
}

/** Data that was asked for at `stamp` may or may not hold a write that is shown as a layer. */
export function overlapsLayer(entry: Entry, stamp: number): boolean {
  return !!entry.layers?.some(({ owner }) => owner.sentAt && (owner.confirmedAt || Infinity) > stamp);
}

export function isUnderUnsettledWrite(entry: Entry): boolean {
  return !!entry.layers?.some(({ owner }) => !owner.confirmedAt);
}

export function forgetData(entry: Entry): void {
  entry.source?.release();
  for (const layer of entry.layers ?? []) layer.entries.delete(entry);
  entry.payload = entry.source = entry.view = entry.layers = undefined;
  entry.etag = entry.servedUrl = entry.error = entry.reported = entry.derived = entry.savePages = undefined;
  entry.stamp = entry.updatedAt = entry.pollAfter = 0;
  entry.isDirty = entry.isSetAside = false;
}
