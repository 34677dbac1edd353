import type {
  Builder,
  DataOf,
  Infer,
  NotBuilder,
  NotOptions,
  PagingMembers,
  ReadableUrl,
  ReadParams,
  RowsOf,
  Unless,
  UrlOrRead,
} from '@x/core';
import type { RowOf, UnknownMeta } from '@x/core/internal';
import { usePages, useSentinels, type InfiniteState, type UseInfiniteDataOptions } from './use-infinite-data';
import { useSuspendingBinding } from './use-suspending-binding';

/** A list that always has rows. A failed page or refresh keeps them, and is the state's `error`. */
export type SuspenseInfiniteState<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta> = Exclude<
  InfiniteState<Data, Row, Meta, false>,
  { loading: true }
> & { data: Row[] };

export type UseSuspenseInfiniteDataOptions<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta> = Omit<
  UseInfiniteDataOptions<Data, Row, Meta>,
  'preventGetData'
>;

/**
 * `useInfiniteData` with `data` always defined. It suspends, or throws to an error boundary, for the first
 * page only.
 */
export function useSuspenseInfiniteData<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  Second extends NotOptions = symbol,
>(
  url: UrlOrRead<Data, Meta, Route, Given, PagingMembers<DataOf<Route, Given, Data>, Row, Meta>>,
  options?: UseSuspenseInfiniteDataOptions<DataOf<Route, Given, Data>, Row, Meta> &
    ReadParams<Route, Given> &
    Infer<Second>,
  ...none: Unless<Second>
): SuspenseInfiniteState<DataOf<Route, Given, Data>, RowsOf<Route, Given, Data, Row>, Meta>;
export function useSuspenseInfiniteData<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  First extends NotBuilder = symbol,
>(
  builder: (Builder<Data, DataOf<Route, Given>> & Infer<First>) | undefined,
  url: ReadableUrl<Route, Given>,
  options?: UseSuspenseInfiniteDataOptions<Data, Row, Meta> & ReadParams<Route, Given>,
  ...none: Unless<First>
): SuspenseInfiniteState<Data, Row, Meta>;
export function useSuspenseInfiniteData(...given: unknown[]): unknown {
  const list = usePages(given);
  const { connection, binding, read } = list;
  return useSentinels(list, useSuspendingBinding(connection, read, binding.firstReadOf(read)));
}
