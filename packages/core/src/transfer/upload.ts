import { contextOf } from '../client/context';
import type { Client } from '../client/types';
import { guard } from '../events/events';
import type { Progress } from '../http/call';
import { checkOptions, demand, FUNCTION, STRING } from '../options/check-options';
import { spellUrl } from '../url/request';
import type { IfTyped, PartOf, ResultOf, WritableUrl, ParamsOption } from '../url/route-checks';
import type { WriteOptions } from '../write/types';
import { startWrite, WRITE_RULES } from '../write/write';
import { xhrFetch } from './xhr-fetch';

export interface UploadOptions<Result = unknown, Reply = unknown> extends WriteOptions<Result, Reply> {
  /** @defaultValue 'POST' */
  method?: string | undefined;
  /** Called as the body goes up. It starts from 0 again when the write is repeated. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/**
 * A write that reports its progress. With the client's own `fetch`, or no `XMLHttpRequest`, it is sent as any
 * write, without progress.
 *
 * @example
 * await upload(client, '/files', form, { onProgress: ({ loaded, total }) => show(loaded, total) });
 */
export function upload<
  Result = unknown,
  Route = unknown,
  Given extends PropertyKey = never,
  Method extends string = 'POST',
>(
  client: Client,
  url: WritableUrl<Route, Lowercase<Method>, Given, symbol>,
  body: PartOf<Route, Lowercase<Method>, 'body'>,
  options?: UploadOptions<Result, PartOf<Route, Lowercase<Method>, 'data'>> &
    ParamsOption<Route, Lowercase<Method>, Given> & { method?: IfTyped<Route, Method, string> | undefined },
): Promise<ResultOf<Route, Lowercase<Method>, Given, Result>>;
export function upload(client: Client, url: string, body: unknown, given?: unknown): Promise<unknown> {
  const context = contextOf(client);
  const rules = { ...WRITE_RULES, method: STRING, onProgress: FUNCTION };
  const { method: written = 'POST', onProgress, ...options } = checkOptions<UploadOptions>(given, rules);
  const method = written.toUpperCase();
  demand(/^(POST|PUT|PATCH|DELETE)$/.test(method), 'method', 'POST, PUT, PATCH or DELETE');
  const subject = { method, url: spellUrl(context, url, options.params).url };
  const fetch =
    onProgress && typeof XMLHttpRequest === 'function'
      ? xhrFetch((progress) => guard(context, subject, () => onProgress(progress)))
      : undefined;
  return startWrite(context, method, url, body, options, { fetch });
}
