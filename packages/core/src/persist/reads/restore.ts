import { ParseError } from '../../errors/errors';
import { earliestStamp, isOursUnsure, leaveToServer } from '../../read/other-clocks';
import { requestOf, restoreEntry } from '../../ssr/restore-entry';
import { FORMAT_VERSION } from '../../ssr/saved-entry';
import { batch } from '../../store/batch';
import { select } from '../../store/store';
import { nextStamp, notInFuture } from '../../time/stamps';
import { toSelector } from '../../url/match';
import type { Session } from '../session';
import type { Change, Item } from '../storage/backend';
import { noItems, parseItems, type ScopeItems, type StaleItem } from './items';
import { keepOnly, sweep } from './sweep';
import { applyNotes } from './unstored-writes';

function restoreItems(session: Session, { entries, records }: ScopeItems, corrupt: string[]): void {
  const { context, storedRecords } = session;
  const { format } = context;
  records.sort((first, second) => first.savedAt - second.savedAt);
  for (const { id, savedAt } of records) storedRecords.set(id, Math.max(savedAt, storedRecords.get(id) ?? 0));
  try {
    format.restoreRecords?.(records.map(({ record }) => record));
  } catch {
    // One by one, to find which.
    for (const { key, id, record } of records) {
      try {
        format.restoreRecords!([record]);
      } catch {
        corrupt.push(key);
        storedRecords.delete(id);
      }
    }
  }
  for (const { key, entry } of entries) {
    // The clock has been set back since, so neither its age nor its place among the invalidations is known.
    if (entry.updatedAt > Date.now() || entry.stamp > nextStamp()) entry.stale = true;
    try {
      if (session.includes(requestOf(entry))) restoreEntry(context, entry, 'storage');
    } catch {
      corrupt.push(key);
    }
  }
}

function markStale({ context }: Session, { match, at }: Omit<StaleItem, 'key'>): void {
  for (const entry of select(context, toSelector(context, match ?? undefined))) {
    if (entry.stamp <= at) entry.invalidAt = Math.max(entry.invalidAt, notInFuture(at));
  }
}

/** A state that was hydrated before the store opened may be older than a write that the store knows of. */
function backdateHydrated({ context }: Session, { match, at }: StaleItem): void {
  for (const entry of select(context, toSelector(context, match ?? undefined))) {
    if (!isOursUnsure(entry, at)) continue;
    entry.stamp = earliestStamp(entry, context.clearedAt);
    // Later than the stored copy too, which is about to take its place.
    entry.invalidAt = nextStamp();
    leaveToServer(context, entry);
  }
}

/** Takes items into the cache, and notes in `corrupt` those that it could not. Call it inside a batch. */
export function takeIn(session: Session, items: ScopeItems, corrupt: string[]): void {
  const { context } = session;
  // A switch of scope cleared the last scope's data, not this one's.
  const { clearedAt } = context;
  context.clearedAt = session.wipedAt;
  session.isRestoring = true;
  try {
    applyNotes(items);
    restoreItems(session, items, corrupt);
  } finally {
    context.clearedAt = clearedAt;
    session.isRestoring = false;
  }
}

export function dropCorrupt({ access }: Session, corrupt: string[]): void {
  if (!corrupt.length) return;
  void access.attempt(access.save(corrupt.map((key) => [key, undefined])));
  const more = corrupt.length > 1 ? ` and ${corrupt.length - 1} more` : '';
  access.reportOnce(
    'corrupt',
    new ParseError(`Corrupt items were dropped from storage: ${corrupt[0]}${more}`),
  );
}

/** Takes the stored reads into the cache, and tidies the store. `invalidations` were made while it was read. */
export function restoreReads(
  session: Session,
  stored: Item[],
  invalidations: Omit<StaleItem, 'key'>[],
): void {
  const { context, access } = session;
  const contents = parseItems(session, stored);
  const { corrupt, formatVersion } = contents;
  const items = contents.scopes.get(session.prefix) ?? noItems();
  const changes: Change[] = [];
  const isCurrent = ({ version }: { version?: unknown }): boolean => version === session.version;
  items.entries = keepOnly(items.entries, changes, isCurrent);
  items.records = keepOnly(items.records, changes, isCurrent);
  sweep(session, contents, changes);

  batch(context, () => {
    if (changes.length) void access.attempt(access.save(changes));
    for (const invalidation of items.stale) backdateHydrated(session, invalidation);
    takeIn(session, items, corrupt);
    for (const invalidation of [...items.stale, ...invalidations]) markStale(session, invalidation);
    dropCorrupt(session, corrupt);
    if (formatVersion > FORMAT_VERSION) {
      const message = `The storage holds items of format version ${formatVersion}, newer than this release reads; they were left as they are`;
      access.reportOnce('newer', new ParseError(message));
    }
  });
}
