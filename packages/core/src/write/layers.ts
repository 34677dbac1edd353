import { checkOptions } from '../context/check-options';
import type { Context } from '../context/context';
import { guard, report } from '../context/events';
import { isPlainArray } from '../data/compare';
import { isSameList } from '../data/objects';
import { describe } from '../errors/errors';
import { ignore } from '../read/binding';
import { GET_RULES } from '../read/options';
import type { Entry, Layer } from '../store/entry';
import { summaryOf, type Selector } from '../store/selector';
import { select } from '../store/store';
import { addLayer, dropLayers } from '../store/view';
import { toSelector, type Match } from '../url/match';
import { toRequest, type KeyOptions, type RequestSummary } from '../url/request';
import type { OptimisticCache } from './types';
import type { Write } from './write';

/** A write's predicates run long after the call, where nobody could catch what they throw. */
export function guardedSelector(context: Context, write: Write, match: Match | undefined): Selector {
  const { test, ...selector } = toSelector(context, match);
  return { ...selector, test: test && ((request) => !!guard(context, write, () => test(request))) };
}

export function lay(context: Context, write: Write, layer: Layer): void {
  write.layers.push(layer);
  context.openLayers.add(layer);
  context.layerRevision++;
  for (const entry of select(context, layer.selector)) addLayer(context, entry, layer);
}

function refusePromise(result: unknown, write: Write): unknown {
  if (!(result instanceof Promise)) return result;
  result.catch(ignore);
  throw new TypeError(describe(write, 'option "optimistic" and its updaters must be synchronous'));
}

/** Runs the option `optimistic`. If that throws, none of its changes show. */
export function layOptimistic(context: Context, write: Write): void {
  const layers: Layer[] = [];

  function add(selector: Selector, updater: (data: never, request: RequestSummary) => unknown): void {
    let hasThrown = false;
    const apply = (data: unknown, entry: Entry): unknown => {
      try {
        // A copy, since `rows.push(row)` is an easy mistake and would change the truth.
        const given = isPlainArray(data) ? [...data] : data;
        const next = refusePromise(updater(given as never, summaryOf(entry)), write);
        const isUnchanged =
          next === undefined || (next === given && (given === data || isSameList(given as [], data as [])));
        // It may have changed something in place, which only a whole reply can mend.
        if (isUnchanged) entry.etag = undefined;
        return isUnchanged ? data : next;
      } catch (error) {
        entry.etag = undefined;
        if (!hasThrown) report(context, error, write);
        hasThrown = true;
        return data;
      }
    };
    layers.push({ owner: write, selector, entries: new Set(), apply });
  }

  const cache: OptimisticCache = {
    update: (url, updater, options) =>
      add({ key: toRequest(context, url, checkOptions<KeyOptions>(options, GET_RULES)).key }, updater),
    updateAll: (match, updater) => add(guardedSelector(context, write, match), updater),
  };
  guard(context, write, () => {
    refusePromise(write.options.optimistic?.(cache), write);
    for (const layer of layers) lay(context, write, layer);
  });
}

/**
 * Stops a settled write's layers from covering further entries, and gives the entries that they cover.
 * Those of a confirmed write stay on each entry until it takes in a later reply.
 */
export function closeLayers(context: Context, write: Write): Entry[] {
  const touched = new Set(
    write.layers.flatMap((layer) => (context.openLayers.delete(layer), [...layer.entries])),
  );
  if (!write.confirmedAt && touched.size) {
    context.layerRevision++;
    for (const entry of touched) dropLayers(context, entry, (layer) => layer.owner === write);
  }
  return [...touched];
}
