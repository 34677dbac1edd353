import { isSameList } from '../data/objects';
import { toError, type DataError } from '../errors/errors';
import { report } from '../events/events';
import type { LoadReason } from '../read/load';
import { needsRequest, type PreparedRead } from '../read/prepared-read';
import type { Load } from '../read/reads';
import type { State } from '../read/types';
import { EntryWatcher } from '../read/watcher';
import { batch } from '../store/batch';
import type { KeyedRequest } from '../url/request';
import type { Writes } from '../write/writes';
import type { PageRequest } from './next-page';
import { hasOwnData, holdPoll, requestAfter, type LaterPage, type LoadedPage } from './page';
import type { PagesOptions } from './types';

/** What a chain needs of the watcher that shows it. */
export interface ChainOwner {
  head: EntryWatcher;
  read(): { options: PagesOptions; head: PreparedRead };
  argumentsFor(request: PageRequest): unknown[];
  /** The state of a later page, under the current builder. */
  stateOf(page: LaterPage): State;
  isSubscribed(): boolean;
  changed(): void;
}

/** What is shown while a refresh replaces the pages one by one, and after it failed half-way. */
interface Frozen {
  pages: LoadedPage[];
  layerRevision: number;
  /** The live pages' data when the chain last came to rest. */
  left?: unknown[];
}

const dataOf = (pages: LoadedPage[]): unknown[] => pages.map(({ state }) => state.data);

/** The pages of one list. Refreshes and `loadMore`s take turns, so neither can undo the other. */
export class Chain {
  later: LaterPage[] = [];
  error: DataError | undefined;
  wantsMore = false;
  work: Promise<void> | undefined;
  #frozen: Frozen | undefined;
  /** The first page's request, if a refresh is due. */
  #headRequest: Promise<DataError | undefined> | undefined;
  /** The last request for the first page that a refresh was planned for. */
  #headLoad: Load | undefined;
  #incoming: LaterPage[] = [];
  /** Those who wait, by the round that they began in: the last, and this one. */
  #waiters: [(() => void)[], (() => void)[]] = [[], []];
  #isRefreshing = false;
  #isEnded = false;
  readonly #context: Writes;
  readonly #owner: ChainOwner;

  constructor(context: Writes, owner: ChainOwner) {
    this.#context = context;
    this.#owner = owner;
  }

