import { toError, type DataError } from '../errors/errors';
import { emit, guard, report } from '../events/events';
import { tellPlugins } from '../events/plugins';
import type { Reply } from '../format/format';
import { isOnline, seemsOffline } from '../host/host';
import { abortable } from '../http/abortable';
import type { Call } from '../http/call';
import { backoff, delayOf } from '../http/retry';
import { pause, send } from '../http/send';
import { listenToBrowser } from '../read/wake';
import { batch } from '../store/batch';
import { joinQueues } from './queues';
import { isRefusal, lacksAnswer, type Tally } from './refusal';
import type { Write, Writes } from './writes';

const STUCK_AFTER = 3;

/** Waits until the network is back, or it is time to test whether the browser is right that it is not. */
async function whileOffline(writes: Writes, { aborter }: Call, attempt: number): Promise<void> {
  if (seemsOffline(writes)) await pause(writes, backoff(attempt + 1), aborter, writes.onReconnect);
  while (writes.isOnline === false) await pause(writes, Infinity, aborter, writes.onReconnect);
}

/** Tells of an attempt that failed, and waits for the next. */
async function beforeNextAttempt(
  writes: Writes,
  write: Write,
  error: DataError,
  attempt: number,
): Promise<void> {
  const { aborter, retryAfter } = write.call;
  // A server that always says "now" must not be asked without a pause.
  const asked = retryAfter || attempt < STUCK_AFTER ? retryAfter : undefined;
  const delay = asked ?? guard(writes, write, () => delayOf(write.options, attempt)) ?? backoff(attempt);
  batch(writes, () => {
    write.isRepeated ||= !!write.sentAt;
    write.error = error;
    write.setStatus(lacksAnswer(write, error) ? 'queued' : 'retrying');
    emit(writes, 'retry', write, { error, attempt, delay });
  });
  if (asked) await pause(writes, asked, aborter);
  // Being online does not mean that the API can be reached, so no event may ever come.
  else if (isOnline(writes)) await pause(writes, delay, aborter, writes.onReconnect);
}

/** Waits for the write's turn and sends it; an `offline` one again and again, until it is taken or refused. */
export async function deliver(writes: Writes, write: Write): Promise<Reply> {
  const { call, options } = write;
  const { aborter } = call;
  // Stored writes join their queues before the plugins are ready, and so go first.
  if (writes.ready && !write.plan.isRestored) {
    await abortable(writes.ready, aborter);
    // It may depend on one of them.
    writes.format.prepareWrite?.(write);
  }
  joinQueues(writes, write);
  if (write.blockers.length) await abortable(Promise.all(write.blockers), aborter);
  if (options.offline) listenToBrowser(writes);

  const tally: Tally = { covered: 0, suspect: 0 };
  for (let attempt = 1, failuresOnline = 0; ; attempt++) {
    do {
      if (options.offline && !isOnline(writes)) await whileOffline(writes, call, attempt);
      const waits = tellPlugins(writes, 'writeDue', write).filter(Boolean);
      if (waits.length) await abortable(Promise.all(waits), aborter);
    } while (options.offline && writes.isOnline === false);
    if (aborter.aborted) throw aborter.reason;
    write.setStatus('sending');
    try {
      return await abortable(send(writes, call), aborter);
    } catch (thrown) {
      const error = toError(thrown, write);
      if (!options.offline || aborter.aborted || call.isDropped || isRefusal(writes, write, error, tally))
        throw thrown;
      // Without a network it is only waiting, as it was asked to.
      if (isOnline(writes) && ++failuresOnline === STUCK_AFTER) report(writes, error, write);
      await beforeNextAttempt(writes, write, error, attempt);
    }
  }
}
