import { describe, ParseError, plainError } from '../errors/errors';
import { pageAddress } from '../host/platform';
import { locate } from '../http/address';
import type { Reads } from '../read/reads';
import { hrefOf, originOf, resolveUrl, type Address } from '../url/address';
import { addHeaders, isPrivateHeader, type HeaderValues } from '../url/headers';
import { isAbsolute, toRequest, type ReadRequest } from '../url/request';
import type { ListRead } from './list-read';
import type { NextPage, Page, PagesOptions } from './types';

export interface PageRequest extends ReadRequest {
  headers: HeaderValues | undefined;
}

/** What a step adds to a page's position. */
export type Direction = typeof NEXT | typeof PREVIOUS;
export const NEXT = 1;
export const PREVIOUS = -1;

// Lets a link resolve where no origin is known, as with a `fetcher` in Node. It is never requested.
const NO_ORIGIN = 'http://origin.invalid';

const addressFor = (reads: Reads, url: string): Address | undefined =>
  locate(reads, url, pageAddress() ?? resolveUrl(NO_ORIGIN));

/** Resolves a link against the URL that served it, and refuses one that leads to a stranger. */
function resolveLink(reads: Reads, link: string, from: ReadRequest, which: string): string {
  const requested = addressFor(reads, from.sentUrl);
  const servedUrl = reads.entries.get(from.key)?.servedUrl;
  const base = servedUrl ? resolveUrl(servedUrl) : requested;
  let address = base && resolveUrl(link, base);
  if (!base || !address) throw new ParseError(`the link to the ${which} page is not a URL`, from);
  // A server behind a proxy that ends TLS believes that it speaks HTTP.
  const secured = address.scheme === 'http' && resolveUrl(hrefOf({ ...address, scheme: 'https' }));
  if (secured && originOf(secured) === originOf(base)) address = secured;

  const origin = originOf(address);
  // With no `baseUrl`, every URL gets the client's headers, so a redirect cannot vouch for its origin.
  const allowed = [requested, reads.absoluteBase ? base : undefined].flatMap((url) =>
    url ? originOf(url) : [],
  );
  if (![...allowed, ...reads.trustedOrigins].includes(origin)) {
    const cause = `the ${which} page is on ${origin}, which is not in "trustedOrigins"`;
    throw plainError(cause, from);
  }
  if (origin !== NO_ORIGIN) return hrefOf(address);
  const path = address.path + address.query;
  return reads.baseUrl && path.startsWith(`${reads.baseUrl}/`) ? path.slice(reads.baseUrl.length) : path;
}

/** Whether `url` is on the origin that the app named for the list, or on a trusted one. */
export function isTrustedPage(reads: Reads, first: ReadRequest, url: string): boolean {
  const [origin, named] = [url, first.url]
    .map((each) => addressFor(reads, each))
    .map((address) => address && originOf(address));
  return origin === named || reads.trustedOrigins.includes(origin!);
}

/** The list's own headers for the page at `url`. The private ones stay with the origin that the app named. */
function headersAt(reads: Reads, { request, options }: ListRead, url: string): HeaderValues | undefined {
  const { headers } = options;
  if (!headers || isTrustedPage(reads, request, url)) return headers;
  return [...addHeaders(new Headers(), headers)].filter(([name]) => !isPrivateHeader(name));
}

export function pageRequest(reads: Reads, read: ListRead, next: NextPage & { url: string }): PageRequest {
  const { url, params, body = read.options.body } = next;
  const headers = headersAt(reads, read, url);
  return Object.assign(toRequest(reads, url, { method: read.options.method, headers, params, body }), {
    headers,
  });
}

/** What the app, or else the server, says lies beyond a page. */
export function linkOf({ next, prev }: PagesOptions, page: Page, direction: Direction): unknown {
  if (direction === NEXT) return next ? next(page) : page.links?.next;
  return prev ? prev(page) : page.links?.prev;
}

/** The request for the page beyond `page`, or `undefined` at the end. Throws if it cannot be followed. */
export function linkedRequest(
  reads: Reads,
  read: ListRead,
  page: Page,
  from: ReadRequest,
  direction: Direction,
): PageRequest | undefined {
  const name = direction === NEXT ? 'next' : 'prev';
  const link = linkOf(read.options, page, direction);
  if (!link) return undefined;
  if (typeof link !== 'string' && typeof link !== 'object') {
    throw new TypeError(
      describe(from, `option "${name}" must give a URL, { url, params, body } or undefined`),
    );
  }
  const { url = from.sentUrl, params, body }: NextPage = typeof link === 'string' ? { url: link } : link;
  // What the app returns is a path like any other, unless it can only be the server's link passed on.
  const isLink =
    !read.options[name] ||
    url === page.links?.[name] ||
    /^(\?|\/\/)/.test(url) ||
    (isAbsolute(url) && url !== from.url && url !== from.sentUrl);
  const resolved = isLink ? resolveLink(reads, url, from, direction === NEXT ? 'next' : 'previous') : url;
  return pageRequest(reads, read, { url: resolved, params, body });
}
