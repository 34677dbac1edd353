import type { DataError } from '../errors/errors';
import type { SendOptions } from '../http/call';
import type { Builder } from '../model/builder';
import type { Infer } from '../options/inference';
import type { CachedData, EntryName, InferMatched } from '../read/read-types';
import type { HeaderValues } from '../url/headers';
import type { Match } from '../url/match';
import type { KeyOptions, RequestSummary } from '../url/request';
import type { Routed } from '../url/route';
import type { IfTyped, PartOf, ReadParams } from '../url/route-checks';

/** Lays changes over the cache. Updaters must be pure, since they are replayed whenever the data changes. */
export interface OptimisticCache {
  /** Changes one entry, named as for `set`, now or once it loads. */
  update<Data = unknown, Route = unknown, Given extends PropertyKey = never, Input = unknown>(
    url: EntryName<Route, Given, Input>,
    updater: (data: CachedData<Route, Given, Input, Data>) => CachedData<Route, Given, Input, Data>,
    options?: KeyOptions & ReadParams<Route, Given>,
  ): void;
  /** Changes every entry that matches, now or once it loads. */
  updateAll<Data = unknown, Route = unknown, Given extends PropertyKey = never, Input = unknown>(
    match: (Match & InferMatched<Route, Given, Input>) | undefined,
    updater: (
      data: CachedData<Route, Given, Input, Data>,
      request: RequestSummary,
    ) => CachedData<Route, Given, Input, Data>,
  ): void;
  /**
   * Lays fields over every copy of a resource that has them, until a reply replaces them. The resource is its
   * URL under `restApi()`, and `{ type, id }` under `jsonApi()`.
   */
  patch<Route = unknown>(
    resource: (string & Infer<Route, Routed<Route>>) | { type: string; id: string | number },
    fields: IfTyped<Route, Partial<PartOf<Route, 'get', 'data'>> & object, object>,
  ): void;
}

export interface WriteOptions<Result = unknown, Reply = unknown> extends SendOptions {
  /** Shows the change at once. It stays until the server's data holds it, and goes if the write fails. */
  optimistic?: ((cache: OptimisticCache) => void) | undefined;
  /**
   * What goes stale on success.
   * @defaultValue the written path; for PUT, PATCH and DELETE its parent list; whatever `optimistic` touched
   */
  invalidates?: readonly Match[] | undefined;
  /** What goes stale beside the defaults, or beside `invalidates`. */
  alsoInvalidates?: readonly Match[] | undefined;
  /** The promise also waits for the refetches that the write caused. Their failure does not reject it. @defaultValue false */
  awaitRefetch?: boolean | undefined;
  /** Joins the URL's query, as for reads. */
  params?: object | undefined;
  /** Headers for this write alone. They are never stored. */
  headers?: HeaderValues | undefined;
  /** Aborts the write. One that was already sent may still take effect. */
  signal?: AbortSignal | undefined;
  /** Builds the reply. */
  builder?: Builder<Result, Reply> | undefined;
  /** Any JSON value, shown by `writes()`, to tie the write to its row. */
  tag?: unknown;
  /** Wait out a lost network or an outage, until the server takes or refuses it. With `persist()`, survive a reload. @defaultValue false */
  offline?: boolean | undefined;
}

export interface DeleteOptions<Result = unknown, Reply = unknown, Body = unknown> extends WriteOptions<
  Result,
  Reply
> {
  /** A body for the DELETE. */
  body?: Body;
}

/** A write that has not settled. */
export interface PendingWrite {
  /** Rises with each call. The write's events have it too. */
  id: number;
  method: string;
  /** With its query, without `baseUrl`. */
  url: string;
  body: unknown;
  /** The option `tag`. A collection's is the resource's id. */
  tag: unknown;
  /** `'queued'` waits for its turn, for a real id or for the network. */
  status: 'queued' | 'sending' | 'retrying';
  /** Why an `offline` write's last attempt failed, if one has. */
  error?: DataError | undefined;
}
