import type { Context, PreparedRead } from '@x/core/internal';

/** What a render wanted to read. It names its client by number, so as not to keep it in memory. */
export interface Attempt {
  client: number;
  key: string;
  url: string;
  /** By the clock that the URL may have been made from. */
  at: number;
}

export function attemptOf({ serial }: Context, { key, url }: NonNullable<PreparedRead['request']>): Attempt {
  return { client: serial, key, url, at: Date.now() };
}

export const isSame = (one: Attempt, other: Attempt): boolean =>
  one.key === other.key && one.client === other.client;

/** A URL without what may be an id or a time: its query or else its last segment, and each segment with a digit. */
const stemOf = ({ url }: Attempt): string =>
  url.replace(/\?.*|[^/?]*$/, '').replace(/[^/]+/g, (segment) => (/\d/.test(segment) ? '' : segment));

/** Whether one component could have made both. React does not say which component a render that suspends is of. */
export const mayRepeat = (next: Attempt, last: Attempt): boolean =>
  next.client >= last.client && stemOf(next) === stemOf(last);

export function loopError(next: Attempt, last: Attempt): Error {
  return new Error(
    next.client === last.client
      ? `Each render reads something new (${last.url}, then ${next.url}): keep a time or a random value in state, above any <Suspense>`
      : `Each render that suspends on ${next.url} has a new client: call createClient() outside React, or keep it in state above the <Suspense>`,
  );
}
