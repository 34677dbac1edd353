import { ignore } from '../data/ignore';
import { isObject } from '../data/objects';
import { randomId } from '../data/random-id';
import { abortError, HttpError, toError, type DataError } from '../errors/errors';
import { emit, report } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { plainPayload, type Reply } from '../format/format';
import { abortable, onAbort } from '../http/abortable';
import { Aborter, reasonFor } from '../http/aborter';
import { encodeBody, reportLoss } from '../http/encode-body';
import { runBuilder } from '../model/builder';
import {
  ARRAY,
  BOOLEAN,
  BUILDER,
  checkOptions,
  demand,
  FUNCTION,
  OBJECT,
  type OptionRules,
} from '../options/check-options';
import { invalidateEntries } from '../read/invalidate';
import { SEND_RULES } from '../read/options';
import { batch } from '../store/batch';
import type { Layer } from '../store/entry';
import { foldConfirmedLayers } from '../store/fold-layers';
import { nextStamp } from '../time/stamps';
import { fromJson, isUpload, JsonText } from '../url/body';
import { addHeaders } from '../url/headers';
import { plainMatch, toSelector } from '../url/match';
import { spellUrl } from '../url/request';
import { deliver } from './deliver';
import { reportDropped } from './drop';
import { closeLayers, showOptimistic } from './layers';
import { refetchesOf } from './refetches';
import { invalidateAfter } from './staleness';
import type { DeleteOptions } from './types';
import type { Write, WritePlan, Writes } from './writes';

export const WRITE_RULES: OptionRules = {
  ...SEND_RULES,
  optimistic: FUNCTION,
  invalidates: ARRAY,
  alsoInvalidates: ARRAY,
  awaitRefetch: BOOLEAN,
  signal: OBJECT,
  builder: BUILDER,
  tag: '',
  offline: BOOLEAN,
};

/** Not async, so that a bad argument throws before anything is shown or sent. */
export function startWrite(
  writes: Writes,
  method: string,
  writtenUrl: string,
  givenBody: unknown,
  given: unknown,
  plan: WritePlan = {},
): Promise<unknown> {
  const options = checkOptions<DeleteOptions>(given, WRITE_RULES);
  const { url, sentUrl } = spellUrl(writes, writtenUrl, options.params);
  const body = givenBody === undefined ? options.body : givenBody;
  for (const name of ['invalidates', 'alsoInvalidates'] as const) {
    options[name] &&= options[name].map((match) => plainMatch(writes, match));
    for (const match of options[name] ?? []) toSelector(writes, match);
  }
  demand(!options.signal || options.signal.addEventListener, 'signal', 'an AbortSignal');
  if (!isUpload(body)) options.timeout ??= writes.readDefaults.timeout;

  let leave!: (after: unknown) => void;
  const write = {
    id: ++writes.writeCount,
    method,
    url,
    body: body instanceof JsonText ? fromJson(writes, body.text) : body,
    tag: options.tag,
    status: 'queued',
    calledAt: plan.calledAt ?? nextStamp(),
    sentAt: 0,
    confirmedAt: 0,
    options,
    plan,
    layers: [] as Layer[],
    queues: new Map(),
    blockers: [] as unknown[],
    gone: new Promise((resolve) => (leave = resolve)),
    setStatus(status) {
      if (status === write.status || !writes.unsettled.has(write)) return;
      write.status = status;
      emit(writes, 'write', write, { status, body: write.body });
    },
  } as Write;
  write.call = {
    subject: write,
    url: sentUrl,
    // `deliver` repeats an offline write by rules of its own.
    options: options.offline ? { ...options, retry: 0 } : options,
    aborter: new Aborter(),
    isRead: false,
    body: encodeBody(writes, body, write),
    fetch: plan.fetch,
    idempotencyKey: options.offline
      ? (plan.idempotencyKey ??
        addHeaders(new Headers(), options.headers, write).get('idempotency-key') ??
        randomId())
      : undefined,
    onSend: () => (write.sentAt ||= nextStamp()),
    onRetry() {
      write.isRepeated = true;
      write.setStatus('retrying');
    },
  };

  if (writes.isDisposed) return Promise.reject(abortError(write, 'the client was disposed'));
  if (options.signal?.aborted) return Promise.reject(reasonFor(options.signal, write));
  return batch(writes, () => {
    writes.format.prepareWrite?.(write);
    writes.unsettled.add(write);
    reportLoss(writes, write.call.body?.loss, write);
    plan.show?.(write);
    showOptimistic(writes, write);
    write.blockers.push(...tellPlugins(writes, 'writeQueued', write).filter(Boolean));
    emit(writes, 'write', write, { status: 'queued', body: write.body });
    return perform(writes, write, leave);
  });
}

