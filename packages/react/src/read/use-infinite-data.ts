import type { Builder, MaybeUrl, PagesOptions, PagesState } from '@x/core';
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
  const list = usePages(given);
  return useSentinels(list, useBinding(list.connection, list.read));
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
