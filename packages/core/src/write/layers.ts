import { copyIfArray } from '../data/compare';
import { ignore } from '../data/ignore';
import { isSameList } from '../data/objects';
import { describe } from '../errors/errors';
import { guard, report, type Events } from '../events/events';
import { entryArguments } from '../read/options';
import type { Entry, Layer } from '../store/entry';
import { select } from '../store/store';
import { addLayer, dropLayers } from '../store/view';
import { plainMatch, toSelector, type Match } from '../url/match';
import { toRequest, type KeyOptions, type RequestSummary, type UrlRules } from '../url/request';
import { summaryOf, type Selector } from '../url/selector';
import type { OptimisticCache } from './types';
import type { Write, Writes } from './writes';

/** A write's predicates run long after the call, where nobody could catch what they throw. */
export function guardedSelector(reads: Events & UrlRules, write: Write, match: Match | undefined): Selector {
  const { test, ...selector } = toSelector(reads, match);
  return { ...selector, test: test && ((request) => !!guard(reads, write, () => test(request))) };
}

export function addWriteLayer(writes: Writes, write: Write, layer: Layer): void {
  write.layers.push(layer);
  writes.openLayers.add(layer);
  for (const entry of select(writes, layer.selector)) addLayer(writes, entry, layer);
}

function refusePromise(result: unknown, write: Write): unknown {
  if (!(result instanceof Promise)) return result;
  result.catch(ignore);
  throw new TypeError(describe(write, 'option "optimistic" and its updaters must be synchronous'));
}

/** Runs the option `optimistic`. If that throws, none of its changes show. */
export function showOptimistic(writes: Writes, write: Write): void {
  const layers: Layer[] = [];
  const patches: unknown[] = [];

  function add(
    match: Match | undefined,
    selector: Selector,
    updater: (data: never, request: RequestSummary) => unknown,
  ): void {
    let hasThrown = false;
    const apply = (data: unknown, entry: Entry): unknown => {
      try {
        const given = copyIfArray(data);
        const next = refusePromise(updater(given as never, summaryOf(entry)), write);
        const isUnchanged =
          next === undefined || (next === given && (given === data || isSameList(given as [], data as [])));
        // It may have changed something in place, which only a whole reply can mend.
        if (isUnchanged) entry.etag = undefined;
        return isUnchanged ? data : next;
      } catch (error) {
        entry.etag = undefined;
        if (!hasThrown) report(writes, error, write);
        hasThrown = true;
        return data;
      }
    };
    layers.push({ owner: write, match, selector, entries: new Set(), apply });
  }

  const cache: OptimisticCache = {
    update(target: unknown, updater: (data: never) => unknown, options?: unknown) {
      const { key, url } = toRequest(writes, ...entryArguments<KeyOptions>(target, options));
      add({ exact: url }, { key }, updater);
    },
    updateAll: (match, updater) =>
      add(plainMatch(writes, match), guardedSelector(writes, write, match), updater),
    patch(resource, fields) {
      if (!writes.format.describePatch)
        throw new TypeError(
          describe(write, 'cache.patch() needs a client with format: restApi() or jsonApi()'),
        );
      patches.push(writes.format.describePatch(resource, fields));
    },
  };
  guard(writes, write, () => {
    refusePromise(write.options.optimistic?.(cache), write);
    for (const layer of layers) addWriteLayer(writes, write, layer);
    if (patches.length) write.plan.patches = patches.filter(Boolean);
  });
  // Those of a stored write come without the option.
  write.patchPlans = write.plan.patches?.flatMap((patch) => writes.format.restorePlan?.(patch) ?? []) ?? [];
  for (const plan of write.patchPlans) plan.show!(write);
}

/**
 * Stops a settled write's layers from covering further entries, and gives the entries that they cover.
 * Those of a confirmed write stay on each entry until it takes in a later reply.
 */
export function closeLayers(writes: Writes, write: Write): Entry[] {
  const touched = new Set(
    write.layers.flatMap((layer) => (writes.openLayers.delete(layer), [...layer.entries])),
  );
  if (!write.confirmedAt && touched.size) {
    for (const entry of touched) dropLayers(writes, entry, (layer) => layer.owner === write);
  }
  return [...touched];
}
