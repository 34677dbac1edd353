import { itemsOf } from '../data/few';
import { emit } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { batch } from '../store/batch';
import type { Entry } from '../store/entry';
import { isUnderUnsettledWrite } from '../store/view';
import { nextStamp } from '../time/stamps';
import type { Match } from '../url/match';
import { outdate } from './load';
import type { Reads } from './reads';

/** When watched entries ask again. Under an unsettled write, a reply would only be set aside. */
export type Refetch = 'now' | 'after writes' | 'never';

/** Marks entries stale and outdates their requests. Resolves when the refetches have settled. */
export async function invalidateEntries(
  reads: Reads,
  entries: Entry[],
  refetch: Refetch,
  matches: (Match | undefined)[] = [],
): Promise<void> {
  const refetches: unknown[] = [];
  batch(reads, () => {
    for (const entry of entries) {
      entry.invalidAt = nextStamp();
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
    tellPlugins(reads, 'invalidated', entries, matches, refetch !== 'never');
  });
  await Promise.all(refetches);
}
