import { NetworkError, TimeoutError, type DataError } from '../errors/errors';
import type { Call, SendOptions } from './call';

export const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const LONGEST_RETRY_AFTER = 60_000;

export function isUnanswered(error: unknown): boolean {
  return error instanceof NetworkError || error instanceof TimeoutError;
}

/** Doubles from a second up to 30, each time less a random part, so that clients do not return together. */
export function backoff(attempt: number): number {
  return Math.min(30_000, 500 * 2 ** attempt) * (1 - Math.random() / 2);
}

/** The milliseconds that a `Retry-After` asks for, in seconds or as a date (RFC 9110). `sentAt` is the reply's `Date`. */
export function parseRetryAfter(
  header: string | null | undefined,
  sentAt?: string | null,
): number | undefined {
  if (!header) return undefined;
  if (/^\d+(\.\d+)?$/.test(header)) return +header * 1000;
  // `Date.parse` finds a date in almost anything, and takes the asctime form for local time.
  const date = /\d\d:\d\d:\d\d/.test(header)
    ? Date.parse(header.replace(/(\d\d:\d\d \d{4})$/, '$1 GMT'))
    : NaN;
  // The date is by the server's clock, which may be far from ours.
  return Number.isNaN(date) ? undefined : Math.max(0, date - (Date.parse(sentAt ?? '') || Date.now()));
}

export function allowsRetry({ retry = 0 }: SendOptions, error: DataError, attempt: number): boolean {
  return typeof retry === 'function' ? !!retry(error, attempt) : attempt <= retry;
}

export function delayOf({ retryDelay = backoff }: SendOptions, attempt: number): number {
  return (typeof retryDelay === 'function' ? retryDelay(attempt) : retryDelay) || 0;
}

/** How long to wait after the `attempt`th failure, or `undefined` if the error is final. */
export function delayBeforeRetry(call: Call, error: DataError, attempt: number): number | undefined {
  const asked = call.retryAfter;
  if (!isUnanswered(error) && !PASSING_STATUSES.includes(error.status!)) return undefined;
  if (asked! > LONGEST_RETRY_AFTER) return undefined;
  return allowsRetry(call.options, error, attempt) ? (asked ?? delayOf(call.options, attempt)) : undefined;
}
