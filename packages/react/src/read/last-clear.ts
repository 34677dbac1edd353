import type { Context } from '@x/core/internal';
import { whenIdle } from './idle';
import { whenShown } from './when-shown';

/** What a suspending read has to know of its client's last `clear()`. */
export interface LastClear {
  /** It had `refetch: false`. */
  isQuiet: boolean;
  /** React may still be rendering its hidden trees on account of it. */
  isRecent: boolean;
  /** Resolves when the app next invalidates or clears, which may end the quiet. */
  nextCall(): Promise<void>;
  /** The same, or sooner if a hidden tree is shown. */
  nextCallOrShow(): Promise<void>;
}

export function followClears(context: Context): LastClear {
  const callWaits = new Set<() => void>();
  const showWaits = new Set<() => void>();
  let cancelIdle: (() => void) | undefined;
  let stopLooking: (() => void) | undefined;
  const last: LastClear = {
    isQuiet: false,
    isRecent: false,
    nextCall: () => new Promise((resolve) => callWaits.add(resolve)),
    nextCallOrShow() {
      stopLooking ??= whenShown(() => wake(showWaits));
      return new Promise((resolve) => showWaits.add(resolve));
    },
  };

  function wake(...lists: Set<() => void>[]): void {
    cancelIdle?.();
    stopLooking = void stopLooking?.();
    last.isRecent = false;
    for (const waits of lists) {
      waits.forEach((resolve) => resolve());
      waits.clear();
    }
  }

  context.plugins.push({
    invalidated: () => wake(callWaits, showWaits),
    dispose: () => wake(),
    cleared(_previousScope, refetches) {
      wake(callWaits, showWaits);
      last.isQuiet = !refetches;
      // A render in this very tick is of a tree that is being shown, since React puts off hidden ones.
      void Promise.resolve().then(() => (last.isRecent = true));
      cancelIdle = whenIdle(context, () => (last.isRecent = false));
    },
  });
  return last;
}
