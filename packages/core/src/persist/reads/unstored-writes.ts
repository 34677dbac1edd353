import { digest } from '../../url/digest';
import { keyOf } from '../keys';
import type { Session } from '../session';
import type { Change } from '../storage/backend';
import type { ScopeItems } from './items';

/*
 * A written record that no stored entry needs is not stored, since it may be a token. But a tab that closes before
 * it hears of the write may yet store an older copy. So a note, with no id and no value, says when it was written.
 */

/** Releases that know no such note take it for an invalidation of nothing. */
const NOTHING = { list: '/', pattern: '(?!)' };

function changedAt(record: unknown): number {
  const { stamp = 0, deletedAt = 0, staleAt = 0 } = Object(record) as Record<string, number>;
  return Math.max(stamp, deletedAt, staleAt);
}

export function noteOfWrite({ prefix }: Session, id: string, written: unknown): Change {
  const record = digest(id);
  return [keyOf(prefix, 'stale', record), JSON.stringify({ match: NOTHING, at: changedAt(written), record })];
}

/** Makes stale the entries that need a record of which the store has only copies from before a write. */
export function applyNotes({ entries, records, stale }: ScopeItems): void {
  const notes = new Map(stale.flatMap(({ record, at }) => (record ? [[record, at]] : [])));
  if (!notes.size) return;
  const newest = new Map<string, number>();
  for (const { id, record } of records) newest.set(id, Math.max(changedAt(record), newest.get(id) ?? 0));
  const outdated = new Set([...newest].flatMap(([id, at]) => (at < (notes.get(digest(id)) ?? 0) ? id : [])));
  for (const item of entries) if (item.records?.some((id) => outdated.has(id))) item.entry.stale = true;
}
