import ky, { type Options } from 'ky';
import { pageUrl } from '../host/host';
import type { Http } from './http';
import { followRedirects } from './redirect';

/** Hands a request to ky: ours, or the user's own instance. */
export function transmit(http: Http, address: URL, request: Options): Promise<Response> {
  const { headers, fetch, ky: own } = http.options;
  if (own) return throughInstance(own as typeof ky, address, request);
  // The user's own transport may add secrets of its own to each request, so its redirects stay with `fetch`.
  return headers && !pageUrl() && !fetch
    ? followRedirects(address, request, http.trustedOrigins)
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
