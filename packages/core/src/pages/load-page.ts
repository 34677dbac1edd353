import { abortError, toError, type DataError } from '../errors/errors';
import { guard } from '../events/events';
import { reportBuild } from '../read/build';
import { startLoad, type LoadReason } from '../read/load';
import type { Load } from '../read/reads';
import { batch, notify } from '../store/batch';
import type { Entry } from '../store/entry';
import { evictUnused, openSlot, type List } from './list';
import type { ListRead } from './list-read';
import type { PageRequest } from './next-page';
import { shownPage } from './page-content';
import type { Slot } from './slot';

/** Ends a step of a list's work. Its error, if it has one, has been reported. */
export class Halt {
  constructor(readonly error?: DataError) {}
}

/** Requests for one page of a list. Another list that begins with that page does not take them for a refresh. */
export const pageLoads = /* @__PURE__ */ new WeakSet<Load>();

/** Call it inside a batch. */
export function loadSlot({ context, read }: List, slot: Slot, reason: LoadReason): Load {
  const { request } = slot;
  const { headers } = request;
  const options = headers === read.options.headers ? read.options : { ...read.options, headers };
  return startLoad(context, slot.observe(), request, options, reason);
}

/** The first page's watcher polls for the whole list, so it must wait for any page's `Retry-After`. */
function holdPoll({ context, slots }: List, { pollAfter }: Entry): void {
  const first = slots[0]!.entry;
  if (!first || pollAfter <= first.pollAfter) return;
  first.pollAfter = pollAfter;
  batch(context, () => notify(context, first));
}

/** Throws if nobody waits for the list any more. */
export function demandUsers({ isEnded, users, read }: List): void {
  if (isEnded || !users.size) throw new Halt(abortError(read.request));
}

async function ask(list: List, slot: Slot, reason: LoadReason): Promise<void> {
  const { context } = list;
  const entry = slot.entry!;
  // They hear of the head by themselves.
  const watchers = (): ListRead[] =>
    entry.key === list.key ? [] : [...list.users].filter((user) => user.wantsData).map((user) => user.read());
  const load = batch(context, () => loadSlot(list, slot, reason));
  pageLoads.add(load);
  for (const { options } of watchers())
    if (options.onProgress) (load.onProgress ??= new Set()).add(options.onProgress);
  const error = await load.done;
  holdPoll(list, entry);
  if (error) throw new Halt(error);
  demandUsers(list);
  for (const read of watchers()) {
    const { onSuccess } = read.options;
    if (onSuccess && !faultOf(list, slot))
      guard(context, entry, () => onSuccess(shownPage(read, entry).data));
  }
}

function faultOf({ read }: List, slot: Slot): DataError | undefined {
  try {
    shownPage(read, slot.entry!);
  } catch (error) {
    return toError(error);
  }
}

/** Fixes the data that the slot's entry has now as one of a run of pages. Throws if it fails its builder. */
export function place(list: List, slot: Slot): Slot {
  const error = faultOf(list, slot);
  if (error) {
    reportBuild(list.context, slot.entry!, { error, mismatches: [] });
    throw new Halt(error);
  }
  slot.isPlaced = true;
  return slot;
}

export function expectPage(list: List, request: PageRequest, position: number): Slot {
  demandUsers(list);
  const slot = batch(list.context, () => openSlot(list, request, position));
  list.incoming.add(slot);
  return slot;
}

/**
 * Gives a page whose request began after the stamp `since`: from the cache, if `isUsable` agrees.
 * An older one may be from before rows slid across its edges.
 */
export async function loadPage(
  list: List,
  request: PageRequest,
  position: number,
  since: number,
  isUsable: (entry: Entry) => boolean = ({ stamp, invalidAt, error }) => stamp > invalidAt && !error,
): Promise<Slot> {
  const cached = list.context.entries.get(request.key);
  // Under a write, the reply would be set aside in favour of data that is of no use.
  if (cached?.layers?.length && cached.stamp <= since) evictUnused(list, request.key);
  const slot = expectPage(list, request, position);
  const entry = slot.entry!;
  if (entry.stamp <= since || !isUsable(entry)) {
    // Storage may have a page that memory lacks.
    await ask(list, slot, entry.stamp ? 'forced' : 'stale');
    if (entry.stamp <= since && !entry.isSetAside) await ask(list, slot, 'forced');
    // The reply was set aside for a write, whose end makes the list ask again.
    if (entry.stamp <= since) throw new Halt();
  }
  demandUsers(list);
  return place(list, slot);
}
