import { locate } from '../http/address';
import { hrefOf } from '../url/address';
import { encode } from '../url/encode';
import { pathOf, withBaseUrl, withoutTrailingSlash, type UrlRules } from '../url/request';

// It would lead out of the list, or stop being a path.
const LEAVES_PATH = /[?#\\]|(^|\/)(\.|%2e){0,2}(\/|$)/i;

/**
 * What follows a list's path and a slash, in the URL of one of its resources. That is the id as one segment,
 * unless the id is itself a path under the list, with or without `baseUrl`.
 */
export function pathBelow(rules: UrlRules, list: string, id: string): string {
  if (!id.includes('/')) return encode(id);
  const address = locate(rules, list);
  const spellings = [list, withBaseUrl(rules, list), ...(address ? [address.path, hrefOf(address)] : [])];
  const start = spellings.map((spelling) => `${pathOf(spelling)}/`).find((each) => id.startsWith(each));
  const rest = withoutTrailingSlash(id.slice(start?.length));
  return start && !LEAVES_PATH.test(rest) ? rest.replace(/[^!-~]+/g, encode) : encode(id);
}
