import { itemsOf } from '../data/few';
import { abortError, toError, type DataError } from '../errors/errors';
import { emit, guard, report } from '../events/events';
import { Aborter } from '../http/aborter';
import type { Call } from '../http/call';
import { encodeBody, reportLoss } from '../http/encode-body';
import { isUnanswered } from '../http/retry';
import { send } from '../http/send';
import { batch, notify } from '../store/batch';
import { isFresh, type Entry } from '../store/entry';
import { hold, release } from '../store/retention';
import { nextStamp } from '../time/stamps';
import { sentBodyOf, type ReadRequest } from '../url/request';
import type { Load, Reads } from './reads';
import { takeReply } from './take-reply';
import type { ReadSettings } from './types';

/** `'invalidated'` starts after this tick, so that all of a tick's invalidations share one request. */
export type LoadReason = 'stale' | 'forced' | 'invalidated' | 'probe';

function newWait(): Pick<Load, 'done' | 'resolve'> {
  let resolve!: Load['resolve'];
  return { done: new Promise((settle) => (resolve = settle)), resolve };
}

function notifyOfLoad(reads: Reads, entry: Entry): void {
  notify(reads, entry);
  for (const listener of reads.onLoadsChange) reads.pending.add(listener);
}

/** Starts a request for the entry, or joins the one under way. Call it inside a batch. */
export function startLoad(
  reads: Reads,
  entry: Entry,
  request: ReadRequest,
  options: ReadSettings,
  reason: LoadReason,
): Load {
  let load = reads.loads.get(entry);
  if (!load) {
    const { done, resolve } = newWait();
    load = {
      request,
      options,
      stamp: 0,
      retriedAt: 0,
      aborter: undefined,
      isForced: false,
      hasReplaced: false,
      isOutdated: false,
      isProbe: true,
      skipsRenewal: false,
      onProgress: undefined,
      done,
      resolve,
    };
    reads.loads.set(entry, load);
    hold(reads, entry);
    notifyOfLoad(reads, entry);
    void run(reads, entry, load, reason === 'invalidated');
  }
  load.isForced ||= reason !== 'stale';
  load.isProbe &&= reason === 'probe';
  return load;
}

/** Replaces the entry's request, if it has one, with one that begins after this tick. */
export function restart(reads: Reads, entry: Entry): void {
  const load = reads.loads.get(entry);
  if (!load) return;
  load.isForced = true;
  if (!load.stamp) return;
  load.hasReplaced = true;
  stopRequest(reads, entry, load);
  void run(reads, entry, load, true);
}

/**
 * `restart`, for a change on the server that the request under way may have missed. A replacement is left
 * to finish and is then followed by another, or changes that come faster than replies would let none arrive.
 */
export function outdate(reads: Reads, entry: Entry): void {
  const load = reads.loads.get(entry);
  if (!load?.stamp || !load.hasReplaced) return restart(reads, entry);
  load.isOutdated = true;
  entry.invalidAt = nextStamp();
}

/** Ends the entry's request, if it has one, and gives its waiters `error` or else the entry's data. */
export function endLoad(reads: Reads, entry: Entry, error?: DataError): void {
  const load = reads.loads.get(entry);
  if (!load) return;
  reads.loads.delete(entry);
  stopRequest(reads, entry, load);
  notifyOfLoad(reads, entry);
  release(reads, entry);
  load.resolveEarlier?.(error);
  load.resolve(error);
}

/** Aborts a request that no one waits for any more. Not at once, since a reader may leave and return in one tick. */
export function abandon(reads: Reads, entry: Entry): void {
  const load = reads.loads.get(entry);
  if (!load || hasWaiters(entry)) return;
  void Promise.resolve().then(() => {
    if (reads.loads.get(entry) === load && !hasWaiters(entry)) {
      batch(reads, () => endLoad(reads, entry, abortError(entry)));
    }
  });
}

