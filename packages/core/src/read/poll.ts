import { isFocused, isOnline, type Host } from '../host/host';
import { schedule, type Task, type Timers } from '../time/tasks';

export interface Poll {
  /** A falsy interval stops the wait. A changed one counts from when the wait began, so it cannot starve. */
  plan(interval: number | false | undefined): void;
  /** Makes up for a poll that fell due while hidden or offline. */
  resume(): void;
}

/** Each request to a key stops all its watchers' polls and its end starts them, so a key has one poll. */
export function createPoll(host: Host & Timers, request: () => void): Poll {
  let planned: number | false | undefined;
  let task: Task | undefined;
  let isDue = false;
  let waitingSince = 0;

  function resume(): void {
    if (isDue && isFocused(host) && isOnline(host)) request();
  }

  function fallDue(): void {
    isDue = true;
    resume();
  }

  return {
    resume,
    plan(interval) {
      if (interval === planned) return;
      const now = host.scheduler.now();
      if (!planned) waitingSince = now;
      planned = interval;
      isDue = false;
      host.scheduler.cancel(task);
      if (interval && interval > 0) {
        task = schedule(host, waitingSince + interval - now, fallDue, true);
      }
    },
  };
}
