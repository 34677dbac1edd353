import type { Context } from '../client/context';
import { clear } from '../client/reset';
import { evictEntries } from '../read/evict';
import { invalidateEntries } from '../read/invalidate';
import { restoreEntry } from '../ssr/restore-entry';
import { batch } from '../store/batch';
import { select } from '../store/store';
import { notInFuture } from '../time/stamps';
import { toSelector } from '../url/match';
import { happenedAt } from './channel';
import type { SharedInvalidation, TabMessage } from './message';

function invalidate(context: Context, { match, at, refetches, gone }: SharedInvalidation): void {
  const stamp = notInFuture(at);
  const entries = select(context, toSelector(context, match ?? undefined));
  // Dated back to when it happened, so that the sender's refetch counts as fresh here too.
  const stamps = entries.map((entry) => Math.max(stamp, entry.invalidAt, entry.stamp));
  happenedAt.set(context, stamp);
  const removal = gone === 'deleted' ? { cause: gone } : undefined;
  if (gone === 'evicted') void evictEntries(context, entries, match ?? undefined, stamp);
  else
    void invalidateEntries(
      context,
      entries,
      refetches ? 'after writes' : 'never',
      [match ?? undefined],
      stamp,
      removal,
    );
  entries.forEach((entry, index) => (entry.invalidAt = stamps[index]!));
}

function clearAsOf(context: Context, { refetches, scope }: NonNullable<TabMessage['clear']>): void {
  const at = happenedAt.get(context)!;
  const isLatest = at > context.clearedAt;
  clear(context, { refetch: !!refetches, scope: scope ?? undefined });
  // Dated back to when it happened, so that what the sender has loaded since is not taken for old data.
  if (isLatest) context.clearedAt = at;
}

/** Does here what another tab did. Listeners run afterwards, so what they do is this tab's own, and is shared. */
export function applyMessage(context: Context, message: TabMessage): void {
  batch(context, () => {
    try {
      happenedAt.set(context, notInFuture(message.clear?.at ?? Infinity));
      if (message.clear) clearAsOf(context, message.clear);
      for (const invalidation of message.stale) invalidate(context, invalidation);
      if (message.records.length) context.format.restoreRecords?.(message.records);
      for (const saved of message.entries) restoreEntry(context, saved, 'tab');
    } finally {
      happenedAt.delete(context);
    }
  });
}
