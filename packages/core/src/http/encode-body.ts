import { describe, type ErrorSubject } from '../errors/errors';
import { report, type Events } from '../events/events';
import type { WireFormat } from '../format/format';
import { hasNativeFetch } from '../host/platform';
import { copyForm, fromJson, isForm, JsonText, stringifierOf, toJson, type JsonRules } from '../url/body';
import { isJsonType } from './media-type';

const FORM_TYPE = 'application/x-www-form-urlencoded;charset=UTF-8';

export interface EncodedBody {
  content: BodyInit;
  /** Absent where `fetch` knows it. */
  mediaType?: string;
  /** `content` is the JSON of a string, which goes bare under a `Content-Type` that is not JSON. */
  isText?: boolean;
  /** What JSON could not hold. */
  loss?: string;
}

export function encodeBody(
  rules: JsonRules & { format: WireFormat },
  body: unknown,
  subject: ErrorSubject,
): EncodedBody | undefined {
  if (body === undefined) return undefined;
  if (isForm(body))
    return { content: copyForm(body), mediaType: body instanceof FormData ? undefined : FORM_TYPE };
  // Copies, since the app may fill its buffer again before this is sent.
  if (body instanceof ArrayBuffer) return { content: body.slice(0) };
  if (ArrayBuffer.isView(body))
    return { content: new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice() };
  if (body instanceof Blob) return { content: body };
  const { text, loss } = toJson(body, subject, stringifierOf(rules, body));
  const value = body instanceof JsonText ? fromJson(rules, text) : body;
  const mediaType = rules.format.mediaTypeOf?.(value) ?? 'application/json';
  return { content: text, mediaType, isText: typeof value === 'string', loss };
}

/** What is sent under these headers. */
export function contentUnder(
  rules: JsonRules,
  headers: Headers,
  { content, isText }: EncodedBody,
  subject: ErrorSubject,
): BodyInit {
  // React Native would send the object as nothing.
  if (content instanceof URLSearchParams && !hasNativeFetch()) return String(content);
  if (!isText) return content;
  const text = JSON.parse(content as string) as string;
  return isJsonType(headers.get('content-type'))
    ? toJson(text, subject, rules.options.stringifyJson).text
    : text;
}

export function reportLoss(events: Events, loss: string | undefined, subject: ErrorSubject): void {
  if (loss) report(events, new TypeError(describe(subject, loss)), subject);
}
