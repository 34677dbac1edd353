import { ParseError } from '../errors/errors';
import { report } from '../events/events';
import { joinList } from '../store/join-list';
import {
  addressOf,
  addSlot,
  edgeOf,
  openSlot,
  replaceSlots,
  requestAt,
  requestFrom,
  type AwaitedPage,
  type List,
} from './list';
import type { ListRead } from './list-read';
import { isTrustedPage, NEXT } from './next-page';
import { edgesOf, seamOf } from './page-content';
import type { PageAddress } from './trail';

/** A list as JSON. Its pages' data is in their own entries. */
interface SavedList {
  /** The position of the first page. */
  at: number;
  /** `seam` stands for the rows on both sides of the page's start. */
  pages: { url: string; body?: unknown; json?: string; seam?: string }[];
  dropped: [position: number, address: PageAddress][];
}

/** A form is no JSON. Without it the page is not found again, and is loaded by its link. */
const asJson = (address: PageAddress): SavedList['pages'][number] =>
  typeof address === 'string'
    ? { url: address }
    : { ...address, body: address.body instanceof URLSearchParams ? undefined : address.body };

export function saveList(list: List): SavedList | undefined {
  const { slots, awaited, read } = list;
  if (slots.length === 1 && !awaited.length && slots[0]!.request.key === list.key) return undefined;
  const edges = slots.map((slot) => (slot.stamp ? edgesOf(read, slot.shown()!) : undefined));
  const shown = slots.map(({ request }, index) => ({
    request,
    seam: seamOf(edges[index - 1], edges[index]),
  }));
  return {
    at: slots[0]!.position,
    pages: [...shown, ...awaited].map(({ request, seam }) => ({ ...asJson(addressOf(list, request)), seam })),
    dropped: [...list.trail.addresses].map(([position, address]) => [
      position,
      typeof address === 'string' ? address : (asJson(address) as PageAddress),
    ]),
  };
}

/** Takes on a saved list's further pages. It moves to where that one was only if it has yet to go anywhere itself. */
function takeSaved(list: List, read: ListRead, { at, pages, dropped }: SavedList): void {
  const isTrusted = (address: PageAddress): boolean =>
    isTrustedPage(list.context, read.request, requestAt(list, read, address).url);
  const saved = pages.slice(0, read.options.maxPages).map(({ url, body, json, seam }) => ({
    request: requestAt(list, read, { url, body, json }),
    seam,
  }));
  const addresses = dropped.filter(([, address]) => isTrusted(address));
  if (!Number.isInteger(at)) throw new TypeError('Its position is no whole number');
  const { request } = saved[0]!;
  const [first] = list.slots;
  if (request.key !== first!.request.key) {
    const hasMoved = list.slots.length > 1 || first!.request.key !== list.key || list.work;
    if (hasMoved || !isTrusted(request.url)) return;
    replaceSlots(list, [openSlot(list, request, at)]);
    list.needsAgeCheck = true;
  }
  if (saved.length < list.slots.length + list.awaited.length) return;
  list.awaited = saved.slice(list.slots.length);
  if (list.slots[0]!.position === at)
    for (const [position, address] of addresses) list.trail.addresses.set(position, address);
}

/** Makes the head save this list, after taking in the one that it may have come with. */
export function claimHead(list: List, read: ListRead): void {
  const head = list.context.entries.get(list.key);
  if (!head?.stamp || head.savePages === list.save) return;
  const saved = head.savePages?.();
  head.savePages = list.save;
  try {
    if (saved) takeSaved(list, read, saved as SavedList);
  } catch (cause) {
    const error = new ParseError('the saved list of its pages is corrupt', head, { cause });
    // Later, since this may be a render.
    void Promise.resolve().then(() => report(list.context, error, head));
  }
}

/** Either page may have been replaced since the list was saved. */
function isNextPage(list: List, read: ListRead, { request, seam }: AwaitedPage): boolean {
  const left = edgeOf(list, NEXT);
  const entry = list.context.entries.get(request.key)!;
  if (list.keys.has(request.key)) return false;
  if (seam && seam === seamOf(edgesOf(read, left.shown()!), edgesOf(read, entry))) return true;
  try {
    // The seam is of no use if it was saved under another builder.
    return entry.stamp > left.stamp && requestFrom(list, left, NEXT, read)?.key === request.key;
  } catch {
    return false;
  }
}

/** Shows the awaited pages that are in the cache. Gives false if one is there but does not follow on. */
export function showAwaited(list: List, read: ListRead): boolean {
  const { context } = list;
  // Earlier pages may have taken their room.
  list.awaited.splice(Math.max(0, (read.options.maxPages ?? Infinity) - list.slots.length));
  for (let page; (page = list.awaited[0]);) {
    const entry = context.entries.get(page.request.key);
    const left = edgeOf(list, NEXT);
    if (!entry?.stamp || !left.stamp) break;
    if (!isNextPage(list, read, page)) return false;
    list.awaited.shift();
    joinList(context, entry, list.key);
    addSlot(list, openSlot(list, page.request, left.position + 1), NEXT);
    list.needsAgeCheck = true;
  }
  return true;
}
