import { TimeoutError } from '../errors/errors';
import type { HeaderValues } from '../url/headers';
import { abortable } from './abortable';
import type { Aborter } from './aborter';
import type { HeaderCalls, Http } from './http';

const MOST_PENDING = 100;

/**
 * Calls the client's `headers` function for an attempt. One that asks the same client for its token is called
 * again by its own request. That must end in a time-out, and not overflow the stack or go on for ever.
 */
export async function callHeaders(
  http: Http,
  headers: () => HeaderValues | undefined | Promise<HeaderValues | undefined>,
  attempt: Aborter,
): Promise<HeaderValues | undefined> {
  const calls = (http.headerCalls ??= { isRunning: false, pending: 0, waiting: new Map() });
  // By then the outer call has stored the promise that it means all to share.
  if (calls.isRunning) await Promise.resolve();
  try {
    if (calls.pending < MOST_PENDING) calls.pending++;
    else await abortable(new Promise<void>((resume) => calls.waiting.set(attempt, resume)), attempt);
    let result;
    try {
      calls.isRunning = true;
      result = headers.call(http.options);
    } finally {
      calls.isRunning = false;
    }
    return await abortable(Promise.resolve(result), attempt);
  } finally {
    if (!calls.waiting.delete(attempt)) passOn(calls, attempt);
  }
}

function passOn(calls: HeaderCalls, { reason }: Aborter): void {
  for (const [next, resume] of calls.waiting) {
    // It may be what the call that timed out was waiting for, and would only make another.
    if (reason instanceof TimeoutError)
      next.abort(new TimeoutError('other requests timed out waiting for the "headers" function'));
    if (next.aborted) continue;
    calls.waiting.delete(next);
    return resume();
  }
  calls.pending--;
}
