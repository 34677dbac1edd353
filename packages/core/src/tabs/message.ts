import { ParseError } from '../errors/errors';
import type { Removal } from '../read/reads';
import { checkSavedEntry, FORMAT_VERSION, type SavedEntry } from '../ssr/saved-entry';
import { isSavedMatch, type SavedMatch } from '../ssr/saved-json';

export interface SharedInvalidation {
  match: SavedMatch;
  at: number;
  refetches: boolean;
  /** The data is not only stale. The first release knows no such member. */
  gone?: Removal['cause'];
}

/** What one tab tells the others, as a JSON string. */
export interface TabMessage {
  version: number;
  scope: string | null;
  /** The stamp at which the sender started, or was last cleared. */
  since: number;
  stale: SharedInvalidation[];
  records: unknown[];
  entries: SavedEntry[];
  /** The sender was cleared, and has this scope now. */
  clear?: { at: number; scope: string | null; refetches: boolean };
}

const isScope = (value: unknown): boolean => value === null || typeof value === 'string';

export function parseMessage(text: unknown): TabMessage {
  if (typeof text !== 'string') throw new ParseError('it is not text');
  const message = Object(JSON.parse(text)) as TabMessage;
  const { version, scope, since, stale, records, entries, clear } = message;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new ParseError(`it has format version ${version}, newer than this release's ${FORMAT_VERSION}`);
  }
  const isWhole =
    version === FORMAT_VERSION &&
    isScope(scope) &&
    Number.isFinite(since) &&
    [stale, records, entries].every(Array.isArray) &&
    stale.every((item) => Number.isFinite(item?.at) && isSavedMatch(item.match)) &&
    (clear === undefined || (Number.isFinite(clear?.at) && isScope(clear.scope)));
  if (!isWhole) throw new ParseError('it did not come from syncTabs()');
  entries.forEach(checkSavedEntry);
  return message;
}
