import { isFocused, isOnline, seemsOffline, type Host } from '../host/host';
import { schedule, type Task, type Timers } from '../time/tasks';
import type { LoadReason } from './load';

/** How often a poll that is due tests the browser's "offline". */
const PROBE_INTERVAL = 30_000;

export interface Poll {
  /**
   * A falsy interval stops the wait. A changed one counts from when the wait began, so it cannot starve.
   * `notBefore` is on the steady clock.
   */
  plan(interval: number | false | undefined, notBefore?: number): void;
  /** Makes up for a poll that fell due while hidden or offline. */
  resume(): void;
}

/** Each request to a key stops all its watchers' polls and its end starts them, so a key has one poll. */
export function createPoll(host: Host & Timers, request: (reason: LoadReason) => void): Poll {
  let planned: number | false | undefined;
  let plannedAfter = 0;
  let task: Task | undefined;
  let isDue = false;
  let waitingSince = 0;

  function resume(): void {
    if (!isDue || !isFocused(host)) return;
    if (isOnline(host)) return request('forced');
    host.onReconnect.add(resume);
    host.scheduler.cancel(task);
    if (seemsOffline(host)) task = schedule(host, PROBE_INTERVAL, probe);
  }

  function probe(): void {
    if (isFocused(host) && seemsOffline(host)) request('probe');
    else resume();
  }

  function fallDue(): void {
    isDue = true;
    resume();
  }

  return {
    resume,
    plan(interval, notBefore = 0) {
      if (interval === planned && notBefore === plannedAfter) return;
      const now = host.scheduler.now();
      if (!planned) waitingSince = now;
      planned = interval;
      plannedAfter = notBefore;
      isDue = false;
      host.onReconnect.delete(resume);
      host.scheduler.cancel(task);
      if (interval && interval > 0) {
        task = schedule(host, Math.max(waitingSince + interval, notBefore) - now, fallDue, true);
      }
    },
  };
}
