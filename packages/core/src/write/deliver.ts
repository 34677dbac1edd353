import type { Reply } from '../format/format';
import { isOnline, seemsOffline } from '../host/host';
import { abortable } from '../http/abortable';
import type { Call } from '../http/call';
import { backoff, isUnanswered } from '../http/retry';
import { pause, send } from '../http/send';
import { listenToBrowser } from '../read/wake';
import { joinQueues } from './queues';
import type { Write, Writes } from './writes';

/** Waits until the network is back, or it is time to test whether the browser is right that it is not. */
async function whileOffline(writes: Writes, { aborter }: Call, attempt: number): Promise<void> {
  if (seemsOffline(writes)) await pause(writes, backoff(attempt + 1), aborter, writes.onReconnect);
  while (writes.isOnline === false) await pause(writes, Infinity, aborter, writes.onReconnect);
}

/** Waits for the write's turn and sends it; an `offline` one again and again, until the server answers. */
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

  for (let attempt = 1; ; attempt++) {
    if (options.offline && !isOnline(writes)) await whileOffline(writes, call, attempt);
    if (aborter.aborted) throw aborter.reason;
    write.setStatus('sending');
    try {
      return await abortable(send(writes, call), aborter);
    } catch (error) {
      const lacksAnswer = isUnanswered(error) || call.isStoppedByHook;
      if (!options.offline || !lacksAnswer || aborter.aborted || call.isDropped) throw error;
      write.isRepeated = true;
      write.setStatus('queued');
      // Being online does not mean that the API can be reached, so no event may ever come.
      if (isOnline(writes)) await pause(writes, backoff(attempt), aborter, writes.onReconnect);
    }
  }
}
