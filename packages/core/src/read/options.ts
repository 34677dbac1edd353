import { isSchema, type Builder } from '../model/builder';
import {
  AMOUNT,
  BOOLEAN,
  BUILDER,
  checkOptions,
  FUNCTION,
  HEADERS,
  kindOf,
  OBJECT,
  SIGNAL,
  STRING,
  type OptionRules,
} from '../options/check-options';
import { isRead, type ReadTarget } from '../url/read-target';
import type { MaybeUrl } from './types';

const RETRY_RULES = {
  retry: `${AMOUNT} or ${FUNCTION}`,
  retryDelay: `${AMOUNT} or ${FUNCTION}`,
  timeout: AMOUNT,
};

export const SEND_RULES: OptionRules = {
  ...RETRY_RULES,
  params: OBJECT,
  headers: HEADERS,
  body: '',
  parse: FUNCTION,
  auth: BOOLEAN,
};

export const DEFAULT_RULES: OptionRules = {
  ...RETRY_RULES,
  ttl: AMOUNT,
  staleWhileRevalidate: AMOUNT,
  gcTime: AMOUNT,
  refetchOnFocus: BOOLEAN,
  refetchOnReconnect: BOOLEAN,
  keepPrevious: BOOLEAN,
  fetcher: FUNCTION,
};

export const READ_RULES: OptionRules = {
  ...SEND_RULES,
  ...DEFAULT_RULES,
  method: STRING,
  forceCallApi: BOOLEAN,
  preventGetData: BOOLEAN,
  refetchInterval: `${AMOUNT}, ${FUNCTION} or false`,
  debounce: AMOUNT,
  placeholder: '',
  metaBuilder: BUILDER,
  onProgress: FUNCTION,
  onSuccess: FUNCTION,
};

export const GET_RULES: OptionRules = { ...READ_RULES, signal: SIGNAL };

export const PAGING_RULES: OptionRules = { next: FUNCTION, prev: FUNCTION, rows: FUNCTION, maxPages: AMOUNT };

/** The options that some reader has a use for. A hook has taken its `client` by now. */
const ANY_READER_RULES: OptionRules = { ...GET_RULES, ...PAGING_RULES, pages: AMOUNT, client: '' };

export type ReadArguments = [builder: Builder | undefined, url: MaybeUrl, options: object | undefined];

/** A read with `given` over its options, less those that a reader with `rules` has no use for. */
function unpackRead(read: ReadTarget, given: unknown, rules: OptionRules): ReadArguments {
  const { builder, url, ...defined } = read as ReadTarget & { builder?: Builder };
  checkOptions({ builder }, { builder: BUILDER });
  const options = checkOptions<object>(given, ANY_READER_RULES, checkOptions(defined, ANY_READER_RULES));
  return [builder, url, Object.fromEntries(Object.entries(options).filter(([name]) => name in rules))];
}

/** Sorts out `(url | read, options?)`, and checks the options. */
export function entryArguments<Options>(
  target: unknown,
  given: unknown,
  defaults?: object,
): [url: string, options: Options] {
  const [, url, written] = isRead(target) ? unpackRead(target, given, GET_RULES) : [undefined, target, given];
  return [url as string, checkOptions<Options>(written, GET_RULES, defaults)];
}

/** Sorts out `(builder?, url, options?)` or `(read, options?)`, for a reader whose options have `rules`. */
export function readArguments(given: readonly unknown[], rules = READ_RULES): ReadArguments {
  const [first, second, third] = given;
  if (isRead(first) && typeof second !== 'string') return unpackRead(first, second, rules);
  if (typeof first === 'function' || isSchema(first) || (first === undefined && kindOf(second) !== OBJECT)) {
    return [first, second, third] as ReadArguments;
  }
  if (typeof second === 'string') throw new TypeError(`The builder must be ${BUILDER}; got ${kindOf(first)}`);
  return [undefined, first, second] as ReadArguments;
}
