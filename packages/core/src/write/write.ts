import {
  ARRAY,
  BOOLEAN,
  BUILDER,
  checkOptions,
  demand,
  FUNCTION,
  OBJECT,
  type OptionRules,
} from '../context/check-options';
import type { Context } from '../context/context';
import { emit, report } from '../context/events';
import { tellPlugins } from '../context/plugin';
import { abortError, HttpError, toError, type DataError } from '../errors/errors';
import { plainPayload, type Reply } from '../format/format';
import { onAbort } from '../http/abortable';
import { Aborter } from '../http/aborter';
import type { Call } from '../http/call';
import { encodeBody, isUpload } from '../http/encode-body';
import { runBuilder } from '../model/builder';
import { invalidateEntries } from '../read/invalidate';
import { SEND_RULES } from '../read/options';
import { batch } from '../store/batch';
import { nextStamp } from '../store/clock';
import type { Layer, LayerOwner } from '../store/entry';
import { toSelector, type Match } from '../url/match';
import { addHeaders, canonicalUrl } from '../url/request';
import { deliver } from './deliver';
import { closeLayers, layOptimistic } from './layers';
import { invalidateAfter } from './staleness';
import type { DeleteOptions, PendingWrite } from './types';

export const WRITE_RULES: OptionRules = {
  ...SEND_RULES,
  optimistic: FUNCTION,
  invalidates: ARRAY,
  signal: OBJECT,
  builder: BUILDER,
  tag: '',
  offline: BOOLEAN,
};

/** What a collection, or storage, adds to a write. */
export interface WritePlan {
  /** The queue that it joins, in place of its path's. */
  lane?: string;
  /** In place of the default matches. */
  invalidates?: Match[];
  /** The id that stands for the resource it creates, until the server gives the real one. */
  temporaryId?: string;
  /** The id that the server gave it. */
  createdId?: string;
  idempotencyKey?: string;
  /** It comes from storage, and does not wait for the gate. */
  isRestored?: boolean;
  /** Shows the change. */
  lay?(write: Write): void;
  /** Called in the batch that settles it; with no reply, it failed. */
  settle?(write: Write, reply: Reply | undefined, mayHaveApplied: boolean): void;
}

export interface Write extends PendingWrite, LayerOwner {
  options: DeleteOptions;
  plan: WritePlan;
  call: Call;
  /** An attempt failed, so the server may have it whatever the last one says. */
  isRepeated?: boolean;
  layers: Layer[];
  lanes: string[];
  /** It is sent once all of these have resolved, and fails if one rejects. */
  blockers: unknown[];
  /** Resolves once it and all that are ahead of it have settled. */
  gone: Promise<unknown>;
  /** What `writes()` last gave for it. */
  summary?: PendingWrite;
  setStatus(status: PendingWrite['status']): void;
}

export function randomId(): string {
  // `randomUUID` is missing on pages served over plain HTTP, and `crypto` in React Native.
  return (
    globalThis.crypto?.randomUUID?.() ?? [0, 0, 0].map(() => Math.random().toString(36).slice(2)).join('-')
  );
}

