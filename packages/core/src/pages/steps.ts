import { needsRequest } from '../read/prepared-read';
import { batch } from '../store/batch';
import { isLayered } from '../store/view';
import {
  addSlot,
  edgeOf,
  hasLink,
  headRequest,
  opposite,
  replaceSlots,
  requestBeyond,
  requestFrom,
  saveSoon,
  stopAwaiting,
  trim,
  type List,
} from './list';
import { demandUsers, expectPage, loadPage, place } from './load-page';
import { NEXT, PREVIOUS, type Direction } from './next-page';
import { edgesOf, rowsOf, servedPage, shownPage } from './page-content';
import type { Slot } from './slot';
import { Trail } from './trail';

/** Adds pages to `fresh`, each by the link of the one before, until it has `count`. */
async function followLinks(list: List, fresh: Slot[], count: number, since: number): Promise<void> {
  const keys = new Set(fresh.map(({ request }) => request.key));
  const oldAt = (position: number): Slot | undefined => list.slots[position - list.slots[0]!.position];
  while (fresh.length < count) {
    const left = fresh.at(-1)!;
    const { position } = left;
    // In a list that links towards its start only, the end of the links is not the end of the list.
    const isUnlinked = () => !oldAt(position) || !hasLink(list, oldAt(position)!, NEXT);
    const request =
      requestFrom(list, left, NEXT) ?? (isUnlinked() ? oldAt(position + 1)?.request : undefined);
    if (!request || keys.has(request.key) || list.trail.isBehind(request.key, position, NEXT)) return;
    keys.add(request.key);
    fresh.push(await loadPage(list, request, position + 1, Math.max(since, left.stamp)));
  }
}

/** Where a page has no link to the one after it, that one's link back decides which page belongs there. */
async function followLinksBack(list: List, fresh: Slot[]): Promise<void> {
  for (let index = fresh.length - 1; index > 0; index--) {
    const [left, right] = [fresh[index - 1]!, fresh[index]!];
    if (hasLink(list, left, NEXT)) continue;
    const request = requestFrom(list, right, PREVIOUS);
    if (request?.key === left.request.key) continue;
    if (!request || fresh.slice(index).some((slot) => slot.request.key === request.key))
      return void fresh.splice(0, index);
    fresh[index - 1] = await loadPage(list, request, left.position, right.stamp);
  }
}

/** Completes `fresh` to `count` pages, and swaps them in. `side` is the end that yields to `maxPages`. */
async function swap(list: List, fresh: Slot[], count: number, since: number, side: Direction): Promise<void> {
  list.step = 'walk';
  await followLinks(list, fresh, count, since);
  await followLinksBack(list, fresh);
  demandUsers(list);
  batch(list.context, () => {
    stopAwaiting(list);
    replaceSlots(list, fresh);
    trim(list, side);
    saveSoon(list);
  });
}

/** A row that a write added to the very end may be on a new page by now, and must not vanish. */
function endsInAddedRow(list: List): boolean {
  const { read } = list;
  const last = edgeOf(list, NEXT);
  const entry = last.shown()!;
  if (!isLayered(entry) || hasLink(list, last, NEXT)) return false;
  try {
    const [shown, served] = [shownPage, servedPage].map((pageOf) =>
      rowsOf(read.options, pageOf(read, entry)),
    );
    const idOfLast = (rows: unknown[]): unknown =>
      entry.source?.nameOf?.(rows.at(-1)) ?? Object(rows.at(-1)).id ?? rows.length;
    return shown!.length > served!.length && idOfLast(shown!) !== idOfLast(served!);
  } catch {
    return false;
  }
}

const isDeadEnd = (list: List, slot: Slot): boolean =>
  edgesOf(list.read, slot.shown()!)?.rowCount === 0 &&
  !hasLink(list, slot, NEXT) &&
  !hasLink(list, slot, PREVIOUS);

/** Takes the page at `index` as its entry has it now, and loads anew those after it that are older. */
export async function relinkFrom(list: List, index: number, since: number): Promise<void> {
  const { slots, awaited } = list;
  const { request, position } = slots[index]!;
  const count = slots.length + awaited.length + (endsInAddedRow(list) ? 1 : 0);
  const fresh = [...slots.slice(0, index), place(list, expectPage(list, request, position))];
  // The empty page that ended `loadEarlier` never had a link. `followLinks` goes on from its old neighbour.
  const beganEmpty = slots.length > 1 && isDeadEnd(list, slots[0]!);
  // Any other would leave the list empty, with no way to the rows that the server still has.
  if (position && !beganEmpty && !index && isDeadEnd(list, fresh[0]!)) {
    fresh[0] = await loadPage(list, headRequest(list.read), 0, fresh[0]!.stamp);
    list.trail = new Trail();
  }
  await swap(list, fresh, count, since, PREVIOUS);
}

/** Adds the page beyond one end. With `isRetry`, a cached page may be the one that failed. */
export async function extend(list: List, direction: Direction, isRetry: boolean): Promise<void> {
  const { read, trail } = list;
  const edge = edgeOf(list, direction);
  const request = edge.stamp ? requestBeyond(list, direction) : undefined;
  if (!request) return;
  const position = edge.position + direction;
  const isRemembered = trail.addresses.has(position) && !hasLink(list, edge, direction);
  const oldEnd = direction === PREVIOUS ? trail.endAt(position) : undefined;
  const slot = await loadPage(
    list,
    request,
    position,
    direction === NEXT ? edge.stamp : 0,
    (entry) => !isRetry && !read.options.forceCallApi && !needsRequest(entry, read.options),
  );

  // Rows may have slid since the page was dropped, and would be missing between it and the others.
  if (oldEnd ? oldEnd !== edgesOf(read, slot.entry!)?.end : isRemembered) {
    const fresh = direction === NEXT ? [...list.slots, slot] : [slot];
    return swap(list, fresh, list.slots.length + 1, 0, opposite(direction));
  }
  demandUsers(list);
  batch(list.context, () => {
    if (direction === NEXT) list.awaited.shift();
    addSlot(list, slot, direction);
    trim(list, opposite(direction));
    saveSoon(list);
  });
}
