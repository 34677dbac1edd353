import type { Context } from '../client/context';
import { share } from '../data/share';
import { ParseError } from '../errors/errors';
import { tellPlugins } from '../events/plugins';
import { endLoad, restart } from '../read/load';
import {
  isJustMade,
  isOrderUnsure,
  isOursUnsure,
  leaveToServer,
  MOST_SKEW,
  sightings,
  unsureStamps,
} from '../read/other-clocks';
import { notify } from '../store/batch';
import type { Entry, Payload } from '../store/entry';
import { joinList } from '../store/join-list';
import { keepAtLeast, rest } from '../store/retention';
import { ensureEntry } from '../store/store';
import { confirmedViewOf, overlapsLayer, takeData } from '../store/view';
import { notInFuture } from '../time/stamps';
import type { KeyedRequest } from '../url/request';
import { pastOf } from './past';
import type { SavedEntry } from './saved-entry';

/** Storage and other tabs have this machine's clock. A dehydrated state has the server's. */
export type Sender = 'storage' | 'tab' | 'server';

export function requestOf({ key, url = key, method = 'GET', body, lists }: SavedEntry): KeyedRequest {
  return { key, url, method, body, lists };
}

function restoreLists(context: Context, entry: Entry, { lists = [], pages }: SavedEntry): void {
  for (const list of lists) joinList(context, entry, list);
  if (!pages) return;
  entry.savePages = () => pages;
  notify(context, entry);
}

/** Of a format's document it compares which resources are listed. The records compare their own fields. */
function differs(entry: Entry, saved: SavedEntry): boolean {
  if (entry.source && entry.layers?.some(({ apply, owner }) => apply && owner.confirmedAt)) return true;
  const ours = (entry.source?.save().document ?? confirmedViewOf(entry)) as Payload;
  const theirs = (saved.document ?? saved) as Payload;
  return (['data', 'meta'] as const).some((part) => share(ours[part], theirs[part]) !== ours[part]);
}

function takeIn(
  context: Context,
  saved: SavedEntry,
  stamp: number,
  invalidAt: number,
  mayBeOlder: boolean,
): Entry {
  const { key, data, meta, links, document } = saved;
  if (document && !context.format.restoreDocument) {
    throw new ParseError(
      `The saved entry for ${key} needs a client with format: ${(document as { format?: string }).format === 'rest' ? 'restApi' : 'jsonApi'}()`,
    );
  }
  const entry = ensureEntry(context, requestOf(saved));
  try {
    restoreLists(context, entry, saved);
    tellPlugins(context, 'entryChanging', entry, 'restore');
    takeData(
      context,
      entry,
      document ? context.format.restoreDocument!(entry, document, stamp) : { data, meta, links },
      stamp,
    );
    entry.origin = 'restore';
    if (mayBeOlder) unsureStamps.set(entry, stamp);
    entry.updatedAt = Math.min(saved.updatedAt, Date.now());
    entry.invalidAt = Math.max(entry.invalidAt, invalidAt);
    keepAtLeast(entry, context.readDefaults);
    tellPlugins(context, 'entryChanged', entry, 'restore');
    const requestedAt = context.loads.get(entry)?.stamp;
    if (requestedAt && requestedAt < stamp) (entry.invalidAt >= stamp ? restart : endLoad)(context, entry);
    return entry;
  } finally {
    rest(context, entry);
  }
}

/**
 * Takes in a checked entry, unless ours is newer or holds a write that it may lack. Call it inside a batch,
 * after restoring its records.
 */
export function restoreEntry(context: Context, saved: SavedEntry, sender: Sender): void {
  let stamp = notInFuture(saved.stamp);
  let entry = context.entries.get(saved.key);
  // Each tab keeps its own place in a list that it shows.
  if (sender === 'tab' && entry?.observers) saved = { ...saved, pages: undefined };
  const isAhead = stamp < saved.stamp;
  const hasOtherClock = isAhead || sender === 'server';
  const isRepeat = !!entry && hasOtherClock && sightings.get(entry)?.theirs === saved.stamp;
  // A list may have grown though its first page is the same.
  if (entry?.stamp && (isRepeat || entry.stamp === stamp)) return restoreLists(context, entry, saved);

  const mayBeOlder = isAhead || (hasOtherClock && !isJustMade(stamp));
  const earliest = Math.max(0, stamp - MOST_SKEW);
  const past = pastOf(context, requestOf(saved), earliest);
  const mayLackWrite = past.writtenAt > earliest;
  // What was made just now, and after ours was invalidated, is the refetch that ours waited for.
  const isRefetch = !!entry && !mayBeOlder && entry.invalidAt >= entry.stamp && stamp > entry.invalidAt;
  const isUnsure =
    !!entry?.stamp &&
    (hasOtherClock
      ? mayLackWrite || (!isRefetch && isOrderUnsure(entry, entry.stamp, saved.stamp))
      : sender === 'storage' && isOursUnsure(entry, stamp)) &&
    differs(entry, saved);
  // It is dated before what it may have missed, whatever its stamp says.
  if ((isUnsure && hasOtherClock && mayLackWrite) || (mayBeOlder && past.at > earliest)) stamp = earliest;

  // Storage only fills what is empty, and then old data is better than none.
  const isFirst = !entry?.stamp && sender === 'storage';
  const undoesWrite = !isFirst && (past.shownAt > stamp || (!!entry && overlapsLayer(entry, stamp)));
  // In doubt it must not bring back what was deleted. After an eviction it is enough that it is stale.
  const isGone = past.goneAt > (mayLackWrite ? stamp : saved.stamp);
  if (stamp > Math.max(context.clearedAt, entry?.stamp ?? 0) && !undoesWrite && !isGone) {
    entry = takeIn(context, saved, stamp, Math.max(past.at, saved.stale ? stamp : 0), mayBeOlder);
  }
  if (!entry) return;
  if (isUnsure) leaveToServer(context, entry);
  if (hasOtherClock) sightings.set(entry, { theirs: saved.stamp, ours: stamp });
}