/** Not async, so that a bad argument throws before anything is shown or sent. */
export function startWrite(
  context: Context,
  method: string,
  writtenUrl: string,
  givenBody: unknown,
  given: unknown,
  plan: WritePlan = {},
): Promise<unknown> {
  const options = checkOptions<DeleteOptions>(given, WRITE_RULES);
  const url = canonicalUrl(context, writtenUrl, options.params);
  const body = givenBody === undefined ? options.body : givenBody;
  for (const match of options.invalidates ?? []) toSelector(context, match);
  demand(!options.signal || options.signal.addEventListener, 'signal', 'an AbortSignal');
  if (!isUpload(body)) options.timeout ??= context.readDefaults.timeout;

  let leave!: (after: unknown) => void;
  const write = {
    id: ++context.writeCount,
    method,
    url,
    body,
    tag: options.tag,
    status: 'queued',
    sentAt: 0,
    confirmedAt: 0,
    options,
    plan,
    layers: [] as Layer[],
    lanes: [] as string[],
    blockers: [] as unknown[],
    gone: new Promise((resolve) => (leave = resolve)),
    setStatus(status) {
      if (status === write.status || !context.writes.has(write)) return;
      write.status = status;
      emit(context, 'write', write, { status, body: write.body });
    },
  } as Write;
  write.call = {
    subject: write,
    options,
    aborter: new Aborter(),
    isRead: false,
    body: encodeBody(context.format, body, write),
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

  if (context.isDisposed) return Promise.reject(abortError(write, 'the client was disposed'));
  if (options.signal?.aborted) return Promise.reject(options.signal.reason);
  return batch(context, () => {
    context.format.prepareWrite?.(write);
    context.writes.add(write);
    plan.lay?.(write);
    layOptimistic(context, write);
    write.blockers.push(...tellPlugins(context, 'writeQueued', write).filter(Boolean));
    emit(context, 'write', write, { status: 'queued', body: write.body });
    return perform(context, write, leave);
  });
}

async function perform(context: Context, write: Write, leave: (after: unknown) => void): Promise<unknown> {
  const { signal, builder, offline } = write.options;
  const { aborter } = write.call;
  const stopFollowing = onAbort(signal, () => aborter.abort(signal!.reason));
  let housekeeping: unknown[] = [];
  let data: unknown;
  try {
    const reply = await deliver(context, write);
    batch(context, () => {
      write.confirmedAt = nextStamp();
      ({ data } = context.format.takeWriteReply?.(write, reply) ?? plainPayload(reply));
      if (!context.writes.has(write)) return;
      emit(context, 'success', write, { data });
      housekeeping = settle(context, write, reply);
    });
  } catch (thrown) {
    const error = toError(thrown, write);
    write.confirmedAt = 0;
    batch(context, () => {
      if (!context.writes.has(write)) return;
      const isAborted = aborter.aborted;
      emit(context, isAborted ? 'abort' : 'error', write, isAborted ? undefined : { error });
      // Nobody may be left who knows what an offline write held.
      if (!isAborted) report(context, error, write, offline ? { body: write.body } : undefined);
      housekeeping = settle(context, write, undefined, error);
    });
    throw error;
  } finally {
    stopFollowing();
    leave(Promise.allSettled(housekeeping));
  }

  if (!builder) return data;
  const { output, error, mismatches } = runBuilder(builder, data, write);
  for (const fault of error ? [error] : mismatches) report(context, fault, write);
  if (error) throw error;
  return output;
}

function settle(context: Context, write: Write, reply: Reply | undefined, error?: DataError): unknown[] {
  // A write that was sent and never refused may have taken effect, so only the server knows the data now.
  const mayHaveApplied = !!reply || (!!write.sentAt && (write.isRepeated || !(error instanceof HttpError)));
  context.writes.delete(write);
  context.format.settleWrite?.(write, error);
  write.plan.settle?.(write, reply, mayHaveApplied);
  const touched = closeLayers(context, write);
  const setAside = touched.filter((entry) => entry.isSetAside);
  if (mayHaveApplied) invalidateAfter(context, write, touched);
  else if (setAside.length) void invalidateEntries(context, setAside, 'after writes');
  emit(context, 'write', write, { status: reply ? 'confirmed' : 'failed', body: write.body });
  return tellPlugins(context, 'writeSettled', write);
}

/** Forgets every write. With `sparesSent`, an attempt under way may finish, but its reply is not taken in. */
export function dropWrites(context: Context, cause: string, sparesSent: boolean): void {
  const writes = [...context.writes];
  context.writes.clear();
  context.lanes.clear();
  context.openLayers.clear();
  for (const write of writes) {
    write.call.isDropped = true;
    if (!sparesSent || write.status !== 'sending' || !write.sentAt)
      write.call.aborter.abort(abortError(write, cause));
    emit(context, 'write', write, { status: 'failed' });
  }
}
