import { keyOf } from '../keys';
import type { Session } from '../session';
import type { Change } from '../storage/backend';
import type { Contents, ScopeItems } from './items';

/** A record that no entry needs stays this long after it was written, since its entry may be on its way. */
export const RECORD_GRACE = 600_000;
const INVALIDATIONS_KEPT = 1000;

/** Takes out of `items` those that `isKept` refuses, and notes their removal. */
export function keepOnly<Item extends { key: string }>(
  items: Item[],
  changes: Change[],
  isKept: (item: Item, index: number) => boolean,
): Item[] {
  return items.filter((item, index) => isKept(item, index) || !changes.push([item.key, undefined]));
}

function sweepScope(session: Session, prefix: string, items: ScopeItems, changes: Change[]): void {
  const { context, maxAge, storedRecords } = session;
  const now = Date.now();
  const isOurs = prefix === session.prefix;
  const recordIds = new Set(items.records.map(({ id }) => id));

  // A page that closed in the middle of a save may have left an entry without its records.
  const live = keepOnly(
    items.entries,
    changes,
    ({ entry, records }) =>
      now - entry.updatedAt < maxAge && (!records || records.every((id) => recordIds.has(id))),
  ).sort((first, second) => first.entry.stamp - second.entry.stamp);
  const excess = live.length - Math.max(context.maxEntries, context.entries.size);
  items.entries = keepOnly(live, changes, (_, index) => index >= excess);

  if (isOurs) session.storedEntries = new Set(items.entries.map(({ entry }) => entry.key));

  const needed = new Set(items.entries.flatMap(({ records }) => records ?? []));
  items.records = keepOnly(items.records, changes, ({ id, savedAt }) => {
    const writtenAt = Math.max(savedAt, (isOurs && storedRecords.get(id)) || 0);
    if (needed.has(id) || Math.abs(now - writtenAt) < RECORD_GRACE) return true;
    if (isOurs) storedRecords.delete(id);
    return false;
  }).filter(({ id }) => needed.has(id));

  // One that is older than every entry applies to none, but a reply from before it may be yet to be saved.
  const oldest = Math.min(items.entries[0]?.entry.stamp ?? now, now - RECORD_GRACE);
  items.stale = keepOnly(items.stale, changes, ({ at }) => at >= oldest).sort(
    (first, second) => second.at - first.at,
  );
  const at = items.stale[INVALIDATIONS_KEPT]?.at;
  if (at === undefined) return;
  // The oldest become one invalidation of everything, which errs on the side of asking again.
  const key = keyOf(prefix, 'stale', 'null');
  const all = { match: null, at: Math.max(at, items.stale.find((item) => item.key === key)?.at ?? 0) };
  changes.push([key, JSON.stringify(all)]);
  items.stale = keepOnly(
    items.stale,
    changes,
    (item, index) => index < INVALIDATIONS_KEPT || item.key === key,
  );
  items.stale.push({ key, ...all });
}

/**
 * Drops from `contents` what is too old, too much or no longer needed, and notes the changes that do so in
 * the store. It goes by what is stored, never by this tab's cache, and so spares what other tabs need.
 */
export function sweep(session: Session, contents: Contents, changes: Change[]): void {
  for (const [prefix, items] of contents.scopes) sweepScope(session, prefix, items, changes);
}
