import type { Context } from '@x/core/internal';
import { whenIdle } from './idle';

/** What a suspending read has to know of its client's last `clear()`. */
export interface LastClear {
  /** It had `refetch: false`. */
  isQuiet: boolean;
  /** React may still be rendering its hidden trees on account of it. */
  isRecent: boolean;
  /** Resolves when the app next invalidates or clears, which may end the quiet. */
  nextCall: Promise<void>;
}

export function followClears(context: Context): LastClear {
  let resolve!: () => void;
  let cancel: (() => void) | undefined;
  const awaitCall = (): Promise<void> => new Promise((settle) => (resolve = settle));
  const last: LastClear = { isQuiet: false, isRecent: false, nextCall: awaitCall() };

  function noteCall(): void {
    cancel?.();
    resolve();
    last.isRecent = false;
    last.nextCall = awaitCall();
  }

  context.plugins.push({
    invalidated: noteCall,
    cleared(_previousScope, refetches) {
      noteCall();
      last.isQuiet = !refetches;
      // A render in this very tick is of a tree that is being shown, since React puts off hidden ones.
      void Promise.resolve().then(() => (last.isRecent = true));
      cancel = whenIdle(context, () => (last.isRecent = false));
    },
  });
  return last;
}
