import type { DataError, State } from '@x/core';
import {
  abortError,
  holdRead,
  reportBuild,
  schedule,
  type Context,
  type HeldRead,
  type PreparedRead,
  type Task,
} from '@x/core/internal';
import { countLosses, forgetLosses } from '../provider/lost-clients';
import { retrySuspended } from '../provider/RetrySuspended';
import { actScope } from './act-scope';
import { countUnread, noteRead, noteStillAwaited } from './changing-reads';
import type { Connection, Reading } from './connection';
import { holdFailure, type Activity, type HeldFailure } from './held-failure';
import type { RenderUrgently } from './hidden-readers';
import { followClears, type LastClear } from './last-clear';
import type { Wait } from './throw-obstacle';

/** A read for a render that has not committed, and so cannot subscribe yet. */
interface Suspension extends Wait {
  key: string;
  held: HeldRead;
  /** On the wall clock, which is what a changing URL may hold. */
  askedAt: number;
  /** The last `clear()` when it began. */
  clearedAt: number;
  isSettled?: boolean;
  /** No render has come back for its reply yet. */
  isUnread?: boolean;
  throwsBefore: number;
  error?: DataError;
  failure?: HeldFailure;
  expiry?: Task;
}

/** The suspensions of one client. */
interface Suspensions {
  context: Context;
  byKey: Map<string, Suspension>;
  lastClear: LastClear;
  activity: Activity;
  /** A render has been a browser's. A server may have a `window` too, but React 18 must not be woken twice there. */
  isInBrowser?: boolean;
}

type Reader = Pick<
  Connection<unknown, Outcome>,
  'context' | 'isSubscribed' | 'suspendedKey' | 'serverViews'
> & {
  committed: Pick<Reading<unknown, Outcome>, 'request' | 'clearedAt'> | undefined;
};

export type Outcome = Pick<State, 'data' | 'status' | 'error' | 'fetching'>;

const HOLD_AFTER_REPLY = 5000;
const byClient = /* @__PURE__ */ new WeakMap<Context, Suspensions>();

function suspensionsOf(context: Context): Suspensions {
  const known = byClient.get(context);
  if (known) return known;
  const all: Suspensions = {
    context,
    byKey: new Map(),
    lastClear: followClears(context),
    activity: { renderedAt: 0, throws: 0 },
  };
  const release = (one: Suspension | undefined): unknown => one?.failure && end(all, one);
  const releaseAll = (): void => all.byKey.forEach(release);
  context.plugins.push({
    invalidated: (entries) => entries.forEach(({ key }) => release(all.byKey.get(key))),
    cleared: releaseAll,
    dispose: releaseAll,
  });
  byClient.set(context, all);
  return all;
}

function end({ context, byKey }: Suspensions, suspension: Suspension): void {
  if (byKey.get(suspension.key) !== suspension) return;
  byKey.delete(suspension.key);
  forgetLosses(context, suspension.key);
  context.scheduler.cancel(suspension.expiry);
  suspension.failure?.end();
  suspension.held.release();
}

function begin(all: Suspensions, read: PreparedRead, settled: Promise<void>): Suspension {
  const { context, byKey } = all;
  const { key } = read.request!;
  const held = holdRead(context, read);
  const last = byKey.get(key);
  if (last) end(all, last);
  const suspension = {
    key,
    held,
    settled,
    wakers: new Set<() => void>(),
    askedAt: Date.now(),
    clearedAt: context.clearedAt,
    throwsBefore: all.activity.throws,
  };
  byKey.set(key, suspension);
  return suspension;
}

/** Makes React retry the renders that waited for these. */
function wakeWaiting(all: Suspensions, isWanted: (suspension: Suspension) => boolean): void {
  for (const suspension of all.isInBrowser ? all.byKey.values() : [])
    if (isWanted(suspension)) suspension.wakers!.forEach((wake) => wake());
}

function fail(all: Suspensions, suspension: Suspension): HeldFailure {
  all.context.scheduler.cancel(suspension.expiry);
  suspension.isSettled = true;
  return (suspension.failure ??= holdFailure(all.context, {
    activity: all.activity,
    throwsBefore: suspension.throwsBefore,
    retryRenders() {
      // The `Suspense` that holds its render back may know only of a sibling's read.
      wakeWaiting(all, (other) => other === suspension || !other.failure);
      retrySuspended(all.context);
    },
    release: () => end(all, suspension),
  }));
}

