import { toError, type DataError, type ErrorSubject } from '../errors/errors';
import { afterBatch, type Batching } from '../store/batch';

/** Something that the client did. */
export interface ClientEvent {
  type:
    'request' | 'success' | 'error' | 'retry' | 'abort' | 'set' | 'write' | 'invalidate' | 'evict' | 'clear';
  /** The URL without `baseUrl`; empty for `clear`. */
  url: string;
  /** Empty for `clear`. */
  method: string;
  /** Milliseconds since 1970. */
  time: number;
  /** The cache key, if the event is about an entry. */
  key?: string;
  /** The write's id, if the event is about a write. */
  id?: number;
  /** On `write`: where the write stands now. */
  status?: 'queued' | 'sending' | 'retrying' | 'confirmed' | 'failed';
  /** On `write`: what is sent. */
  body?: unknown;
  /** On `success` and `set`: the data afterwards. */
  data?: unknown;
  /** On `success` and `set` of an entry: the data before. */
  previous?: unknown;
  /** On `error` and `retry`. */
  error?: DataError;
  /** On `retry`: how many attempts have failed. */
  attempt?: number;
  /** On `retry`: milliseconds until the next attempt. */
  delay?: number;
}

/** The request that a reported error is about. Both are empty if it is about none. */
export interface ErrorInfo {
  url: string;
  method: string;
  /** What an `offline` write held that has failed or was dropped. */
  body?: unknown;
}

/** Who hears of what the client does, and of what goes wrong. */
export interface Events extends Batching {
  listeners: Set<(event: ClientEvent) => void>;
  onError: ((error: DataError, info: ErrorInfo) => void) | undefined;
}

export const NO_REQUEST: ErrorSubject = { url: '', method: '' };

export function emit(
  events: Events,
  type: ClientEvent['type'],
  subject: ErrorSubject & { key?: string; id?: number },
  details?: Partial<ClientEvent>,
): void {
  if (!events.listeners.size) return;
  const { url, method, key, id } = subject;
  const event = { type, url, method, time: Date.now(), ...(id ? { id } : key && { key }), ...details };
  for (const listener of [...events.listeners]) {
    afterBatch(
      events,
      () => events.listeners.has(listener) && guard(events, undefined, () => listener(event)),
    );
  }
}

/** Passes an error to `onError`, or to the console without it. */
export function report(
  events: Events,
  thrown: unknown,
  subject = NO_REQUEST,
  more?: { body: unknown },
): void {
  const { url, method } = subject;
  afterBatch(events, () => {
    const error = toError(thrown);
    try {
      const { onError } = events;
      if (onError) return void Promise.resolve(onError(error, { url, method, ...more })).catch(console.error);
    } catch (failure) {
      console.error(failure);
    }
    console.error(error);
  });
}

/** Runs a user's callback. If it throws or rejects, that is reported. After a throw the result is `undefined`. */
export function guard<Result>(
  events: Events,
  subject: ErrorSubject | undefined,
  run: () => Result,
): Result | undefined {
  try {
    const result = run();
    if (result instanceof Promise) result.catch((error: unknown) => report(events, error, subject));
    return result;
  } catch (error) {
    report(events, error, subject);
  }
}
