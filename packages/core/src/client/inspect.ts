import { itemsOf } from '../data/few';
import { keepIfSame } from '../data/objects';
import { isFresh } from '../store/entry';
import { layerOwnersOf, viewOf } from '../store/view';
import { toSelector, type Match } from '../url/match';
import { selects } from '../url/selector';
import type { PendingWrite } from '../write/types';
import type { Context } from './context';
import type { EntryInfo } from './types';

export function listEntries(context: Context): EntryInfo[] {
  return Array.from(context.entries.values(), (entry) => {
    const { key, url, method, error, stamp } = entry;
    const fetching = context.loads.has(entry);
    return {
      key,
      url,
      method,
      status: error ? 'error' : stamp ? 'success' : fetching ? 'loading' : 'idle',
      data: viewOf(entry)?.data,
      error,
      updatedAt: stamp ? entry.updatedAt : undefined,
      fetching,
      stale: !isFresh(entry, context.readDefaults.ttl),
      watchers:
        [...itemsOf(entry.observers)].filter(({ isListed }) => !isListed).length || +!!entry.observers,
      layers: [...new Set(layerOwnersOf(entry))].map(({ id }) => id),
    };
  });
}

export function countFetching(context: Context, match: Match | undefined): number {
  if (match === undefined) return context.loads.size;
  const selector = toSelector(context, match);
  return [...context.loads.keys()].filter((entry) => selects(selector, entry)).length;
}

/** An unchanged write is the same object each time, so that a list of them is cheap to compare. */
export function listWrites(context: Context, match: Match | undefined): PendingWrite[] {
  const selector = toSelector(context, match);
  const found: PendingWrite[] = [];
  for (const write of [...context.unsettled].sort((first, second) => first.calledAt - second.calledAt)) {
    const { id, method, url, body, tag, status, error } = write;
    if (match === undefined || selects(selector, { key: url, url, method, body })) {
      found.push(
        (write.summary = keepIfSame(write.summary, {
          id,
          method,
          url,
          body,
          tag,
          status,
          ...(error && { error }),
        })),
      );
    }
  }
  return found;
}
