import type { DataError, State } from '@x/core';
import {
  abortError,
  holdRead,
  schedule,
  type Context,
  type HeldRead,
  type PreparedRead,
  type Task,
} from '@x/core/internal';
import type { RenderHabits } from './render-habits';

/** A read for a render that has not committed, and so cannot subscribe yet. */
interface Suspension {
  key: string;
  held: HeldRead;
  settled: Promise<void>;
  /** The last `clear()` when it began. */
  clearedAt: number;
  isSettled?: boolean;
  settledAt?: number;
  hasFailed?: boolean;
  expiry?: Task;
  /** Whether it has let a caught sibling render before throwing its own error. */
  hasYielded?: boolean;
  /** Whether it has stood back while a sibling's error was on its way to a boundary. */
  hasStoodBack?: boolean;
  /** How often its error was thrown. */
  throws: number;
  /** When a boundary is taken to have caught its error. The next render is then a reset. */
  caughtAt?: number;
  /** How many failures in a row were asked again sooner than a person could. */
  hastyRetries: number;
}

const HOLD_AFTER_REPLY = 5000;
const CATCH_TIME = 500;
const HASTY = 100;
// Like React's own, this time is shared by every root and so by every client.
let fallbackChangedAt = 0;
/** The reads of suspended renders, by client and key. */
const suspensions = /* @__PURE__ */ new WeakMap<Context, Map<string, Suspension>>();

function suspensionsOf(context: Context): Map<string, Suspension> {
  if (!suspensions.has(context)) suspensions.set(context, new Map());
  return suspensions.get(context)!;
}

function allOf(context: Context): Suspension[] {
  return [...suspensionsOf(context).values()];
}

function end(context: Context, suspension: Suspension): void {
  suspensionsOf(context).delete(suspension.key);
  context.scheduler.cancel(suspension.expiry);
  suspension.held.release();
}

/** A render that still waits for another read will need this one again, so the time starts anew. */
function expireLater(context: Context, suspension: Suspension): void {
  suspension.expiry = schedule(context, HOLD_AFTER_REPLY, () => {
    const isWaiting = allOf(context).some(({ isSettled }) => !isSettled);
    (isWaiting && !suspension.hasFailed ? expireLater : end)(context, suspension);
  });
}

function markCaught(suspension: Suspension): void {
  suspension.caughtAt ??= Date.now();
}

/** Before deriving a read's state: lets it show the reply that a suspended render got, however stale. */
export function resumeSuspended(context: Context, read: PreparedRead): void {
  if (!read.request) throw new TypeError('A suspending read needs a URL; use useData where it may be absent');
  const suspension = suspensionsOf(context).get(read.request.key);
  if (suspension?.isSettled && !suspension.caughtAt) read.isAnswered = true;
  // A reset also retries the siblings that failed, whose errors React never got to.
  if (suspension?.caughtAt) for (const other of allOf(context)) if (other.hasFailed) markCaught(other);
}

/**
 * Once a component has subscribed, it holds the entry itself. Call it only when the component arrives at the
 * key: one that was there before would end the wait of another, which would then ask again for ever.
 */
export function commitSuspended(context: Context, key: string): void {
  const suspension = suspensionsOf(context).get(key);
  if (!suspension?.isSettled || suspension.hasFailed) return;
  fallbackChangedAt = Date.now();
  end(context, suspension);
}

