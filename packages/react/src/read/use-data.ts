import type {
  Builder,
  DataOf,
  Infer,
  NotOptions,
  NoUrl,
  ReadableUrl,
  ReadOptions,
  ReadParams,
  State,
  Unless,
  UrlOrRead,
} from '@x/core';
import { EntryWatcher, type Active, type UnknownMeta } from '@x/core/internal';
import type { ClientOption } from '../provider/client-context';
import { connect, useBinding } from './use-binding';
import { useContextFor } from './use-context-for';
import { usePerClient } from './use-per-client';

export interface UseDataOptions<Data = unknown, Meta = UnknownMeta>
  extends ReadOptions<Data, Meta>, ClientOption {}

/**
 * Typed, validated, cached data for a URL. The component renders again only for the fields that it read.
 * Inline options and builders are fine. A URL of `null`, `undefined` or `false` means "not yet".
 *
 * @example
 * const { data, loading, error } = useData(userBuilder, path`/users/${id}`);
 */
export function useData<Data, Meta = UnknownMeta, Route = unknown, Given extends PropertyKey = never>(
  builder: Builder<Data, DataOf<Route, Given>>,
  url: ReadableUrl<Route, Given>,
  options?: Active<UseDataOptions<Data, Meta>> & ReadParams<Route, Given>,
): State<Data, Meta, false>;
export function useData<
  Data = unknown,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  url: UrlOrRead<Data, Meta, Route, Given, Active<unknown>>,
  options?: Active<UseDataOptions<DataOf<Route, Given, Data>, Meta>> & ReadParams<Route, Given>,
): State<DataOf<Route, Given, Data>, Meta, false>;
// These two match no call. Once four overloads have failed, the compiler quotes only the last.
export function useData(unmatched: never, ...rest: never[]): unknown;
export function useData(unmatched: never, ...rest: never[]): unknown;
export function useData<
  Data = unknown,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  builder: Builder<Data, DataOf<Route, Given>> | undefined,
  url: ReadableUrl<Route, Given, NoUrl>,
  options?: UseDataOptions<Data, Meta> & ReadParams<Route, Given>,
): State<Data, Meta>;
export function useData<
  Data = unknown,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  Second extends NotOptions = symbol,
>(
  url: UrlOrRead<Data, Meta, Route, Given, unknown, NoUrl>,
  options?: UseDataOptions<DataOf<Route, Given, Data>, Meta> & ReadParams<Route, Given> & Infer<Second>,
  ...none: Unless<Second>
): State<DataOf<Route, Given, Data>, Meta>;
export function useData(...given: unknown[]): State {
  const context = useContextFor(given);
  const connection = usePerClient(context, () => connect(context, new EntryWatcher(context, given)));
  const read = connection.binding.prepare(given);
  return useBinding(connection, read, read.request);
}
