/** A `Content-Type` without its parameters. */
export const essenceOf = (contentType: string | null): string =>
  (contentType ?? '').split(/[;,]/, 1)[0]!.trim().toLowerCase();

/** Not `application/x-ndjson` and the like, whose body is not one JSON value. */
export const isJsonType = (contentType: string | null): boolean => /[/+]json$/.test(essenceOf(contentType));
