import { needsRequest } from '../read/prepared-read';
import { edgeOf, evictUnused, isWanted, openSlot, stopAwaiting, type List } from './list';
import { loadSlot, pageLoads } from './load-page';
import { isTrustedPage, NEXT } from './next-page';
import { review } from './review';
import { followFirstPage, mend, refresh } from './work';

/** Loads the next of a saved list's pages. It shows as soon as storage gives it, whatever the network does. */
function recall(list: List): void {
  const { context, read, recalled } = list;
  const request = list.awaited[0]?.request;
  if (recalled && recalled.request === request) return;
  recalled?.end();
  list.recalled = undefined;
  if (!request || context.entries.get(request.key)?.stamp || !isWanted(list)) return;
  if (!isTrustedPage(context, read.request, request.url)) return stopAwaiting(list);
  const slot = (list.recalled = openSlot(list, request, edgeOf(list, NEXT).position + 1));
  const load = loadSlot(list, slot, 'stale');
  pageLoads.add(load);
  void load.done.then(() => {
    if (list.recalled !== slot || slot.stamp) return;
    stopAwaiting(list);
    list.changed();
  });
}

/** A page may have gone stale while no one watched. The head's own watcher sees to the head. */
function checkAges(list: List): void {
  list.needsAgeCheck = false;
  const isStale = list.slots.some(
    ({ entry, request }, index) =>
      (index || request.key !== list.key) && entry!.stamp && needsRequest(entry!, list.read.options),
  );
  if (isStale) refresh(list, 'invalidated');
}

/** All that a list does by itself after a change. Call it inside a batch. */
export function keepUp(list: List): void {
  if (list.users.size && !list.isEnded) {
    review(list, list.read);
    followFirstPage(list);
    recall(list);
    if (!list.work && list.needsAgeCheck && !list.recalled && isWanted(list)) checkAges(list);
    if (!list.work && list.brokenAt !== undefined && isWanted(list)) mend(list);
  }
  for (const user of [...list.users]) user.changed();
  // Or the pages that `maxPages` drops would fill the cache until their `gcTime` is over.
  for (const key of list.dropped.splice(0)) evictUnused(list, key);
}
