import { checkSavedEntry, FORMAT_VERSION, type SavedEntry } from '../../ssr/saved-entry';
import { isSavedMatch, type SavedMatch } from '../../ssr/saved-json';
import { isWriteKey, namePrefix, parseKey } from '../keys';
import type { Session } from '../session';

interface Item {
  /** Its key in the store, which is not written into the item. */
  key: string;
  /** The option `version`. */
  version?: unknown;
}

export interface EntryItem extends Item {
  entry: SavedEntry;
  /** The ids of the records that it needs. */
  records?: string[];
}

export interface RecordItem extends Item {
  /** From the key. */
  id: string;
  savedAt: number;
  record: unknown;
}

/** An invalidation. It applies to the entries that are older, also those that only the store holds. */
export interface StaleItem extends Item {
  match: SavedMatch;
  at: number;
  /** In a note of a write, the digest of its record's id. */
  record?: string;
}

/** The cached reads of one scope. */
export interface ScopeItems {
  entries: EntryItem[];
  records: RecordItem[];
  stale: StaleItem[];
}

export interface Contents {
  /** By prefix. */
  scopes: Map<string, ScopeItems>;
  /** The keys of this session's items that cannot be read. */
  corrupt: string[];
  /** The highest format version among this scope's items that are not writes which this release reads. */
  formatVersion: number;
}

export const noItems = (): ScopeItems => ({ entries: [], records: [], stale: [] });

function addItem(items: ScopeItems, kind: string | undefined, id: string, parsed: Item): void {
  const item = parsed as EntryItem & RecordItem & StaleItem;
  if (kind === 'entry' && item.entry.key === id && Array.isArray(item.records ?? [])) {
    checkSavedEntry(item.entry);
    items.entries.push(item);
  } else if (kind === 'record' && Number.isFinite(item.savedAt)) {
    item.id = id.slice(0, id.lastIndexOf(':'));
    items.records.push(item);
  } else if (kind === 'stale' && Number.isFinite(item.at) && isSavedMatch(item.match)) {
    items.stale.push(item);
  } else {
    throw new TypeError('Not an item');
  }
}

/** Sorts out what the store holds under the session's name, but for writes and newer formats. */
export function parseItems(session: Session, stored: [string, unknown][]): Contents {
  const contents: Contents = { scopes: new Map(), corrupt: [], formatVersion: FORMAT_VERSION };
  const start = namePrefix(session.name);
  for (const [key, text] of stored) {
    const parsed = parseKey(key, start);
    if (!parsed || isWriteKey(parsed)) continue;
    const { prefix, formatVersion, kind, id } = parsed;
    const isOurs = prefix === session.prefix;
    if (isOurs) contents.formatVersion = Math.max(contents.formatVersion, formatVersion);
    if (formatVersion !== FORMAT_VERSION) continue;
    if (!contents.scopes.has(prefix)) contents.scopes.set(prefix, noItems());
    try {
      const item = JSON.parse(text as string) as Item;
      item.key = key;
      addItem(contents.scopes.get(prefix)!, kind, id, item);
    } catch {
      if (isOurs) contents.corrupt.push(key);
    }
  }
  return contents;
}
