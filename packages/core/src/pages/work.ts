import { toError } from '../errors/errors';
import { report } from '../events/events';
import type { LoadReason } from '../read/load';
import type { Load } from '../read/reads';
import { batch } from '../store/batch';
import { isLayered } from '../store/view';
import { nextStamp } from '../time/stamps';
import type { List } from './list';
import { demandUsers, Halt, loadSlot, pageLoads } from './load-page';
import type { Direction } from './next-page';
import { review } from './review';
import { extend, relinkFrom } from './steps';

// A list's refreshes and its loading of further pages take turns, so that neither can undo the other.

function awaitFirstPage(list: List, load: Load): void {
  list.followed = load;
  list.due = { key: list.slots[0]!.request.key, load, done: load.done, since: load.stamp || nextStamp() };
}

async function refreshPages(list: List): Promise<void> {
  const first = list.slots[0]!;
  // A page that was added since the refresh was planned has made another the first.
  if (list.due!.key !== first.request.key && list.users.size && !list.isEnded)
    batch(list.context, () => awaitFirstPage(list, loadSlot(list, first, 'forced')));
  const error = await list.due!.done;
  const { load, since } = list.due!;
  const { entry } = list.slots[0]!;
  list.due = list.error = undefined;
  // If that reply was outdated, the one that follows it needs a round of its own.
  if (list.followed === load) list.followed = undefined;
  followFirstPage(list);
  // The first page's watchers show its error.
  if (error) throw new Halt(error.name === 'AbortError' ? error : undefined);
  demandUsers(list);
  const isNew = entry!.stamp >= since;
  if (entry!.isSetAside && !isNew) throw new Halt();
  // Storage answered in the server's place.
  if (!entry!.stamp || (!isNew && !load.isForced)) return;
  list.needsAgeCheck = false;
  await relinkFrom(list, 0, since);
}

async function attempt(list: List, step: List['step'], run: () => Promise<void>): Promise<void> {
  list.step = step;
  try {
    await run();
  } catch (thrown) {
    const error = thrown instanceof Halt ? thrown.error : toError(thrown);
    list.isStuck = true;
    list.needsAgeCheck = false;
    // After a `cancel`, or once no one watches, no further page is wanted either.
    if (error?.name === 'AbortError') list.wants.clear();
    else list.error = error ?? list.error;
    if (!(thrown instanceof Halt)) report(list.context, error, list.read.request);
  }
  list.step = undefined;
  list.needsReview = true;
  for (const slot of list.incoming) slot.end();
  list.incoming.clear();
}

const canMend = ({ brokenAt, isStuck }: List): boolean => brokenAt !== undefined && brokenAt >= 0 && !isStuck;

async function runRounds(list: List): Promise<void> {
  // One of each in a round, or polls that come faster than a refresh would starve a `loadMore`.
  do {
    const isRetry = !!list.error;
    if (!list.due) list.error = undefined;
    review(list, list.read);
    list.isRefreshing = !!list.due;
    if (list.due) await attempt(list, 'first', () => refreshPages(list));
    else if (canMend(list)) await attempt(list, 'walk', () => relinkFrom(list, list.brokenAt!, 0));
    list.isRefreshing = false;
    for (const direction of list.wants) {
      list.changed();
      await attempt(list, 'add', () => extend(list, direction, isRetry));
      list.wants.delete(direction);
    }
    for (const resolve of list.waiters[0]) resolve();
    list.waiters = [list.waiters[1], []];
    if (list.due) list.changed();
  } while (list.due && !list.isEnded);
  list.waiters = [[], []];
  list.work = undefined;
  list.changed();
}

function start(list: List): void {
  batch(list.context, () => {
    list.changed();
    list.work ??= runRounds(list);
  });
}

/** Resolves with the list's work, or after its next round, since a stream of invalidations never lets it end. */
export function soon(list: List): Promise<void> {
  const { work } = list;
  if (!work) return Promise.resolve();
  return Promise.race([work, new Promise<void>((resolve) => list.waiters[1].push(resolve))]);
}

/** Something has happened after which mending may succeed. */
export function allowMending(list: List): void {
  list.isStuck = list.hasRefreshedUnasked = false;
}

function planRefresh(list: List, load: Load): void {
  allowMending(list);
  awaitFirstPage(list, load);
  start(list);
}

/** Asks for the earliest page kept, and then for the others. */
export function refresh(list: List, reason: LoadReason): void {
  batch(list.context, () => planRefresh(list, loadSlot(list, list.slots[0]!, reason)));
}

/** If someone else has asked for the first page, the pages after it may be about to shift. */
export function followFirstPage(list: List): void {
  const { entry } = list.slots[0]!;
  const load = list.context.loads.get(entry!);
  if (!load || load === list.followed || pageLoads.has(load) || list.isEnded) return;
  const isInvolved = list.slots.length > 1 || list.awaited.length || list.wants.size || list.error;
  if (isInvolved || (entry!.stamp && isLayered(entry!))) planRefresh(list, load);
}

export function loadBeyond(list: List, direction: Direction): void {
  batch(list.context, () => {
    allowMending(list);
    list.wants.add(direction);
    followFirstPage(list);
    start(list);
  });
}

/** Closes a gap that data from elsewhere would leave. */
export function mend(list: List): void {
  if (canMend(list)) return start(list);
  if (list.brokenAt === undefined || list.isStuck || list.hasRefreshedUnasked) return;
  refresh(list, 'forced');
  list.hasRefreshedUnasked = true;
}
