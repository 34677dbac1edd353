import { hrefOf, isWebScheme, originOf, resolveUrl, type Address } from '../url/address';
import { isPrivateHeader } from '../url/headers';
import { discardBody } from './read-bytes';

const MAX_REDIRECTS = 20;

export type Fetch = (request: Request, init?: RequestInit) => Promise<Response>;

/** One request's way through redirects. */
export interface Route {
  address: Address;
  /** The origins, beside the first, that may see its secrets. */
  trusted: string[];
  signal: AbortSignal;
  /** The ETag to ask with, and where a redirect led when it was served. */
  etag: string | undefined;
  etagUrl: string | undefined;
  /** Where a redirect has led, once one was followed here. */
  servedUrl?: string;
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
 * holds back `Authorization`, and hands over an `X-Api-Key`. It stands in for `fetch`, so ky's hooks see one
 * request and its last reply. Browsers hide redirects, so they cannot use this.
 */
export async function followRedirects(
  route: Route,
  send: Fetch,
  first: Request,
  init?: RequestInit,
): Promise<Response> {
  const { signal, etag, etagUrl } = route;
  // A hook may have sent it elsewhere, or changed its body.
  let address = resolveUrl(first.url) ?? route.address;
  const trusted = [originOf(address), ...route.trusted];
  const spare = first.body ? first.clone() : undefined;
  let body: Promise<ArrayBuffer> | null | undefined;
  let request = first;
  try {
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      const response = await send(request, init);
      const { status } = response;
      const location = [301, 302, 303, 307, 308].includes(status) && response.headers.get('location');
      if (!location) return response;
      discardBody(response.body);
      address = destinationOf(location, address);
      route.servedUrl = hrefOf(address);

      const isStranger = !trusted.includes(originOf(address));
      const dropsBody =
        status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
      const isKept = (name: string): boolean =>
        !(isStranger && isPrivateHeader(name)) && !(dropsBody && name.startsWith('content-'));
      const headers = new Headers([...request.headers].filter(([name]) => isKept(name)));
      if (etag && headers.get('if-none-match') === etag) headers.delete('if-none-match');
      if (etag && route.servedUrl === etagUrl) headers.set('if-none-match', etag);
      if (dropsBody) body = null;
      else if (body === undefined) body = spare?.arrayBuffer();
      const { keepalive } = first;
      const method = dropsBody ? 'GET' : request.method;
      request = new Request(route.servedUrl, {
        method,
        headers,
        body: await body,
        signal,
        keepalive,
        redirect: 'manual',
      });
      // The user's own `fetch` may add secrets to each request. A mock, whose reply no server dated, has no others.
      if (isStranger && (response.url || response.headers.has('date'))) send = fetch;
    }
  } finally {
    if (spare && !spare.bodyUsed) discardBody(spare.body);
  }
  throw new Error('too many redirects');
}
