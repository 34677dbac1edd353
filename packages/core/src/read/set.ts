import { copyIfArray } from '../data/compare';
import { emit } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { batch } from '../store/batch';
import { keepAtLeast, rest } from '../store/retention';
import { ensureEntry } from '../store/store';
import { confirmedViewOf, takeData, viewOf } from '../store/view';
import { nextStamp } from '../time/stamps';
import { toRequest } from '../url/request';
import { endLoad } from './load';
import { entryArguments } from './options';
import type { Reads } from './reads';
import type { ReadSettings } from './types';

/** Writes fresh data, which also answers a request under way. `undefined` changes nothing. */
export function set(reads: Reads, target: unknown, value: unknown, written: unknown): void {
  const [url, options] = entryArguments<ReadSettings>(target, written, reads.readDefaults);
  const request = toRequest(reads, url, options);
  const existing = reads.entries.get(request.key);
  const before = existing && confirmedViewOf(existing);
  const data: unknown = typeof value === 'function' ? value(copyIfArray(before?.data)) : value;
  // The reply to a write of the user who has signed out since.
  if (data === undefined || reads.lateReplies?.has(data as object)) return;

  batch(reads, () => {
    const entry = ensureEntry(reads, request);
    const previous = viewOf(entry)?.data;
    const payload = { data, meta: before?.meta, links: before?.links };
    const stamp = nextStamp();
    keepAtLeast(entry, options);
    if (reads.plugins.length) tellPlugins(reads, 'entryChanging', entry, 'set');
    takeData(
      reads,
      entry,
      reads.format.takeValue?.(entry, payload, stamp, options.headers) ?? payload,
      stamp,
    );
    entry.origin = 'set';
    if (reads.plugins.length) tellPlugins(reads, 'entryChanged', entry, 'set');
    if (reads.listeners.size) emit(reads, 'set', entry, { data: viewOf(entry)?.data, previous });
    endLoad(reads, entry);
    rest(reads, entry);
  });
}
