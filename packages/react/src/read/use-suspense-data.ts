import type {
  Builder,
  DataOf,
  Infer,
  NotBuilder,
  NotOptions,
  ReadableUrl,
  ReadParams,
  Unless,
  UrlOrRead,
} from '@x/core';
import { EntryWatcher, type ErrorState, type SuccessState, type UnknownMeta } from '@x/core/internal';
import { connect } from './use-binding';
import { useContextFor } from './use-context-for';
import type { UseDataOptions } from './use-data';
import { usePerClient } from './use-per-client';
import { useSuspendingBinding } from './use-suspending-binding';

/** A state that always has data. A failed revalidation keeps it, and is the state's `error`. */
export type SuspenseState<Data = unknown, Meta = UnknownMeta> =
  SuccessState<Data, Meta> | (ErrorState<Data, Meta> & { data: Data });

export type UseSuspenseDataOptions<Data = unknown, Meta = UnknownMeta> = Omit<
  UseDataOptions<Data, Meta>,
  'preventGetData'
>;

/**
 * `useData` with `data` always defined. It suspends, or throws to an error boundary, only while it has no
 * data. A boundary's reset tries again.
 */
export function useSuspenseData<
  Data = unknown,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  Second extends NotOptions = symbol,
>(
  url: UrlOrRead<Data, Meta, Route, Given>,
  options?: UseSuspenseDataOptions<DataOf<Route, Given, Data>, Meta> &
    ReadParams<Route, Given> &
    Infer<Second>,
  ...none: Unless<Second>
): SuspenseState<DataOf<Route, Given, Data>, Meta>;
export function useSuspenseData<
  Data = unknown,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  First extends NotBuilder = symbol,
>(
  builder: (Builder<Data, DataOf<Route, Given>> & Infer<First>) | undefined,
  url: ReadableUrl<Route, Given>,
  options?: UseSuspenseDataOptions<Data, Meta> & ReadParams<Route, Given>,
  ...none: Unless<First>
): SuspenseState<Data, Meta>;
export function useSuspenseData(...given: unknown[]): unknown {
  const context = useContextFor(given);
  const connection = usePerClient(context, () => connect(context, new EntryWatcher(context, given)));
  const read = connection.binding.prepare(given);
  return useSuspendingBinding(connection, read, read);
}
