import { isPlainObject } from '../../data/objects';
import { digest } from '../../url/digest';
import { addHeaders } from '../../url/headers';
import { pathOf } from '../../url/request';
import type { Write } from '../../write/writes';

/** What is known of an edit that went out of turn. It holds no value of the user's, and no URL. */
export interface Note {
  method: string;
  /** Stored writes with a lower stamp were called before it. */
  order: number;
  /** Digests of its path, query, language and body's id. One that it lacks is empty, and agrees with any. */
  target: string[];
  /** What it changes, as `/data/attributes/title/`, or `/` for everything. */
  fields: string[];
}

/** Every edit of a resource may repeat these. */
const IDENTITY = ['/id/', '/data/id/', '/data/type/'];

function leavesOf(value: unknown, pointer = '/'): string[] {
  if (!isPlainObject(value)) return IDENTITY.includes(pointer) ? [] : [pointer];
  return Object.keys(value).flatMap((name) => leavesOf(value[name], `${pointer}${name}/`));
}

function fieldsOf({ method, body }: Write): string[] {
  if (method === 'PUT') return ['/'];
  // The members that a relationship gains or loses, the rows of a bulk edit, or the steps of a JSON Patch.
  const items: unknown = method === 'PATCH' || !isPlainObject(body) ? body : body.data;
  if (Array.isArray(items))
    return items.map(Object).map(({ type, id, path }) => `/data/${digest([type, id, path].join())}/`);
  if (method === 'PATCH') return leavesOf(body);
  // A POST with content makes something new. One without, such as a like, is the opposite of a DELETE.
  return method === 'POST' && body !== undefined && leavesOf(body).length ? [] : ['/'];
}

export function noteOf(write: Write, order: number): Note {
  const { method, url, body, options } = write;
  const { id, data } = Object(body) as { id?: unknown; data?: { id?: unknown } };
  const language = addHeaders(new Headers(), options.headers).get('accept-language');
  const parts = [`${pathOf(url)}/`, url.split('?')[1], language, id ?? data?.id];
  return {
    method,
    order,
    target: parts.map((part) => (part ? digest(String(part)) : '')),
    fields: fieldsOf(write),
  };
}

/** Whether the first edit would undo the second, if it arrived after it. */
export function undoes(earlier: Note, later: Note): boolean {
  const isAlike = earlier.method === later.method && ['POST', 'DELETE'].includes(later.method);
  return (
    earlier.order < later.order &&
    !isAlike &&
    earlier.target.every((part, at) => !part || !later.target[at] || part === later.target[at]) &&
    earlier.fields.some((one) => later.fields.some((other) => one.startsWith(other) || other.startsWith(one)))
  );
}

function isNote(value: unknown): value is Note {
  const { order, target, fields } = Object(value) as Note;
  const isTexts = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item) => typeof item === 'string');
  return Number.isFinite(order) && isTexts(target) && !!target[0] && isTexts(fields);
}

const keyOf = (prefix: string): string => `x-sent:${digest(prefix)}`;

// The store has failed, so other tabs and later pages can learn of the notes only from somewhere else.
// `localStorage` may be blocked or full as well, which adds nothing to the failure that was reported.

export function readNotes(prefix: string): Note[] {
  try {
    const text = globalThis.window?.localStorage.getItem(keyOf(prefix));
    return text ? (JSON.parse(text) as unknown[]).filter(isNote) : [];
  } catch {
    return [];
  }
}

export function saveNotes(prefix: string, notes: Note[]): void {
  try {
    if (notes.length) window.localStorage.setItem(keyOf(prefix), JSON.stringify(notes));
    else window.localStorage.removeItem(keyOf(prefix));
  } catch {
    // As above.
  }
}
