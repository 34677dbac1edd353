import type { Few } from '../data/few';
import type { RowNamer } from '../data/share';
import type { DataError } from '../errors/errors';
import type { Deadline } from '../time/deadline-heap';
import type { Match } from '../url/match';
import type { KeyedRequest } from '../url/request';
import type { Selector } from '../url/selector';

/** A document's links, each as the string that the server sent. */
export type Links = Record<string, string | undefined>;

export interface Payload {
  data: unknown;
  meta?: unknown;
  links?: Links;
}

/** Data that a format keeps in its own way, and that can change without a reply to this entry. */
export interface Source {
  /** The same object for as long as nothing changed. */
  view(): Payload;
  /** The data of the last `view()`. */
  lastData(): unknown;
  /** The server's truth alone. */
  viewWithoutLayers(): Payload;
  /** Its data as it arrived, without what has happened to its resources since. */
  lastReply?(): Payload;
  /** The writes whose changes it shows. */
  layerOwners(): LayerOwner[];
  /** The server said that its last reply still holds at `stamp`. */
  reconfirm(stamp: number): void;
  /** The entry's layers changed. */
  relayer(): void;
  /** `changed`, which updaters made of its earlier data `base`, brought up to date with its data now. */
  carryOver(base: unknown, changed: unknown, current: unknown): unknown;
  nameOf?: RowNamer;
  /** The data as JSON, with the keys of the records that it refers to. */
  save(): { document: unknown; records: string[] };
  release(): void;
}

/** What a layer needs to know of its write. */
export interface LayerOwner {
  /** Rises with each call. */
  id: number;
  /** Both are stamps, and 0 until then. */
  sentAt: number;
  confirmedAt: number;
}

export interface Layer {
  owner: LayerOwner;
  selector: Selector;
  /** What the app named, for entries that are not in the cache. */
  match?: Match | undefined;
  entries: Set<Entry>;
  /** It stands for many confirmed updaters, which cannot be run again. */
  isFolded?: boolean;
  /** Never throws. A layer without it is drawn by the entry's source. */
  apply?: (data: unknown, entry: Entry) => unknown;
}

/** A watcher, as the rest of the client sees it. */
export interface Observer {
  /** It follows the entry for a paged list, whose first page has watchers of its own. */
  readonly isListed?: boolean;
  /** Something about the entry may have changed. */
  sync(): void;
  /** A request ended, with a reply that was taken in or without. */
  settled(hasReply: boolean): void;
  /** The entry is stale: join or start a request if data is wanted. A paged list gives its whole refresh. */
  revalidate(): Promise<unknown> | void;
  /** Gives up a request that it was about to make. */
  endDebounce(): void;
  /** Asks nothing more by itself, until its URL changes or it is refreshed or revalidated. */
  silence(): void;
  progress(progress: { loaded: number; total: number | undefined }): void;
  wake(signal: 'refetchOnFocus' | 'refetchOnReconnect'): void;
}

export interface Entry extends KeyedRequest, Deadline {
  /** The server's truth, unless a source holds it. */
  payload: Payload | undefined;
  source: Source | undefined;
  /** What readers see: the truth with the layers on top. Out of date while `isDirty`. */
  view: Payload | undefined;
  isDirty: boolean;
  layers: Layer[] | undefined;
  /** When the request for the data began; 0 without data. */
  stamp: number;
  /** The data is stale while this stamp is later than `stamp`. */
  invalidAt: number;
  /** The stamp at which its resource was last deleted or evicted. Older data is not for a new reader. */
  goneAt: number;
  /** The stamp at which the app last evicted it. Unlike a DELETE, that takes the data from its watchers too. */
  evictedAt?: number;
  updatedAt: number;
  /** How its data came, where not from the server: by `set`, or from a state, storage or another tab. */
  origin: 'set' | 'restore' | undefined;
  /** It has to ask again once its writes have settled. */
  isSetAside: boolean;
  etag: string | undefined;
  /** Where a redirect led. */
  servedUrl: string | undefined;
  error: DataError | undefined;
  /** On the steady clock: until when the last reply's `Retry-After` asked not to be polled. */
  pollAfter: number;
  /** Builders' messages already reported for this reply. */
  reported: Set<string> | undefined;
  /** What readers have made of the data, for each other. It goes with the data. */
  derived: object | undefined;
  /** Where it begins a paged list, gives that list's pages as JSON. */
  savePages: (() => unknown) | undefined;
  observers: Few<Observer>;
  /** Promises that wait for it, and its request. */
  holds: number;
  /** How long it stays once unused. */
  keepFor: number;
  older: Entry | undefined;
  newer: Entry | undefined;
}

export function createEntry({ key, url, method, body }: KeyedRequest): Entry {
  return {
    key,
    url,
    method,
    body,
    payload: undefined,
    source: undefined,
    view: undefined,
    isDirty: false,
    layers: undefined,
    stamp: 0,
    invalidAt: 0,
    goneAt: 0,
    updatedAt: 0,
    origin: undefined,
    isSetAside: false,
    etag: undefined,
    servedUrl: undefined,
    error: undefined,
    pollAfter: 0,
    reported: undefined,
    derived: undefined,
    lists: undefined,
    savePages: undefined,
    observers: undefined,
    holds: 0,
    keepFor: 0,
    older: undefined,
    newer: undefined,
    dueAt: 0,
    heapIndex: -1,
    timerNumber: 0,
  };
}

/** Whether it has data, other than a deleted resource's, which only its watchers keep. */
export const hasCurrentData = (entry: Entry): boolean => entry.stamp > entry.goneAt;

export function isFresh(entry: Entry, ttl: number): boolean {
  // A clock that was set back must not keep data fresh until it has caught up.
  return entry.stamp > entry.invalidAt && Math.abs(Date.now() - entry.updatedAt) < ttl;
}
