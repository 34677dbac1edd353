import { isSameList } from '../data/objects';
import type { DataError } from '../errors/errors';
import { tellPlugins } from '../events/plugins';
import type { Load } from '../read/reads';
import { evict, keepAtLeast } from '../store/retention';
import { isLayered, viewOf } from '../store/view';
import { JsonText, stableText } from '../url/body';
import { sentBodyOf } from '../url/request';
import type { ListRead } from './list-read';
import { linkedRequest, linkOf, NEXT, pageRequest, type Direction, type PageRequest } from './next-page';
import { edgesOf, linkingPage } from './page-content';
import { Slot, type SlotOwner } from './slot';
import type { PageAddress, Trail } from './trail';

/** A subscribed watcher, or a promise that waits for the list. */
export interface ListUser {
  read(): ListRead;
  /** Whether the list may ask the server unbidden. Only a watcher has it. */
  wantsData?(): boolean;
  changed(): void;
}

/** A saved page that has yet to be found in the cache. */
export interface AwaitedPage {
  request: PageRequest;
  seam: string | undefined;
}

/** The loaded pages of one URL. It lasts as long as that URL's entry, its head. */
export interface List extends SlotOwner {
  /** That of its latest reader. */
  read: ListRead;
  users: Set<ListUser>;
  /** The pages that it shows. Never empty. */
  slots: Slot[];
  keys: Set<string>;
  /** Those of `slots` that show a copy. */
  replaced: Set<Slot>;
  /** Pages on their way into `slots`. */
  incoming: Set<Slot>;
  awaited: AwaitedPage[];
  /** Observes the first of `awaited` while that loads. */
  recalled: Slot | undefined;
  /** Working out a request is much of what a page costs, and `hasMore` has done it before `loadMore` needs it. */
  lastLinks: Map<Direction, { basis: unknown[]; request: PageRequest | undefined }>;
  trail: Trail;
  /** The keys of dropped pages, whose entries are to leave the cache. */
  dropped: string[];
  /** Rises with each change to what it shows, other than a page added at an end. */
  revision: number;
  error: DataError | undefined;

  needsReview: boolean;
  /** Its pages have yet to be checked for staleness. */
  needsAgeCheck: boolean;
  /** The index of the page from which the links have to be followed anew, or -1 for a whole refresh. */
  brokenAt: number | undefined;
  /** Mending failed, and is not tried again until something happens. */
  isStuck: boolean;
  /** It has refreshed on account of data from elsewhere. Two tabs that each did so again might never stop. */
  hasRefreshedUnasked: boolean;

  work: Promise<void> | undefined;
  /** What `work` is doing: waiting for the first page, following links from a page, or adding one. */
  step: 'first' | 'walk' | 'add' | undefined;
  isRefreshing: boolean;
  wants: Set<Direction>;
  /** The request that a refresh is due for. `key` was the first page's then, and `since` is a stamp from before it. */
  due: { key: string; load: Load; done: Load['done']; since: number } | undefined;
  /** The last such request. */
  followed: Load | undefined;
  /** Those who wait, by the round that they began in: the last, and this one. */
  waiters: [(() => void)[], (() => void)[]];
  isEnded: boolean;

  save(): unknown;
  /** Has the list look at itself, and tell its users, when the batch ends. */
  changed(): void;
}

export const headRequest = ({ request, options }: ListRead): PageRequest => ({
  ...request,
  headers: options.headers,
});

export const edgeOf = ({ slots }: List, direction: Direction): Slot => slots.at(direction === NEXT ? -1 : 0)!;

export const opposite = (direction: Direction): Direction => -direction as Direction;

export const isWanted = ({ users }: List): boolean => [...users].some((user) => user.wantsData?.());

export function hasLink({ read }: List, slot: Slot, direction: Direction): boolean {
  try {
    return !!linkOf(read.options, linkingPage(read, slot.shown()!), direction);
  } catch {
    return false;
  }
}