/** What a render must throw for this state: a promise, an error, or nothing since there is data. */
export function suspend(
  context: Context,
  read: PreparedRead,
  state: State,
  habits: () => RenderHabits,
): Promise<void> | DataError | undefined {
  if (state.data !== undefined || state.status === 'success') return undefined;
  const request = read.request!;
  if (context.isDisposed) return abortError(request, 'the client was disposed');
  const last = suspensionsOf(context).get(request.key);

  if (last && !last.isSettled) return last.settled;
  if (state.error && last && !last.caughtAt)
    return waitToThrow(context, last, habits()) ?? (noteThrow(context, last, habits()), state.error);
  // Only a mounted watcher shows its entry's error unasked, and that request was its own.
  if (state.error && state.error === context.entries.get(request.key)?.error) return state.error;

  // Mounted, and told not to refetch. Its subscription wakes it when that changes.
  if (!state.fetching && !state.error) return new Promise(() => {});

  const held = holdRead(context, read);
  if (last) end(context, last);

  const reason = state.error || read.options.forceCallApi ? 'forced' : 'stale';
  const { clearedAt } = context;
  // Asked again because of a sign-out, its 401 must not sign out again.
  const isAfterClear = last?.hasFailed && last.clearedAt !== clearedAt;
  const options = isAfterClear ? { ...read.options, auth: false } : read.options;
  const suspension: Suspension = {
    key: request.key,
    held,
    clearedAt,
    throws: 0,
    hastyRetries: last?.caughtAt && Date.now() - last.caughtAt < HASTY ? last.hastyRetries + 1 : 0,
    // After the render, so that no mounted component hears of the request in the middle of it.
    settled: Promise.resolve().then(async () => {
      fallbackChangedAt = Date.now();
      const error = await held.load(reason, options);
      suspension.isSettled = true;
      suspension.settledAt = Date.now();
      suspension.hasFailed = !!error;
      expireLater(context, suspension);
      // If its component fell with a sibling's error, no render comes to throw this one.
      if (error && allOf(context).some(({ throws }) => throws))
        schedule(context, 2 * CATCH_TIME, () => markCaught(suspension));
    }),
  };
  suspensionsOf(context).set(request.key, suspension);
  return suspension.settled;
}

let renderedAt: number | undefined;

/** One time for a whole render. Were it to tick between two failures, the later would be thrown without the earlier. */
function timeOfRender(): number {
  if (renderedAt === undefined) void Promise.resolve().then(() => (renderedAt = undefined));
  return (renderedAt ??= Date.now());
}

/** What to wait for before an error is first thrown, so that a reset can be told from any other render. */
function waitToThrow(
  context: Context,
  suspension: Suspension,
  { commitDelay }: RenderHabits,
): Promise<void> | undefined {
  if (suspension.throws) return undefined;
  const siblings = allOf(context);
  // This render may be the reset of a sibling further down, which says so once it is reached.
  if (!suspension.hasYielded && siblings.some(({ caughtAt }) => caughtAt)) {
    suspension.hasYielded = true;
    return Promise.resolve();
  }
  // Thrown now, it would cut off the second throw of a sibling further down, and neither would count as caught.
  const later = siblings.slice(siblings.indexOf(suspension));
  if (!suspension.hasStoodBack && later.some(({ throws, caughtAt }) => throws && !caughtAt)) {
    suspension.hasStoodBack = true;
    fallbackChangedAt = Date.now();
  }
  // While React holds a failed render back, any update on the page repeats it, which would pass for a reset.
  const changedAt = fallbackChangedAt;
  // Fallbacks that never stop changing must not hide the error for ever.
  const since = Math.min(changedAt, suspension.settledAt! + CATCH_TIME);
  const wait = Math.min(commitDelay, since + commitDelay - timeOfRender());
  if (wait <= 0) return undefined;
  return new Promise((resolve) => setTimeout(resolve, wait)).then(() => {
    // The timer is believed over the clock, which may be frozen or set back.
    if (fallbackChangedAt === changedAt) fallbackChangedAt = 0;
  });
}

/**
 * React tells no one that a boundary caught an error. But it renders a failed tree a second time and then
 * commits in the same task, so a render after that task is a reset. Should that ever misjudge and loop,
 * the error is held for longer.
 */
function noteThrow(context: Context, suspension: Suspension, { throwsPerRender }: RenderHabits): void {
  const mark = (): void => markCaught(suspension);
  const isLooping = suspension.hastyRetries > 3;
  suspension.hasFailed = true;
  if (++suspension.throws === 1) schedule(context, isLooping ? 4 * CATCH_TIME : CATCH_TIME, mark);
  else if (!isLooping && suspension.throws > throwsPerRender) void Promise.resolve().then(mark);
}
