import { describe, ParseError, RequestError } from '../errors/errors';
import { pageUrl } from '../host/host';
import { originOf, parseUrl } from '../http/address';
import type { Reads } from '../read/reads';
import { isAbsolute, toRequest, withBaseUrl, type KeyedRequest } from '../url/request';
import type { NextPage, Page, PagesOptions } from './types';

// Lets a link resolve where no origin is known, as with a `fetcher` in Node. It is never requested.
const NO_ORIGIN = 'http://origin.invalid';

/** Resolves a link against the URL that served it, and refuses one that leads to a stranger. */
function resolveLink(reads: Reads, link: string, from: KeyedRequest): string {
  const requested = parseUrl(withBaseUrl(reads, from.url), pageUrl() ?? NO_ORIGIN);
  const servedUrl = reads.entries.get(from.key)?.servedUrl;
  const base = servedUrl ? parseUrl(servedUrl) : requested;
  const address = base && parseUrl(link, base.href);
  if (!address) throw new ParseError('the link to the next page is not a URL', from);

  const origin = originOf(address);
  // With no `baseUrl`, every URL gets the client's headers, so a redirect cannot vouch for its origin.
  const allowed = [requested, reads.absoluteBase ? base : undefined].flatMap((url) =>
    url ? originOf(url) : [],
  );
  if (![...allowed, ...reads.trustedOrigins].includes(origin)) {
    const cause = `the next page is on ${origin}, which is not in "trustedOrigins"`;
    throw new RequestError(cause, from);
  }
  if (origin !== NO_ORIGIN) return address.href;
  const path = address.href.slice(origin.length);
  return reads.baseUrl && path.startsWith(`${reads.baseUrl}/`) ? path.slice(reads.baseUrl.length) : path;
}

/** The request for the page after `page`, or `undefined` at the end. Throws if it cannot be followed. */
export function nextRequest(
  reads: Reads,
  options: PagesOptions,
  page: Page,
  from: KeyedRequest,
): KeyedRequest | undefined {
  const next = options.next ? options.next(page) : page.links?.next;
  if (!next) return undefined;
  if (typeof next !== 'string' && typeof next !== 'object') {
    throw new TypeError(describe(from, 'option "next" must give a URL, { url, params, body } or undefined'));
  }
  const {
    url = from.url,
    params,
    body = options.body,
  } = typeof next === 'string' ? ({ url: next } as NextPage) : next;
  // What the app returns is a path like any other, unless it can only be the server's link passed on.
  const isLink =
    !options.next ||
    url === page.links?.next ||
    /^(\?|\/\/)/.test(url) ||
    (isAbsolute(url) && url !== from.url);
  const { method, headers } = options;
  return toRequest(reads, isLink ? resolveLink(reads, url, from) : url, {
    method,
    headers,
    params,
    body,
  });
}