export function requestFrom(
  list: List,
  slot: Slot,
  direction: Direction,
  read = list.read,
): PageRequest | undefined {
  const entry = slot.shown()!;
  const basis = [slot, slot.stamp, viewOf(entry), read];
  const known = list.lastLinks.get(direction);
  if (known && isSameList(known.basis, basis) && !isLayered(entry)) return known.request;
  const request = linkedRequest(list.context, read, linkingPage(read, entry), slot.request, direction);
  list.lastLinks.set(direction, { basis, request });
  return request;
}

export function addressOf({ read }: List, request: PageRequest): PageAddress {
  const { sentUrl: url, body, json } = request;
  return stableText(sentBodyOf(request)) === stableText(sentBodyOf(read.request))
    ? url
    : { url, body, json: json?.text };
}

export function requestAt({ context }: List, read: ListRead, address: PageAddress): PageRequest {
  if (typeof address === 'string') return pageRequest(context, read, { url: address });
  const { url, body, json } = address;
  return pageRequest(context, read, { url, body: json ? new JsonText(json) : body });
}

/** The request for the page beyond an end. There is none if the link loops, or loading would never stop. */
export function requestBeyond(list: List, direction: Direction, read = list.read): PageRequest | undefined {
  const edge = edgeOf(list, direction);
  const address = list.trail.addresses.get(edge.position + direction);
  const request =
    requestFrom(list, edge, direction, read) ?? (address ? requestAt(list, read, address) : undefined);
  const isLoop =
    request && (list.keys.has(request.key) || list.trail.isBehind(request.key, edge.position, direction));
  return isLoop ? undefined : request;
}

/** A slot for a page that is to join the list. Call it inside a batch. */
export function openSlot(list: List, request: PageRequest, position: number): Slot {
  const slot = new Slot(list, request, position);
  if (!list.users.size) return slot;
  const entry = slot.observe();
  for (const user of list.users) keepAtLeast(entry, user.read().options);
  return slot;
}

function show(list: List, slot: Slot): void {
  const shown = slot.shown();
  slot.isPlaced = true;
  slot.seen = shown && viewOf(shown);
  list.keys.add(slot.request.key);
  list.incoming.delete(slot);
  list.trail.forget(slot.position);
  if (slot.copy) list.replaced.add(slot);
}

export function addSlot(list: List, slot: Slot, direction: Direction): void {
  list.slots[direction === NEXT ? 'push' : 'unshift'](slot);
  show(list, slot);
}

/** Swaps all pages at once. Call it inside a batch. */
export function replaceSlots(list: List, slots: Slot[]): void {
  const left = new Set(list.slots);
  list.slots = slots;
  list.keys.clear();
  list.replaced.clear();
  for (const slot of slots) {
    left.delete(slot);
    show(list, slot);
  }
  for (const slot of left) {
    slot.end();
    if (list.read.options.maxPages) list.dropped.push(slot.request.key);
  }
  list.revision++;
  list.needsReview = true;
}

export function stopAwaiting(list: List): void {
  list.recalled?.end();
  list.recalled = undefined;
  list.awaited = [];
}

/** Drops pages from the end at `side` until no more than `maxPages` are left. */
export function trim(list: List, side: Direction): void {
  const slots = list.slots;
  const excess = slots.length - (list.read.options.maxPages ?? Infinity);
  if (excess <= 0) return;
  const inwards = side === NEXT ? [...slots].reverse() : slots;
  inwards.slice(0, excess).forEach((slot, index) => {
    const address = hasLink(list, inwards[index + 1]!, side) ? undefined : addressOf(list, slot.request);
    list.trail.add(slot.position, side, slot.request.key, edgesOf(list.read, slot.shown()!)?.end, address);
  });
  if (side === NEXT) stopAwaiting(list);
  replaceSlots(list, side === NEXT ? slots.slice(0, -excess) : slots.slice(excess));
}

export function evictUnused({ context, slotsByKey, key: headKey }: List, key: string): void {
  const entry = context.entries.get(key);
  const isUsed = !entry || entry.observers || entry.holds || entry.savePages || slotsByKey.has(key);
  if (!isUsed && key !== headKey) evict(context, entry);
}

/** Has the plugins save the list, which they do with its head. */
export function saveSoon({ context, key }: List): void {
  const head = context.entries.get(key);
  if (head?.stamp) tellPlugins(context, 'entryChanged', head, 'relink');
}
