import ky, { type Options } from 'ky';
import { originOf } from './address';
import { discardBody } from './read-bytes';

const MAX_REDIRECTS = 20;

/**
 * Follows redirects as `fetch` does, but takes no private header to an origin that is not trusted: `fetch`
 * holds back `Authorization`, and hands over an `X-Api-Key`. Browsers hide redirects, so they cannot use this.
 */
export async function followRedirects(first: URL, request: Options, trusted: string[]): Promise<Response> {
  const headers = request.headers as Headers;
  for (let address = first, count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await ky(address.href, { ...request, redirect: 'manual' });
    const { status } = response;
    const location = response.headers.get('location');
    if (!location || ![301, 302, 303, 307, 308].includes(status)) {
      return count ? Object.defineProperty(response, 'redirected', { value: true }) : response;
    }
    discardBody(response.body);
    // A header arrives as one character for each byte, and those bytes are UTF-8.
    const destination = location.replace(
      /[\x80-\xff]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
    );
    address = new URL(destination, address);
    if (!/^https?:$/.test(address.protocol)) throw new Error(`a redirect to ${address.protocol}`);
    if (status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST') {
      request = { ...request, method: 'GET', body: null };
      headers.delete('content-type');
    }
    if (![originOf(first), ...trusted].includes(originOf(address))) {
      for (const [name] of [...headers]) if (!/^(accept|content-type|range)/.test(name)) headers.delete(name);
    }
  }
  throw new Error('too many redirects');
}
