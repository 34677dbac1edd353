import { ignore } from '../../data/ignore';
import { describe } from '../../errors/errors';
import { report } from '../../events/events';
import { isUpload } from '../../url/body';
import type { Write } from '../../write/writes';
import type { Session } from '../session';
import { reasonOf } from '../storage/access';

/** Resolves once the write is in the store or has waited long enough, and reports it if it will not get there. */
export function awaitStoring(
  { context, access }: Session,
  write: Write,
  storing: Promise<void>,
): Promise<unknown> {
  const warn = (fault: string, cause?: unknown): void =>
    report(context, new Error(describe(write, fault), { cause }), write, { body: write.body });

  function reportFailure(cause: unknown): void {
    // A `TypeError` is the fault of the write's own body or tag.
    if (!(cause instanceof TypeError)) access.noteFailureReported();
    warn(`the write could not be stored, and will not survive a reload (${reasonOf(cause)})`, cause);
  }

  if (!isUpload(write.body)) return access.inTime(storing).catch(reportFailure);

  // A large file may take seconds, which is no fault unless the page does not last that long.
  const leave = (): unknown => write.confirmedAt || warn('the page was left before the write was stored');
  globalThis.addEventListener?.('pagehide', leave);
  const stopListening = (): void => globalThis.removeEventListener?.('pagehide', leave);
  void Promise.race([storing.catch(reportFailure), write.gone]).then(stopListening);
  return access.inTime(storing).catch(ignore);
}
