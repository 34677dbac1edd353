import type { ErrorSubject } from '../errors/errors';
import type { WireFormat } from '../format/format';
import { isUpload, toJson } from '../url/request';

export interface EncodedBody {
  content: BodyInit;
  /** Absent where `fetch` knows it. */
  mediaType?: string;
}

export function encodeBody(
  format: WireFormat,
  body: unknown,
  subject: ErrorSubject,
): EncodedBody | undefined {
  if (body === undefined) return undefined;
  if (isUpload(body) || body instanceof URLSearchParams) return { content: body as BodyInit };
  return { content: toJson(body, subject), mediaType: format.mediaTypeOf?.(body) ?? 'application/json' };
}
