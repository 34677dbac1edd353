import { describe, type ErrorSubject } from '../errors/errors';

/** Header names and values. A value of `undefined` is left out. */
export type HeaderValues = HeadersInit | Record<string, string | undefined>;

/** Adds `values` to `headers`. The platform's own error would quote the value, which may be a secret. */
export function addHeaders(
  headers: Headers,
  values: HeaderValues | undefined,
  subject?: ErrorSubject,
): Headers {
  const pairs = Symbol.iterator in Object(values) ? (values as string[][]) : Object.entries(values ?? {});
  const refuse = (cause: string): Error => new TypeError(describe(subject, `Option "headers": ${cause}`));
  for (const pair of pairs) {
    if (!Array.isArray(pair)) throw refuse('expected names and values');
    const [name, value] = pair as [string, string | undefined];
    try {
      if (value !== undefined && value !== null) headers.set(name, value);
    } catch {
      throw refuse(`"${name}" has a character that headers cannot hold`);
    }
  }
  return headers;
}

/** Any header may hold a secret, but for those that only say what is sent or wanted. */
export const isPrivateHeader = (name: string): boolean => !/^(accept|content-|range)/.test(name);
