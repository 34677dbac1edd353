import type { DataError } from '../errors/errors';
import { guard } from '../events/events';
import type { Http } from '../http/http';
import { allowsRetry, isUnanswered, PASSING_STATUSES } from '../http/retry';
import type { Write } from './writes';

/** 511 is a Wi-Fi portal's, and 520 to 530 are a gateway's. */
const OUTAGE = /^(408|425|429|50[234]|511|52\d|530)$/;
const MOST_SUSPECT = 10;

/** How often an `offline` write has had each kind of failure that can add up to a refusal. */
export interface Tally {
  /** Statuses that the option `retry` covers. */
  covered: number;
  /** Answers that may be an outage, or the write's own fault. */
  suspect: number;
}

export const lacksAnswer = ({ call }: Write, error: DataError): boolean =>
  isUnanswered(error) || call.stoppedAtStatus === 0;

/** Whether a failed attempt ends an `offline` write. It is counted in `tally`. */
export function isRefusal(http: Http, write: Write, error: DataError, tally: Tally): boolean {
  const { call, options } = write;
  if (lacksAnswer(write, error)) return false;
  const status = call.stoppedAtStatus ?? error.status!;
  if (options.retry !== undefined && PASSING_STATUSES.includes(status)) {
    const isAllowed = guard(http, write, () => allowsRetry(options, error, ++tally.covered));
    if (isAllowed !== undefined) return !isAllowed;
  }
  // A ky hook that throws at a 401 has most likely failed to renew the token.
  if (status === 401)
    return !call.stoppedAtStatus && (!http.options.onUnauthorized || options.auth === false);
  // A server that is still at work on a request answers 409 to its `Idempotency-Key`.
  if (status === 500 || (status === 409 && write.isRepeated) || call.gotPage)
    return ++tally.suspect >= MOST_SUSPECT;
  return !OUTAGE.test(String(status));
}
