import { itemsOf } from '../data/few';
import { abortError, toError, type DataError } from '../errors/errors';
import { emit, guard, report } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { plainPayload, type Reply } from '../format/format';
import { Aborter } from '../http/aborter';
import { encodeBody } from '../http/encode-body';
import { send } from '../http/send';
import { batch, notify } from '../store/batch';
import { isFresh, type Entry } from '../store/entry';
import { hold, release } from '../store/retention';
import { isUnderSentWrite, takeData, viewOf } from '../store/view';
import { nextStamp } from '../time/stamps';
import type { Load, Reads } from './reads';
import type { ReadSettings } from './types';

/** `'invalidated'` starts after this tick, so that all of a tick's invalidations share one request. */
export type LoadReason = 'stale' | 'forced' | 'invalidated';

/** Starts a request for the entry, or joins the one under way. Call it inside a batch. */
export function startLoad(reads: Reads, entry: Entry, options: ReadSettings, reason: LoadReason): Load {
  let load = reads.loads.get(entry);
  if (!load) {
    let resolve!: Load['resolve'];
    const done = new Promise<DataError | undefined>((settle) => (resolve = settle));
    load = {
      options,
      stamp: 0,
      aborter: undefined,
      isForced: false,
      skipsRenewal: false,
      onProgress: undefined,
      done,
      resolve,
    };
    reads.loads.set(entry, load);
    hold(reads, entry);
    notify(reads, entry);
    void run(reads, entry, load, reason === 'invalidated');
  }
  load.isForced ||= reason !== 'stale';
  return load;
}

/** Replaces the entry's request, if it has one, with one that begins after this tick. */
export function restart(reads: Reads, entry: Entry): void {
  const load = reads.loads.get(entry);
  if (!load) return;
  load.isForced = true;
  if (!load.stamp) return;
  stopRequest(reads, entry, load);
  void run(reads, entry, load, true);
}

/** Ends the entry's request, if it has one, and gives its waiters `error` or else the entry's data. */
export function endLoad(reads: Reads, entry: Entry, error?: DataError): void {
  const load = reads.loads.get(entry);
  if (!load) return;
  reads.loads.delete(entry);
  stopRequest(reads, entry, load);
  notify(reads, entry);
  release(reads, entry);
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
  const { options } = load;
  const aborter = (load.aborter = new Aborter());
  if (isDeferred || reads.ready || reads.isDisposed) {
    await reads.ready;
    if (load.aborter !== aborter) return;
    const isUnwanted = reads.isDisposed || !hasWaiters(entry);
    if (isUnwanted || (!load.isForced && isFresh(entry, options.ttl))) {
      return batch(reads, () => endLoad(reads, entry, isUnwanted ? abortError(entry) : undefined));
    }
  }

  const stamp = (load.stamp = nextStamp());
  // A conditional request with any other method asks for something else (RFC 9110, 13.1.2).
  const etag = entry.method === 'GET' ? entry.etag : undefined;
  emit(reads, 'request', entry);
  try {
    const reply = await send(reads, {
      subject: entry,
      options,
      aborter,
      isRead: true,
      body: encodeBody(reads.format, entry.body, entry),
      etag,
      skipsRenewal: load.skipsRenewal,
      onProgress(progress) {
        for (const observer of itemsOf(entry.observers)) observer.progress(progress);
        for (const listener of load.onProgress ?? []) guard(reads, entry, () => listener(progress));
      },
    });
    if (load.aborter !== aborter) return;
    batch(reads, () => {
      // The data changed here meanwhile, so "unchanged" no longer describes it.
      if (reply.isUnchanged && entry.etag !== etag) restart(reads, entry);
      else finish(reads, entry, load, takeReply(reads, entry, reply, stamp));
    });
  } catch (thrown) {
    if (load.aborter !== aborter) return;
    batch(reads, () => {
      const error = (entry.error = toError(thrown, entry));
      emit(reads, 'error', entry, { error });
      report(reads, error, entry);
      finish(reads, entry, load, false, error);
    });
  }
}

function finish(reads: Reads, entry: Entry, load: Load, hasReply: boolean, error?: DataError): void {
  load.stamp = 0;
  notify(reads, entry);
  for (const observer of itemsOf(entry.observers)) observer.settled(hasReply);
  endLoad(reads, entry, error);
}

/** Takes a reply in, unless it may or may not hold a write that is shown as a layer. */
function takeReply(reads: Reads, entry: Entry, reply: Reply, stamp: number): boolean {
  const overlapsWrite = isUnderSentWrite(entry);
  const isTaken = !overlapsWrite || !entry.stamp;
  const previous = reads.listeners.size ? viewOf(entry)?.data : undefined;

  if (isTaken && reply.isUnchanged) {
    const { etag, source, payload } = entry;
    source?.reconfirm(stamp);
    takeData(reads, entry, source ?? { ...payload!, links: reply.links ?? payload!.links }, stamp);
    entry.etag = etag;
  } else if (isTaken) {
    const source = reply.parsed ? undefined : reads.format.takeReply?.(entry, reply, stamp);
    takeData(reads, entry, source ?? plainPayload(reply), stamp);
    entry.etag = reply.etag;
    entry.servedUrl = reply.servedUrl;
  }
  if (overlapsWrite) {
    entry.isSetAside = true;
    entry.invalidAt = nextStamp();
    entry.error = undefined;
  }
  if (isTaken) tellPlugins(reads, 'entryChanged', entry, 'reply');
  if (reads.listeners.size) emit(reads, 'success', entry, { data: viewOf(entry)?.data, previous });
  return isTaken;
}
