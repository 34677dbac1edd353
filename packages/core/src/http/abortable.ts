import type { ErrorSubject } from '../errors/errors';
import { reasonFor, type Abortable } from './aborter';

/** Settles like `work`, or rejects as soon as `signal` aborts, whether or not the work heeds it. */
export function abortable<Result>(
  work: Promise<Result>,
  signal: Abortable,
  subject?: ErrorSubject,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, () => reject(reasonFor(signal, subject)));
    work.then(resolve, reject).finally(stop);
  });
}

/** Calls `listener` when `signal` aborts, or now if it has. Gives the way to stop listening. */
export function onAbort(signal: Abortable | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  else signal?.addEventListener('abort', listener);
  return () => signal?.removeEventListener('abort', listener);
}
