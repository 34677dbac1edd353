import type { Options } from 'ky';
import { isObject } from '../data/objects';
import {
  abortError,
  describe,
  httpError,
  LimitError,
  NetworkError,
  TimeoutError,
  toError,
  type DataError,
} from '../errors/errors';
import type { Reply } from '../format/format';
import { pageUrl } from '../host/host';
import { schedule } from '../time/tasks';
import { addHeaders } from '../url/request';
import { abortable, onAbort } from './abortable';
import { Aborter } from './aborter';
import { addressOf, isTrusted } from './address';
import type { Call } from './call';
import { decodeText, parseText } from './decode';
import type { Http } from './http';
import { parseLinkHeader } from './link-header';
import { discardBody, readBytes } from './read-bytes';
import { transmit } from './transport';

const DEFAULT_MAX_BYTES = 64 * 2 ** 20;

/** One HTTP attempt: from the headers to a parsed reply or a named error. */
export async function exchange(http: Http, call: Call): Promise<Reply> {
  const {
    subject,
    options: { timeout },
  } = call;
  const attempt = new Aborter();
  const stopFollowing = onAbort(call.aborter, () => attempt.abort());
  const giveUp = (): void => attempt.abort(new TimeoutError(`no whole reply within ${timeout} ms`, subject));
  const timer = schedule(http, timeout || Infinity, giveUp, true);
  try {
    return await ask(http, call, attempt);
  } finally {
    http.scheduler.cancel(timer);
    stopFollowing();
  }
}

async function ask(http: Http, call: Call, attempt: Aborter): Promise<Reply> {
  const { subject, options, body, etag } = call;
  const client = http.options;
  const ownFetch = client.fetch;
  const address = addressOf(http, subject);
  const isBrowser = !!pageUrl();

  const headers = new Headers({ accept: http.format.accept });
  if (isTrusted(http, address)) {
    addHeaders(
      headers,
      typeof client.headers === 'function'
        ? await abortable(Promise.resolve(client.headers()), attempt)
        : client.headers,
      subject,
    );
  }
  // The body knows its own type better than a client-wide header does, a form's boundary above all.
  if (body?.mediaType === undefined) headers.delete('content-type');
  else if (!headers.has('content-type') || body.mediaType !== 'application/json') {
    headers.set('content-type', body.mediaType);
  }
  if (call.idempotencyKey) headers.set('idempotency-key', call.idempotencyKey);
  // A browser's HTTP cache sends this itself, with no CORS preflight.
  if (etag && !isBrowser) headers.set('if-none-match', etag);
  addHeaders(headers, options.headers, subject);
  if (call.isDropped || call.aborter.aborted) throw abortError(subject);

  const request: Options = {
    method: subject.method,
    headers,
    signal: attempt.signal,
    retry: 0,
    timeout: false,
    throwHttpErrors: false,
  };
  // An `undefined` here would erase the setting of the user's own ky.
  if (body) request.body = body.content;
  // Wrapped, since ky calls it as a method, which a browser's `fetch` refuses.
  if (ownFetch) request.fetch = (sent, init) => ownFetch(sent as Request, init);
  if (client.credentials) request.credentials = client.credentials;
  if (isBrowser && call.isRead) request.cache = 'no-cache';
  // Without this, Next.js answers a retry or a refetch with the render's first reply. Servers ignore it.
  if (!isBrowser && !body) request.keepalive = true;

  let response: Response | undefined;
  let bytes = new Uint8Array();
  let isUnchanged = false;
  try {
    call.onSend?.();
    response = await abortable(transmit(http, address, request), attempt);
    isUnchanged =
      !!etag && (response.status === 304 || (response.ok && response.headers.get('etag') === etag));
    if (isUnchanged) discardBody(response.body);
    else
      bytes = await abortable(
        readBytes(response, call, client.maxBytes ?? DEFAULT_MAX_BYTES, attempt),
        attempt,
      );
  } catch (cause) {
    // An error status is the better news, however its body ended.
    if (!response || response.ok) {
      if (cause instanceof LimitError) throw cause;
      const error = toError(cause);
      const inner = error.cause as DataError | undefined;
      const reason = inner?.message || inner?.code || error.message;
      throw attempt.aborted
        ? attempt.reason
        : new NetworkError(`the connection failed (${reason})`, subject, { cause });
    }
  }
  if (!isUnchanged) return interpret(http, call, response, bytes);
  // An ETag vouches for the body alone: an unchanged page may have gained a next one (RFC 9111, 4.3.4).
  return { isUnchanged, links: options.parse ? undefined : parseLinkHeader(response.headers.get('link')) };
}

async function interpret(
  http: Http,
  call: Call,
  response: Response,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<Reply> {
  const { subject, options } = call;
  const { status, headers } = response;
  const mediaType = headers.get('content-type') ?? '';

  if (!response.ok) {
    call.retryAfter = headers.get('retry-after');
    let body: unknown;
    try {
      body = decodeText(bytes, mediaType, subject);
      body = parseText(body as string, subject, http.options.parseJson);
    } catch {
      // The body stays as far as it could be read.
    }
    throw httpError(subject, status, body, http.format.errorsIn?.(body) ?? [{}]);
  }

  const reply: Reply = {
    status,
    mediaType,
    etag: headers.get('etag') ?? undefined,
    links: parseLinkHeader(headers.get('link')),
    servedUrl: response.redirected ? response.url : undefined,
  };
  if (options.parse) {
    const copy = Object.defineProperties(new Response(bytes.length ? bytes : null, { status, headers }), {
      url: { value: response.url },
      statusText: { value: response.statusText },
      headers: {
        get() {
          // What is made of a header, such as X-Total-Count, can change under the same ETag.
          reply.etag = undefined;
          return headers;
        },
      },
    });
    const parsed = await options.parse(copy);
    if (!isObject(parsed) || !('data' in parsed)) {
      throw new TypeError(describe(subject, 'option "parse" must give { data, meta?, links? }'));
    }
    reply.parsed = { data: parsed.data ?? null, meta: parsed.meta, links: parsed.links ?? reply.links };
  } else {
    reply.body = parseText(decodeText(bytes, mediaType, subject), subject, http.options.parseJson);
  }
  return reply;
}
