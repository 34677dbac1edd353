import type {
  Builder,
  DataOf,
  Infer,
  NotOptions,
  NoUrl,
  PagesOptions,
  PagesState,
  PagingMembers,
  ReadableUrl,
  ReadParams,
  RowsOf,
  Unless,
  UrlOrRead,
} from '@x/core';
import { createPagesWatcher, type Active, type RowOf, type UnknownMeta } from '@x/core/internal';
import { useEffect } from 'react';
import type { ClientOption } from '../provider/client-context';
import type { Connection } from './connection';
import { createSentinels, type SentinelRefs, type Sentinels } from './sentinel';
import { connect, useBinding } from './use-binding';
import { useContextFor } from './use-context-for';
import { usePerClient } from './use-per-client';

export interface UseInfiniteDataOptions<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>
  extends PagesOptions<Data, Row, Meta>, ClientOption {}

export type InfiniteState<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  CanIdle extends boolean = true,
> = PagesState<Data, Row, Meta, CanIdle> & SentinelRefs;

/**
 * A paged list: `watchPages`' state, with `sentinelRef` and `earlierSentinelRef`. The builder is given one page's data.
 *
 * @example
 * const { data, hasMore, loadMore, sentinelRef } = useInfiniteData(postsBuilder, '/posts');
 */
export function useInfiniteData<
  Data,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  builder: Builder<Data, DataOf<Route, Given>>,
  url: ReadableUrl<Route, Given>,
  options?: Active<UseInfiniteDataOptions<Data, Row, Meta>> & ReadParams<Route, Given>,
): InfiniteState<Data, Row, Meta, false>;
export function useInfiniteData<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  url: UrlOrRead<Data, Meta, Route, Given, Active<PagingMembers<DataOf<Route, Given, Data>, Row, Meta>>>,
  options?: Active<UseInfiniteDataOptions<DataOf<Route, Given, Data>, Row, Meta>> & ReadParams<Route, Given>,
): InfiniteState<DataOf<Route, Given, Data>, RowsOf<Route, Given, Data, Row>, Meta, false>;
// These two match no call. Once four overloads have failed, the compiler quotes only the last.
export function useInfiniteData(unmatched: never, ...rest: never[]): unknown;
export function useInfiniteData(unmatched: never, ...rest: never[]): unknown;
export function useInfiniteData<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  builder: Builder<Data, DataOf<Route, Given>> | undefined,
  url: ReadableUrl<Route, Given, NoUrl>,
  options?: UseInfiniteDataOptions<Data, Row, Meta> & ReadParams<Route, Given>,
): InfiniteState<Data, Row, Meta>;
export function useInfiniteData<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  Second extends NotOptions = symbol,
>(
  url: UrlOrRead<Data, Meta, Route, Given, PagingMembers<DataOf<Route, Given, Data>, Row, Meta>, NoUrl>,
  options?: UseInfiniteDataOptions<DataOf<Route, Given, Data>, Row, Meta> &
    ReadParams<Route, Given> &
    Infer<Second>,
  ...none: Unless<Second>
): InfiniteState<DataOf<Route, Given, Data>, RowsOf<Route, Given, Data, Row>, Meta>;
export function useInfiniteData(...given: unknown[]): InfiniteState {
  const list = usePages(given);
  return useSentinels(list, useBinding(list.connection, list.read, list.read.head.request));
}

type PagesBinding = ReturnType<typeof createPagesWatcher>;
type PreparedPages = ReturnType<PagesBinding['prepare']>;

interface Pages {
  binding: PagesBinding;
  connection: Connection<PreparedPages, PagesState>;
  sentinels: Sentinels;
  read: PreparedPages;
}

/** The component's reader of a list, with this render's read. */
export function usePages(given: unknown[]): Pages {
  const context = useContextFor(given);
  const kept = usePerClient(context, () => {
    const sentinels = createSentinels((): PagesState => binding.getSnapshot());
    const binding = createPagesWatcher(context, given, sentinels.refs);
    return { binding, connection: connect(context, binding), sentinels };
  });
  return { ...kept, read: kept.binding.prepare(given) };
}

export function useSentinels({ sentinels, read }: Pages, state: PagesState): InfiniteState {
  const { pages, hasMore, hasEarlier, error } = state;
  const key = read.head.request?.key;
  const isFull = pages.length >= (read.list?.options.maxPages ?? Infinity);
  useEffect(
    () => sentinels.lookAgain(key, isFull),
    [sentinels, isFull, key, pages, hasMore, hasEarlier, error],
  );
  return state as InfiniteState;
}
