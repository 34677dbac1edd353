import { describe } from '../errors/errors';
import {
  copyForm,
  isForm,
  isUpload,
  JsonText,
  stableText,
  stringifierOf,
  toJson,
  type JsonRules,
} from './body';
import { digest } from './digest';
import { encode } from './encode';
import { addHeaders, type HeaderValues } from './headers';
import { spellQuery } from './query';

/** The options that name an entry, together with its URL. */
export interface KeyOptions {
  /**
   * Joins the URL's query. `undefined` is left out, a `Date` is ISO text, and `{ page: { size: 5 } }` is
   * `page[size]=5`. Arrays repeat the name; under `jsonApi()` they join with commas, unless it ends in `[]`.
   */
  params?: object | undefined;
  /** For a search by POST, or GraphQL. Enters the key. @defaultValue 'GET' */
  method?: string | undefined;
  /** Sent as JSON. Enters the key as a digest. */
  body?: unknown;
  /** Headers for this read alone, such as `Accept-Language`. They enter the key as a digest. */
  headers?: HeaderValues | undefined;
}

/** What a predicate or an updater is told about an entry's request. */
export interface RequestSummary {
  /** The URL with its query, without `baseUrl`. */
  url: string;
  method: string;
  body: unknown;
}

export interface KeyedRequest extends RequestSummary {
  key: string;
  /** The keys of the paged lists that it is a page of, other than its own. */
  lists?: string[] | undefined;
}

/** A read's request. Readers that spell one key differently each send their own spelling. */
export interface ReadRequest extends KeyedRequest {
  sentUrl: string;
  /** What JSON could not hold of the body, to be reported when it is sent. */
  loss?: string;
  /** What `stringifyJson` made of the body. */
  json?: JsonText;
}

/** The body to send, or to make another request with. */
export const sentBodyOf = ({ json, body }: ReadRequest): unknown => json ?? body;

export interface UrlRules extends JsonRules {
  /** `baseUrl` as given, without a trailing slash. */
  baseUrl: string | undefined;
  /** What a path is appended to, as an absolute URL, where that is known. */
  absoluteBase: string | undefined;
  format: { joinsArrays?: boolean };
}

const PLAIN_PATH = /^\/(?!\/)[!$-;=@-~]*$/;

/** A colon alone makes no scheme: `documents:search` is a path. */
export const isAbsolute = (url: string): boolean => /^([a-z][a-z\d+.-]*:\/\/|data:|blob:)/i.test(url);

/** The URL without its query and trailing slash. */
export const pathOf = (url: string): string => withoutTrailingSlash(url.split('?', 1)[0]!);

export function withoutTrailingSlash(url: string): string {
  let end = url.length;
  while (url[end - 1] === '/') end--;
  return url.slice(0, end);
}

/** A URL without `baseUrl`: in one spelling for every way to write it, and as it is sent. */
export function spellUrl(rules: UrlRules, url: string, params?: object): { url: string; sentUrl: string } {
  if (typeof url !== 'string')
    throw new TypeError(`The URL must be a string; got ${url === null ? url : typeof url}`);
  if (!params && PLAIN_PATH.test(url)) return { url, sentUrl: url };

  const [, written = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(url)!;
  const base = rules.absoluteBase;
  let path = written.replace(/[^!-~]+/g, encode);
  if (base && `${path}/`.startsWith(`${base}/`) && path[base.length + 1] !== '/')
    path = path.slice(base.length) || (rules.baseUrl ? '' : '/');
  if (rules.baseUrl !== undefined && path && !isAbsolute(path)) path = path.replace(/^\/*/, '/');
  const { key, sent } = spellQuery(query, params, rules.format.joinsArrays);
  return { url: key ? `${path}?${key}` : path, sentUrl: sent ? `${path}?${sent}` : path };
}

export const canonicalUrl = (rules: UrlRules, url: string): string => spellUrl(rules, url).url;

export function withBaseUrl(rules: UrlRules, url: string): string {
  return isAbsolute(url) ? url : (rules.baseUrl ?? '') + url;
}

/** A read sends its body again at each refetch, so it must not change with the caller's object. */
function copyBodyInto(request: ReadRequest, body: unknown, rules: JsonRules): void {
  if (isUpload(body)) {
    throw new TypeError(
      describe(request, 'the "body" of a read is part of its key, so it cannot be an upload'),
    );
  }
  if (isForm(body)) return void (request.body = copyForm(body));
  const stringify = stringifierOf(rules, body);
  const { text, loss } = toJson(body, request, stringify);
  request.body = JSON.parse(text);
  request.loss = loss;
  if (stringify) request.json = new JsonText(text);
}

/** A plain GET's key is its URL. Any other read adds a fragment, which no canonical URL has. */
export function toRequest(rules: UrlRules, written: string, options?: KeyOptions): ReadRequest {
  const { url, sentUrl } = spellUrl(rules, written, options?.params);
  const method = options?.method?.toUpperCase() ?? 'GET';
  const request: ReadRequest = { key: url, url, sentUrl, method, body: undefined };
  if (method !== 'GET' && !/^[A-Z-]+$/.test(method))
    throw new TypeError('Option "method" must be an HTTP method');
  if (options?.body !== undefined) {
    if (/^(GET|HEAD)$/.test(method)) {
      throw new TypeError(describe(request, 'option "body" needs a "method" such as POST'));
    }
    copyBodyInto(request, options.body, rules);
  }
  const headers = options?.headers ? [...addHeaders(new Headers(), options.headers, request)].join('\n') : '';
  if (method !== 'GET' || headers) {
    request.key += `#${method}:${digest(`${headers}\n\n${stableText(sentBodyOf(request)) ?? ''}`)}`;
  }
  return request;
}
