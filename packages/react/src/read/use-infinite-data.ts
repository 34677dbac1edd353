import type { Builder, MaybeUrl, PagesOptions, PagesState } from '@x/core';
import { createPagesWatcher, type Active, type RowOf, type UnknownMeta } from '@x/core/internal';
import { useEffect } from 'react';
import type { ClientOption } from '../provider/client-context';
import { createSentinel, type SentinelRef } from './sentinel';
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
> = PagesState<Data, Row, Meta, CanIdle> & {
  /** Put it on an element below the list: more is loaded when that comes into view. */
  sentinelRef: SentinelRef;
};

/**
 * A paged list: `watchPages`' state, and `sentinelRef`. The builder is given one page's data.
 *
 * @example
 * const { data, hasMore, loadMore, sentinelRef } = useInfiniteData(postsBuilder, '/posts');
 */
export function useInfiniteData<Data, Row = RowOf<Data>, Meta = UnknownMeta>(
  builder: Builder<Data>,
  url: string,
  options?: Active<UseInfiniteDataOptions<Data, Row, Meta>>,
): InfiniteState<Data, Row, Meta, false>;
export function useInfiniteData<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  url: string,
  options?: Active<UseInfiniteDataOptions<Data, Row, Meta>>,
): InfiniteState<Data, Row, Meta, false>;
export function useInfiniteData<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  builder: Builder<Data> | undefined,
  url: MaybeUrl,
  options?: UseInfiniteDataOptions<Data, Row, Meta>,
): InfiniteState<Data, Row, Meta>;
// Last, so that the compiler's message for a bad option names that option.
export function useInfiniteData<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  url: MaybeUrl,
  options?: UseInfiniteDataOptions<Data, Row, Meta>,
): InfiniteState<Data, Row, Meta>;
export function useInfiniteData(...given: unknown[]): InfiniteState {
  const context = useContextFor(given);
  const { connection, sentinel } = usePerClient(context, () => {
    const sentinel = createSentinel((): PagesState => pages.getSnapshot());
    const pages = createPagesWatcher(context, given, { sentinelRef: sentinel.ref });
    return { connection: connect(context, pages), sentinel };
  });
  const read = connection.binding.prepare(given);
  const state = useBinding(connection, read);
  const { pages, hasMore, error } = state;
  const key = read.head.request?.key;
  useEffect(() => sentinel.lookAgain(), [sentinel, key, pages.length, hasMore, error]);
  return state as InfiniteState;
}
