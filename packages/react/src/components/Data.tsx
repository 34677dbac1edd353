import type { Builder, MaybeUrl, State } from '@x/core';
import type { Active, UnknownMeta } from '@x/core/internal';
import type { ReactElement, ReactNode } from 'react';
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

/**
 * `useData` as a render prop.
 *
 * @example
 * <Data builder={userBuilder} url="/me">{({ data }) => data?.name}</Data>
 */
export function Data<Output = unknown, Meta = UnknownMeta>(
  props: Active<DataProps<Output, Meta, false>> & { url: string },
): ReactElement;
export function Data<Output = unknown, Meta = UnknownMeta>(props: DataProps<Output, Meta>): ReactElement;
export function Data({ url, children, ...read }: DataProps<unknown, UnknownMeta, never>): ReactElement {
  return <>{children(useData({ ...read, url } as never) as never)}</>;
}
