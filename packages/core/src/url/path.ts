import { encode } from './encode';

/** `value` as one segment of a path. `place` says where it was to go, for the error. */
export function toSegment(value: unknown, place: string): string {
  if (value === undefined || value === null || /^\.{0,2}$/.test(String(value))) {
    throw new TypeError(`${place} is ${JSON.stringify(value)}, which is no segment`);
  }
  return encode(String(value));
}

/**
 * Builds a URL in which each value is exactly one segment, whatever characters it has.
 * Throws on `undefined`, `null`, `''`, `'.'` and `'..'`, which would name another resource.
 *
 * @example path`/users/${id}/posts`
 */
export function path(
  parts: TemplateStringsArray,
  ...values: (string | number | bigint | boolean | null | undefined)[]
): string {
  return parts.reduce(
    (url, part, index) => url + toSegment(values[index - 1], `path: the value after "${url}"`) + part,
  );
}
