import ky, { type Options } from 'ky';
import type { Context } from '../context/context';
import { pageUrl } from '../context/environment';
import { followRedirects } from './redirect';

/** Hands a request to ky: ours, or the user's own instance. */
export function transmit(
  context: Context,
  address: URL,
  request: Options,
  headers: Headers,
  signal: AbortSignal,
): Promise<Response> {
  const { fetch: ownFetch, ky: ownKy } = context.options;
  // ky calls it as a method, which a browser's `fetch` refuses.
  if (ownFetch) request.fetch = (sent, init) => ownFetch(sent as Request, init);
  // The user's own transport may add secrets of its own to each request, so its redirects stay with `fetch`.
  if (ownKy || ownFetch)
    return throughInstance((ownKy ?? ky) as typeof ky, address, { ...request, headers, signal });

  // No hook reads the request, so these two go past ky, whose copying and chaining of them is slow in Node.
  request.fetch = (sent) => {
    headers.forEach((value, name) => (sent as Request).headers.set(name, value));
    return fetch(sent, { signal });
  };
  return context.options.headers && !pageUrl()
    ? followRedirects(address, request, headers, context.trustedOrigins)
    : ky(address.href, request);
}

/** In ky 1 an instance's `searchParams` replace the URL's query. Given as an option, the query joins them. */
function throughInstance(
  instance: typeof ky,
  { href, search, searchParams }: URL,
  request: Options,
): Promise<Response> {
  let hasParams = false;
  if (search) instance.extend?.((defaults) => ((hasParams = !!defaults.searchParams), {}));
  return hasParams
    ? instance(href.replace(search, ''), { ...request, searchParams })
    : instance(href, request);
}
