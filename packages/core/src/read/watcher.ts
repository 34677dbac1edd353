import { withItem, withoutItem } from '../data/few';
import { ignore } from '../data/ignore';
import type { DataError, ErrorSubject } from '../errors/errors';
import { guard } from '../events/events';
import type { Progress } from '../http/call';
import { batch } from '../store/batch';
import type { Entry, Observer } from '../store/entry';
import { hold, keepAtLeast, release, rest, retain } from '../store/retention';
import { ensureEntry } from '../store/store';
import { viewOf } from '../store/view';
import { schedule, type Task } from '../time/tasks';
import { publish, subscribeTo, type Binding, type Publisher } from './binding';
import { reportBuild } from './build';
import { abandon, readBack, startLoad, type LoadReason } from './load';
import { createPoll, type Poll } from './poll';
import {
  isHidden,
  isSameVisit,
  needsRequest,
  planVisit,
  prepareNext,
  prepareRead,
  reveal,
  type PreparedRead,
  type Visit,
} from './prepared-read';
import { keepAsPrevious, noteShownAsPrevious, unlessWiped, type Previous } from './previous';
import type { Reads } from './reads';
import { deriveState, stillHolds, type AdjustSituation } from './state';
import type { State } from './types';
import { listenToBrowser } from './wake';

/** Follows one entry at a time. A class, since a page has thousands and closures would cost each a kilobyte. */
export class EntryWatcher implements Binding<PreparedRead, State>, Publisher<State>, Observer {
  subscribers: Publisher<State>['subscribers'];
  readonly #reads: Reads;
  /** A paged list mutes the watcher of a page that is not its first. */
  readonly #isMuted: (() => boolean) | undefined;
  #current: PreparedRead;
  #previewed: PreparedRead | undefined;
  /** Outlives the subscription, so that the state stays as it was left. */
  #visit: Visit | undefined;
  /** Set while subscribed to a URL. */
  #entry: Entry | undefined;
  #previous: Previous | undefined;
  #debounce: Task | undefined;
  #poll: Poll | undefined;
  #isSilenced = false;

  constructor(reads: Reads, given: readonly unknown[], isMuted?: () => boolean) {
    this.#isMuted = isMuted;
    this.#reads = reads;
    this.#current = prepareRead(reads, given);
  }

  readonly refresh = (): Promise<void> => this.request('forced').then(ignore);

