import { ignore } from '../data/ignore';
import { pathOf } from '../url/request';
import type { Write, Writes } from './writes';

// No path can have this name.
const OFFLINE_QUEUE = '#offline';

/** Puts a write last in a queue, and gives what it has to wait for there. */
export function enqueue(
  { queues }: Writes,
  write: Write,
  name: string,
  isShared: boolean,
): Promise<unknown> | undefined {
  const before = queues.get(name);
  const all = before ? Promise.all([before.all, write.gone]).then(ignore) : write.gone;
  const queue = { all, unshared: isShared ? before?.unshared : all };
  queues.set(name, queue);
  write.queues.set(name, isShared);
  void all.then(() => queues.get(name) === queue && queues.delete(name));
  return isShared ? before?.unshared : before?.all;
}

/** Makes a write wait for the earlier ones that it must not overtake. */
export function joinQueues(writes: Writes, write: Write): void {
  const { method, plan, options } = write;
  const path = pathOf(write.url);
  const isShared = method === 'POST' && plan.queue !== path;
  // It may be the renewal, for which the writes ahead of it are waiting.
  const skipsPath = options.auth === false && (method === 'POST' || writes.renewal?.isFinished === false);
  const onPath = enqueue(writes, write, path, isShared);
  const ahead = [
    !skipsPath && onPath,
    plan.queue !== undefined && plan.queue !== path && enqueue(writes, write, plan.queue, false),
    options.offline && enqueue(writes, write, OFFLINE_QUEUE, false),
  ];
  // One from storage may be older than those that joined before it. Storage knows its place.
  if (!plan.isRestored) write.blockers.push(...ahead.filter(Boolean));
}
