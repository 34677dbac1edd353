import type { DataError } from '../errors/errors';
import type { ErrorInfo } from '../events/events';
import type { ErrorParser } from '../http/call';
import type { ReadDefaults } from '../read/types';
import type { HeaderValues } from '../url/headers';

declare const formatBrand: unique symbol;

/** How replies are read and cached. Opaque: make one with `restApi()` or `jsonApi()`. */
export interface Format {
  readonly [formatBrand]: true;
}

declare const pluginBrand: unique symbol;

/** An optional feature. Opaque: make one with `persist()`, `syncTabs()` or `logger()`. */
export interface Plugin {
  readonly [pluginBrand]: true;
}

export interface ClientOptions extends ReadDefaults {
  /** Put before every path. It may be relative in a browser. Keys do not include it. */
  baseUrl?: string | undefined;
  /**
   * Sent only to `baseUrl`'s origin and `trustedOrigins`. A function is called for each attempt. In a browser
   * or React Native, a redirect to another origin may carry all of them but `Authorization`.
   */
  headers?: HeaderValues | (() => HeaderValues | undefined | Promise<HeaderValues | undefined>) | undefined;
  /** Further origins that get private headers, and to which a server's links are followed. */
  trustedOrigins?: readonly string[] | undefined;
  /** As in `fetch`. */
  credentials?: 'omit' | 'same-origin' | 'include' | undefined;
  /**
   * Called once for any number of 401s. If it resolves to `true`, each request is replayed once.
   * Give the requests that it makes itself `auth: false`.
   */
  onUnauthorized?: (() => boolean | void | Promise<boolean | void>) | undefined;
  /** Called once for each final failure, however many watch. @defaultValue `console.error` */
  onError?: ((error: DataError, info: ErrorInfo) => void) | undefined;
  /** Whose data this is. Stored entries, unsent writes and tab messages of another scope are never used. */
  scope?: string | undefined;
  /** `restApi()` or `jsonApi()`. @defaultValue plain JSON */
  format?: Format | undefined;
  /** `persist()`, `syncTabs()`, `logger()`. */
  plugins?: readonly Plugin[] | undefined;
  /** Your own ky instance, for its hooks. It must have no prefix or base URL of its own. */
  ky?: ((url: string, options: never) => Promise<Response>) | undefined;
  /** Your own `fetch`. */
  fetch?: ((request: Request, init?: RequestInit) => Promise<Response>) | undefined;
  /** For big integers and the like. @defaultValue `JSON.parse` */
  parseJson?: ((text: string) => unknown) | undefined;
  /** The inverse of `parseJson`. It writes every JSON request body, a read's too. @defaultValue `JSON.stringify` */
  stringifyJson?: ((value: unknown) => string) | undefined;
  /** Gives the `errors` of an error reply, or `undefined` to leave them to the format. */
  parseError?: ErrorParser | undefined;
  /** Unwatched entries kept; the least recently used go first. @defaultValue 10000 */
  maxEntries?: number | undefined;
  /** A larger body, after decompression, is refused. @defaultValue 64 MiB */
  maxBytes?: number | undefined;
}
