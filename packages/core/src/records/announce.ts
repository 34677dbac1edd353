import { itemsOf } from '../data/few';
import { keepLatest } from '../data/keep-latest';
import { tellPlugins } from '../events/plugins';
import { invalidateEntries } from '../read/invalidate';
import type { ChangeCause } from '../read/reads';
import { markDirty, viewOf } from '../store/view';
import { recordKeyOf, type RecordView, type ResourceRecord } from './record';
import type { RecordCache, RecordHooks } from './record-cache';

/** Notes that what a record shows may have changed. `isRelinked` also reaches those that only link to it. */
export function touch(cache: RecordCache, record: ResourceRecord, isRelinked: boolean): void {
  record.layered = undefined;
  if (!record.views) return;
  for (const view of itemsOf(record.views)) if (view.touch(record, isRelinked)) cache.touched.add(view);
}

/** Tells the watchers of touched views. `taking` is about to tell its own. Call it inside a batch. */
export function announce(cache: RecordCache, taking?: RecordView): void {
  const { context, touched } = cache;
  touched.delete(taking!);
  for (const view of touched) {
    const { entry } = view;
    touched.delete(view);
    if ((entry.source as unknown) !== view) continue;
    markDirty(context, entry);
    view.catchUp?.();
    if (view.needsRelink) {
      // Now, even if unwatched: the newly linked records may not stay in the cache.
      viewOf(entry);
      tellPlugins(context, 'entryChanged', entry, 'relink');
    }
    if (view.freeze?.needsRefetch) {
      view.freeze.needsRefetch = false;
      void invalidateEntries(context, [entry], 'after writes');
    }
  }
}

const WRITTEN_KEPT = 200;

export function tellRecord(
  { context, lastWritten }: RecordCache,
  record: ResourceRecord,
  cause: ChangeCause | undefined,
): void {
  if (cause === 'write') keepLatest(lastWritten, recordKeyOf(record), record, WRITTEN_KEPT);
  // A key is costly to make for each of a reply's thousands of records.
  if (context.plugins.some(hearsOfRecords)) tellPlugins(context, 'recordChanged', recordKeyOf(record), cause);
}

const hearsOfRecords = (plugin: RecordHooks): boolean => !!plugin.recordChanged;
