import type { DataError } from '../errors/errors';
import type { Reply, WireFormat } from '../format/format';
import type { Aborter } from '../http/aborter';
import type { Progress } from '../http/call';
import type { Http } from '../http/http';
import type { Entry, Observer, Payload, Source } from '../store/entry';
import type { Store } from '../store/store';
import type { HeaderValues } from '../url/headers';
import type { Match } from '../url/match';
import type { ReadRequest } from '../url/request';
import type { ReadSettings } from './types';

/** An entry's one live request. Waiters wait on the load, so they never notice when its request is replaced. */
export interface Load {
  /** Both are those of the reader that started it. */
  request: ReadRequest;
  options: ReadSettings;
  /** When the request began; 0 while it is about to. */
  stamp: number;
  /** When its last attempt failed. Whatever reply it gets is later than that. */
  retriedAt: number;
  /** Identifies the request that counts. One that finds another here was replaced, and does nothing. */
  aborter: Aborter | undefined;
  /** Fresh data from storage is no answer to it. */
  isForced: boolean;
  /** Its request took the place of another, so an invalidation lets it finish. */
  hasReplaced: boolean;
  /** Its request was invalidated and runs on, so another has to follow. */
  isOutdated: boolean;
  /** It only tests the browser's "offline", so getting no answer is no error. */
  isProbe: boolean;
  skipsRenewal: boolean;
  onProgress: Set<(progress: Progress) => void> | undefined;
  /** Gives the error, if any. Never rejects. */
  done: Promise<DataError | undefined>;
  resolve(error: DataError | undefined): void;
  /** For those who waited for the outdated request before this one. */
  resolveEarlier?(error: DataError | undefined): void;
}

/**
 * `'restore'` is data from elsewhere: a dehydrated state, storage or another tab. `'relink'` is an entry
 * that needs other records now, because a relationship changed.
 */
export type ChangeCause = 'reply' | 'set' | 'write' | 'push' | 'restore' | 'relink';

/** The stamps at which a match last went stale: for any cause, for a write, and for a write's optimistic change. */
export interface PastInvalidation {
  match: Match | undefined;
  at: number;
  writtenAt?: number;
  shownAt?: number;
  /** When its data was last evicted or deleted, but for that under the keys in `kept`. */
  goneAt?: number;
  kept?: string[];
}

/** An invalidation after which the old data must not come back, from storage or anywhere else. */
export interface Removal {
  /** Those who watch a deleted resource keep its data. */
  cause: 'evicted' | 'deleted';
  /** The keys of entries that a DELETE's `optimistic` changed, and which therefore stay. */
  kept?: string[];
}

/** What plugins hear of entries. */
export interface ReadHooks {
  /** The entry is about to take in data. */
  entryChanging?(entry: Entry, cause: ChangeCause): void;
  /** The entry took in data. */
  entryChanged?(entry: Entry, cause: ChangeCause): void;
  /** `entries` went stale, on account of `matches` where there are any. An eviction waits for what it gives. */
  invalidated?(
    entries: Entry[],
    matches: (Match | undefined)[],
    refetches: boolean,
    removal?: Removal,
  ): unknown;
  /** The app has evicted the entry, whose data is about to go. */
  entryDiscarded?(entry: Entry): void;
}

/** Each gives `undefined` for what is not in the format, which is then kept as plain JSON. */
export interface ReadFormat extends WireFormat {
  takeReply?(entry: Entry, reply: Reply, stamp: number): Source | undefined;
  takeValue?(entry: Entry, value: Payload, stamp: number, headers?: HeaderValues): Source | undefined;
}

/** What reading needs: the store, and a way to fill it. It knows of no write, only of the layers on entries. */
export interface Reads extends Store, Http {
  readDefaults: ReadSettings;
  format: ReadFormat;
  plugins: ReadHooks[];
  loads: Map<Entry, Load>;
  /** The entry whose data a subscribed watcher shows by `keepPrevious`, and no longer observes. */
  shownAsPrevious: Map<Observer, Entry>;
  /** While set, no request goes out. It never rejects. */
  ready?: Promise<unknown>;
  /** Called when the batch ends in which a load began or ended. */
  onLoadsChange: Set<() => void>;
  /** While set, it is given each invalidation's entries, and the end of their refetches. */
  onInvalidate?(entries: Entry[], refetched: Promise<unknown>): void;
  /** Fills an entry from storage. It never rejects, and gives a promise where it expects to find one, or `always`. */
  readStored?(entry: Entry, options: ReadSettings, always?: boolean): Promise<unknown> | undefined;
  /** The latest of each match, for data that comes from elsewhere and is older. */
  pastInvalidations: Map<unknown, PastInvalidation>;
  /** The stamp of the last one that `pastInvalidations` had no room for. */
  forgottenAt: number;
  /** Replies to writes that a `clear()` came between. */
  lateReplies?: WeakSet<object>;
  /** The stamp of the last `clear()`. */
  clearedAt: number;
  isDisposed: boolean;
}
