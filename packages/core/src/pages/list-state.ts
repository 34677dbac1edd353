import { keepIfSame } from '../data/objects';
import { errorsFor } from '../read/state';
import type { State } from '../read/types';
import type { Joined } from './join';
import type { List } from './list';
import { NEXT, PREVIOUS } from './next-page';
import type { PagesState } from './types';

/** `first` is the state of the first page. Gives `last` if nothing differs. */
export function listState(
  first: State,
  joined: Joined,
  list: List | undefined,
  functions: object,
  last: PagesState | undefined,
): PagesState {
  const error = first.error ?? list?.error ?? joined.error;
  const { meta, links } = joined.pages.at(-1) ?? first;
  const { isPrevious, isPlaceholder, updatedAt } = first;
  // Spreading `first` and adding members to it would be a fifth of the time that a page costs.
  const values = {
    data: joined.rows,
    meta,
    links,
    loading: first.loading && !error,
    fetching: first.fetching || !!list?.work || !!list?.recalled,
    error,
    errors: errorsFor(error, last),
    status: error ? 'error' : first.status,
    isPrevious,
    isPlaceholder,
    updatedAt,
    pages: joined.pages,
    hasMore: joined.hasMore && !isPrevious,
    hasEarlier: joined.hasEarlier && !isPrevious,
    loadingMore: !!list?.wants.has(NEXT),
    loadingEarlier: !!list?.wants.has(PREVIOUS),
  } as PagesState;
  return keepIfSame(last, values) === last ? last! : Object.assign(values, functions);
}
