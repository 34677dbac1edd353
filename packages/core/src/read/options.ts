import { isSchema, type Builder } from '../model/builder';
import {
  AMOUNT,
  BOOLEAN,
  BUILDER,
  FUNCTION,
  HEADERS,
  kindOf,
  OBJECT,
  SIGNAL,
  STRING,
  type OptionRules,
} from '../options/check-options';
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

export type ReadArguments = [builder: Builder | undefined, url: MaybeUrl, options: object | undefined];

/** Sorts out `(builder?, url, options?)`. */
export function readArguments(given: readonly unknown[]): ReadArguments {
  const [first, second, third] = given;
  if (typeof first === 'function' || isSchema(first) || (first === undefined && kindOf(second) !== OBJECT)) {
    return [first, second, third] as ReadArguments;
  }
  if (typeof second === 'string') throw new TypeError(`The builder must be ${BUILDER}; got ${kindOf(first)}`);
  return [undefined, first, second] as ReadArguments;
}
