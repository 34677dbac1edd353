import ky, { type Options } from 'ky';
import { hrefOf, isWebScheme, originOf, resolveUrl, type Address } from '../url/address';
import { isPrivateHeader } from '../url/headers';
import { discardBody } from './read-bytes';

const MAX_REDIRECTS = 20;

export interface Served {
  response: Response;
  /** Where a redirect led. */
  servedUrl: string | undefined;
}

/** A request, and the way that it goes to the origins that may see its secrets. */
export interface Sending {
  request: Options & { headers: Headers };
  send(address: Address, request: Options): Promise<Response>;
  /** The ETag to ask with, and where a redirect led when it was served. */
  etag: string | undefined;
  etagUrl: string | undefined;
}

export function withEtag({ request, etag }: Pick<Sending, 'request' | 'etag'>): Options {
  if (!etag || request.headers.has('if-none-match')) return request;
  const headers = new Headers(request.headers);
  headers.set('if-none-match', etag);
  return { ...request, headers };
}

/** A reply whose redirects `fetch` followed. React Native's does so whatever it is told, and gives only the URL. */
export function asServed(response: Response, address: Address): Served {
  const isRedirected = response.redirected ?? (!!response.url && response.url !== hrefOf(address));
  return { response, servedUrl: isRedirected ? response.url : undefined };
}

function destinationOf(location: string, from: Address): Address {
  // A header arrives as one character for each byte, and those bytes are UTF-8.
  const encoded = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const address = resolveUrl(encoded, from);
  if (!address) throw new Error('a redirect to what is not a URL');
  if (!isWebScheme(address.scheme)) throw new Error(`a redirect to ${address.scheme}:`);
  return address;
}

/**
 * Follows redirects as `fetch` does, but takes no private header to an origin that is not trusted: `fetch`
 * holds back `Authorization`, and hands over an `X-Api-Key`. Browsers hide redirects, so they cannot use this.
 */
export async function followRedirects(first: Address, sending: Sending, trusted: string[]): Promise<Served> {
  const { etag, etagUrl } = sending;
  let { request, send } = sending;
  for (let address = first, count = 0; count <= MAX_REDIRECTS; count++) {
    const servedUrl = count ? hrefOf(address) : undefined;
    const asked = withEtag({ request, etag: servedUrl === etagUrl ? etag : undefined });
    const response = await send(address, { ...asked, redirect: 'manual' });
    const { status } = response;
    const location = [301, 302, 303, 307, 308].includes(status) && response.headers.get('location');
    if (!location) return count ? { response, servedUrl } : asServed(response, address);

    address = destinationOf(location, address);
    const isStranger = ![originOf(first), ...trusted].includes(originOf(address));
    // A reply that a mock made up has no URL, and must not lead to the real network.
    if (isStranger && request.fetch && !response.url) return { response, servedUrl };
    discardBody(response.body);
    const headers = new Headers(
      [...request.headers].filter(([name]) => !isStranger || !isPrivateHeader(name)),
    );
    request = { ...request, headers };
    if (status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST') {
      request = { ...request, method: 'GET', body: null };
      headers.delete('content-type');
    }
    if (isStranger) {
      // The user's own transport may add secrets of its own to each request.
      send = throughKy;
      delete request.fetch;
    }
  }
  throw new Error('too many redirects');
}

export const throughKy = (address: Address, request: Options): Promise<Response> =>
  ky(hrefOf(address), request);
