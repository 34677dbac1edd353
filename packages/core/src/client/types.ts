import type { DataError } from '../errors/errors';
import type { ClientEvent } from '../events/events';
import type { Builder } from '../model/builder';
import type { Infer, NotBuilder, NotOptions, Unless } from '../options/inference';
import type { CachedData, EntryName, UrlOrRead } from '../read/read-types';
import type {
  Active,
  GetOptions,
  LifetimeOptions,
  NoUrl,
  ReadOptions,
  UnknownMeta,
  Watcher,
} from '../read/types';
import type { Match } from '../url/match';
import type { KeyOptions } from '../url/request';
import type {
  BodyOf,
  DataOf,
  PartOf,
  ReadableUrl,
  ReadParams,
  ResultOf,
  WritableUrl,
  ParamsOption,
} from '../url/route-checks';
import type { DeleteOptions, PendingWrite, WriteOptions } from '../write/types';

export interface ClearOptions {
  /** Whether watchers ask the server again. If not, they make no poll or refetch of their own either. @defaultValue true */
  refetch?: boolean | undefined;
  /** The scope from now on. Left out, it stays. */
  scope?: string | undefined;
}

/** The options of `set`. */
export interface SetOptions extends KeyOptions, LifetimeOptions {}

/** An entry, as `inspect()` lists it. */
export interface EntryInfo {
  readonly key: string;
  readonly url: string;
  readonly method: string;
  readonly status: 'idle' | 'loading' | 'success' | 'error';
  /** With the optimistic layers. */
  readonly data: unknown;
  readonly error: DataError | undefined;
  readonly updatedAt: number | undefined;
  readonly fetching: boolean;
  /** Invalidated, or older than the client's `ttl`. */
  readonly stale: boolean;
  /** How many watchers are subscribed. */
  readonly watchers: number;
  /** The ids of the writes whose changes lie over it. */
  readonly layers: readonly number[];
}

