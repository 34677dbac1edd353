import type { KyInstance } from 'ky';
import { isBrowser } from '../host/platform';
import type { Address } from '../url/address';
import { isPrivateHeader } from '../url/headers';
import type { Call } from './call';
import type { Http } from './http';
import { throughOwnKy } from './own-ky';
import { asServed, followRedirects, throughKy, withEtag, type Sending, type Served } from './redirect';

/** Whether a redirect that `fetch` follows would do harm: it keeps most headers, and breaks a form in Node. */
function isAtRisk({ headers, body }: Sending['request']): boolean {
  return (
    body instanceof FormData ||
    [...headers].some(([name]) => isPrivateHeader(name) && !/^(authorization|cookie)$/.test(name))
  );
}

/** Hands a request to ky: ours, or the user's own instance. */
export async function transmit(
  http: Http,
  address: Address,
  request: Sending['request'],
  call: Call,
): Promise<Served> {
  const { fetch, ky } = http.options;
  const sending: Sending = {
    request,
    send: ky ? (to, options) => throughOwnKy(ky as KyInstance, to, options) : throughKy,
    // A browser's HTTP cache sends this itself, with no CORS preflight.
    etag: isBrowser() ? undefined : call.etag,
    etagUrl: call.etagUrl,
  };
  // The user's own transport may be the only way out, as through a proxy, so it keeps the redirects that are safe.
  const follows = !isBrowser() && (!(fetch ?? ky) || isAtRisk(request));
  const served = follows
    ? await followRedirects(address, sending, http.trustedOrigins)
    : asServed(await sending.send(address, withEtag(sending)), address);
  if (!sending.etag || served.response.status !== 304 || served.servedUrl === call.etagUrl) return served;
  // `fetch` took the ETag along to another URL, where it means something else.
  return transmit(http, address, request, { ...call, etag: undefined });
}
