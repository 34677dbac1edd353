import { TimeoutError, toError } from '../../errors/errors';
import { report, type Events } from '../../events/events';
import { schedule, type Task, type Timers } from '../../time/tasks';
import type { PersistStorage } from '../types';
import { backendOf, type Backend } from './backend';

/** How long anything waits for the store. */
const PATIENCE = 2000;

/** One client's way to its store, which may fail or never answer. */
export interface Access extends Backend {
  /** The last wait timed out, and nothing was answered since. */
  isHanging: boolean;
  /** Settles like `work`, or rejects with a `TimeoutError`. Only one that `isAwaited` keeps a process alive. */
  inTime(work: Promise<unknown>, isAwaited?: boolean): Promise<unknown>;
  /** Waits for `work`, for a while. A failure is reported, and never rejects. */
  attempt(work: Promise<unknown>, isAwaited?: boolean): Promise<unknown>;
  /** Reports an error, unless one of this kind was reported before. */
  reportOnce(kind: 'store' | 'corrupt' | 'newer', error: Error): void;
  /** The app has been told that the store fails, and needs no general report of it. */
  noteFailureReported(): void;
  /** Ends every wait, since the timer is about to stop. */
  dispose(): void;
}

interface Wait {
  resolve(value: unknown): void;
  reject(error: Error): void;
  deadline: Task;
}

/** Chromium's `QuotaExceededError` has no message. */
export function reasonOf(cause: unknown): string {
  const { message, name } = toError(cause);
  return message || name;
}

export function openAccess(context: Events & Timers, storage: PersistStorage): Access {
  const waits = new Set<Wait>();
  const reported = new Set<string>();

  function end(wait: Wait): void {
    waits.delete(wait);
    context.scheduler.cancel(wait.deadline);
  }

  /** Equal deadlines come due in any order, and writes must be reported in theirs. */
  function timeOutUpTo(last: Wait): void {
    access.isHanging = true;
    for (const wait of waits) {
      end(wait);
      wait.reject(new TimeoutError(`no answer in ${PATIENCE} ms`));
      if (wait === last) return;
    }
  }

  const access: Access = {
    ...backendOf(storage),
    isHanging: false,
    inTime: (work, isAwaited = true) =>
      new Promise<unknown>((resolve, reject) => {
        const wait: Wait = {
          resolve,
          reject,
          deadline: schedule(context, PATIENCE, () => timeOutUpTo(wait), isAwaited),
        };
        waits.add(wait);
        void work
          .finally(() => {
            end(wait);
            access.isHanging = false;
          })
          .then(resolve, reject);
      }),
    attempt: (work, isAwaited = false) =>
      access.inTime(work, isAwaited).catch((cause: unknown) => {
        const message = `The storage of persist() failed (${reasonOf(cause)})`;
        access.reportOnce('store', new Error(message, { cause }));
      }),
    reportOnce(kind, error) {
      if (reported.has(kind)) return;
      reported.add(kind);
      report(context, error);
    },
    noteFailureReported: () => void reported.add('store'),
    dispose() {
      for (const { resolve } of waits) resolve(undefined);
    },
  };
  return access;
}
