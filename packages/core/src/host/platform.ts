import { resolveUrl, type Address } from '../url/address';

/** What a relative URL is resolved against, where the host has such a thing. */
export function pageAddress(): Address | undefined {
  const href = globalThis.location?.href;
  return href ? resolveUrl(href) : undefined;
}

/** False where `fetch` is built on `XMLHttpRequest`, as in React Native. */
export const hasNativeFetch = (): boolean => 'redirect' in Request.prototype;

/**
 * Whether `fetch` is a browser's, with an HTTP cache and hidden redirects. A `location` does not show that:
 * Expo Router defines one, and so can Deno.
 */
export const isBrowser = (): boolean =>
  !!globalThis.location?.href && hasNativeFetch() && !('Deno' in globalThis);
