import { contextOf, type Context } from '../client/context';
import type { Client } from '../client/types';
import { ignore } from '../data/ignore';
import { abortable } from '../http/abortable';
import type { Builder } from '../model/builder';
import { AMOUNT, checkOptions, SIGNAL } from '../options/check-options';
import type { Infer, NotBuilder, NotOptions, Unless } from '../options/inference';
import { readArguments } from '../read/options';
import { needsRequest, prepareRead } from '../read/prepared-read';
import type { UrlOrRead } from '../read/read-types';
import type { UnknownMeta } from '../read/types';
import { batch } from '../store/batch';
import { toRequest } from '../url/request';
import type { DataOf, ReadableUrl, ReadParams } from '../url/route-checks';
import { edgeOf, type List } from './list';
import { demandCount, pagesRules, splitArguments, toListRead, type ListRead } from './list-read';
import { holdList } from './list-users';
import { loadSlot } from './load-page';
import { NEXT } from './next-page';
import { review } from './review';
import type { PagingMembers, PrefetchPagesOptions, RowOf } from './types';
import { loadBeyond, refresh, soon } from './work';

async function fill(list: List, read: ListRead, count: number): Promise<void> {
  const { context } = list;
  const { options } = read;
  const isOver = (): boolean => list.isEnded || !list.users.size || !!list.slots[0]!.entry?.error;
  const isEmpty = !list.slots[0]!.stamp;
  // On its own first, since storage may give the whole list.
  if (isEmpty)
    await batch(context, () => loadSlot(list, list.slots[0]!, options.forceCallApi ? 'forced' : 'stale'))
      .done;
  if (list.isEnded || !list.users.size) return;
  review(list, read);
  const isStale = list.slots.some(
    ({ entry, request }) =>
      !(isEmpty && request.key === list.key) && (options.forceCallApi || needsRequest(entry!, options)),
  );
  if (isStale || list.brokenAt !== undefined) refresh(list, 'forced');
  await soon(list);

  // Counted from the page that the URL names, which `maxPages` may have dropped.
  const lengthOf = (): number => Math.max(list.slots.length, edgeOf(list, NEXT).position + 1);
  for (let last; !isOver() && lengthOf() < count && last !== edgeOf(list, NEXT);) {
    last = edgeOf(list, NEXT);
    loadBeyond(list, NEXT);
    await soon(list);
  }
}

async function prefetch(
  context: Context,
  read: ListRead,
  count: number,
  signal?: AbortSignal,
): Promise<void> {
  if (signal?.aborted) return;
  const [list, release] = holdList(context, read);
  const filling = fill(list, read, count);
  await (signal ? abortable(filling, signal, read.request) : filling).catch(ignore);
  release();
}

/**
 * Loads the first `pages` pages of a list, or refreshes those that it has if they are stale. For route
 * loaders and servers: give it the options that the list's readers have. It never rejects, but a bad
 * argument throws at once.
 *
 * @example
 * await prefetchPages(client, '/posts', { pages: 2 });
 */
export function prefetchPages<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  Second extends NotOptions = symbol,
>(
  client: Client,
  url: UrlOrRead<Data, Meta, Route, Given, PagingMembers<DataOf<Route, Given, Data>, Row, Meta>>,
  options?: PrefetchPagesOptions<DataOf<Route, Given, Data>, Row, Meta> &
    ReadParams<Route, Given> &
    Infer<Second>,
  ...none: Unless<Second>
): Promise<void>;
export function prefetchPages<
  Data = unknown,
  Row = RowOf<Data>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  First extends NotBuilder = symbol,
>(
  client: Client,
  builder: (Builder<Data, DataOf<Route, Given>> & Infer<First>) | undefined,
  url: ReadableUrl<Route, Given>,
  options?: PrefetchPagesOptions<Data, Row, Meta> & ReadParams<Route, Given>,
  ...none: Unless<First>
): Promise<void>;
export function prefetchPages(client: Client, ...given: unknown[]): Promise<void> {
  const context = contextOf(client);
  const rules = { ...pagesRules(), pages: AMOUNT, signal: SIGNAL };
  const [builder, url, written] = readArguments(given, rules);
  const { pages = 1, signal, ...options } = checkOptions<PrefetchPagesOptions>(written, rules);
  demandCount(pages, 'pages');
  const [headArguments, paging] = splitArguments([builder, url, options]);
  const head = prepareRead(context, headArguments);
  // As for `prefetch`, a missing URL is a mistake.
  head.request ??= toRequest(context, url as string);
  return prefetch(context, toListRead(head, paging)!, pages, signal);
}
