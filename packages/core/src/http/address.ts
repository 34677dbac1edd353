import { describe } from '../errors/errors';
import { pageAddress } from '../host/platform';
import { originOf, resolveUrl, type Address } from '../url/address';
import { isAbsolute, type UrlRules } from '../url/request';
import type { Call } from './call';
import type { Http } from './http';

/** Where a request for `url` goes, if that is known. */
export function locate(rules: UrlRules, url: string, page = pageAddress()): Address | undefined {
  // A relative `baseUrl` means what it meant at the start, wherever the page has navigated since.
  const base = rules.baseUrl === undefined || isAbsolute(url) ? '' : (rules.absoluteBase ?? rules.baseUrl);
  return resolveUrl(base + url, page);
}

export function addressOf(rules: UrlRules, { url, subject }: Call): Address {
  const address = locate(rules, url);
  if (!address)
    throw new TypeError(describe(subject, 'not a whole URL; here "baseUrl" must be an absolute one'));
  // Keys keep brackets readable, but RFC 3986 has none in a query and some servers refuse them.
  address.query = address.query.replace(/[[\]]/g, encodeURIComponent);
  return address;
}

/** Whether the client's `headers` may go there. With no `baseUrl` and no page, the app named every URL itself. */
export function isTrusted(http: Http, address: Address): boolean {
  return (http.baseUrl === undefined && !pageAddress()) || http.trustedOrigins.includes(originOf(address));
}
