import { isSameList, keepIfSame } from '../data/objects';
import { share } from '../data/share';
import { toError, type DataError } from '../errors/errors';
import type { Builder } from '../model/builder';
import { checkOptions, FUNCTION } from '../options/check-options';
import { publish, subscribeTo, type Binding, type Publisher } from '../read/binding';
import { READ_RULES, readArguments } from '../read/options';
import type { PreparedRead } from '../read/prepared-read';
import { errorsFor, type AdjustSituation } from '../read/state';
import { EntryWatcher } from '../read/watcher';
import { afterBatch, batch } from '../store/batch';
import type { Writes } from '../write/writes';
import { Chain } from './chain';
import type { PageRequest } from './next-page';
import { hasOwnData, requestAfter, toPage, type LaterPage, type LoadedPage } from './page';
import { joinRows } from './rows';
import type { Page, PagesOptions, PagesState } from './types';

interface Joined {
  pages: Page[];
  rows?: unknown[];
  hasMore: boolean;
  /** False for a placeholder, after which nothing can be loaded. */
  canContinue: boolean;
  error?: DataError;
}

export interface PreparedPages {
  builder: Builder | undefined;
  options: PagesOptions;
  head: PreparedRead;
  later: WeakMap<LaterPage, PreparedRead>;
  joined?: Joined;
  state?: PagesState;
}

export interface PagesBinding extends Binding<PreparedPages, PagesState> {
  loadMore(): Promise<void>;
}

function split(
  given: readonly unknown[],
): [headArguments: unknown[], builder: Builder | undefined, options: PagesOptions] {
  const [builder, url, written] = readArguments(given);
  const options = checkOptions<PagesOptions>(written, { ...READ_RULES, next: FUNCTION, rows: FUNCTION });
  const { next, rows, ...readOptions } = options;
  return [[builder, url, readOptions], builder, options];
}

function laterArguments(
  { builder, options }: PreparedPages,
  { sentUrl, body, headers }: PageRequest,
): unknown[] {
  const { next, rows, params, placeholder, ...rest } = options;
  return [builder, sentUrl, { ...rest, body, headers, preventGetData: true, keepPrevious: false }];
}

/**
 * A paged list: an ordinary watcher of the first page, and a chain of the pages after it. A framework's
 * binding may add `extras` to every state.
 */
