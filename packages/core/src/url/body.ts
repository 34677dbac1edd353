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

/** The client's way to write and read JSON. */
export interface JsonRules {
  options: { stringifyJson?: (value: unknown) => string; parseJson?: (text: string) => unknown };
}

/** A body that has been written already. Parsed and written again, it might lose digits. */
export class JsonText {
  constructor(readonly text: string) {}
}

export interface JsonBody {
  text: string;
  /** Names the first value whose content the text lacks. */
  loss: string | undefined;
}

function lossAt(name: string, value: unknown): string | undefined {
  if (!isObject(value)) return undefined;
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  // React Native's files have no tag of their own.
  const lost = LOST_IN_JSON.test(kind) ? kind : value instanceof Blob ? 'Blob' : undefined;
  return lost && `${name ? `"${name}" in ` : ''}the body is a ${lost}, and JSON cannot hold its content`;
}

/** The app's own function may know a `Map`, but it cannot wait for a file's content. */
function fileLostIn(body: unknown): string | undefined {
  let loss: string | undefined;
  try {
    JSON.stringify(body, (name, value: unknown) => {
      if (value instanceof Blob) loss ??= lossAt(name, value);
      return typeof value === 'bigint' ? 0 : value;
    });
  } catch {
    // A cycle, which that function may know too.
  }
  return loss;
}

export function toJson(
  body: unknown,
  subject: ErrorSubject,
  stringifyJson?: (value: unknown) => string,
): JsonBody {
  if (body instanceof JsonText) return { text: body.text, loss: undefined };
  const { getReader, pipe } = Object(body) as Members;
  if (typeof (getReader ?? pipe) === 'function' || Symbol.asyncIterator in Object(body)) {
    throw new TypeError(
      describe(subject, 'the body is a stream, which could not be sent twice; give a Blob'),
    );
  }
  let loss = stringifyJson && fileLostIn(body);
  try {
    const text: unknown = stringifyJson
      ? stringifyJson(body)
      : JSON.stringify(body, (name, value: unknown) => ((loss ??= lossAt(name, value)), value));
    if (typeof text !== 'string')
      throw new Error(stringifyJson ? 'it gave no string' : `it is a ${typeof body}`);
    // Keys and storage rely on its being JSON.
    if (stringifyJson) JSON.parse(text);
    return { text, loss };
  } catch (cause) {
    const fault = stringifyJson ? 'option "stringifyJson" failed' : 'the body cannot be sent as JSON';
    throw new TypeError(describe(subject, `${fault} (${toError(cause).message})`), { cause });
  }
}

/** A string may go as text, so the app's function is left until its `Content-Type` is known. */
export const stringifierOf = (
  { options }: JsonRules,
  body: unknown,
): JsonRules['options']['stringifyJson'] => (typeof body === 'string' ? undefined : options.stringifyJson);

/** The value that `toJson` wrote as `text`. */
export function fromJson({ options: { stringifyJson, parseJson } }: JsonRules, text: string): unknown {
  try {
    if (stringifyJson && parseJson && text[0] !== '"') return parseJson(text);
  } catch {
    // It may know only the shape of replies. What is sent is the text, whatever is made of it here.
  }
  return JSON.parse(text);
}

/** Parses JSON, but keeps apart long numbers that would round to the same. */
function parseKeepingDigits(text: string): unknown {
  return JSON.parse(
    text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, (token) =>
      token[0] === '"' || String(+token) === token ? token : `{"#digits":"${token}"}`,
    ),
  );
}

/** One text for all bodies that mean the same. */
export function stableText(body: unknown): string | undefined {
  if (body instanceof URLSearchParams) return `form ${body}`;
  return JSON.stringify(
    body instanceof JsonText ? parseKeepingDigits(body.text) : body,
    (_name, value: unknown) =>
      isPlainObject(value)
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value,
  );
}
