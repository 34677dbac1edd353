import type { ReadOptions, State, UnknownMeta, Watchable, WatchArguments } from '../read/types';
import type { Links } from '../store/entry';
import type { DataOf } from '../url/route-checks';

/** One page of a list, after its builder. */
export interface Page<Data = unknown, Meta = UnknownMeta> {
  data: Data;
  meta: Meta | undefined;
  links: Links | undefined;
  /** Its URL with the query, without `baseUrl`. */
  url: string;
}

/** The request for the next page, or the previous one. */
export interface NextPage {
  /** @defaultValue this page's URL */
  url?: string;
  /** Each replaces the parameter of its name in the URL's query. */
  params?: object;
  /** For a read by POST. @defaultValue the first page's */
  body?: unknown;
}

/** The type of a row, where a page is an array. */
export type RowOf<Data> = Data extends readonly (infer Row)[] ? Row : unknown;

/** The row of a list: what `rows` picks, or else that of a page, which may be a route's data. */
export type RowsOf<Route, Given, Data, Row> = unknown extends Route
  ? Row
  : 'rows' extends Given
    ? Row
    : RowOf<DataOf<Route, Given, Data>>;

/** What a paged list adds to a read's options. */
export interface PagingMembers<Data, Row, Meta> {
  /** The page after this one, or `undefined` at the end. @defaultValue `links.next` */
  next?:
    ((page: Page<NoInfer<Data>, NoInfer<Meta>>) => string | NextPage | null | undefined | false) | undefined;
  /** The page before this one, or `undefined` at the start. @defaultValue `links.prev` */
  prev?:
    ((page: Page<NoInfer<Data>, NoInfer<Meta>>) => string | NextPage | null | undefined | false) | undefined;
  /** Loading past this many pages drops one from the other end. @defaultValue Infinity */
  maxPages?: number | undefined;
  /** Picks the rows, where a page is not an array. */
  rows?: ((data: NoInfer<Data>) => readonly Row[]) | undefined;
}

export interface PagesOptions<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>
  extends ReadOptions<Data, Meta>, PagingMembers<Data, Row, Meta> {}

/** What a paged list adds to a state. */
export interface Paging<Data = unknown, Meta = UnknownMeta> {
  pages: Page<Data, Meta>[];
  hasMore: boolean;
  loadingMore: boolean;
  /** Loads the next page, or tries a failed one again. Resolves when settled, and never rejects. */
  loadMore: () => Promise<void>;
  hasEarlier: boolean;
  loadingEarlier: boolean;
  /** `loadMore`, towards the start. */
  loadEarlier: () => Promise<void>;
  /** Goes back to the page that the list's URL names, and refreshes it. Never rejects. */
  reset: () => Promise<void>;
}

/** `data` is all rows in order, each `id` once. `meta` and `links` are the last page's. */
export type PagesState<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  CanIdle extends boolean = true,
> = State<Row[], Meta, CanIdle> & Paging<Data, Meta>;

export interface PagesWatcher<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  CanIdle extends boolean = true,
> extends Watchable<
  PagesState<Data, Row, Meta, CanIdle>,
  WatchArguments<Data, PagesOptions<Data, Row, Meta>, CanIdle>
> {
  /** Loads the next page, or tries a failed one again. Resolves when settled, and never rejects. */
  loadMore: () => Promise<void>;
  /** `loadMore`, towards the start. */
  loadEarlier: () => Promise<void>;
  /** Goes back to the page that the list's URL names, and refreshes it. Never rejects. */
  reset: () => Promise<void>;
}

export interface PrefetchPagesOptions<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
> extends PagesOptions<Data, Row, Meta> {
  /** How many pages the list should have. @defaultValue 1 */
  pages?: number | undefined;
  /** Gives up. What has arrived stays. */
  signal?: AbortSignal | undefined;
}
