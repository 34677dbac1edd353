import type { Deadline } from './deadline-heap';
import type { Scheduler } from './scheduler';

export interface Timers {
  scheduler: Scheduler;
}

export interface Task extends Deadline {
  run(): void;
}

/** Runs `run` after `delay`, on the client's one timer. */
export function schedule({ scheduler }: Timers, delay: number, run: () => void, isAwaited = false): Task {
  const task = { dueAt: 0, heapIndex: -1, timerNumber: 0, isAwaited, run };
  scheduler.schedule(task, delay);
  return task;
}
