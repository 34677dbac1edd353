import type { DataError } from '../errors/errors';
import type { Fetcher, Progress, SendOptions } from '../http/call';
import type { Builder } from '../model/builder';
import type { Links } from '../store/entry';
import type { KeyOptions } from '../url/request';
import type { Routed } from '../url/route';

/** `null`, `undefined` and `false` mean "not yet". */
export type MaybeUrl = string | null | undefined | false;

/** What stands for a URL, or a read, that is not known yet. */
export type NoUrl = null | undefined | false;

/** The type of `meta` without a `metaBuilder`. */
export type UnknownMeta = Record<string, unknown>;

/** How long an entry is fresh, and how long it is kept. */
export interface LifetimeOptions {
  /** Milliseconds for which data is fresh. Fresh data causes no request. @defaultValue 30000 */
  ttl?: number | undefined;
  /** Milliseconds for which an unwatched entry is kept; never less than its `ttl`. @defaultValue 300000 */
  gcTime?: number | undefined;
}

/** The read options that a client can give defaults for. */
export interface ReadDefaults extends LifetimeOptions, Pick<SendOptions, 'retry' | 'retryDelay' | 'timeout'> {
  /** Milliseconds past `ttl` for which a new watcher is shown the data while it revalidates. @defaultValue Infinity */
  staleWhileRevalidate?: number | undefined;
  /** Refetch stale or failed data when the page regains focus. @defaultValue true */
  refetchOnFocus?: boolean | undefined;
  /** Refetch stale or failed data when the network returns. @defaultValue true */
  refetchOnReconnect?: boolean | undefined;
  /** Show the last URL's data, with `isPrevious`, while the next loads. @defaultValue false */
  keepPrevious?: boolean | undefined;
  /** Stands in for HTTP (axios, an SDK). Its result goes through the format like a parsed body. */
  fetcher?: Fetcher | undefined;
}

/** The options of every read. */
export interface FetchOptions extends KeyOptions, SendOptions, ReadDefaults {
  /** Skip cached data and ask the server. The reply updates the cache for all. @defaultValue false */
  forceCallApi?: boolean | undefined;
  /** Called as the reply downloads. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** The options of `get` and `prefetch`. */
export interface GetOptions extends FetchOptions {
  /** Ends this caller's wait. The request goes on while anyone else waits for it. */
  signal?: AbortSignal | undefined;
}

/** The options of a watcher, and of the hooks. */
export interface ReadOptions<Data = unknown, Meta = UnknownMeta> extends FetchOptions {
  /** Make no automatic request. Cached data shows, and `refresh()` works. @defaultValue false */
  preventGetData?: boolean | undefined;
  /** Milliseconds between polls, or a function of the data. It rests while hidden or offline. @defaultValue false */
  refetchInterval?: number | false | ((data: NoInfer<Data> | undefined) => number | false) | undefined;
  /** Milliseconds that a changed URL waits before its request. Cached data shows at once. @defaultValue 0 */
  debounce?: number | undefined;
  /** A value, or a function that gives one, to show through the builder while there is no data. Never cached. */
  placeholder?: unknown;
  /** A builder for `meta`. */
  metaBuilder?: Builder<Meta> | undefined;
  /** Called after each reply that this watcher sees. */
  onSuccess?: ((data: NoInfer<Data>) => void) | undefined;
}

/** Without `preventGetData`, a watcher of a URL is never idle. */
export type Active<Options> = Options & { preventGetData?: false };

/** A read's options with the defaults filled in. */
export type ReadSettings = ReadOptions &
  GetOptions &
  Required<Pick<ReadDefaults, 'ttl' | 'gcTime' | 'staleWhileRevalidate'>>;

/** What every state has, whatever its `status`. */
export interface StateBase<Meta = UnknownMeta> {
  /** The document's meta. */
  meta: Meta | undefined;
  /** The document's links as sent; for plain JSON, those of the `Link` header. */
  links: Links | undefined;
  /** A request is under way or about to be, first or background. */
  fetching: boolean;
  /** One for each error object that the server sent. */
  errors: DataError[];
  /** `data` is the previous URL's. */
  isPrevious: boolean;
  /** `data` is the `placeholder`. */
  isPlaceholder: boolean;
  /** When the server last confirmed the data, in milliseconds since 1970. */
  updatedAt: number | undefined;
  /** Asks the server again, or joins a request under way. Resolves when settled, and never rejects. */
  refresh: () => Promise<void>;
}

/** Data is wanted, and there is neither data nor an error yet. */
export interface LoadingState<Meta = UnknownMeta> extends StateBase<Meta> {
  status: 'loading';
  loading: true;
  data: undefined;
  error: undefined;
}

export interface SuccessState<Data, Meta = UnknownMeta> extends StateBase<Meta> {
  status: 'success';
  loading: false;
  data: Data;
  error: undefined;
}

/** After a failed revalidation, `data` is kept. */
export interface ErrorState<Data, Meta = UnknownMeta> extends StateBase<Meta> {
  status: 'error';
  loading: false;
  data: Data | undefined;
  error: DataError;
}

/** There is no URL yet, or `preventGetData` is set and nothing is cached. */
export interface IdleState<Meta = UnknownMeta> extends StateBase<Meta> {
  status: 'idle';
  loading: false;
  data: undefined;
  error: undefined;
}

/** `loading`, `error` and `status` each narrow `data`. `CanIdle` is false where data is always wanted. */
export type State<Data = unknown, Meta = UnknownMeta, CanIdle extends boolean = true> =
  | LoadingState<Meta>
  | SuccessState<Data, Meta>
  | ErrorState<Data, Meta>
  | (CanIdle extends true ? IdleState<Meta> : never);

/** A URL or a read that gives `Data`. */
type Source<Data, Options, Absent = never> =
  | (string & Routed<{ get: { data: Data } }>)
  | (Options & { builder?: Builder<Data> | undefined; url: string | Absent })
  | Absent;

/** What a watcher can be pointed at. */
export type WatchArguments<Data, Options, CanIdle extends boolean> = CanIdle extends true
  ? | [url: Source<Data, Options, NoUrl>, options?: Options]
    | [builder: Builder<Data> | undefined, url: MaybeUrl, options?: Options]
  : | [url: Source<Data, Active<Options>>, options?: Active<Options>]
    | [builder: Builder<Data> | undefined, url: string, options?: Active<Options>];

/** A store of states. Its functions work unbound, and it is a Svelte store as it is. */
export interface Watchable<Snapshot, Arguments extends unknown[]> {
  /** Calls `listener` now and at each change, and gives its unsubscribe. The first subscriber starts the request. */
  subscribe: (listener: (state: Snapshot) => void) => () => void;
  /** The state now; the same object while nothing changed. */
  getSnapshot: () => Snapshot;
  /** Asks the server again, or joins a request under way. Resolves when settled, and never rejects. */
  refresh: () => Promise<void>;
  /** Points the watcher at another builder, URL or options. */
  update(...target: Arguments): void;
  /** The state that `update` would give. Changes nothing. */
  preview(...target: Arguments): Snapshot;
}

/** Follows one URL. Making one starts nothing. */
export type Watcher<Data = unknown, Meta = UnknownMeta, CanIdle extends boolean = true> = Watchable<
  State<Data, Meta, CanIdle>,
  WatchArguments<Data, ReadOptions<Data, Meta>, CanIdle>
>;
