import { itemsOf } from '../data/few';
import { keepLatest } from '../data/keep-latest';
import { emit } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { batch } from '../store/batch';
import type { Entry } from '../store/entry';
import { isUnderUnsettledWrite } from '../store/view';
import { nextStamp } from '../time/stamps';
import type { Match } from '../url/match';
import { outdate } from './load';
import type { PastInvalidation, Reads, Removal } from './reads';

/** When watched entries ask again. Under an unsettled write, a reply would only be set aside. */
export type Refetch = 'now' | 'after writes' | 'never';

const INVALIDATIONS_KEPT = 500;

export function rememberInvalidation(
  reads: Reads,
  match: Match | undefined,
  stamps: Omit<PastInvalidation, 'match'>,
): void {
  const key = typeof match === 'object' ? JSON.stringify(match) : match;
  const last = reads.pastInvalidations.get(key);
  const next = { ...last, ...stamps, match, at: Math.max(stamps.at, last?.at ?? 0) };
  const forgotten = keepLatest(reads.pastInvalidations, key, next, INVALIDATIONS_KEPT);
  reads.forgottenAt = Math.max(reads.forgottenAt, forgotten?.at ?? 0);
}

/** Marks entries stale and outdates their requests. Resolves when the refetches have settled. */
export async function invalidateEntries(
  reads: Reads,
  entries: Entry[],
  refetch: Refetch,
  matches: (Match | undefined)[] = [],
  happenedAt = nextStamp(),
  removal?: Removal,
): Promise<void> {
  const refetches: unknown[] = [];
  const gone = removal && { goneAt: happenedAt, kept: removal.kept };
  for (const match of matches) rememberInvalidation(reads, match, { at: happenedAt, ...gone });
  batch(reads, () => {
    for (const entry of entries) {
      entry.invalidAt = nextStamp();
      if (removal && !removal.kept?.includes(entry.key)) entry.goneAt = happenedAt;
      emit(reads, 'invalidate', entry);
      outdate(reads, entry);
      const isUnderWrite = !!entry.stamp && isUnderUnsettledWrite(entry);
      entry.isSetAside = isUnderWrite && (entry.isSetAside || refetch === 'after writes');
      if (refetch === 'now' || (refetch === 'after writes' && !isUnderWrite)) {
        for (const observer of itemsOf(entry.observers)) refetches.push(observer.revalidate());
      }
      const load = reads.loads.get(entry);
      if (load) refetches.push(load.done);
    }
    const removing = tellPlugins(reads, 'invalidated', entries, matches, refetch !== 'never', removal);
    if (removal?.cause === 'evicted') refetches.push(...removing);
  });
  const refetched = Promise.all(refetches);
  reads.onInvalidate?.(entries, refetched);
  await refetched;
}
