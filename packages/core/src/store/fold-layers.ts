import type { Entry, Layer, Source } from './entry';
import { applyLayers } from './view';

/** How many confirmed updaters an entry replays one by one. */
const MOST_CONFIRMED = 16;

/**
 * A confirmed layer stays until a later reply, which may never come, and it holds its write's body. So a
 * long run of them becomes one layer, which holds only their result.
 */
export function foldConfirmedLayers(entry: Entry, isLoading: boolean): void {
  const { layers = [], source } = entry;
  const run: Layer[] = [];
  for (const layer of layers) {
    // Those above an unsettled updater depend on whether it stays.
    if (layer.apply && !layer.owner.confirmedAt) break;
    if (layer.apply) run.push(layer);
  }
  // A first load that is under way may lack these writes, and will need their updaters.
  if (run.length <= MOST_CONFIRMED || (isLoading && !entry.stamp)) return;

  const truth = source ? source.view() : entry.payload;
  const folded = foldedLayer(run, source, truth?.data, truth && applyLayers(entry, truth, run).data);
  for (const layer of run) layer.entries.delete(entry);
  folded.entries.add(entry);
  entry.layers = [folded, ...layers.filter((layer) => layer.entries.has(entry))];
}

// Out here, `apply` closes over none of the layers that it replaces.
function foldedLayer(run: Layer[], source: Source | undefined, base: unknown, result: unknown): Layer {
  const owner = { id: run.at(-1)!.owner.id, sentAt: Infinity, confirmedAt: 0 };
  for (const {
    owner: { sentAt, confirmedAt },
  } of run) {
    owner.sentAt = Math.min(owner.sentAt, sentAt);
    owner.confirmedAt = Math.max(owner.confirmedAt, confirmedAt);
  }
  // Plain data cannot change under it: a later reply drops the layer, and an earlier one is set aside.
  const apply = (data: unknown): unknown =>
    result === undefined ? data : source ? source.carryOver(base, result, data) : result;
  return { owner, selector: {}, entries: new Set(), isFolded: true, apply };
}
