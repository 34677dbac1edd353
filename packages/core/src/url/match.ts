import { canonicalUrl, pathOf, type RequestSummary, type UrlRules } from './request';
import type { Selector } from './selector';

/**
 * Picks entries or writes.
 * - A path: `'/articles'` covers `/articles?page=2` and `/articles/1`, but not `/articles-archive`.
 * - `{ list: path }`: that path with any query.
 * - `{ exact: url }`: that URL alone.
 * - A predicate, which is the only kind that looks at every entry.
 *
 * A path or `{ list }` that finds a paged list finds all its pages.
 */
export type Match = string | { list: string } | { exact: string } | ((request: RequestSummary) => boolean);

/** A list match, narrowed to URLs that `pattern` finds. Unlike a predicate it is indexed, and can be stored. */
export interface NarrowedMatch {
  list: string;
  pattern: string;
}

export function toSelector(rules: UrlRules, match: Match | undefined): Selector {
  if (match === undefined) return {};
  if (typeof match === 'function') return { test: match };
  const { list, exact, pattern } = Object(match) as Partial<NarrowedMatch & { exact: string }>;
  const written = list ?? exact ?? match;
  if (typeof written !== 'string') {
    throw new TypeError('A match must be a path, { list: path }, { exact: url } or a predicate');
  }
  const url = canonicalUrl(rules, written);
  const path = pathOf(url);
  if (list !== undefined) {
    const test = pattern ? (request: RequestSummary) => new RegExp(pattern).test(request.url) : undefined;
    return { key: path, groups: [`${path}?`], test, testsLists: true };
  }
  if (exact !== undefined) return { key: url, groups: [`${url}#`] };
  if (url.includes('?')) return { key: url, groups: [`${url}#`, `${url}#pages`] };
  // The root would be a group of everything, which is not worth its memory.
  if (!path) return { test: (request) => /^([/?]|$)/.test(request.url), testsLists: true };
  return { key: path, groups: [`${path}?`, `${path}/`] };
}
