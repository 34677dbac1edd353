import { isObject, isPlainObject, type Members } from '../data/objects';
import { describe, toError, type ErrorSubject } from '../errors/errors';

export function isUpload(body: unknown): boolean {
  return (
    body instanceof FormData ||
    body instanceof Blob ||
    body instanceof ArrayBuffer ||
    ArrayBuffer.isView(body)
  );
}

/** A copy of a form, which the app may fill in again before it is sent. `change` is given each text value. */
export function copyForm<Form extends FormData | URLSearchParams>(
  form: Form,
  change = (text: string): string => text,
): Form {
  // React Native's `FormData` cannot be read, and its `URLSearchParams` cannot be made from another.
  if (!(Symbol.iterator in form)) return form;
  const copy = (form instanceof FormData ? new FormData() : new URLSearchParams()) as FormData;
  for (const [name, value] of form) copy.append(name, typeof value === 'string' ? change(value) : value);
  return copy as Form;
}

export const isForm = (body: unknown): body is FormData | URLSearchParams =>
  body instanceof FormData || body instanceof URLSearchParams;

/** The kinds of object that `JSON.stringify` turns into `{}`. */
const LOST_IN_JSON =
  /^(Blob|File|FileList|FormData|URLSearchParams|ArrayBuffer|ReadableStream|Map|Set|Promise|Generator|Response)$/;

export interface JsonBody {
  text: string;
  /** Names the first value whose content the text lacks. */
  loss: string | undefined;
}

export function toJson(body: unknown, subject: ErrorSubject): JsonBody {
  const { getReader, pipe } = Object(body) as Members;
  if (typeof (getReader ?? pipe) === 'function' || Symbol.asyncIterator in Object(body)) {
    throw new TypeError(
      describe(subject, 'the body is a stream, which could not be sent twice; give a Blob'),
    );
  }
  let loss: string | undefined;
  function noteLoss(name: string, value: unknown): unknown {
    if (!isObject(value) || loss) return value;
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    // React Native's files have no tag of their own.
    const lost = LOST_IN_JSON.test(kind) ? kind : value instanceof Blob && 'Blob';
    if (lost) loss = `${name ? `"${name}" in ` : ''}the body is a ${lost}, and JSON cannot hold its content`;
    return value;
  }
  try {
    const text = JSON.stringify(body, noteLoss) as string | undefined;
    if (text === undefined) throw new Error(`it is a ${typeof body}`);
    return { text, loss };
  } catch (cause) {
    throw new TypeError(describe(subject, `the body cannot be sent as JSON (${toError(cause).message})`), {
      cause,
    });
  }
}

/** One text for all bodies that mean the same. */
export function stableText(body: unknown): string | undefined {
  if (body instanceof URLSearchParams) return `form ${body}`;
  return JSON.stringify(body, (_name, value: unknown) =>
    isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}
