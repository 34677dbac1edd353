import type { Builder, MaybeUrl, ReadOptions, State } from '@x/core';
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
export function useData<Data, Meta = UnknownMeta>(
  builder: Builder<Data>,
  url: string,
  options?: Active<UseDataOptions<Data, Meta>>,
): State<Data, Meta, false>;
export function useData<Data = unknown, Meta = UnknownMeta>(
  url: string,
  options?: Active<UseDataOptions<Data, Meta>>,
): State<Data, Meta, false>;
export function useData<Data = unknown, Meta = UnknownMeta>(
  builder: Builder<Data> | undefined,
  url: MaybeUrl,
  options?: UseDataOptions<Data, Meta>,
): State<Data, Meta>;
// Last, so that the compiler's message for a bad option names that option.
export function useData<Data = unknown, Meta = UnknownMeta>(
  url: MaybeUrl,
  options?: UseDataOptions<Data, Meta>,
): State<Data, Meta>;
export function useData(...given: unknown[]): State {
  const context = useContextFor(given);
  const connection = usePerClient(context, () => connect(context, new EntryWatcher(context, given)));
  return useBinding(connection, connection.binding.prepare(given));
}
