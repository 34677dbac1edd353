import { describe, ParseError, RequestError } from '../errors/errors';
import { pageAddress } from '../host/platform';
import { locate } from '../http/address';
import type { Reads } from '../read/reads';
import { hrefOf, originOf, resolveUrl, type Address } from '../url/address';
import { addHeaders, isPrivateHeader, type HeaderValues } from '../url/headers';
import { isAbsolute, toRequest, type ReadRequest } from '../url/request';
import type { NextPage, Page, PagesOptions } from './types';

export interface PageRequest extends ReadRequest {
  headers: HeaderValues | undefined;
}

// Lets a link resolve where no origin is known, as with a `fetcher` in Node. It is never requested.
const NO_ORIGIN = 'http://origin.invalid';

const addressFor = (reads: Reads, url: string): Address | undefined =>
  locate(reads, url, pageAddress() ?? resolveUrl(NO_ORIGIN));

/** Resolves a link against the URL that served it, and refuses one that leads to a stranger. */
function resolveLink(reads: Reads, link: string, from: ReadRequest): string {
  const requested = addressFor(reads, from.sentUrl);
  const servedUrl = reads.entries.get(from.key)?.servedUrl;
  const base = servedUrl ? resolveUrl(servedUrl) : requested;
  let address = base && resolveUrl(link, base);
  if (!base || !address) throw new ParseError('the link to the next page is not a URL', from);
  // A server behind a proxy that ends TLS believes that it speaks HTTP.
  const secured = address.scheme === 'http' && resolveUrl(hrefOf({ ...address, scheme: 'https' }));
  if (secured && originOf(secured) === originOf(base)) address = secured;

  const origin = originOf(address);
  // With no `baseUrl`, every URL gets the client's headers, so a redirect cannot vouch for its origin.
  const allowed = [requested, reads.absoluteBase ? base : undefined].flatMap((url) =>
    url ? originOf(url) : [],
  );
  if (![...allowed, ...reads.trustedOrigins].includes(origin)) {
    const cause = `the next page is on ${origin}, which is not in "trustedOrigins"`;
    throw new RequestError(cause, from);
  }
  if (origin !== NO_ORIGIN) return hrefOf(address);
  const path = address.path + address.query;
  return reads.baseUrl && path.startsWith(`${reads.baseUrl}/`) ? path.slice(reads.baseUrl.length) : path;
}

/** The list's own headers for the page at `url`. The private ones stay with the origin that the app named. */
function headersAt(
  reads: Reads,
  url: string,
  first: ReadRequest,
  headers: HeaderValues | undefined,
): HeaderValues | undefined {
  if (!headers) return undefined;
  const [origin, named] = [url, first.url]
    .map((each) => addressFor(reads, each))
    .map((address) => address && originOf(address));
  if (origin === named || reads.trustedOrigins.includes(origin!)) return headers;
  return [...addHeaders(new Headers(), headers)].filter(([name]) => !isPrivateHeader(name));
}

/** The request for the page after `page`, or `undefined` at the end. Throws if it cannot be followed. */
export function nextRequest(
  reads: Reads,
  options: PagesOptions,
  page: Page,
  from: ReadRequest,
  first: ReadRequest,
): PageRequest | undefined {
  const next = options.next ? options.next(page) : page.links?.next;
  if (!next) return undefined;
  if (typeof next !== 'string' && typeof next !== 'object') {
    throw new TypeError(describe(from, 'option "next" must give a URL, { url, params, body } or undefined'));
  }
  const {
    url = from.sentUrl,
    params,
    body = options.body,
  } = typeof next === 'string' ? ({ url: next } as NextPage) : next;
  // What the app returns is a path like any other, unless it can only be the server's link passed on.
  const isLink =
    !options.next ||
    url === page.links?.next ||
    /^(\?|\/\/)/.test(url) ||
    (isAbsolute(url) && url !== from.url && url !== from.sentUrl);
  const resolved = isLink ? resolveLink(reads, url, from) : url;
  const headers = headersAt(reads, resolved, first, options.headers);
  return { ...toRequest(reads, resolved, { method: options.method, headers, params, body }), headers };
}
