import type { Read } from '../read/define-read';
import type { UnknownMeta } from '../read/types';
import type { PagesOptions, RowOf } from './types';

/** A paged list as one plain object, from `definePages`. */
export interface PagesRead<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>
  extends Read<Data, Meta>, PagesOptions<Data, Row, Meta> {}

/**
 * `defineRead` for a paged list. As a match it is all of the list's pages, and for `cache.update` the page
 * that its URL names.
 *
 * @example
 * const feed = definePages({ builder: postsBuilder, url: '/posts', maxPages: 10 });
 */
export function definePages<Data = unknown, Row = RowOf<Data>, Meta = UnknownMeta>(
  read: PagesRead<Data, Row, Meta>,
): PagesRead<Data, Row, Meta> {
  // `isPagedRead` knows a list by this member.
  return { maxPages: undefined, ...read };
}
