import type { Context } from '@x/core/internal';
import { actScope, expectsAct } from './act-scope';
import { testHiddenReaders, type Renderable } from './hidden-readers';
import { whenIdle } from './idle';
import { whenShown } from './when-shown';

/** What a suspending read has to know of its client's last `clear()`. */
export interface LastClear {
  /** React may still be rendering its hidden trees on account of it. */
  isRecent(): boolean;
  /** After `refetch: false`, what a shown reader waits for: the app's next `invalidate()` or `clear()`. */
  silence(): Promise<void> | undefined;
  /** The same for one that React has hidden, until it is shown. One that was never shown cannot be tested. */
  silenceWhileHidden(reader: Renderable | undefined): Promise<void> | undefined;
}

export function followClears(context: Context): LastClear {
  const hidden = testHiddenReaders(context);
  const callWaits = new Set<() => void>();
  const showWaits = new Set<() => void>();
  let isQuiet = false;
  let isQuietWhileHidden = false;
  let isBeforeIdle = false;
  let scope: unknown;
  let cancelIdle: (() => void) | undefined;
  let stopLooking: (() => void) | undefined;

  const isRecent = (): boolean => isBeforeIdle || (!!scope && scope === actScope());
  const waitIn = (waits: Set<() => void>): Promise<void> => new Promise((resolve) => waits.add(resolve));

  function wake(...lists: Set<() => void>[]): void {
    cancelIdle?.();
    stopLooking?.();
    stopLooking = scope = undefined;
    isBeforeIdle = false;
    for (const waits of lists) {
      waits.forEach((resolve) => resolve());
      waits.clear();
    }
  }

  function noteCall(): void {
    isQuietWhileHidden = false;
    hidden.end();
    wake(callWaits, showWaits);
  }

  context.plugins.push({
    invalidated: noteCall,
    dispose: noteCall,
    cleared(_previousScope, refetches) {
      noteCall();
      isQuiet = isQuietWhileHidden = !refetches;
      scope = actScope();
      // A render in this very tick is of a tree that is being shown, since React puts off hidden ones.
      void Promise.resolve().then(() => (isBeforeIdle = true));
      cancelIdle = whenIdle(context, () => (isBeforeIdle = false));
    },
  });

  return {
    isRecent,
    silence: () => (isQuiet ? waitIn(callWaits) : undefined),
    silenceWhileHidden(reader) {
      if (!isQuietWhileHidden) return undefined;
      // `act()` renders hidden trees as soon as any other. There, any later render is taken for a showing.
      if (reader && !expectsAct()) return hidden.isShown(reader) ? undefined : waitIn(callWaits);
      if (!isRecent()) return undefined;
      stopLooking ??= whenShown(() => wake(showWaits));
      return waitIn(showWaits);
    },
  };
}
