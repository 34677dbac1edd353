import { schedule, type Context } from '@x/core/internal';
import { actScope, expectsAct } from './act-scope';
import { whenIdle } from './idle';

/**
 * React repeats a render that threw, any number of times, and a repeat cannot be told from a boundary's reset.
 * So a failure is thrown to every render until something releases it, and only then is the server asked again.
 */
export interface HeldFailure {
  /** A render has thrown it. */
  noteRender(): void;
  /** Another read has settled, for which React may repeat that render. */
  noteWake(): void;
  /** Each call of `act()` ends with React at rest, so a render in a later one is a reset. */
  isFromEarlierAct(): boolean;
  /** Stops looking for a reason to release it. */
  end(): void;
}

/** Captured on the window, so that they come before the handler that resets the boundary. */
const RELEASING_EVENTS = ['click', 'pointerdown', 'keydown', 'change', 'submit', 'popstate', 'online'];
/** React 19 holds a finished render back for up to 300 ms. */
const REST = 320;
/** A boundary that resets itself faster than `REST` must still get its request in the end. */
const LONGEST_UNREST = 2000;
/** Each waits twice as long as the one before. */
const MOST_CHECKS = 8;

/**
 * Calls `release` at a person's input, at a reconnect, or when React has come to rest. `wake` must make React
 * retry the renders that waited for the read. One that has not committed, because a sibling or a lazy error page
 * still suspends it, then reaches its reader again; one whose boundary shows the error does not.
 */
export function holdFailure(context: Context, wake: () => void, release: () => void): HeldFailure {
  const heldAt = context.scheduler.now();
  let scope = actScope();
  let checks = 0;
  let isChecking = false;
  let wasRendered = false;
  let cancel: (() => void) | undefined;

  function checkAfter(delay: number): void {
    cancel?.();
    const task = schedule(context, delay, () => (cancel = whenIdle(context, check)));
    cancel = () => context.scheduler.cancel(task);
  }

  function check(): void {
    // Until this `act()` ends React renders nothing, however much time the test lets pass.
    if (scope && scope === actScope()) return void checks++;
    isChecking = true;
    wasRendered = false;
    if (globalThis.window && !expectsAct()) wake();
    cancel = whenIdle(context, () => {
      isChecking = false;
      if (wasRendered && checks < MOST_CHECKS) checkAfter(REST * 2 ** checks++);
      else release();
    });
  }

  for (const type of RELEASING_EVENTS) globalThis.window?.addEventListener?.(type, release, true);
  context.onReconnect.add(release);
  checkAfter(REST);

  return {
    noteRender() {
      scope = actScope();
      wasRendered = true;
      if (isChecking || (!checks && context.scheduler.now() - heldAt > LONGEST_UNREST)) return;
      checks = 0;
      checkAfter(REST);
    },
    noteWake: () => void (scope = actScope()),
    isFromEarlierAct: () => !!actScope() && actScope() !== scope,
    end() {
      for (const type of RELEASING_EVENTS) globalThis.window?.removeEventListener?.(type, release, true);
      context.onReconnect.delete(release);
      cancel?.();
    },
  };
}