export function createPagesWatcher(
  context: Writes,
  given: readonly unknown[],
  extras?: object,
): PagesBinding {
  const [headArguments, builder, options] = split(given);
  const head = new EntryWatcher(context, headArguments, () => currentChain().followHead());
  let current: PreparedPages = { builder, options, head: head.prepare(headArguments), later: new WeakMap() };
  const tell = (): void => publish(context, publisher);
  const changed = (): void => afterBatch(context, tell);
  let chain = createChain();
  let clearedAt = context.clearedAt;
  /** The last list with data of its own, for `keepPrevious`. */
  let previous: Joined | undefined;
  let unsubscribeHead: (() => void) | undefined;

  const getSnapshot = (): PagesState => stateOf(current);
  const refresh = async (): Promise<void> => current.head.request && currentChain().refresh();
  const loadMore = async (): Promise<void> =>
    getSnapshot().hasMore || chain.work ? chain.loadMore() : undefined;

  const publisher: Publisher<PagesState> = {
    subscribers: undefined,
    getSnapshot,
    subject: () => current.head.request,
    start() {
      unsubscribeHead = head.subscribe(() => {
        void currentChain().followHead();
        changed();
      });
      currentChain().subscribe();
    },
    stop() {
      unsubscribeHead!();
      chain.unsubscribe();
    },
  };

  function createChain(): Chain {
    return new Chain(context, {
      head,
      read: () => current,
      argumentsFor: (request) => laterArguments(current, request),
      stateOf: (page) => page.watcher.stateOf(readOf(current, page)),
      isSubscribed: () => !!publisher.subscribers,
      changed,
    });
  }

  function restart(): void {
    chain.end();
    chain = createChain();
  }

  function currentChain(): Chain {
    if (clearedAt !== context.clearedAt) {
      clearedAt = context.clearedAt;
      previous = undefined;
      restart();
    }
    return chain;
  }

  function readOf(read: PreparedPages, page: LaterPage): PreparedRead {
    let pageRead = read.later.get(page);
    if (!pageRead) {
      read.later.set(page, (pageRead = page.watcher.prepare(laterArguments(read, page.request))));
      if (read === current) page.watcher.switchTo(pageRead);
    }
    return pageRead;
  }

  /** Redone only when a page or the options changed. */
  function join(read: PreparedPages, loaded: LoadedPage[], canContinue: boolean): Joined {
    const last = read.joined ?? current.joined;
    const pages = loaded.map((page, index) => keepIfSame(last?.pages[index], toPage(page)));
    const isSame = last && isSameList(last.pages, pages);
    if (isSame && last === read.joined && last.canContinue === canContinue) return last;

    const joined: Joined = { pages: isSame ? last.pages : pages, hasMore: canContinue, canContinue };
    try {
      const isLayered = (index: number): boolean =>
        !!context.entries.get(loaded[index]!.request.key)?.layers?.length;
      if (pages.length) joined.rows = share(last?.rows, joinRows(pages, read.options, isLayered));
    } catch (thrown) {
      const error = toError(thrown);
      joined.error = error.message === last?.error?.message ? last.error : error;
    }
    try {
      joined.hasMore &&= !!requestAfter(context, read.options, loaded);
    } catch {
      // There is a next page, and `loadMore` will say why it cannot be loaded.
    }
    return (read.joined = joined);
  }

  function stateOf(read: PreparedPages, adjust?: AdjustSituation): PagesState {
    const { request } = read.head;
    const first = head.stateOf(read.head, adjust);
    const own = request?.key === current.head.request?.key ? currentChain() : undefined;
    const loaded: LoadedPage[] = first.data === undefined ? [] : [{ request: request!, state: first }];
    let error = first.error ?? own?.error;
    for (const page of hasOwnData(first) && own ? own.later : []) {
      const pageRead = readOf(read, page);
      const state = page.watcher.stateOf(pageRead);
      // A page's failed request is the chain's error, for as long as it counts. This is its builder's.
      if (!hasOwnData(state) || pageRead.built?.error) error ??= state.error;
      if (!hasOwnData(state)) break;
      loaded.push({ request: page.request, state });
    }

    const joined =
      first.isPrevious && previous
        ? previous
        : join(read, (hasOwnData(first) && own?.frozenPages()) || loaded, hasOwnData(first));
    if (read === current && hasOwnData(first)) previous = joined;
    error ??= joined.error;
    const { meta, links } = joined.pages.at(-1) ?? first;
    const last = read.state ?? current.state;
    const state = {
      ...first,
      data: joined.rows,
      meta,
      links,
      error,
      errors: errorsFor(error, last),
      status: error ? 'error' : first.status,
      loading: first.loading && !error,
      fetching: first.fetching || !!own?.work,
      refresh,
      pages: joined.pages,
      hasMore: joined.hasMore && !first.isPrevious,
      loadingMore: !!own?.wantsMore,
      loadMore,
      ...extras,
    };
    return (read.state = keepIfSame(last, state as PagesState));
  }

  return {
    subscribe: (listener) => subscribeTo(context, publisher, listener),
    getSnapshot,
    refresh,
    loadMore,
    stateOf,
    prepare(next) {
      if (next === given && current.head.given === headArguments) return current;
      const [nextArguments, builder, options] = split(next);
      return { builder, options, head: head.prepare(nextArguments), later: new WeakMap() };
    },
    switchTo(read) {
      if (read === current) return;
      batch(context, () => {
        stateOf(read);
        const isAnotherList = read.head.request?.key !== current.head.request?.key;
        current = read;
        if (isAnotherList) restart();
        head.switchTo(read.head);
        for (const page of chain.later) page.watcher.switchTo(readOf(read, page));
        changed();
      });
    },
  };
}
