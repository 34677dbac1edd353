import type { KeptParams, KeptUrl, Read, ReadDefinition } from '../read/read-types';
import type { MaybeUrl, UnknownMeta } from '../read/types';
import type { DataOf } from '../url/route-checks';
import type { PagingMembers, RowOf, RowsOf } from './types';

/** A paged list from `definePages`. `Data` and `Input` are one page's. */
export interface PagesRead<
  Data = unknown,
  Row = RowOf<Data>,
  Input = unknown,
  Meta = UnknownMeta,
  Url extends MaybeUrl = string,
  IsPrevented extends boolean = false,
  Params = object,
>
  extends Read<Data, Input, Meta, Url, IsPrevented, Params>, PagingMembers<Data, Row, Meta> {}

/**
 * `defineRead` for a paged list. As a match it is all of the list's pages, and for `cache.update` the page
 * that its URL names.
 *
 * @example
 * const feed = definePages({ builder: postsBuilder, url: '/posts', maxPages: 10 });
 */
export function definePages<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  Input = 'builder' extends Given ? unknown : Data,
  Url extends MaybeUrl = string,
  IsPrevented extends boolean = false,
>(
  read: ReadDefinition<Data, Meta, Route, Given, Input, Url, IsPrevented> &
    PagingMembers<DataOf<Route, Given, Data>, Row, Meta>,
): PagesRead<
  DataOf<Route, Given, Data>,
  RowsOf<Route, Given, Data, Row>,
  Input,
  Meta,
  KeptUrl<Url, Given>,
  IsPrevented,
  KeptParams<Route, Given>
>;
export function definePages(read: object): object {
  // `isPagedRead` knows a list by this member.
  return { maxPages: undefined, ...read };
}
