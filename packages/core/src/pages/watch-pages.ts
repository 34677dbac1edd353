import { contextOf } from '../client/context';
import type { Client } from '../client/types';
import type { Builder } from '../model/builder';
import { toWatchable } from '../read/binding';
import type { Active, MaybeUrl, UnknownMeta } from '../read/types';
import { createPagesWatcher } from './pages-watcher';
import type { PagesOptions, PagesWatcher, RowOf } from './types';

/**
 * A watcher of a paged list. The builder is given one page's data, and each page is an ordinary entry.
 * The loaded pages belong to the cache, so all readers of the URL share them.
 *
 * @example
 * const feed = watchPages(client, postsBuilder, '/posts');
 * feed.subscribe(({ data, hasMore, loadMore }) => render(data, hasMore, loadMore));
 */
export function watchPages<Data, Row = RowOf<Data>, Meta = UnknownMeta>(
  client: Client,
  builder: Builder<Data>,
  url: string,
  options?: Active<PagesOptions<Data, Row, Meta>>,
): PagesWatcher<Data, Row, Meta, false>;
export function watchPages<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  client: Client,
  url: string,
  options?: Active<PagesOptions<Data, Row, Meta>>,
): PagesWatcher<Data, Row, Meta, false>;
export function watchPages<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  client: Client,
  url: MaybeUrl,
  options?: PagesOptions<Data, Row, Meta>,
): PagesWatcher<Data, Row, Meta>;
export function watchPages<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  client: Client,
  builder: Builder<Data> | undefined,
  url: MaybeUrl,
  options?: PagesOptions<Data, Row, Meta>,
): PagesWatcher<Data, Row, Meta>;
export function watchPages(client: Client, ...given: unknown[]): unknown {
  const binding = createPagesWatcher(contextOf(client), given);
  const { loadMore, loadEarlier, reset } = binding;
  return { ...toWatchable(binding), loadMore, loadEarlier, reset };
}
