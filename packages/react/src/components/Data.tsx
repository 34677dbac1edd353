import type { Builder, DataOf, MaybeUrl, NoUrl, ReadableUrl, ReadMembers, State } from '@x/core';
import type { Active, UnknownMeta } from '@x/core/internal';
import type { ReactElement, ReactNode } from 'react';
import type { ClientOption } from '../provider/client-context';
import { useData, type UseDataOptions } from '../read/use-data';

/** A read as one object. */
export interface DataSource<Output = unknown, Meta = UnknownMeta> extends UseDataOptions<Output, Meta> {
  /** A function or a schema, as for `useData`. */
  builder?: Builder<Output>;
  /** `null`, `undefined` or `false` means "not yet". */
  url: MaybeUrl;
}

export interface DataProps<
  Output = unknown,
  Meta = UnknownMeta,
  CanIdle extends boolean = true,
> extends DataSource<Output, Meta> {
  children: (state: State<Output, Meta, CanIdle>) => ReactNode;
}

/** A `DataSource` whose URL may be typed. */
export type RoutedSource<Output, Meta, Route, Given extends PropertyKey, Absent = never> = ReadMembers<
  Output,
  Meta,
  Route,
  Given
> &
  ClientOption & { url: ReadableUrl<Route, Given, Absent> };

/**
 * `useData` as a render prop.
 *
 * @example
 * <Data builder={userBuilder} url="/me">{({ data }) => data?.name}</Data>
 */
export function Data<
  Output = unknown,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  props: Active<RoutedSource<Output, Meta, Route, Given>> &
    Pick<DataProps<DataOf<Route, Given, Output>, Meta, false>, 'children'>,
): ReactElement;
// These two match no element. Once four overloads have failed, the compiler quotes only the last.
export function Data(unmatched: never): ReactElement;
export function Data(unmatched: never): ReactElement;
export function Data<
  Output = unknown,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  props: RoutedSource<Output, Meta, Route, Given, NoUrl> &
    Pick<DataProps<DataOf<Route, Given, Output>, Meta>, 'children'>,
): ReactElement;
export function Data({ url, children, ...read }: DataProps<unknown, UnknownMeta, never>): ReactElement {
  return <>{children(useData({ ...read, url }) as never)}</>;
}
