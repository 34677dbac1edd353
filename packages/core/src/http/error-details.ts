import { isObject, type Members } from '../data/objects';
import { describe, toError, type ErrorDetails } from '../errors/errors';
import { report } from '../events/events';
import type { Call } from './call';
import type { Http } from './http';
import { essenceOf } from './media-type';

/** Only these members, so that nothing a server sends can replace an error's `status` or `message`. */
function pick(source: Members, names: string[]): ErrorDetails {
  return Object.fromEntries(names.map((name) => [name, source[name] ?? undefined]));
}

function parsedByApp(http: Http, call: Call, body: unknown, response: Response): ErrorDetails[] | undefined {
  const { parseError } = http.options;
  try {
    const found: unknown = parseError?.(body, response) ?? [];
    if (found instanceof Promise) found.catch(() => {});
    if (!Array.isArray(found) || !found.every(isObject)) throw new Error('it gave no array of objects');
    if (found.length) return found.map((each) => pick(each, ['field', 'detail', 'code', 'title']));
  } catch (cause) {
    if (call.hasReportedParser) return undefined;
    call.hasReportedParser = true;
    const { status } = response;
    const fault = `option "parseError" failed on a ${status} reply (${toError(cause).message})`;
    const error = new TypeError(describe(call.subject, fault), { cause });
    report(http, Object.assign(error, { status }), call.subject);
  }
}

/** An `application/problem+json` body (RFC 9457), whose members of the wrong type are to be ignored. */
function problemIn(body: unknown, { headers }: Response): ErrorDetails {
  if (!isObject(body) || essenceOf(headers.get('content-type')) !== 'application/problem+json') return {};
  return pick(
    body,
    ['title', 'detail'].filter((name) => typeof body[name] === 'string'),
  );
}

/** What an error reply says of each fault. There is always one. */
export function errorDetailsOf(http: Http, call: Call, body: unknown, response: Response): ErrorDetails[] {
  return (
    parsedByApp(http, call, body, response) ?? http.format.errorsIn?.(body) ?? [problemIn(body, response)]
  );
}
