import { isObject, isPlainObject } from '../data/objects';
import { describe, toError } from '../errors/errors';
import { report, type Events } from '../events/events';
import { kindOf, OBJECT } from '../options/check-options';
import type { Entry } from '../store/entry';
import { toSelector, type Match } from '../url/match';
import type { UrlRules } from '../url/request';
import { selects } from '../url/selector';
import type { SavedEntry } from './saved-entry';

/** A match as JSON. `null` means all. */
export type SavedMatch = Exclude<Match, (request: never) => boolean> | null;

function checkJson(value: unknown): void {
  if (Array.isArray(value)) {
    for (const item of value) checkJson(item);
  } else if (isPlainObject(value)) {
    for (const name in value) if (value[name] !== undefined) checkJson(value[name]);
  } else if (
    value !== null &&
    typeof value !== 'string' &&
    typeof value !== 'boolean' &&
    !Number.isFinite(value)
  ) {
    const kind = isObject(value)
      ? `a ${value.constructor?.name}`
      : typeof value === 'function'
        ? 'a function'
        : value;
    throw new TypeError(`it holds ${String(kind)}, which is not JSON`);
  }
}

/** Like `JSON.stringify`, but it throws where parsing would give something else, as for a `Date` or a `Map`. */
export function exactJson(value: unknown): string {
  // First, since this is what finds a cycle.
  const text = JSON.stringify(value);
  checkJson(value);
  return text;
}

/** A request's body went to the server as JSON, so whatever that made of it is right. */
export function entryJson(saved: SavedEntry): string {
  return exactJson(
    saved.body === undefined ? saved : { ...saved, body: JSON.parse(JSON.stringify(saved.body)) },
  );
}

/** Gives a function that reports data that is not JSON, once for each entry. */
export function createJsonReporter(events: Events, action: string): (cause: unknown, entry?: Entry) => void {
  const reported = new WeakSet<object>();
  return (cause, entry) => {
    if (reported.has(entry ?? events)) return;
    reported.add(entry ?? events);
    const message = describe(entry, `the data cannot be ${action} (${toError(cause).message})`);
    report(events, new TypeError(message, { cause }), entry);
  };
}

export function isSavedMatch(value: unknown): value is SavedMatch {
  const { list, exact, pattern = '', query = '', params = {} } = Object(value) as Record<string, unknown>;
  if (typeof query !== 'string' || kindOf(params) !== OBJECT) return false;
  try {
    return (
      value === null || (typeof (list ?? exact ?? value) === 'string' && !!new RegExp(pattern as string))
    );
  } catch {
    return false;
  }
}

/** Whether `json`, the text that may be stored beside a body, is absent or that body's. */
export function isTextOf(body: unknown, json: string | undefined): boolean {
  try {
    return (
      json === undefined ||
      (typeof json === 'string' && JSON.stringify(JSON.parse(json)) === JSON.stringify(body))
    );
  } catch {
    return false;
  }
}

/** Those of `entries` that none of `matches` names. */
export function beyondMatches(rules: UrlRules, entries: Entry[], matches: SavedMatch[]): Entry[] {
  const selectors = matches.map((match) => toSelector(rules, match ?? undefined));
  return entries.filter((entry) => !selectors.some((selector) => selects(selector, entry)));
}
