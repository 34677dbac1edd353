import { isObject } from '../data/objects';
import { spellQuery } from './query';
import { isPagedRead, isRead, type ReadTarget } from './read-target';
import { canonicalUrl, pathOf, toRequest, type RequestSummary, type UrlRules } from './request';
import type { Selector } from './selector';

/**
 * Picks entries or writes.
 * - A path: `'/articles'` covers `/articles?page=2` and `/articles/1`, but not `/articles-archive`.
 * - `{ list: path }`: that path with any query. With `params`, a query that has those.
 * - `{ exact: url }`: that URL alone.
 * - A read: its one entry, or all the pages of a paged one.
 * - A predicate, which is the only kind that looks at every entry.
 *
 * A path or `{ list }` that finds a paged list finds all its pages.
 */
export type Match =
  | string
  | { list: string; params?: object | undefined }
  | { exact: string }
  | ReadTarget
  | ((request: RequestSummary) => boolean);

/** A list match, narrowed to URLs that `pattern` finds. Unlike a predicate it is indexed, and can be stored. */
export interface NarrowedMatch {
  list: string;
  pattern: string;
  /** It looks at what lies below `list` too. */
  isBelow?: true;
}

/** The members of every match that is an object. The first release knows no `query`, `key` or `pages`, and finds more. */
interface MatchMembers extends Partial<NarrowedMatch> {
  params?: object;
  /** `params`, spelt as in a key. */
  query?: string;
  exact?: string;
  /** Narrows `exact` to one entry, and with `pages` to the list that it begins. */
  key?: string;
  pages?: true;
}

/** A match in the form that is kept, stored and shared: JSON or a predicate, and free of a read's headers and body. */
export function plainMatch<Given extends Match | undefined>(rules: UrlRules, match: Given): Given | Match {
  const { list, exact, params } = Object(match) as MatchMembers;
  if (list !== undefined && params !== undefined) {
    if (!isObject(params) || Array.isArray(params))
      throw new TypeError('The "params" of a match must be an object');
    return { list, query: spellQuery('', params, rules.format.joinsArrays).key } as Match;
  }
  if ((list ?? exact) !== undefined || !isRead(match)) return match;
  const { url, key } = toRequest(rules, match.url, match);
  return { exact: url, key, ...(isPagedRead(match) && { pages: true }) } as Match;
}

function testOfQuery({ pattern, query }: MatchMembers): Selector['test'] {
  if (pattern) return ({ url }) => new RegExp(pattern).test(url);
  const pairs = query ? query.split('&') : undefined;
  return pairs && (({ url }) => pairs.every((pair) => url.split(/[?&]/).includes(pair, 1)));
}

export function toSelector(rules: UrlRules, match: Match | undefined): Selector {
  if (match === undefined) return {};
  if (typeof match === 'function') return { test: match };
  const members = Object(plainMatch(rules, match)) as MatchMembers;
  const { list, exact, key, pages } = members;
  const written = list ?? exact ?? match;
  if (typeof written !== 'string') {
    throw new TypeError('A match must be a path, { list: path }, { exact: url }, a read or a predicate');
  }
  const url = canonicalUrl(rules, written);
  const path = pathOf(url);
  if (members.isBelow) return { ...toSelector(rules, written), test: testOfQuery(members) };
  if (list !== undefined)
    return { key: path, groups: [`${path}?`], test: testOfQuery(members), testsLists: true };
  if (typeof key === 'string') return pages ? { key, groups: [`${url}#pages`], isOneList: true } : { key };
  if (exact !== undefined) return { key: url, groups: [`${url}#`] };
  if (url.includes('?')) return { key: url, groups: [`${url}#`, `${url}#pages`] };
  // The root would be a group of everything, which is not worth its memory.
  if (!path) return { test: (request) => /^([/?]|$)/.test(request.url), testsLists: true };
  return { key: path, groups: [`${path}?`, `${path}/`] };
}
