import { schedule, type Context, type Task } from '@x/core/internal';
import { whenIdle } from './idle';
import { whenShown } from './when-shown';

export interface Renderable {
  renderNow(): void;
}

/** Readers behind a fallback in trees that React hid. They must ask nothing until they are shown. */
export interface HiddenReaders {
  /** Call it in such a reader's render. If it is not known to be shown, it is tested again later. */
  isShown(reader: Renderable): boolean;
  end(): void;
}

/** A person's input may lead to a tree being shown. They reach the window from a shadow root too. */
const INPUTS = ['click', 'keydown', 'popstate'];
/** The milliseconds before each test, from the last sign of change. */
const PAUSES = [0, 25, 50, 100, 200, 400, 800, 1600, 3200, 6400, 12_800];

/**
 * No render can tell whether its tree is hidden, and behind a fallback no effect runs. But React renders an urgent
 * update in the same tick only in a tree that shows.
 */
export function testHiddenReaders(context: Context): HiddenReaders {
  const waiting = new Set<Renderable>();
  let phase: 'testing' | 'hidden renders follow' | undefined;
  let tests = 0;
  let next: Task | undefined;
  let cancelIdle: (() => void) | undefined;
  let stopLooking: (() => void) | undefined;

  function test(): void {
    next = undefined;
    tests++;
    phase = 'testing';
    // Each that is still on the page comes back with its render.
    const readers = [...waiting];
    stopListening();
    for (const reader of readers) reader.renderNow();
    void Promise.resolve().then(() => (phase = 'hidden renders follow'));
    cancelIdle?.();
    cancelIdle = whenIdle(context, () => (phase = undefined));
  }

  function testLater(): void {
    if (tests < PAUSES.length) next ??= schedule(context, PAUSES[tests]!, test);
  }

  function startOver(): void {
    context.scheduler.cancel(next);
    next = undefined;
    tests = 0;
    testLater();
  }

  function stopListening(): void {
    if (!stopLooking) return;
    waiting.clear();
    stopLooking();
    stopLooking = undefined;
    for (const type of INPUTS) globalThis.window?.removeEventListener?.(type, startOver, true);
  }

  return {
    isShown(reader) {
      if (phase === 'testing') {
        // Its siblings may not be rendered in this tick.
        tests = 0;
        return true;
      }
      waiting.add(reader);
      stopLooking ??= whenShown(startOver);
      for (const type of INPUTS) globalThis.window?.addEventListener?.(type, startOver, true);
      if (phase) testLater();
      else startOver();
      return false;
    },
    end() {
      stopListening();
      context.scheduler.cancel(next);
      next = undefined;
    },
  };
}