/** Asks storage for an entry that has no data. Gives a promise where that is worth waiting for. */
export function readBack(reads: Reads, entry: Entry, options: ReadSettings): Promise<unknown> | undefined {
  return entry.stamp ? undefined : reads.readStored?.(entry, options);
}

// The load has one hold itself.
const hasWaiters = (entry: Entry): boolean => !!entry.observers || entry.holds > 1;

function stopRequest(reads: Reads, entry: Entry, load: Load): void {
  const { aborter, stamp } = load;
  load.aborter = undefined;
  load.stamp = 0;
  if (!stamp) return;
  emit(reads, 'abort', entry);
  aborter!.abort();
}

async function run(reads: Reads, entry: Entry, load: Load, isDeferred: boolean): Promise<void> {
  const { request, options } = load;
  load.isOutdated = false;
  const aborter = (load.aborter = new Aborter());
  const wait = reads.ready ?? readBack(reads, entry, options);
  if (isDeferred || wait || reads.isDisposed) {
    await wait;
    if (load.aborter !== aborter) return;
    const isUnwanted = reads.isDisposed || !hasWaiters(entry);
    if (isUnwanted || (!load.isForced && isFresh(entry, options.ttl))) {
      return batch(reads, () => endLoad(reads, entry, isUnwanted ? abortError(entry) : undefined));
    }
  }

  const stamp = (load.stamp = nextStamp());
  // A conditional request with any other method asks for something else (RFC 9110, 13.1.2).
  const etag = entry.method === 'GET' ? entry.etag : undefined;
  const call: Call = {
    subject: entry,
    url: request.sentUrl,
    options,
    aborter,
    isRead: true,
    body: encodeBody(reads, sentBodyOf(request), entry),
    etag,
    etagUrl: entry.servedUrl,
    skipsRenewal: load.skipsRenewal,
    onRetry: () => (load.retriedAt = nextStamp()),
    onProgress(progress) {
      for (const observer of itemsOf(entry.observers)) observer.progress(progress);
      for (const listener of load.onProgress ?? []) guard(reads, entry, () => listener(progress));
    },
  };
  emit(reads, 'request', entry);
  reportLoss(reads, request.loss, entry);
  try {
    const reply = await send(reads, call);
    if (load.aborter !== aborter) return;
    batch(reads, () => {
      // The data changed here meanwhile, so "unchanged" no longer describes it.
      if (reply.isUnchanged && entry.etag !== etag) return restart(reads, entry);
      const hasReply = takeReply(reads, entry, reply, stamp);
      for (const observer of itemsOf(entry.observers)) observer.settled(hasReply);
      finish(reads, entry, load, call);
    });
  } catch (thrown) {
    if (load.aborter === aborter) batch(reads, () => fail(reads, entry, load, call, toError(thrown, entry)));
  }
}

function fail(reads: Reads, entry: Entry, load: Load, call: Call, error: DataError): void {
  // An outdated 404 may be for what has just been created. A second failure in a row has to show.
  if ((load.isOutdated && !load.resolveEarlier) || (load.isProbe && isUnanswered(error))) {
    emit(reads, 'abort', entry);
    return finish(reads, entry, load, call, abortError(entry));
  }
  entry.error = error;
  emit(reads, 'error', entry, { error });
  report(reads, error, entry);
  for (const observer of itemsOf(entry.observers)) observer.settled(false);
  finish(reads, entry, load, call, error);
}

function finish(reads: Reads, entry: Entry, load: Load, { retryAfter }: Call, error?: DataError): void {
  load.stamp = 0;
  entry.pollAfter = retryAfter ? reads.scheduler.now() + retryAfter : 0;
  if (!load.isOutdated) return endLoad(reads, entry, error);
  // Each waiter is passed on once, so that it too gets an answer however long the changes go on.
  load.resolveEarlier?.(error);
  Object.assign(load, { resolveEarlier: load.resolve }, newWait());
  notify(reads, entry);
  void run(reads, entry, load, true);
}
