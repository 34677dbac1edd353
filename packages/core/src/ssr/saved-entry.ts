import { isObject } from '../data/objects';
import { ParseError } from '../errors/errors';
import type { Entry, Links } from '../store/entry';

/** The version of dehydrated state, stored items and tab messages. */
export const FORMAT_VERSION = 1;

/** An entry's truth as JSON. It holds no layer, and no header value such as the ETag. */
export interface SavedEntry {
  key: string;
  /** Absent where it is the key. */
  url?: string;
  /** Absent for GET. */
  method?: string;
  body?: unknown;
  stamp: number;
  updatedAt: number;
  stale?: true;
  data?: unknown;
  meta?: unknown;
  links?: Links;
  /** In place of `data`, `meta` and `links`, where a format holds them. */
  document?: unknown;
  /** The keys of the paged lists that it is a page of. */
  lists?: string[];
  /** The pages of the list that it begins. Paging checks them when it reads them. */
  pages?: unknown;
}

/** An entry that has data, with the keys of the format's records that it needs. */
export function saveEntry(entry: Entry): { saved: SavedEntry; records: string[] } {
  const { key, url, method, body, stamp, updatedAt } = entry;
  const { document, records = [] } = entry.source?.save() ?? {};
  const lacksWrite = entry.layers?.some(({ owner }) => owner.confirmedAt);
  const saved: SavedEntry = {
    key,
    url: url === key ? undefined : url,
    method: method === 'GET' ? undefined : method,
    body: body instanceof URLSearchParams ? undefined : body,
    stamp,
    updatedAt,
    stale: entry.invalidAt >= stamp || lacksWrite ? true : undefined,
    ...entry.payload,
    document,
    lists: entry.lists,
    pages: entry.savePages?.(),
  };
  return { saved, records };
}

export function checkSavedEntry(value: unknown): asserts value is SavedEntry {
  const {
    key,
    url = key,
    method = 'GET',
    stamp,
    updatedAt,
    data,
    document,
    lists = [],
  } = Object(value) as SavedEntry;
  const isWhole =
    Array.isArray(lists) &&
    [key, url, method, ...lists].every((text) => typeof text === 'string') &&
    key.startsWith(url) &&
    [stamp, updatedAt].every(Number.isFinite) &&
    stamp > 0 &&
    (data !== undefined || isObject(document));
  if (!isWhole)
    throw new ParseError(`The saved entry${typeof key === 'string' ? ` for ${key}` : ''} is corrupt`);
}
