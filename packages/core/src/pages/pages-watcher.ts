import type { Context } from '../client/context';
import { publish, subscribeTo, type Binding, type Publisher } from '../read/binding';
import type { PreparedRead } from '../read/prepared-read';
import { type AdjustSituation, type Situation } from '../read/state';
import type { State } from '../read/types';
import { afterBatch, batch } from '../store/batch';
import { keepAtLeast } from '../store/retention';
import { FirstPage, type FirstReads } from './first-page';
import { joinPages, joinParts, reportFaults, type Joined } from './join';
import { saveSoon, type List, type ListUser } from './list';
import { splitArguments, toListRead, type ListRead } from './list-read';
import { listState } from './list-state';
import { attach, detach, holdList } from './list-users';
import { endList, ensureList, readList } from './lists';
import { NEXT, PREVIOUS, type Direction } from './next-page';
import { partOfState } from './parts';
import { review } from './review';
import type { PagesState, Paging } from './types';
import { loadBeyond, refresh, soon } from './work';

export interface PreparedPages extends FirstReads {
  /** Absent without a URL. */
  list: ListRead | undefined;
  joined?: Joined;
  state?: PagesState;
}

export interface PagesBinding
  extends Binding<PreparedPages, PagesState>, Pick<Paging, 'loadMore' | 'loadEarlier' | 'reset'> {
  /** The read of the list's first page. Until that has data, the list has none. */
  firstReadOf(read: PreparedPages): PreparedRead;
}

const hasOwnData = (state: State): boolean =>
  state.data !== undefined && !state.isPrevious && !state.isPlaceholder;

/** A framework that paints what a server did may name a client that holds just that. */
function servedContext(head: PreparedRead, adjust: AdjustSituation): Context | undefined {
  const situation = {} as Situation & { served?: Context };
  adjust(situation, { ...head, options: { ...head.options, forceCallApi: false } });
  return situation.served;
}

