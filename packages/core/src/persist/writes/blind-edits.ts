import { keepLatest } from '../../data/keep-latest';
import { isPlainObject } from '../../data/objects';
import { share } from '../../data/share';
import { plainError } from '../../errors/errors';
import { abortable } from '../../http/abortable';
import { pathOf } from '../../url/request';
import type { Write } from '../../write/writes';

const KEPT = 100;

/** The edits that went without word from the store of what is ahead of them. */
export interface BlindEdits {
  add(write: Write): void;
  /** It may have reached the server, so it is too late for it to wait for anything. */
  hasGone(write: Write): boolean;
  /** Rejects if a stored write, which the store gave up too late, would now undo one of those that `isLater` picks. */
  check(write: Write, isLater: (other: Write) => boolean): Promise<void>;
}

/** Whether two bodies give some field different values. */
function clash(first: unknown, second: unknown): boolean {
  if (!isPlainObject(first) || !isPlainObject(second)) return share(first, second) !== first;
  return Object.keys(first).some((name) => Object.hasOwn(second, name) && clash(first[name], second[name]));
}

export function trackBlindEdits(): BlindEdits {
  /** With their bodies, which a confirmed write lets go of. */
  const edits = new Map<Write, unknown>();
  const hasGone = (write: Write): boolean => edits.has(write) && !!write.sentAt;

  return {
    hasGone,
    add(write) {
      if (write.method !== 'POST' && !write.plan.isRestored) keepLatest(edits, write, write.body, KEPT);
    },
    async check(write, isLater) {
      for (const [other, body] of write.method === 'POST' ? [] : edits) {
        if (!hasGone(other) || pathOf(other.url) !== pathOf(write.url) || !isLater(other)) continue;
        if (write.method === 'PATCH' && other.method === 'PATCH' && !clash(write.body, body)) continue;
        await abortable(other.gone, write.call.aborter);
        if (other.mayHaveApplied)
          throw plainError('not sent, because a later edit went first while the storage was silent', write);
      }
    },
  };
}
