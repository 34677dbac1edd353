import type { Reads } from '../read/reads';
import type { State } from '../read/types';
import type { EntryWatcher } from '../read/watcher';
import { batch, notify } from '../store/batch';
import type { Store } from '../store/store';
import type { KeyedRequest, ReadRequest } from '../url/request';
import { nextRequest, type PageRequest } from './next-page';
import type { Page, PagesOptions } from './types';

/** A page after the first. Its watcher asks for nothing by itself. */
export interface LaterPage {
  request: PageRequest;
  watcher: EntryWatcher;
  unsubscribe?: () => void;
}

export interface LoadedPage {
  request: ReadRequest;
  state: State;
}

export const hasOwnData = (state: State): boolean =>
  state.data !== undefined && !state.isPrevious && !state.isPlaceholder;

export function toPage({ request, state: { data, meta, links } }: LoadedPage): Page {
  return { data, meta, links, url: request.url };
}

/** The next page's request. There is none if that page is one of these, or loading would never end. */
export function requestAfter(
  reads: Reads,
  options: PagesOptions,
  loaded: LoadedPage[],
): PageRequest | undefined {
  const last = loaded.at(-1);
  const next = last && nextRequest(reads, options, toPage(last), last.request, loaded[0]!.request);
  return loaded.some(({ request }) => request.key === next?.key) ? undefined : next;
}

/** The first page's watcher polls for the whole list, so it must wait for any page's `Retry-After`. */
export function holdPoll(store: Store, first: KeyedRequest | undefined, page: KeyedRequest): void {
  const head = first && store.entries.get(first.key);
  const pollAfter = store.entries.get(page.key)?.pollAfter ?? 0;
  if (!head || pollAfter <= head.pollAfter) return;
  head.pollAfter = pollAfter;
  batch(store, () => notify(store, head));
}
