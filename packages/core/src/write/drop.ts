import { abortError, type DataError } from '../errors/errors';
import { emit, report } from '../events/events';
import type { Write, Writes } from './writes';

/** Nobody may be left who knows what an `offline` write held. */
export function reportDropped(writes: Writes, write: Write, error: DataError): void {
  if (write.options.offline) report(writes, error, write, { body: write.body });
}

/** The page or the client is going, so nobody would hear how these end. */
export function reportLastAttempts(writes: Writes): void {
  for (const write of writes.lastAttempts)
    reportDropped(writes, write, abortError(write, 'the cache was cleared'));
  writes.lastAttempts.clear();
}

export function abortWrite(writes: Writes, id: number): void {
  for (const write of writes.unsettled)
    if (write.id === id) return write.call.aborter.abort(abortError(write));
}

/**
 * Forgets every write. At a sign-out the unsent ones are lost, and an attempt under way may finish, though its
 * reply is not taken in.
 */
export function dropWrites(writes: Writes, cause: string, isSignOut: boolean): void {
  const dropped = [...writes.unsettled];
  writes.unsettled.clear();
  writes.queues.clear();
  writes.openLayers.clear();
  for (const write of dropped) {
    const { aborter } = write.call;
    write.call.isDropped = true;
    if (!aborter.aborted && (!isSignOut || !write.call.isOnWire)) {
      aborter.abort(abortError(write, cause));
      if (isSignOut) reportDropped(writes, write, aborter.reason as DataError);
    } else if (!aborter.aborted) {
      writes.lastAttempts.add(write);
    }
    emit(writes, 'write', write, { status: 'failed' });
  }
}
