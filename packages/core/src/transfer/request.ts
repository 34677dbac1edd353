import { contextOf, type Context } from '../client/context';
import type { Client } from '../client/types';
import { weakly, type Weak } from '../data/weakly';
import { abortError, toError } from '../errors/errors';
import { report } from '../events/events';
import { abortable, onAbort } from '../http/abortable';
import { Aborter, reasonFor } from '../http/aborter';
import type { Call, SendOptions } from '../http/call';
import { encodeBody, reportLoss } from '../http/encode-body';
import { send } from '../http/send';
import { checkOptions, demand, SIGNAL, STRING } from '../options/check-options';
import { SEND_RULES } from '../read/options';
import { isUpload } from '../url/body';
import type { HeaderValues } from '../url/headers';
import { spellUrl } from '../url/request';
import type { ReadableUrl, ReadParams } from '../url/route-checks';
import { withAbortableBody } from './abortable-body';

export interface RequestOptions extends Omit<SendOptions, 'parse' | 'retry' | 'timeout'> {
  /** @defaultValue 'GET' */
  method?: string | undefined;
  /** As a write's. */
  body?: unknown;
  /** Joins the URL's query, as for reads. */
  params?: object | undefined;
  headers?: HeaderValues | undefined;
  /** Aborts the request, and then the reading of its body. */
  signal?: AbortSignal | undefined;
  /** As for reads and writes. @defaultValue the client's for a GET, and else 0 */
  retry?: SendOptions['retry'];
  /** Milliseconds for each attempt, until its headers arrive. @defaultValue the client's, and none for an upload */
  timeout?: number | undefined;
}

/** Each client's requests whose bodies may still be arriving. Weakly, since an app may never read one. */
const openByClient = /* @__PURE__ */ new WeakMap<Context, Set<Weak<Call>>>();

function openCallsOf(context: Context): Set<Weak<Call>> {
  const known = openByClient.get(context);
  if (known) return known;
  const open = new Set<Weak<Call>>();
  const abortAll = (cause: string) => (): void => {
    for (const call of [...open].map((each) => each.deref()))
      call?.aborter.abort(abortError(call.subject, cause));
  };
  context.plugins.push({
    cleared: abortAll('the cache was cleared'),
    dispose: abortAll('the client was disposed'),
  });
  openByClient.set(context, open);
  return open;
}

async function perform(context: Context, call: Call, signal: AbortSignal | undefined): Promise<Response> {
  const { aborter, subject } = call;
  if (context.isDisposed) throw abortError(subject, 'the client was disposed');
  if (signal?.aborted) throw reasonFor(signal, subject);
  const open = openCallsOf(context);
  for (const each of open) if (!each.deref()) open.delete(each);
  const listed = weakly(call);
  open.add(listed);
  const stopFollowing = onAbort(signal, () => aborter.abort(reasonFor(signal!, subject)));
  function end(): void {
    stopFollowing();
    open.delete(listed);
  }

  try {
    reportLoss(context, call.body?.loss, subject);
    const { response } = await abortable(send(context, call), aborter);
    return withAbortableBody(response!, call, end);
  } catch (thrown) {
    end();
    if (aborter.aborted) throw aborter.reason;
    const error = toError(thrown, subject);
    report(context, error, subject);
    throw error;
  }
}

/**
 * An uncached `Response`, for downloads and streams, through the client's `baseUrl`, `headers` and renewal.
 * An error status is an `HttpError`. It invalidates nothing, and `clear()` aborts it, body included.
 *
 * @example
 * const file = await (await request(client, path`/reports/${id}.pdf`)).blob();
 */
export function request<Route = unknown, Given extends PropertyKey = never>(
  client: Client,
  url: ReadableUrl<Route, Given>,
  options?: RequestOptions & ReadParams<Route, Given>,
): Promise<Response>;
export function request(client: Client, writtenUrl: string, given?: unknown): Promise<Response> {
  const context = contextOf(client);
  const { parse, ...rules } = SEND_RULES;
  const { signal, body, params, ...options } = checkOptions<RequestOptions>(given, {
    ...rules,
    method: STRING,
    signal: SIGNAL,
  });
  const method = options.method?.toUpperCase() ?? 'GET';
  demand(/^[A-Z-]+$/.test(method), 'method', 'an HTTP method');
  demand(body === undefined || !/^(GET|HEAD)$/.test(method), 'method', 'one such as POST, to send a "body"');
  const { retry, retryDelay, timeout } = context.readDefaults;
  const { url, sentUrl } = spellUrl(context, writtenUrl, params);
  const subject = { url, method };
  const call: Call = {
    subject,
    url: sentUrl,
    options: {
      retry: method === 'GET' ? retry : 0,
      retryDelay,
      timeout: isUpload(body) ? 0 : timeout,
      ...options,
    },
    aborter: new Aborter(),
    isRead: method === 'GET',
    body: encodeBody(context, body, subject),
    wantsResponse: true,
  };
  return perform(context, call, signal);
}