/** A render that still waits for another read will need this one again, so the time starts anew. */
function expireLater(all: Suspensions, suspension: Suspension): void {
  suspension.expiry = schedule(all.context, HOLD_AFTER_REPLY, () => {
    const isWaiting = [...all.byKey.values()].some(({ isSettled }) => !isSettled);
    (isWaiting ? expireLater : end)(all, suspension);
  });
}

function ask(all: Suspensions, read: PreparedRead, state: Outcome, isAfterClear: boolean): Suspension {
  const noteReply = countUnread(read.request!);
  const noteLoss = countLosses(all.context, read.request!.key);
  const reason = state.error || read.options.forceCallApi ? 'forced' : 'stale';
  // Asked again because of a sign-out, its 401 must not sign out again.
  const options = isAfterClear ? { ...read.options, auth: false } : read.options;
  // After the render, so that no mounted component hears of the request in the middle of it.
  const settled = Promise.resolve().then(async () => {
    const error = await suspension.held.load(reason, options);
    const isInDoubt = noteReply();
    noteLoss();
    // If their boundaries were replaced, the replies wake no render that could show its read to be steady.
    if (isInDoubt) wakeWaiting(all, (other) => !other.isSettled);
    suspension.isUnread = true;
    all.activity.replyScope = actScope();
    suspension.isSettled = true;
    if (!error || error.name === 'AbortError') return expireLater(all, suspension);
    suspension.error = error;
    fail(all, suspension);
  });
  const suspension = begin(all, read, settled);
  return suspension;
}

/** Before deriving a read's state: lets it show the reply or the failure that a suspended render got, however stale. */
export function resumeSuspended(context: Context, read: PreparedRead): void {
  if (!read.request) throw new TypeError('A suspending read needs a URL; use useData where it may be absent');
  const all = suspensionsOf(context);
  const suspension = all.byKey.get(read.request.key);
  forgetLosses(context, read.request.key);
  if (suspension?.isUnread) noteRead(read.request);
  if (suspension && !suspension.isSettled) noteStillAwaited(read.request, suspension.askedAt);
  if (suspension) suspension.isUnread = false;
  if (suspension?.failure?.isFromEarlierAct()) end(all, suspension);
  else if (suspension?.isSettled) read.isAnswered = true;
}

/** Once a component has subscribed, it holds the entry itself. */
export function commitSuspended(reader: Reader, read: PreparedRead): void {
  const { key } = read.request!;
  // One that was there before would end the wait of another, which would then ask again for ever.
  if (reader.suspendedKey === key) return;
  reader.suspendedKey = key;
  const all = suspensionsOf(reader.context);
  const suspension = all.byKey.get(key);
  if (suspension?.isSettled && !suspension.failure) end(all, suspension);
}

/** What keeps a render from showing this state: a wait, an error, or nothing since there is data. */
export function obstacleTo(
  { context, isSubscribed, committed, serverViews }: Reader,
  read: PreparedRead,
  state: Outcome,
  renderUrgently: RenderUrgently,
): Wait | DataError | undefined {
  if (state.data !== undefined || state.status === 'success') return undefined;
  const request = read.request!;
  if (context.isDisposed) return abortError(request, 'the client was disposed');
  const all = suspensionsOf(context);
  all.isInBrowser ||= !serverViews || !!committed;
  all.activity.renderedAt = context.scheduler.now();
  const last = all.byKey.get(request.key);
  if (last && !last.isSettled) return last;

  // A subscribed watcher has asked for itself. The entry may have lost its error to a `clear()` in `onError`.
  const hasAsked = isSubscribed && !state.fetching;
  const error = last || hasAsked ? (state.error ?? last?.error) : undefined;
  if (error) {
    fail(all, last ?? begin(all, read, Promise.resolve())).noteThrow();
    // No watcher of a render that throws gets to subscribe, and to report what its builder refused.
    const entry = context.entries.get(request.key)!;
    const refused = [read.built, read.builtMeta].find((built) => built?.error);
    if (refused) void Promise.resolve().then(() => reportBuild(context, entry, refused));
    return error;
  }

  const { isQuiet, isRecent, nextCall, hidden } = all.lastClear;
  if (isQuiet && hasAsked) return { settled: nextCall };
  const isHidden = !!committed && !isSubscribed;
  const isLeftOver = committed?.request?.key === request.key && committed.clearedAt !== context.clearedAt;
  const wait = isHidden && isLeftOver ? hidden?.waitToBeShown(renderUrgently) : undefined;
  const isAfterClear = (isHidden && isRecent) || (!!last && last.clearedAt !== context.clearedAt);
  return wait ?? ask(all, read, state, isAfterClear);
}
