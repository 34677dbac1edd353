import { pathOf, type KeyedRequest, type RequestSummary } from './request';

/** Picks entries: the one with `key` and those in `groups`, or without either all; then `test` filters. */
export interface Selector {
  key?: string;
  groups?: string[];
  test?: (request: RequestSummary) => boolean;
  /** `test` stands for a path, so a page passes where its list's URL does. */
  testsLists?: boolean;
  /** Of `groups` it wants only the pages of the list that `key` begins. */
  isOneList?: boolean;
}

/**
 * The groups that index an entry, so that a match costs in proportion to what it finds: `/a/` holds what
 * is below `/a`, `/a?` holds `/a` with any query, and `/a#` holds `/a` with any method, body or headers.
 * A page is also in those that would find its list by path, and `/a#pages` holds the pages of the lists at `/a`.
 */
export function groupsOf({
  key,
  url,
  lists,
}: Pick<KeyedRequest, 'key' | 'url' | 'lists'>): readonly string[] {
  if (lists) {
    const ofLists = lists
      .map(urlOf)
      .flatMap((list) => [...foldersOf(pathOf(list)), `${pathOf(list)}?`, `${list}#pages`]);
    return [...groupsOf({ key, url }), ...ofLists];
  }
  const path = url.includes('?') || url.endsWith('/') ? pathOf(url) : url;
  const folders = foldersOf(path);
  if (key === path) return folders;
  return key === url ? [...folders, `${path}?`] : [...folders, `${path}?`, `${url}#`];
}

const urlOf = (key: string): string => key.split('#')[0]!;

// Requests tend to come in runs under one folder.
let lastFolders: string[] = [];

function foldersOf(path: string): readonly string[] {
  const last = lastFolders.at(-1);
  if (last && path.startsWith(last) && !path.includes('/', last.length)) return lastFolders;
  lastFolders = [];
  for (let slash = 0; (slash = path.indexOf('/', slash + 1)) > 0;) lastFolders.push(path.slice(0, slash + 1));
  return lastFolders;
}

export function summaryOf({ url, method, body }: RequestSummary): RequestSummary {
  return { url, method, body };
}

export function passes({ key, test, testsLists, isOneList }: Selector, request: KeyedRequest): boolean {
  if (isOneList) return request.key === key || !!request.lists?.includes(key!);
  if (!test || test(summaryOf(request))) return true;
  return !!testsLists && !!request.lists?.some((list) => test({ ...summaryOf(request), url: urlOf(list) }));
}

export function selects(selector: Selector, request: KeyedRequest, groups = groupsOf(request)): boolean {
  const isNamed =
    selector.key === undefined ||
    selector.key === request.key ||
    !!selector.groups?.some((group) => groups.includes(group));
  return isNamed && passes(selector, request);
}
