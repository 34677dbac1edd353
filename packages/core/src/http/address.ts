import { describe, type ErrorSubject } from '../errors/errors';
import { pageUrl } from '../host/host';
import { isAbsolute } from '../url/request';
import type { Http } from './http';

export function parseUrl(url: string, base = pageUrl()): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** Where a request goes. */
export function addressOf(http: Http, subject: ErrorSubject): URL {
  const { url } = subject;
  // A relative `baseUrl` means what it meant at the start, wherever the page has navigated since.
  const base = http.baseUrl === undefined || isAbsolute(url) ? '' : (http.absoluteBase ?? http.baseUrl);
  const address = parseUrl(base + url);
  if (!address)
    throw new TypeError(describe(subject, 'not a whole URL; here "baseUrl" must be an absolute one'));
  // Keys keep brackets readable, but RFC 3986 has none in a query and some servers refuse them.
  if (address.search) address.search = address.search.replace(/[[\]]/g, encodeURIComponent);
  return address;
}

/** Whether the client's `headers` may go there. With no `baseUrl` and no page, the app named every URL itself. */
export function isTrusted(http: Http, address: URL): boolean {
  return (http.baseUrl === undefined && !pageUrl()) || http.trustedOrigins.includes(originOf(address));
}

/** Unlike `URL.origin`, this tells apart custom schemes such as `capacitor://localhost`. */
export function originOf(address: URL): string {
  return `${address.protocol}//${address.host}`;
}
