import type { Context } from '@x/core/internal';
import { testHiddenReaders, type HiddenReaders } from './hidden-readers';
import { whenIdle } from './idle';

/** What a suspending read has to know of its client's last `clear()`. */
export interface LastClear {
  /** It had `refetch: false`. */
  isQuiet: boolean;
  /** React may still be rendering its hidden trees on account of it. */
  isRecent: boolean;
  /** Resolves when the app next invalidates or clears, which may end the quiet. */
  nextCall: Promise<void>;
  /** Set from a quiet one until that call. */
  hidden?: HiddenReaders | undefined;
}

export function followClears(context: Context): LastClear {
  let resolve!: () => void;
  let cancel: (() => void) | undefined;
  const awaitCall = (): Promise<void> => new Promise((settle) => (resolve = settle));
  const last: LastClear = { isQuiet: false, isRecent: false, nextCall: awaitCall() };

  function noteCall(): void {
    cancel?.();
    resolve();
    last.hidden?.end();
    Object.assign(last, { isRecent: false, nextCall: awaitCall(), hidden: undefined });
  }

  context.plugins.push({
    invalidated: noteCall,
    dispose: () => last.hidden?.stop(),
    cleared(_previousScope, refetches) {
      noteCall();
      last.isQuiet = !refetches;
      if (!refetches) last.hidden = testHiddenReaders(context);
      // A render in this very tick is of a tree that is being shown, since React puts off hidden ones.
      void Promise.resolve().then(() => (last.isRecent = true));
      cancel = whenIdle(context, () => (last.isRecent = false));
    },
  });
  return last;
}
