import type { Reply } from '../format/format';
import { isOnline } from '../host/host';
import { abortable } from '../http/abortable';
import { backoff, isUnanswered } from '../http/retry';
import { pause, send } from '../http/send';
import { listenToBrowser } from '../read/wake';
import { pathOf } from '../url/request';
import type { Write, Writes } from './writes';

// No path can have this name.
const OFFLINE_QUEUE = '#offline';

/** Takes the last place in the write's queues. It leaves them only after those ahead have, even if aborted. */
function joinQueues(writes: Writes, write: Write): void {
  const { queues } = writes;
  const queue = write.plan.queue ?? (write.method === 'POST' ? undefined : pathOf(write.url));
  if (queue !== undefined) write.queues.push(queue);
  if (write.options.offline) write.queues.push(OFFLINE_QUEUE);
  const ahead = write.queues.flatMap((name) => queues.get(name)?.gone ?? []);
  for (const name of write.queues) queues.set(name, write);
  write.blockers.push(...ahead);
  if (ahead.length) write.gone = Promise.all([...ahead, write.gone]);
  void write.gone.then(() => {
    for (const name of write.queues) if (queues.get(name) === write) queues.delete(name);
  });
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
    while (options.offline && !isOnline(writes)) await pause(writes, Infinity, aborter, writes.onReconnect);
    if (aborter.aborted) throw aborter.reason;
    write.setStatus('sending');
    try {
      return await abortable(send(writes, call), aborter);
    } catch (error) {
      if (!options.offline || !isUnanswered(error) || aborter.aborted || call.isDropped) throw error;
      write.isRepeated = true;
      write.setStatus('queued');
      // Being online does not mean that the API can be reached, so no event may ever come.
      if (isOnline(writes)) await pause(writes, backoff(attempt), aborter, writes.onReconnect);
    }
  }
}