  subscribe(listener: (state: State) => void): () => void {
    return subscribeTo(this.#reads, this, listener);
  }

  getSnapshot(): State {
    return this.stateOf(this.#current);
  }

  stateOf(read: PreparedRead, adjust?: AdjustSituation): State {
    const reads = this.#reads;
    const current = this.#current;
    this.#previous = unlessWiped(reads, this.#previous);
    const entry = (read === current && this.#entry) || reads.entries.get(read.request?.key as string);
    const visit = this.#visit && isSameVisit(read, current) ? this.#visit : planVisit(read, entry);
    const situation = {
      entry,
      view: entry && !isHidden(visit, entry) ? viewOf(entry) : undefined,
      error: entry?.error === visit.hiddenError ? undefined : entry?.error,
      fetching: visit.isPending || reads.loads.has(entry!),
      shown: current.state,
      previous: this.#previous?.state,
      refresh: this.refresh,
    };
    adjust?.(situation, read);
    const state = stillHolds(read, situation) ? read.state! : deriveState(reads, read, situation);
    if (read !== current) return state;
    if (situation.view && !read.built?.error)
      this.#previous = keepAsPrevious(reads, this.#previous, state, entry);
    noteShownAsPrevious(reads, this, state.isPrevious && this.#entry ? this.#previous?.entry : undefined);
    return state;
  }

  prepare(given: readonly unknown[]): PreparedRead {
    const read = prepareNext(this.#reads, given, this.#current, this.#previewed);
    return read === this.#current ? read : (this.#previewed = read);
  }

  switchTo(read: PreparedRead): void {
    const left = this.#current;
    if (read === left) return;
    this.#current = read;
    this.#previewed = undefined;
    batch(this.#reads, () => {
      if (this.subscribers) this.#reads.pending.add(this);
      if (isSameVisit(left, read)) {
        if (this.#entry) keepAtLeast(this.#entry, read.options);
      } else if (this.subscribers) {
        this.start(left.request?.key === read.request?.key ? 0 : read.options.debounce);
      } else {
        this.#visit = undefined;
      }
    });
  }

  /** `refresh`, but it gives the error, an abort included. */
  async request(reason: LoadReason): Promise<DataError | undefined> {
    const reads = this.#reads;
    const read = this.#current;
    const { request } = read;
    if (!request) return;
    const entry = ensureEntry(reads, request);
    // A subscribed watcher waits as an observer, so that its leaving aborts the request.
    const needsHold = !this.#entry;
    const visit = (this.#visit ??= planVisit(read, entry));
    if (needsHold) hold(reads, entry);
    keepAtLeast(entry, read.options);
    this.endDebounce();
    this.#isSilenced = false;
    const error = await batch(reads, () => startLoad(reads, entry, request, read.options, reason)).done;
    if (needsHold) {
      reveal(visit, entry);
      release(reads, entry);
    }
    return error;
  }

  subject(): ErrorSubject | undefined {
    return this.#current.request;
  }

  /** Begins a visit to the current read's entry. */
  start(debounce?: number): void {
    const reads = this.#reads;
    const read = this.#current;
    const entry = read.request && ensureEntry(reads, read.request);
    // Another URL, or another subscription, ends a silence. Other options do not.
    if (entry !== this.#entry) this.#isSilenced = false;
    this.#observe(entry);
    const visit = (this.#visit = planVisit(read, entry));
    if (!entry) return;
    keepAtLeast(entry, read.options);
    // After this tick, since a subscriber may leave and return at once.
    if (read.isAnswered) void Promise.resolve().then(() => (read.isAnswered = false));
    if (this.#isSilenced) visit.isPending = false;
    if (!visit.isPending || debounce) void readBack(reads, entry, read.options);
    if (!visit.isPending) return this.#review();
    if (debounce) this.#debounce = schedule(reads, debounce, () => batch(reads, () => this.#ask()), true);
    else this.#ask();
  }

  stop(): void {
    this.#observe(undefined);
    noteShownAsPrevious(this.#reads, this, undefined);
  }

  sync(): void {
    this.#review();
    publish(this.#reads, this);
  }

  settled(hasReply: boolean): void {
    const entry = this.#entry!;
    reveal(this.#visit!, entry);
    if (!hasReply || !this.#current.options.onSuccess) return;
    this.#reads.pending.add(() => {
      const state = this.getSnapshot();
      if (this.#entry !== entry || !entry.stamp || state.status !== 'success') return;
      guard(this.#reads, entry, () => this.#current.options.onSuccess?.(state.data));
    });
  }

  silence(): void {
    this.endDebounce();
    this.#isSilenced = true;
  }

  revalidate(): void {
    this.#isSilenced = false;
    if (this.#isWanted()) this.#load('invalidated');
  }

  progress(progress: Progress): void {
    guard(this.#reads, this.#entry, () => this.#current.options.onProgress?.(progress));
  }

  wake(signal: 'refetchOnFocus' | 'refetchOnReconnect'): void {
    this.#poll?.resume();
    const { options } = this.#current;
    if (this.#isWanted() && options[signal] && needsRequest(this.#entry!, options)) this.#load('stale');
  }

  /** Reports the builders' faults, and plans the next poll. */
  #review(): void {
    const { builder, options } = this.#current;
    if (!builder && !options.metaBuilder && !options.refetchInterval && !this.#poll) return;
    const reads = this.#reads;
    const { data } = this.getSnapshot();
    const entry = this.#entry;
    const { built, builtMeta } = this.#current;
    // A placeholder's faults are not the server's.
    if (entry && !isHidden(this.#visit!, entry)) {
      if (built) reportBuild(reads, entry, built);
      if (builtMeta) reportBuild(reads, entry, builtMeta);
    }
    const interval = this.#isWanted() && !reads.loads.has(entry!) && options.refetchInterval;
    if (interval) this.#poll ??= createPoll(reads, (reason) => void this.request(reason));
    this.#poll?.plan(
      typeof interval === 'function' ? guard(reads, entry, () => interval(data)) : interval,
      entry?.pollAfter,
    );
  }

  #isWanted(): boolean {
    return (
      !!this.#entry &&
      !this.#current.options.preventGetData &&
      !this.#visit!.isPending &&
      !this.#isSilenced &&
      !this.#isMuted?.()
    );
  }

  #load(reason: LoadReason): void {
    startLoad(this.#reads, this.#entry!, this.#current.request!, this.#current.options, reason);
  }

  #ask(): void {
    const { options } = this.#current;
    this.endDebounce();
    this.#reads.pending.add(this);
    if (this.#isMuted?.()) return;
    if (options.forceCallApi) this.#load('forced');
    else if (needsRequest(this.#entry!, options)) this.#load('stale');
  }

  #observe(next: Entry | undefined): void {
    const reads = this.#reads;
    const left = this.#entry;
    this.endDebounce();
    this.#poll?.plan(false);
    if (left === next) return;
    this.#entry = next;
    if (next) {
      next.observers = withItem(next.observers, this);
      retain(reads, next);
      if (!reads.stopListening) listenToBrowser(reads);
    }
    if (left) {
      left.observers = withoutItem(left.observers, this);
      rest(reads, left);
      abandon(reads, left);
    }
  }

  endDebounce(): void {
    this.#reads.scheduler.cancel(this.#debounce);
    if (this.#visit) this.#visit.isPending = false;
  }
}
