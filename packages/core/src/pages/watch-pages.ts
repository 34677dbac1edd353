import { contextOf } from '../client/context';
import type { Client } from '../client/types';
import type { Builder } from '../model/builder';
import type { Infer, NotBuilder, Unless } from '../options/inference';
import { toWatchable } from '../read/binding';
import type { UrlOrRead } from '../read/read-types';
import type { Active, NoUrl, UnknownMeta } from '../read/types';
import type { DataOf, ReadableUrl, ReadParams } from '../url/route-checks';
import { createPagesWatcher } from './pages-watcher';
import type { PagesOptions, PagesWatcher, PagingMembers, RowOf, RowsOf } from './types';

/**
 * A watcher of a paged list. The builder is given one page's data, and each page is an ordinary entry.
 * The loaded pages belong to the cache, so all readers of the URL share them.
 *
 * @example
 * const feed = watchPages(client, postsBuilder, '/posts');
 * feed.subscribe(({ data, hasMore, loadMore }) => render(data, hasMore, loadMore));
 */
export function watchPages<
  Data,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  client: Client,
  builder: Builder<Data, DataOf<Route, Given>>,
  url: ReadableUrl<Route, Given>,
  options?: Active<PagesOptions<Data, Row, Meta>> & ReadParams<Route, Given>,
): PagesWatcher<Data, Row, Meta, false>;
export function watchPages<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  client: Client,
  url: UrlOrRead<Data, Meta, Route, Given, Active<PagingMembers<DataOf<Route, Given, Data>, Row, Meta>>>,
  options?: Active<PagesOptions<DataOf<Route, Given, Data>, Row, Meta>> & ReadParams<Route, Given>,
): PagesWatcher<DataOf<Route, Given, Data>, RowsOf<Route, Given, Data, Row>, Meta, false>;
// These two match no call. Once four overloads have failed, the compiler quotes only the last.
export function watchPages(client: Client, unmatched: never, ...rest: never[]): unknown;
export function watchPages(client: Client, unmatched: never, ...rest: never[]): unknown;
export function watchPages<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  client: Client,
  url: UrlOrRead<Data, Meta, Route, Given, PagingMembers<DataOf<Route, Given, Data>, Row, Meta>, NoUrl>,
  options?: PagesOptions<DataOf<Route, Given, Data>, Row, Meta> & ReadParams<Route, Given>,
): PagesWatcher<DataOf<Route, Given, Data>, RowsOf<Route, Given, Data, Row>, Meta>;
export function watchPages<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  First extends NotBuilder = symbol,
>(
  client: Client,
  builder: (Builder<Data, DataOf<Route, Given>> & Infer<First>) | undefined,
  url: ReadableUrl<Route, Given, NoUrl>,
  options?: PagesOptions<Data, Row, Meta> & ReadParams<Route, Given>,
  ...none: Unless<First>
): PagesWatcher<Data, Row, Meta>;
export function watchPages(client: Client, ...given: unknown[]): unknown {
  const binding = createPagesWatcher(contextOf(client), given);
  const { loadMore, loadEarlier, reset } = binding;
  return { ...toWatchable(binding), loadMore, loadEarlier, reset };
}
