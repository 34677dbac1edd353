import { TimeoutError, toError } from '../errors/errors';
import { emit, guard, report } from '../events/events';
import type { Reply } from '../format/format';
import { noteReply } from '../host/host';
import { schedule } from '../time/tasks';
import { withBaseUrl } from '../url/request';
import { abortable } from './abortable';
import type { Abortable } from './aborter';
import { addressOf, isTrusted } from './address';
import type { Call } from './call';
import { exchange } from './exchange';
import { FetcherRequest } from './fetcher-request';
import type { Http, Renewal } from './http';
import { delayBeforeRetry } from './retry';

/** The one path of every read and write: attempts, renewal after a 401, and retries. */
export async function send(http: Http, call: Call): Promise<Reply> {
  const { subject, options, aborter } = call;
  const { fetcher } = options;
  let mayRenew = options.auth !== false && !call.skipsRenewal && !!http.options.onUnauthorized;

  for (let failures = 0; ;) {
    const { renewalsFinished } = http;
    call.retryAfter = call.stoppedAtStatus = call.gotPage = undefined;
    try {
      if (!fetcher) return await exchange(http, call);
      const body = await fetcher(new FetcherRequest(withBaseUrl(http, call.url), aborter));
      noteReply(http);
      return { body };
    } catch (thrown) {
      const error = toError(thrown, subject);
      call.isOnWire = false;
      if (aborter.aborted || call.isDropped) throw error;

      if (error.status === 401 && mayRenew && (fetcher || isTrusted(http, addressOf(http, call)))) {
        mayRenew = false;
        if (await abortable(renew(http, call, renewalsFinished), aborter)) continue;
      }

      const attempt = ++failures;
      const delay = guard(http, subject, () => delayBeforeRetry(call, error, attempt));
      if (delay === undefined) throw error;
      call.onRetry?.();
      emit(http, 'retry', subject, { error, attempt, delay });
      await pause(http, delay, aborter);
    }
  }
}

/** Waits for `delay`, or until `interruptions` are called. */
export async function pause(
  http: Http,
  delay: number,
  signal: Abortable,
  interruptions?: Set<() => void>,
): Promise<void> {
  let resume!: () => void;
  const resumed = new Promise<void>((resolve) => (resume = resolve));
  const task = schedule(http, delay, resume, true);
  interruptions?.add(resume);
  try {
    await abortable(resumed, signal);
  } finally {
    http.scheduler.cancel(task);
    interruptions?.delete(resume);
  }
}

/** A request that was sent before a renewal finished had the old token, so it shares that renewal. */
function renew(http: Http, call: Call, finishedWhenSent: number): Promise<boolean> {
  const { subject } = call;
  const { timeout } = call.options;
  const last = http.renewal;
  if (last && !(last.isFinished && finishedWhenSent === http.renewalsFinished)) return last.result;
  const renewal = (http.renewal = { isFinished: false } as Renewal);
  // It is not ended, since it may be a sign-in dialog. But it may also be waiting for itself.
  const cause = `still waiting for "onUnauthorized" after ${timeout} ms; its own requests need auth: false`;
  const warning = schedule(
    http,
    timeout || Infinity,
    () => report(http, new TimeoutError(cause, subject), subject),
    true,
  );
  return (renewal.result = (async () => {
    try {
      return (await http.options.onUnauthorized!()) === true;
    } catch (error) {
      // An `offline` write renews at each attempt, for as long as it waits.
      if (!call.hasReportedRenewal) report(http, error);
      call.hasReportedRenewal = true;
      return false;
    } finally {
      http.scheduler.cancel(warning);
      renewal.isFinished = true;
      http.renewalsFinished++;
    }
  })());
}
