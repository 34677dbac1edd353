import ky, { type KyInstance, type Options } from 'ky';
import { hasNativeFetch, isBrowser } from '../host/platform';
import { hrefOf, originOf, type Address } from '../url/address';
import { addHeaders, isPrivateHeader, type HeaderValues } from '../url/headers';
import type { Call } from './call';
import type { Http } from './http';
import { defaultsOf, throughOwnKy } from './own-ky';
import { followRedirects, type Fetch, type Route } from './redirect';

export type KyRequest = Omit<Options, 'headers'> & { headers: Headers; signal: AbortSignal };

export interface Served {
  response: Response;
  /** Where a redirect led. */
  servedUrl: string | undefined;
}

/** Whether redirects need more than `fetch` does: it keeps most headers, trusts no origin, and breaks a form in Node. */
function needsCare(
  { headers, body }: KyRequest,
  { address, trusted }: Route,
  defaults: Options | undefined,
): boolean {
  const names = [...headers.keys()];
  if (defaults) names.push(...addHeaders(new Headers(), defaults.headers as HeaderValues).keys());
  return (
    body instanceof FormData ||
    trusted.some((origin) => origin !== originOf(address)) ||
    names.some((name) => isPrivateHeader(name) && !/^(authorization|cookie|if-none-match)$/.test(name))
  );
}

/** Hands a request to ky: ours, or the user's own instance. */
export async function transmit(
  http: Http,
  address: Address,
  request: KyRequest,
  call: Call,
): Promise<Served> {
  const instance = http.options.ky as KyInstance | undefined;
  const defaults = instance && defaultsOf(instance);
  const callFetch =
    call.fetch && ((sent: Request) => call.fetch!(sent, instance ? undefined : request.body, request.signal));
  const ownFetch: Fetch | undefined =
    http.options.fetch ?? (defaults?.fetch as Fetch | undefined) ?? callFetch;
  // A browser's HTTP cache sends this itself, with no CORS preflight.
  const etag = isBrowser() || request.headers.has('if-none-match') ? undefined : call.etag;
  const route: Route = {
    address,
    trusted: http.trustedOrigins,
    signal: request.signal,
    etag,
    etagUrl: call.etagUrl,
  };
  const canFollow = !isBrowser() && hasNativeFetch() && (!instance || !!defaults);
  // The user's own `fetch` may be the only way out, as through a proxy, so it keeps the redirects that are safe.
  const follows = canFollow && (!ownFetch || needsCare(request, route, defaults));

  const options = { ...request };
  if (etag && !(follows && call.etagUrl))
    (options.headers = new Headers(request.headers)).set('if-none-match', etag);
  if (follows) options.redirect = 'manual';
  if (follows || ownFetch) {
    // Never as a method, which is how ky calls it and which a browser's `fetch` refuses.
    const send = ownFetch ?? fetch;
    options.fetch = (sent, init) =>
      follows ? followRedirects(route, send, sent as Request, init) : send(sent as Request, init);
  }
  const href = hrefOf(address);
  const response = await (defaults
    ? throughOwnKy(instance, defaults, address, options)
    : (instance ?? ky)(href, options));

  // React Native's `fetch` gives only the URL that it came to.
  const isRedirected = response.redirected ?? (!!response.url && response.url !== href);
  const servedUrl = route.servedUrl ?? (isRedirected ? response.url : undefined);
  if (!etag || response.status !== 304 || servedUrl === call.etagUrl) return { response, servedUrl };
  // `fetch` took the ETag along to another URL, where it means something else.
  return transmit(http, address, request, { ...call, etag: undefined });
}
