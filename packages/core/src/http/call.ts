import type { DataError, ErrorSubject } from '../errors/errors';
import type { Links } from '../store/entry';
import type { HeaderValues } from '../url/headers';
import type { Aborter } from './aborter';
import type { EncodedBody } from './encode-body';

/** How a request is sent, for reads and writes alike. */
export interface SendOptions {
  /**
   * How often to try again, or a function that is given the number of attempts that have failed. Only
   * network errors, time-outs, 408, 429, 500, 502, 503 and 504 are retried.
   * @defaultValue 2 for reads, 0 for writes
   */
  retry?: number | ((error: DataError, attempt: number) => boolean) | undefined;
  /** Milliseconds before a retry. `Retry-After` goes first. @defaultValue backoff with jitter */
  retryDelay?: number | ((attempt: number) => number) | undefined;
  /**
   * Milliseconds for each HTTP attempt, body included; 0 or `Infinity` for no limit.
   * @defaultValue 30000, and none for uploads of `FormData` and `Blob`
   */
  timeout?: number | undefined;
  /** Reads a 2xx reply in place of the format. What it throws is the error. */
  parse?: ((response: Response) => Promise<ParsedReply> | ParsedReply) | undefined;
  /** With `false`, a 401 does not call `onUnauthorized`: for sign-in, and the renewal itself. @defaultValue true */
  auth?: boolean | undefined;
}

/** What the option `parse` gives. */
export interface ParsedReply {
  data: unknown;
  meta?: unknown;
  links?: Links;
}

/** How much of a reply has arrived, in bytes. */
export interface Progress {
  loaded: number;
  /** `undefined` if the server did not say, or compressed the body. */
  total: number | undefined;
}

/** One fault that an error reply names. */
export interface ParsedError {
  field?: string | undefined;
  detail?: string | undefined;
  code?: string | undefined;
  title?: string | undefined;
}

// As a method, the function may declare a narrower body than `unknown`.
export type ErrorParser = {
  parse(body: unknown, response: Response): readonly ParsedError[] | undefined;
}['parse'];

/** Stands in for HTTP. `url` has `baseUrl` before it. */
export type Fetcher = (request: { url: string; signal: AbortSignal }) => Promise<unknown>;

/** One request on its way, over all its attempts. */
export interface Call {
  subject: ErrorSubject;
  /** As it is sent, without `baseUrl`. The subject's is the key's spelling. */
  url: string;
  options: SendOptions & { headers?: HeaderValues; fetcher?: Fetcher };
  aborter: Aborter;
  isRead: boolean;
  body?: EncodedBody;
  /** The ETag of the data that we hold, and where a redirect led when it was served. */
  etag?: string;
  etagUrl?: string;
  idempotencyKey?: string;
  skipsRenewal?: boolean;
  /** The attempt under way may end, but no other may begin. */
  isDropped?: boolean;
  /** An attempt has been sent, and has not failed yet. */
  isOnWire?: boolean;
  /** A renewal that it began has thrown, and that was reported. */
  hasReportedRenewal?: boolean;
  /** The milliseconds that the last attempt's `Retry-After` asked for. */
  retryAfter?: number;
  /** The app's `headers` or a hook of its ky ended the last attempt: the status by then, or 0 without a reply. */
  stoppedAtStatus?: number;
  /** The last attempt got a web page with status 200, as a Wi-Fi portal sends. */
  gotPage?: boolean;
  /** `parseError` has failed on one of its replies, and that was reported. */
  hasReportedParser?: boolean;
  /** A successful reply is given as it is, with its body unread. */
  wantsResponse?: boolean;
  /** In place of the platform's `fetch`, but not of the app's own. `body` is the request's, if no hook may have changed it. */
  fetch?: (request: Request, body: BodyInit | null | undefined, signal: AbortSignal) => Promise<Response>;
  onSend?(): void;
  onRetry?(): void;
  onProgress?(progress: Progress): void;
}