async function perform(writes: Writes, write: Write, leave: (after: unknown) => void): Promise<unknown> {
  const { signal, builder, offline, awaitRefetch } = write.options;
  const { aborter } = write.call;
  const stopFollowing = onAbort(signal, () => aborter.abort(reasonFor(signal!, write)));
  let housekeeping: unknown[] = [];
  let data: unknown;
  let refetched: Promise<unknown> | undefined;
  const conclude = (change: () => void): unknown =>
    awaitRefetch ? (refetched = refetchesOf(writes, change)) : batch(writes, change);
  try {
    const reply = await deliver(writes, write);
    conclude(() => {
      write.confirmedAt = nextStamp();
      ({ data } = writes.format.takeWriteReply?.(write, reply) ?? plainPayload(reply));
      if (!writes.unsettled.has(write)) return;
      emit(writes, 'success', write, { data });
      housekeeping = settle(writes, write, reply);
    });
  } catch (thrown) {
    const error = toError(thrown, write);
    write.confirmedAt = 0;
    conclude(() => {
      const isAborted = aborter.aborted;
      if (writes.lastAttempts.has(write) && !isAborted) reportDropped(writes, write, error);
      if (!writes.unsettled.has(write)) return;
      emit(writes, isAborted ? 'abort' : 'error', write, isAborted ? undefined : { error });
      // Nobody may be left who knows what an offline write held.
      if (!isAborted) report(writes, error, write, offline ? { body: write.body } : undefined);
      housekeeping = settle(writes, write, undefined, error);
    });
    throw error;
  } finally {
    writes.lastAttempts.delete(write);
    leave(Promise.allSettled(housekeeping));
    // The write's outcome stands, so an abort by now only ends the wait.
    if (refetched) await abortable(refetched, aborter).catch(ignore);
    stopFollowing();
  }

  // Its layers outlast it, and need only its stamps.
  if (write.layers.length) write.body = write.call.body = write.summary = undefined;
  if (builder) {
    const { output, error, mismatches } = runBuilder(builder, data, write);
    for (const fault of error ? [error] : mismatches) report(writes, fault, write);
    if (error) throw error;
    data = output;
  }
  const isLate = write.call.isDropped || writes.clearedAt > write.confirmedAt;
  if (isLate && isObject(data)) (writes.lateReplies ??= new WeakSet()).add(data);
  return data;
}

function settle(writes: Writes, write: Write, reply: Reply | undefined, error?: DataError): unknown[] {
  // A write that was sent and never refused may have taken effect, so only the server knows the data now.
  const mayHaveApplied = !!reply || (!!write.sentAt && (write.isRepeated || !(error instanceof HttpError)));
  writes.unsettled.delete(write);
  writes.format.settleWrite?.(write, error);
  // The last first: of two values for one field, the first to be confirmed stays.
  for (const plan of [write.plan, ...write.patchPlans].reverse()) plan.settle?.(write, reply, mayHaveApplied);
  const touched = closeLayers(writes, write);
  const setAside = touched.filter((entry) => entry.isSetAside);
  if (mayHaveApplied) invalidateAfter(writes, write, touched);
  else if (setAside.length) void invalidateEntries(writes, setAside, 'after writes');
  emit(writes, 'write', write, { status: reply ? 'confirmed' : 'failed', body: write.body });
  const housekeeping = tellPlugins(writes, 'writeSettled', write);
  // Last, since plugins look at which entries this write's layers cover.
  for (const entry of touched) foldConfirmedLayers(entry, writes.loads.has(entry));
  return housekeeping;
}
