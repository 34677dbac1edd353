import type { Weak } from '../data/weakly';
import { builtinModule } from './builtin';

interface Bell {
  ring(timerNumber: number, time: number): void;
}

/** What a timer rings. It holds the bell strongly only while someone waits. */
export interface Alarm {
  weak: Weak<Bell>;
  strong?: Bell;
}

export type Timer = ReturnType<typeof setTimeout> & { ref?(): void; unref?(): void };

// Out here, the callback closes over the alarm alone and so does not keep the client.
export function startTimer(alarm: Alarm, timerNumber: number, time: number, delay: number): Timer {
  return setTimeout(() => alarm.weak.deref()?.ring(timerNumber, time), delay) as Timer;
}

/**
 * Node's timers keep the `AsyncLocalStorage` values of whoever started them. Under a server's renderer
 * that is the whole request, client included, so a timer that no one waits for starts outside it.
 */
export const startIdleTimer = /* @__PURE__ */ (() =>
  builtinModule('node:async_hooks')?.AsyncResource.bind(startTimer) ?? startTimer)();
