import { schedule, type Context } from '@x/core/internal';
import { actScope, expectsAct } from './act-scope';
import { whenIdle } from './idle';

/**
 * React repeats a render that threw, any number of times, and a repeat cannot be told from a boundary's reset.
 * So a failure is thrown to every render until something releases it, and only then is the server asked again.
 */
export interface HeldFailure {
  noteThrow(): void;
  /** Each call of `act()` ends with React at rest, so a render in a later one is a reset. */
  isFromEarlierAct(): boolean;
  /** Stops looking for a reason to release it. */
  end(): void;
}

/** What a client's suspending reads have lately done. */
export interface Activity {
  /** When a render last waited or threw, on the steady clock. */
  renderedAt: number;
  throws: number;
  /** The `act()` in which a read last settled. The render that this wakes may be one that an error waits in. */
  replyScope?: unknown;
}

export interface Holder {
  activity: Activity;
  /** `activity.throws` when the read began. */
  throwsBefore: number;
  /** Makes React retry the renders that waited. */
  retryRenders(): void;
  release(): void;
}

/** Captured on the window, so that they come before the handler that resets the boundary. */
const RELEASING_EVENTS = [
  'click',
  'pointerdown',
  'keydown',
  'input',
  'change',
  'submit',
  'popstate',
  'online',
];
/** React 19 can pause for 300 ms between a render and its commit, and then render more. */
const REST = 320;
/** On a page that never rests, a reset from code must still get its request in the end. */
const LONGEST_UNREST = 2000;
/** The milliseconds before each look at a render that has not committed. After the last, it is given up. */
const PAUSES = [0, 100, 100, 100, 200, 400, 800, 1600, 3200, 6400, 12_800, 25_600];
const LONGEST_UNTHROWN = 5000;

/**
 * Releases a failure at a person's input, at a reconnect, or when React has come to rest. Silence is not yet rest:
 * a sibling or a lazy error page may keep the failed render from committing. So React is made to retry it. If it
 * is still to commit it throws again, and if its boundary shows the error it does not.
 */
export function holdFailure(context: Context, holder: Holder): HeldFailure {
  const { scheduler } = context;
  const { activity, release } = holder;
  /** When its render was last known not to have committed. */
  let pendingAt = scheduler.now();
  let scope = actScope();
  let phase: 'pausing' | 'looking' | 'resting';
  let looks = 0;
  let isThrownAgain = false;
  let cancel: (() => void) | undefined;

  const isWithin = (time: number): boolean => scheduler.now() - pendingAt < time;
  const isInOwnAct = (): boolean => !!actScope() && [scope, activity.replyScope].includes(actScope());

  function enter(next: typeof phase, delay: number, run: () => void): void {
    phase = next;
    cancel?.();
    const task = schedule(context, delay, () => {
      cancel = whenIdle(context, () => {
        // Until this `act()` ends React renders nothing, however much time the test lets pass. Its throw goes on from here.
        if (isInOwnAct()) phase = 'pausing';
        else run();
      });
    });
    cancel = () => scheduler.cancel(task);
  }

  function look(): void {
    isThrownAgain = false;
    enter('looking', 0, conclude);
    if (globalThis.window && !expectsAct()) holder.retryRenders();
  }

  function conclude(): void {
    if (isThrownAgain) pendingAt = scheduler.now();
    // React 18 retries no inner `Suspense` while an outer one waits for something else. But once any error has
    // been thrown, this one's reader may have left the page with it.
    const isStillToCome = activity.throws === holder.throwsBefore && isWithin(LONGEST_UNTHROWN);
    if ((isThrownAgain || isStillToCome) && ++looks < PAUSES.length) enter('pausing', PAUSES[looks]!, look);
    else enter('resting', REST, rest);
  }

  function rest(): void {
    const left = activity.renderedAt + REST - scheduler.now();
    if (left > 0 && isWithin(LONGEST_UNREST)) enter('resting', left, rest);
    else release();
  }

  for (const type of RELEASING_EVENTS) globalThis.window?.addEventListener?.(type, release, true);
  context.onReconnect.add(release);
  enter('pausing', 0, look);

  return {
    noteThrow() {
      activity.throws++;
      scope = actScope();
      isThrownAgain = true;
      if (phase === 'looking' || (phase === 'resting' && !isWithin(LONGEST_UNREST))) return;
      looks = 0;
      enter('pausing', 0, look);
    },
    isFromEarlierAct: () => !!actScope() && !isInOwnAct(),
    end() {
      for (const type of RELEASING_EVENTS) globalThis.window?.removeEventListener?.(type, release, true);
      context.onReconnect.delete(release);
      cancel?.();
    },
  };
}
