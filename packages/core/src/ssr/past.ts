import { guard } from '../events/events';
import type { PastInvalidation, Reads } from '../read/reads';
import { toSelector } from '../url/match';
import type { KeyedRequest } from '../url/request';
import { groupsOf, selects, type Selector } from '../url/selector';

const selectors = /* @__PURE__ */ new WeakMap<PastInvalidation, Selector>();

/** The latest of the invalidations after `since` that cover a request, whether or not it was cached then. */
export function pastOf(
  reads: Reads,
  request: KeyedRequest,
  since: number,
): Record<'at' | 'writtenAt' | 'shownAt' | 'goneAt', number> {
  const latest = { at: reads.forgottenAt, writtenAt: 0, shownAt: 0, goneAt: 0 };
  const groups = groupsOf(request);
  for (const past of reads.pastInvalidations.values()) {
    if (past.at < since) continue;
    if (!selectors.has(past)) selectors.set(past, toSelector(reads, past.match));
    if (!guard(reads, request, () => selects(selectors.get(past)!, request, groups))) continue;
    for (const name of ['at', 'writtenAt', 'shownAt'] as const)
      latest[name] = Math.max(latest[name], past[name] ?? 0);
    if (!past.kept?.includes(request.key)) latest.goneAt = Math.max(latest.goneAt, past.goneAt ?? 0);
  }
  return latest;
}
