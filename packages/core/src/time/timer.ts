import type { Weak } from '../data/weakly';

interface Bell {
  ring(timerNumber: number): void;
}

/** What a timer rings. It holds the bell strongly only while someone waits. */
export interface Alarm {
  weak: Weak<Bell>;
  strong?: Bell;
}

export type Timer = ReturnType<typeof setTimeout> & { ref?(): void; unref?(): void };

interface NodeGlobals {
  process?: {
    getBuiltinModule?(name: 'async_hooks'): { AsyncResource: { bind<Run>(run: Run): Run } } | undefined;
  };
}

// Out here, the callback closes over the alarm alone and so does not keep the client.
export function startTimer(alarm: Alarm, timerNumber: number, delay: number): Timer {
  return setTimeout(() => alarm.weak.deref()?.ring(timerNumber), delay) as Timer;
}

/**
 * Node's timers keep the `AsyncLocalStorage` values of whoever started them. Under a server's renderer
 * that is the whole request, client included, so a timer that no one waits for starts outside it.
 */
export const startIdleTimer = /* @__PURE__ */ (() =>
  (globalThis as NodeGlobals).process?.getBuiltinModule?.('async_hooks')?.AsyncResource.bind(startTimer) ??
  startTimer)();
