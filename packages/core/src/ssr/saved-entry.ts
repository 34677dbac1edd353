import type { Context } from '../client/context';
import { isObject } from '../data/objects';
import { ParseError } from '../errors/errors';
import { tellPlugins } from '../events/plugins';
import { endLoad, restart } from '../read/load';
import { notify } from '../store/batch';
import type { Entry, Links } from '../store/entry';
import { joinList } from '../store/join-list';
import { keepAtLeast, rest } from '../store/retention';
import { ensureEntry } from '../store/store';
import { overlapsLayer, takeData } from '../store/view';
import { notInFuture } from '../time/stamps';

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

function restoreLists(context: Context, entry: Entry, { lists = [], pages }: SavedEntry): void {
  for (const list of lists) joinList(context, entry, list);
  if (!pages) return;
  entry.savePages = () => pages;
  notify(context, entry);
}

/** Takes in a checked entry, unless ours is newer. Call it inside a batch, after restoring its records. */
export function restoreEntry(context: Context, saved: SavedEntry): void {
  const { key, url = key, method = 'GET', body, data, meta, links, document } = saved;
  const stamp = notInFuture(saved.stamp);
  const known = context.entries.get(key);
  const overlapsWrite = known && overlapsLayer(known, stamp);
  // A list may have grown though its first page is the same.
  if (known?.stamp === stamp) restoreLists(context, known, saved);
  if (stamp <= context.clearedAt || (known && known.stamp >= stamp) || overlapsWrite) return;
  if (document && !context.format.restoreDocument) {
    throw new ParseError(`The saved entry for ${key} needs a client with format: jsonApi()`);
  }

  const entry = ensureEntry(context, { key, url, method, body });
  try {
    restoreLists(context, entry, saved);
    tellPlugins(context, 'entryChanging', entry, 'restore');
    takeData(
      context,
      entry,
      document ? context.format.restoreDocument!(entry, document, stamp) : { data, meta, links },
      stamp,
    );
    entry.origin = 'restore';
    entry.updatedAt = Math.min(saved.updatedAt, Date.now());
    if (saved.stale) entry.invalidAt = Math.max(entry.invalidAt, stamp);
    keepAtLeast(entry, context.readDefaults);
    tellPlugins(context, 'entryChanged', entry, 'restore');
    const requestedAt = context.loads.get(entry)?.stamp;
    if (requestedAt && requestedAt < stamp) (entry.invalidAt >= stamp ? restart : endLoad)(context, entry);
  } finally {
    rest(context, entry);
  }
}