/** A cache with its requests, from `createClient`. Its methods work without `this`. */
export interface Client {
  /** A watcher of a URL. Making one starts nothing; its first subscriber starts the request. */
  watch<Data, Meta = UnknownMeta, Route = unknown, Given extends PropertyKey = never>(
    builder: Builder<Data, DataOf<Route, Given>>,
    url: ReadableUrl<Route, Given>,
    options?: Active<ReadOptions<Data, Meta>> & ReadParams<Route, Given>,
  ): Watcher<Data, Meta, false>;
  watch<Data = unknown, Meta = UnknownMeta, Route = unknown, Given extends PropertyKey = never>(
    url: UrlOrRead<Data, Meta, Route, Given, Active<unknown>>,
    options?: Active<ReadOptions<DataOf<Route, Given, Data>, Meta>> & ReadParams<Route, Given>,
  ): Watcher<DataOf<Route, Given, Data>, Meta, false>;
  // These two match no call. Once four overloads have failed, the compiler quotes only the last.
  watch(unmatched: never, ...rest: never[]): unknown;
  watch(unmatched: never, ...rest: never[]): unknown;
  watch<Data = unknown, Meta = UnknownMeta, Route = unknown, Given extends PropertyKey = never>(
    builder: Builder<Data, DataOf<Route, Given>> | undefined,
    url: ReadableUrl<Route, Given, NoUrl>,
    options?: ReadOptions<Data, Meta> & ReadParams<Route, Given>,
  ): Watcher<Data, Meta>;
  watch<
    Data = unknown,
    Meta = UnknownMeta,
    Route = unknown,
    Given extends PropertyKey = never,
    Second extends NotOptions = symbol,
  >(
    url: UrlOrRead<Data, Meta, Route, Given, unknown, NoUrl>,
    options?: ReadOptions<DataOf<Route, Given, Data>, Meta> & ReadParams<Route, Given> & Infer<Second>,
    ...none: Unless<Second>
  ): Watcher<DataOf<Route, Given, Data>, Meta>;
  /** Fresh data, from the cache or the network. Rejects with the error. */
  get<Data = unknown, Route = unknown, Given extends PropertyKey = never, Second extends NotOptions = symbol>(
    url: UrlOrRead<Data, unknown, Route, Given>,
    options?: GetOptions & ReadParams<Route, Given> & Infer<Second>,
    ...none: Unless<Second>
  ): Promise<DataOf<Route, Given, Data>>;
  get<Data = unknown, Route = unknown, Given extends PropertyKey = never, First extends NotBuilder = symbol>(
    builder: (Builder<Data, DataOf<Route, Given>> & Infer<First>) | undefined,
    url: ReadableUrl<Route, Given>,
    options?: GetOptions & ReadParams<Route, Given>,
    ...none: Unless<First>
  ): Promise<Data>;
  /** For route loaders: the data that a new watcher would show, with a `prefetch` behind it. With none, it is `get`. */
  ensure: Client['get'];
  /** Fills the cache unless it is fresh. Never rejects. */
  prefetch<Data = unknown, Route = unknown, Given extends PropertyKey = never>(
    url: UrlOrRead<Data, unknown, Route, Given>,
    options?: GetOptions & ReadParams<Route, Given>,
  ): Promise<void>;
  /** The data that a watcher with no builder would show now. Starts nothing. */
  peek<Data = unknown, Route = unknown, Given extends PropertyKey = never, Input = unknown>(
    url: EntryName<Route, Given, Input>,
    options?: KeyOptions & ReadParams<Route, Given>,
  ): CachedData<Route, Given, Input, Data> | undefined;
  /** Writes fresh data, under any unsettled optimistic changes. `undefined` changes nothing. */
  set<Data = unknown, Route = unknown, Given extends PropertyKey = never, Input = unknown>(
    url: EntryName<Route, Given, Input>,
    value: (
      data: CachedData<Route, Given, Input, Data> | undefined,
    ) => CachedData<Route, Given, Input, Data> | undefined,
    options?: SetOptions & ReadParams<Route, Given>,
  ): void;
  // As for `watch`.
  set(unmatched: never, ...rest: never[]): void;
  set(unmatched: never, ...rest: never[]): void;
  set<Data = unknown, Route = unknown, Given extends PropertyKey = never, Input = unknown>(
    url: EntryName<Route, Given, Input>,
    value:
      | CachedData<Route, Given, Input, Data>
      | ((
          data: CachedData<Route, Given, Input, Data> | undefined,
        ) => CachedData<Route, Given, Input, Data> | undefined),
    options?: SetOptions & ReadParams<Route, Given>,
  ): void;
  /** Marks entries stale and refetches the watched ones, once for all calls in a tick. Resolves when those have settled. */
  invalidate(match?: Match): Promise<void>;
  /** As `invalidate`, but the data goes at once, from storage too. */
  evict(match?: Match): Promise<void>;
  /** The number of entries with a request under way. */
  fetching(match?: Match): number;
  /** Aborts reads under way. Watchers keep what they had; a waiting `get` rejects with an `AbortError`. */
  cancel(match?: Match): void;
  /** Sign-out, or a switch of `scope`: nothing of the old data is shown, stored or sent afterwards. */
  clear(options?: ClearOptions): void;
  /** Sends a POST, after earlier writes to the same path but for POSTs, and resolves to the reply's data. */
  post<
    Result = unknown,
    Route = unknown,
    Given extends PropertyKey = never,
    Sent extends undefined | symbol = undefined,
  >(
    url: WritableUrl<Route, 'post', Given, Sent>,
    body?: BodyOf<Route, 'post', Sent>,
    options?: WriteOptions<Result, PartOf<Route, 'post', 'data'>> & ParamsOption<Route, 'post', Given>,
  ): Promise<ResultOf<Route, 'post', Given, Result>>;
  /** Sends a PUT, after earlier writes to the same path, and resolves to the reply's data. */
  put<
    Result = unknown,
    Route = unknown,
    Given extends PropertyKey = never,
    Sent extends undefined | symbol = undefined,
  >(
    url: WritableUrl<Route, 'put', Given, Sent>,
    body?: BodyOf<Route, 'put', Sent>,
    options?: WriteOptions<Result, PartOf<Route, 'put', 'data'>> & ParamsOption<Route, 'put', Given>,
  ): Promise<ResultOf<Route, 'put', Given, Result>>;
  /** Sends a PATCH, after earlier writes to the same path, and resolves to the reply's data. */
  patch<
    Result = unknown,
    Route = unknown,
    Given extends PropertyKey = never,
    Sent extends undefined | symbol = undefined,
  >(
    url: WritableUrl<Route, 'patch', Given, Sent>,
    body?: BodyOf<Route, 'patch', Sent>,
    options?: WriteOptions<Result, PartOf<Route, 'patch', 'data'>> & ParamsOption<Route, 'patch', Given>,
  ): Promise<ResultOf<Route, 'patch', Given, Result>>;
  /** Sends a DELETE, after earlier writes to the same path, and resolves to the reply's data. */
  delete<Result = unknown, Route = unknown, Given extends PropertyKey = never>(
    url: WritableUrl<Route, 'delete', Given>,
    options?: DeleteOptions<Result, PartOf<Route, 'delete', 'data'>, PartOf<Route, 'delete', 'body'>> &
      ParamsOption<Route, 'delete', Given>,
  ): Promise<ResultOf<Route, 'delete', Given, Result>>;
  /** The unsettled writes, in call order. */
  writes(match?: Match): PendingWrite[];
  /** Drops an unsettled write, a restored one too, as its `signal` would. An unknown id does nothing. */
  abortWrite(id: number): void;
  /** The cache key of a read. */
  key<Route = unknown, Given extends PropertyKey = never>(
    url: EntryName<Route, Given>,
    options?: KeyOptions & ReadParams<Route, Given>,
  ): string;
  /** Stands in for the browser's focus signal, as React Native needs. */
  setFocused(isFocused: boolean): void;
  /** Stands in for the browser's network signal, as React Native needs. Unlike the browser, it is believed. */
  setOnline(isOnline: boolean): void;
  /** Listens to events, and gives the unsubscribe. */
  on(listener: (event: ClientEvent) => void): () => void;
  /** A read-only list of the entries, for tools. */
  inspect(): readonly EntryInfo[];
  /** Aborts everything, and removes every timer, listener and plugin. */
  dispose(): void;
}