  /** The frozen pages, unless they would hide an optimistic change, or any change after a failed refresh. */
  frozenPages(): LoadedPage[] | undefined {
    const frozen = this.#frozen;
    const isOvertaken =
      frozen &&
      (frozen.layerRevision !== this.#context.layerRevision ||
        (frozen.left && !this.work && !isSameList(frozen.left, dataOf(this.#livePages()))));
    if (isOvertaken) this.#frozen = undefined;
    return this.#frozen?.pages;
  }

  /** Joins the refresh under way, or starts one. */
  refresh(): Promise<void> {
    return this.#soon(this.#isRefreshing ? this.work! : this.#planRefresh('forced'));
  }

  /** If someone else has asked for the first page, the pages after it may be about to shift. */
  followHead(): Promise<void> | undefined {
    const load = this.#loadOfHead();
    const isNews = load && load !== this.#headLoad;
    return isNews && (this.later.length || this.wantsMore || this.error)
      ? this.#planRefresh(load.isProbe ? 'probe' : 'stale')
      : this.work;
  }

  loadMore(): Promise<void> {
    this.wantsMore = true;
    void this.followHead();
    return this.#soon(this.#start());
  }

  subscribe(): void {
    for (const page of [...this.later, ...this.#incoming]) this.#follow(page);
    // A page may have gone stale while no one watched.
    if (this.later.some(({ request }) => this.#isStale(request))) void this.#revalidate();
  }

  unsubscribe(): void {
    for (const page of [...this.later, ...this.#incoming]) this.#leave(page);
  }

  end(): void {
    this.#isEnded = true;
    this.unsubscribe();
  }

  #livePages(later = this.later): LoadedPage[] {
    const owner = this.#owner;
    const pages = [{ request: owner.read().head.request!, state: owner.head.getSnapshot() }];
    for (const page of later) pages.push({ request: page.request, state: owner.stateOf(page) });
    const end = pages.findIndex(({ state }) => !hasOwnData(state));
    return end < 0 ? pages : pages.slice(0, end);
  }

  #loadOfHead(): Load | undefined {
    const { entries, loads } = this.#context;
    return loads.get(entries.get(this.#owner.read().head.request?.key as string)!);
  }

  #isStale({ key }: KeyedRequest): boolean {
    const entry = this.#context.entries.get(key);
    return !entry || needsRequest(entry, this.#owner.read().head.options);
  }

  #follow(page: LaterPage): void {
    if (this.#owner.isSubscribed()) page.unsubscribe ??= page.watcher.subscribe(this.#owner.changed);
  }

  #leave(page: LaterPage): void {
    page.unsubscribe?.();
    page.unsubscribe = undefined;
  }

  #revalidate(): Promise<void> | undefined {
    return this.#owner.read().options.preventGetData ? undefined : this.#planRefresh('invalidated');
  }

  #planRefresh(reason: LoadReason): Promise<void> {
    const context = this.#context;
    if (this.later.length && !this.frozenPages())
      this.#frozen = { pages: this.#livePages(), layerRevision: context.layerRevision };
    return batch(context, () => {
      this.#headRequest = this.#owner.head.request(reason);
      this.#headLoad = this.#loadOfHead();
      return this.#start();
    });
  }

  /** Resolves with `work`, or after the next round, since a stream of invalidations never lets the work end. */
  #soon(work: Promise<void>): Promise<void> {
    return Promise.race([work, new Promise<void>((resolve) => this.#waiters[1].push(resolve))]);
  }

  #start(): Promise<void> {
    return batch(this.#context, () => {
      this.#owner.changed();
      return (this.work ??= this.#run());
    });
  }

  async #run(): Promise<void> {
    // One of each in a round, or polls that come faster than a refresh would starve a `loadMore`.
    do {
      if (this.#headRequest) {
        this.#isRefreshing = true;
        await this.#attempt(this.#refreshPages());
        this.#isRefreshing = false;
      }
      if (this.wantsMore && !this.#isEnded) {
        await this.#attempt(this.#addPage());
        this.wantsMore = false;
      }
      for (const resolve of this.#waiters[0]) resolve();
      this.#waiters = [this.#waiters[1], []];
    } while (this.#headRequest && !this.#isEnded);
    this.#waiters = [[], []];
    if (this.#frozen) this.#frozen.left = dataOf(this.#livePages());
    this.work = undefined;
    this.#owner.changed();
  }

  async #attempt(step: Promise<void>): Promise<void> {
    try {
      await step;
    } catch (thrown) {
      const error = toError(thrown);
      // After a `cancel`, or once no one watches, the next page is not wanted either.
      if (error.name === 'AbortError') this.wantsMore = false;
      else report(this.#context, (this.error = error), this.#owner.read().head.request);
    }
    for (const page of this.#incoming.splice(0)) if (!this.later.includes(page)) this.#leave(page);
  }

  /** Adds the page after `pages` to them. Gives nothing at the end of the list, and `false` if it failed. */
  async #loadAfter(pages: LoadedPage[], isForced?: boolean): Promise<LaterPage | false | undefined> {
    const context = this.#context;
    const owner = this.#owner;
    const { options } = owner.read();
    const request = requestAfter(context, options, pages);
    if (!request) return undefined;
    const page = this.later.find((known) => known.request.key === request.key) ?? {
      request,
      watcher: new EntryWatcher(context, owner.argumentsFor(request), () => this.#revalidate()),
    };
    this.#incoming.push(page);
    this.#follow(page);

    const error =
      (isForced || this.#isStale(request) || options.forceCallApi) && (await page.watcher.request('forced'));
    holdPoll(context, owner.read().head.request, request);
    if (error && error.name === 'AbortError') throw error;
    const state = owner.stateOf(page);
    this.error = state.error;
    if (error || this.#isEnded || !hasOwnData(state)) return false;
    pages.push({ request, state });
    return page;
  }

  async #addPage(): Promise<void> {
    const pages = [...(this.frozenPages() ?? this.#livePages())];
    const place = pages.length - 1;
    this.error = undefined;
    const page = await this.#loadAfter(pages);
    if (!page) return;
    for (const lost of this.later.splice(place, Infinity, page)) if (lost !== page) this.#leave(lost);
    this.#frozen?.pages.splice(place + 1, Infinity, pages.at(-1)!);
  }

  async #refreshPages(): Promise<void> {
    const headError = await this.#headRequest;
    this.#headRequest = this.error = undefined;
    // That reply was outdated, and the one that follows it needs a round of its own.
    if (this.#loadOfHead() && this.#loadOfHead() === this.#headLoad)
      this.#headRequest = this.#owner.head.request('stale');
    const pages = this.#livePages([]);
    const { layerRevision } = this.#context;
    // If the first page is as it was, the pages still fit together.
    if (headError && this.#frozen?.pages[0]?.state.data === pages[0]?.state.data) this.#frozen = undefined;
    if (headError?.name === 'AbortError') throw headError;
    if (headError || this.#isEnded) return;

    const fresh: LaterPage[] = [];
    while (fresh.length < this.later.length) {
      const page = await this.#loadAfter(pages, true);
      if (page === false) return;
      if (!page) break;
      fresh.push(page);
    }
    for (const page of this.later) if (!fresh.includes(page)) this.#leave(page);
    this.later = fresh;
    // A refresh that is already due starts from these pages.
    this.#frozen = this.#headRequest && { pages, layerRevision };
    this.#owner.changed();
  }
}
