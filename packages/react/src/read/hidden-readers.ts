import { schedule, type Context, type Task } from '@x/core/internal';
import type { TransitionStartFunction } from 'react';
import { actScope, expectsAct } from './act-scope';
import { whenIdle } from './idle';
import type { Wait } from './throw-obstacle';
import { whenShown } from './when-shown';

/** A component's `startTransition`. Its `isPending` is an urgent update, and needs no subscription. */
export type RenderUrgently = TransitionStartFunction;

/** Readers without data in trees that React hid. They must ask nothing until they are shown. */
export interface HiddenReaders {
  /** Call it in such a reader's render. Gives nothing if it is known to be shown. */
  waitToBeShown(reader: RenderUrgently): Wait | undefined;
  /** Ends every wait. */
  end(): void;
  /** Stops testing, and wakes no render. */
  stop(): void;
}

/** A person's input may lead to a tree being shown. They reach the window from a shadow root too. */
const INPUTS = ['click', 'keydown', 'popstate'];
/** The milliseconds before each test, from the last sign of change. */
const PAUSES = [0, 25, 50, 100, 200, 400, 800, 1600, 3200, 6400, 12_800];
const TIME_TO_COMMIT = 100;

/**
 * No render can tell whether its tree is hidden, and behind a fallback no effect runs. But React renders an urgent
 * update in the same tick only in a tree that shows.
 */
export function testHiddenReaders(context: Context): HiddenReaders {
  const waiting = new Map<RenderUrgently, Required<Wait> & { resolve(): void }>();
  const inTransition = new WeakSet<RenderUrgently>();
  let phase: 'testing' | 'hidden renders follow' | undefined;
  let tested = new Set<RenderUrgently>();
  let testedScope: unknown;
  /** A user's test may set the flag and never call `act()`, and then has React's warnings anyway. */
  let isWarnedOf = false;
  let tests = 0;
  let next: Task | undefined;
  let cancelIdle: (() => void) | undefined;
  let stopLooking: (() => void) | undefined;

  function test(): void {
    testedScope = actScope();
    tests = testedScope ? 0 : tests + 1;
    phase = 'testing';
    // Each that is still on the page comes back with its render.
    tested = new Set(waiting.keys());
    stop();
    for (const renderUrgently of tested) renderUrgently(() => {});
    void Promise.resolve().then(() => (phase = undefined));
  }

  /** React listens to a wait as it renders, and again as it commits. A transition that shows the tree cannot commit. */
  function conclude(): void {
    phase = undefined;
    for (const [reader, { wakers, resolve }] of waiting) {
      if (wakers.size !== 1) continue;
      inTransition.add(reader);
      resolve();
    }
  }

  function testLater(): void {
    if (tests >= PAUSES.length) return;
    next ??= schedule(context, PAUSES[tests]!, () => {
      next = undefined;
      // A browser may not call a page idle for seconds.
      if (PAUSES[tests]! >= TIME_TO_COMMIT) conclude();
      // React would warn of an update between calls of `act()`, and one test is enough within one.
      if (!expectsAct() || isWarnedOf || (actScope() && actScope() !== testedScope)) return test();
      tests++;
      testLater();
    });
  }

  function startOver(): void {
    context.scheduler.cancel(next);
    next = undefined;
    tests = 0;
    // A user's test may let no time pass.
    if (expectsAct()) void Promise.resolve().then(() => waiting.size && test());
    else testLater();
  }

  function stop(): void {
    context.scheduler.cancel(next);
    next = undefined;
    cancelIdle?.();
    if (!stopLooking) return;
    waiting.clear();
    stopLooking();
    stopLooking = undefined;
    for (const type of INPUTS) globalThis.window?.removeEventListener?.(type, startOver, true);
  }

  return {
    waitToBeShown(reader) {
      if (phase === 'testing' || inTransition.has(reader)) {
        // Its siblings may not be rendered in this tick.
        tests = 0;
        testedScope = undefined;
        return undefined;
      }
      let resolve!: () => void;
      const settled = new Promise<void>((settle) => (resolve = settle));
      waiting.set(reader, { settled, resolve, wakers: new Set() });
      stopLooking ??= whenShown(startOver);
      for (const type of INPUTS) globalThis.window?.addEventListener?.(type, startOver, true);
      isWarnedOf = expectsAct() && !actScope();
      const isFirstSinceTest = tested.delete(reader);
      if (actScope() ? actScope() === testedScope : isFirstSinceTest || phase) {
        phase = 'hidden renders follow';
        cancelIdle?.();
        cancelIdle = whenIdle(context, conclude);
        testLater();
      } else {
        startOver();
      }
      return waiting.get(reader);
    },
    end() {
      for (const { resolve } of waiting.values()) resolve();
      stop();
    },
    stop,
  };
}
