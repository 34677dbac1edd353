import { pathOf, type KeyedRequest, type RequestSummary } from './request';

/** Picks entries: the one with `key` and those in `groups`, or without either all; then `test` filters. */
export interface Selector {
  key?: string;
  groups?: string[];
  test?: (request: RequestSummary) => boolean;
}

/**
 * The groups that index an entry, so that a match costs in proportion to what it finds: `/a/` holds what
 * is below `/a`, `/a?` holds `/a` with any query, and `/a#` holds `/a` with any method, body or headers.
 */
export function groupsOf({ key, url }: KeyedRequest): readonly string[] {
  const path = url.includes('?') || url.endsWith('/') ? pathOf(url) : url;
  const folders = foldersOf(path);
  if (key === path) return folders;
  return key === url ? [...folders, `${path}?`] : [...folders, `${path}?`, `${url}#`];
}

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

export function selects(selector: Selector, request: KeyedRequest, groups = groupsOf(request)): boolean {
  const isNamed =
    selector.key === undefined ||
    selector.key === request.key ||
    !!selector.groups?.some((group) => groups.includes(group));
  return isNamed && (!selector.test || selector.test(summaryOf(request)));
}
