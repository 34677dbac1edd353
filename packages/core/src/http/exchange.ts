import {
  abortError,
  LimitError,
  NetworkError,
  TimeoutError,
  toError,
  type DataError,
} from '../errors/errors';
import type { Reply } from '../format/format';
import { noteReply } from '../host/host';
import { isBrowser } from '../host/platform';
import { schedule } from '../time/tasks';
import type { Address } from '../url/address';
import { abortable, onAbort } from './abortable';
import { Aborter } from './aborter';
import { addressOf, isTrusted } from './address';
import type { Call } from './call';
import { callHeaders } from './call-headers';
import { contentUnder } from './encode-body';
import type { Http } from './http';
import { interpret } from './interpret';
import { parseLinkHeader } from './link-header';
import { HookFailure } from './own-ky';
import { discardBody, readBytes } from './read-bytes';
import { headersFor } from './request-headers';
import { parseRetryAfter } from './retry';
import { transmit, type KyRequest, type Served } from './transport';

const DEFAULT_MAX_BYTES = 64 * 2 ** 20;

/** One HTTP attempt: from the headers to a parsed reply or a named error. */
export async function exchange(http: Http, call: Call): Promise<Reply> {
  const {
    subject,
    options: { timeout },
  } = call;
  const address = addressOf(http, call);
  const attempt = new Aborter();
  const stopFollowing = onAbort(call.aborter, () => attempt.abort());
  let awaited = 'still waiting for the "headers" function (is it waiting for this client?) after';
  const giveUp = (): void => attempt.abort(new TimeoutError(`${awaited} ${timeout} ms`, subject));
  const timer = schedule(http, timeout || Infinity, giveUp, true);
  try {
    let given = isTrusted(http, address) ? http.options.headers : undefined;
    if (typeof given === 'function') {
      call.stoppedAtStatus = 0;
      given = await callHeaders(http, given, attempt);
    }
    awaited = 'no whole reply within';
    const request = requestFor(http, call, headersFor(http.format, given, call), attempt);
    call.stoppedAtStatus = undefined;
    if (call.isDropped || call.aborter.aborted) throw abortError(subject);
    return await ask(http, call, address, request, attempt);
  } finally {
    http.scheduler.cancel(timer);
    // The body of an unread response is still arriving.
    if (!call.wantsResponse) stopFollowing();
  }
}

function requestFor(http: Http, call: Call, headers: Headers, { signal }: Aborter): KyRequest {
  const { body } = call;
  const { credentials } = http.options;
  const request: KyRequest = {
    method: call.subject.method,
    headers,
    signal,
    retry: 0,
    timeout: false,
    throwHttpErrors: false,
  };
  // An `undefined` here would erase the setting of the user's own ky.
  if (body) request.body = contentUnder(http, headers, body, call.subject);
  if (credentials) request.credentials = credentials;
  if (isBrowser()) {
    if (call.isRead) request.cache = 'no-cache';
  } else if (!body) {
    // Without this, Next.js answers a retry or a refetch with the render's first reply. Servers ignore it.
    request.keepalive = true;
  }
  return request;
}

/** An ETag vouches only for the URL that served it. A weak one may stay the same for another body. */
function isAsHeld({ etag, etagUrl }: Call, { response, servedUrl }: Served): boolean {
  if (!etag || servedUrl !== etagUrl) return false;
  return (
    response.status === 304 ||
    (response.ok && !etag.startsWith('W/') && response.headers.get('etag') === etag)
  );
}

function failureOf(call: Call, attempt: Aborter, cause: unknown): unknown {
  if (cause instanceof LimitError) return cause;
  if (attempt.aborted) return attempt.reason;
  if (cause instanceof HookFailure) {
    call.stoppedAtStatus = cause.status ?? 0;
    return cause.thrown;
  }
  const error = toError(cause);
  const inner = error.cause as DataError | undefined;
  const reason = inner?.message || inner?.code || error.message;
  return new NetworkError(`the connection failed (${reason})`, call.subject, { cause });
}

async function ask(
  http: Http,
  call: Call,
  address: Address,
  request: KyRequest,
  attempt: Aborter,
): Promise<Reply> {
  let served: Served | undefined;
  let bytes = new Uint8Array();
  try {
    call.isOnWire = true;
    call.onSend?.();
    served = await abortable(transmit(http, address, request, call), attempt);
    const { response } = served;
    const { headers } = response;
    noteReply(http);
    call.retryAfter = parseRetryAfter(headers.get('retry-after'), headers.get('date'));
    if (call.wantsResponse && response.status < 400) return { response };
    if (isAsHeld(call, served)) {
      discardBody(response.body);
      // An ETag vouches for the body alone: an unchanged page may have gained a next one (RFC 9111, 4.3.4).
      return {
        isUnchanged: true,
        links: call.options.parse ? undefined : parseLinkHeader(headers.get('link')),
      };
    }
    bytes = await abortable(
      readBytes(response, call, http.options.maxBytes ?? DEFAULT_MAX_BYTES, attempt),
      attempt,
    );
  } catch (cause) {
    // An error status is the better news, however its body ended.
    if (!served || served.response.ok) throw failureOf(call, attempt, cause);
  }
  return interpret(http, call, served, bytes);
}
