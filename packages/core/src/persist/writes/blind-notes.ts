import { isPlainObject } from '../../data/objects';
import { digest } from '../../url/digest';
import { pathOf } from '../../url/request';
import type { Write } from '../../write/writes';

/** What is known of an edit that went out of turn. It holds no value of the user's, and no URL. */
export interface Note {
  /** A digest. */
  path: string;
  /** Stored writes with a lower stamp were called before it. */
  order: number;
  /** What a PATCH set, as `/data/attributes/title/`. Other methods replace everything. */
  fields?: string[] | undefined;
}

/** Every edit of a resource may repeat these. */
const IDENTITY = ['/id/', '/data/id/', '/data/type/'];

function fieldsIn(value: unknown, pointer = '/'): string[] {
  if (!isPlainObject(value)) return IDENTITY.includes(pointer) ? [] : [pointer];
  return Object.keys(value).flatMap((name) => fieldsIn(value[name], `${pointer}${name}/`));
}

export function noteOf({ method, url, body }: Write, order: number): Note {
  return { path: digest(pathOf(url)), order, fields: method === 'PATCH' ? fieldsIn(body) : undefined };
}

/** Whether the first edit would undo the second, if it arrived after it. */
export function undoes(earlier: Note, later: Note): boolean {
  if (earlier.path !== later.path || earlier.order >= later.order) return false;
  const [ours, theirs] = [earlier.fields ?? ['/'], later.fields ?? ['/']];
  return ours.some((one) => theirs.some((other) => one.startsWith(other) || other.startsWith(one)));
}

function isNote(value: unknown): value is Note {
  const { path, order, fields = [] } = Object(value) as Note;
  return (
    typeof path === 'string' &&
    Number.isFinite(order) &&
    Array.isArray(fields) &&
    fields.every((field) => typeof field === 'string')
  );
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
