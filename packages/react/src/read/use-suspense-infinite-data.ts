import type { Builder } from '@x/core';
import type { RowOf, UnknownMeta } from '@x/core/internal';
import { usePages, useSentinels, type InfiniteState, type UseInfiniteDataOptions } from './use-infinite-data';
import { useSuspendingBinding } from './use-suspending-binding';

/** A list that always has rows. A failed page or refresh keeps them, and is the state's `error`. */
export type SuspenseInfiniteState<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta> = InfiniteState<
  Data,
  Row,
  Meta,
  false
> & { data: Row[]; loading: false };

export type UseSuspenseInfiniteDataOptions<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta> = Omit<
  UseInfiniteDataOptions<Data, Row, Meta>,
  'preventGetData'
>;

/**
 * `useInfiniteData` with `data` always defined. It suspends, or throws to an error boundary, for the first
 * page only.
 */
export function useSuspenseInfiniteData<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  builder: Builder<Data> | undefined,
  url: string,
  options?: UseSuspenseInfiniteDataOptions<Data, Row, Meta>,
): SuspenseInfiniteState<Data, Row, Meta>;
export function useSuspenseInfiniteData<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  url: string,
  options?: UseSuspenseInfiniteDataOptions<Data, Row, Meta>,
): SuspenseInfiniteState<Data, Row, Meta>;
export function useSuspenseInfiniteData(...given: unknown[]): unknown {
  const list = usePages(given);
  const { connection, binding, read } = list;
  return useSentinels(list, useSuspendingBinding(connection, read, binding.firstReadOf(read)));
}