/** One reader of a list. A framework's binding may add `extras` to every state. */
export function createPagesWatcher(
  context: Context,
  given: readonly unknown[],
  extras?: object,
): PagesBinding {
  const [headArguments, paging] = splitArguments(given);
  const first = new FirstPage(context, headArguments, changed);
  const head = first.head.prepare(headArguments);
  let current: PreparedPages = { head, list: toListRead(head, paging) };
  let clearedAt = context.clearedAt;
  /** The last list with data of its own, for `keepPrevious`. */
  let previous: Joined | undefined;
  /** A list whose pages were too old to show on arrival, until they have been refreshed. */
  let hidden: List | undefined;
  let leaveHead: (() => void) | undefined;

  const getSnapshot = (): PagesState => stateOf(current);

  const user: ListUser = {
    read: () => current.list!,
    wantsData() {
      const [watcher, read] = first.of(current, first.list);
      const isDebouncing = watcher.stateOf(read).fetching && !context.loads.has(first.list!.slots[0]!.entry!);
      return !read.options.preventGetData && !isDebouncing;
    },
    changed() {
      if (first.list?.isEnded) moveTo(current.list);
      else first.follow(current);
      afterBatch(context, tell);
    },
  };

  const publisher: Publisher<PagesState> = {
    subscribers: undefined,
    getSnapshot,
    subject: () => current.head.request,
    start: () => moveTo(current.list, () => (leaveHead = first.head.subscribe(changed))),
    stop() {
      moveTo(undefined);
      leaveHead!();
    },
  };

  function changed(): void {
    if (first.list) first.list.changed();
    else afterBatch(context, tell);
  }

  function tell(): void {
    publish(context, publisher);
    if (publisher.subscribers && current.joined) reportFaults(context, current.joined);
  }

  /** `moveHead` runs once it is known whether the head is the list's first page. */
  function moveTo(read: ListRead | undefined, moveHead?: () => void): void {
    if (first.list) detach(first.list, user);
    const list = (first.list = read && ensureList(context, read));
    if (list) review(list, read);
    moveHead?.();
    if (list) attach(list, user);
    first.follow(current);
  }

  const listOf = (read: PreparedPages, from = context): List | undefined =>
    read.list && readList(from, read.list);

  /** A subscribed watcher waits as an observer, so that its leaving aborts the requests. */
  async function act(begin: (list: List) => void): Promise<void> {
    if (!current.list) return;
    const [list, release] = batch(context, () => {
      if (first.list?.isEnded) moveTo(current.list);
      const held = first.list ? ([first.list] as const) : holdList(context, current.list!);
      held[0].read = current.list!;
      review(held[0], current.list!);
      begin(held[0]);
      return held;
    });
    await soon(list);
    release?.();
  }

  async function load(direction: Direction): Promise<void> {
    const { hasMore, hasEarlier } = getSnapshot();
    if ((direction === NEXT ? hasMore : hasEarlier) || listOf(current)?.work)
      await act((list) => loadBeyond(list, direction));
  }

  const actions = {
    loadMore: () => load(NEXT),
    loadEarlier: () => load(PREVIOUS),
    refresh: () =>
      act((list) => {
        // It joins the refresh under way.
        if (list.isRefreshing) return;
        const [watcher, read] = first.of(current, list);
        watcher.switchTo(read);
        void watcher.request('forced');
        refresh(list, 'forced');
      }),
    reset: () =>
      batch(context, () => {
        const list = listOf(current);
        if (list) endList(list);
        if (list) saveSoon(list);
        return actions.refresh();
      }),
  };

  const functions = { ...actions, ...extras };

  function joinFor(
    read: PreparedPages,
    list: List | undefined,
    state: State,
    adjust?: AdjustSituation,
  ): Joined {
    const last = read.joined ?? current.joined;
    const isOwn = hasOwnData(state);
    if (read === current && list?.slots[0]!.stamp && !isOwn) hidden = list;
    else if (hidden === list && isOwn && !list?.slots[0]!.copy) hidden = undefined;
    if (isOwn && list && list !== hidden)
      return joinPages(context, list, read.list!, read.head, last, adjust);
    const request = first.of(read, list)[1].request!;
    const content = { ...state, error: undefined };
    const parts = state.data === undefined ? [] : [partOfState(read.list!, request, content, last?.parts[0])];
    return joinParts(parts, last);
  }

  function stateOf(read: PreparedPages, adjust?: AdjustSituation): PagesState {
    if (clearedAt !== context.clearedAt) [clearedAt, previous] = [context.clearedAt, undefined];
    const list = listOf(read, adjust && servedContext(read.head, adjust));
    const [watcher, firstRead] = first.of(read, list);
    const own = watcher.stateOf(firstRead, adjust);
    const joined = own.isPrevious && previous ? previous : (read.joined = joinFor(read, list, own, adjust));
    if (read === current && hasOwnData(own)) previous = joined;
    // What a server renders cannot depend on requests.
    const last = read.state ?? current.state;
    return (read.state = listState(own, joined, adjust ? undefined : list, functions, last));
  }

  return {
    subscribe: (listener) => subscribeTo(context, publisher, listener),
    getSnapshot,
    ...actions,
    stateOf,
    firstReadOf: (read) => first.of(read, listOf(read))[1],
    prepare(next) {
      if (next === given && current.head.given === headArguments) return current;
      const [nextArguments, paging] = splitArguments(next);
      const head = first.head.prepare(nextArguments);
      return { head, list: toListRead(head, paging) };
    },
    switchTo(read) {
      if (read === current) return;
      batch(context, () => {
        stateOf(read);
        const { list } = first;
        const moveHead = (): void => first.head.switchTo(read.head);
        const left = current.list?.options;
        current = read;
        if (publisher.subscribers && list?.key !== read.list?.request.key) moveTo(read.list, moveHead);
        else moveHead();
        if (list && list === first.list) {
          const { options } = (list.read = read.list!);
          list.needsAgeCheck ||= !!left!.preventGetData && !options.preventGetData;
          if (options.gcTime > left!.gcTime || options.ttl > left!.ttl)
            for (const slot of list.slots) keepAtLeast(slot.observe(), options);
        }
        changed();
      });
    },
  };
}
