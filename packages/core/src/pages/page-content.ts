import { isObject } from '../data/objects';
import { describe } from '../errors/errors';
import { runBuilder, type Builder } from '../model/builder';
import { buildShared } from '../read/shared-builds';
import type { Entry, Payload } from '../store/entry';
import { isLayered, truthOf, viewOf } from '../store/view';
import { digest } from '../url/digest';
import type { ListRead } from './list-read';
import { linkOf, NEXT } from './next-page';
import type { Page, PagesOptions } from './types';

/** Throws what a builder throws. */
function buildPage({ builder, options }: ListRead, entry: Entry, payload: Payload): Page {
  function build(part: 'data' | 'meta', partBuilder: Builder | undefined): unknown {
    const input = payload[part];
    if (!partBuilder || input === undefined) return input;
    const { output, error } =
      payload === viewOf(entry)
        ? buildShared(entry, part, partBuilder, input, undefined, undefined)
        : runBuilder(partBuilder, input, entry);
    if (error) throw error;
    return output;
  }
  const meta = build('meta', options.metaBuilder) as Page['meta'];
  return { data: build('data', builder), meta, links: payload.links, url: entry.url };
}

export const shownPage = (read: ListRead, entry: Entry): Page => buildPage(read, entry, viewOf(entry)!);

/** The page without optimistic changes, so that no cursor is taken from a row that the server does not know. */
export function servedPage(read: ListRead, entry: Entry): Page {
  return isLayered(entry) ? buildPage(read, entry, truthOf(entry)!) : shownPage(read, entry);
}

/** The page that `next` and `prev` see. A deletion since must not make it look like the last, nor an edit move its cursor. */
export function linkingPage(read: ListRead, entry: Entry): Page {
  const reply = entry.source?.lastReply?.();
  return reply ? buildPage(read, entry, reply) : servedPage(read, entry);
}

export function rowsOf({ rows, method = 'GET' }: PagesOptions, { data, url }: Page): unknown[] {
  const found: unknown = data === null ? [] : rows ? rows(data) : data;
  if (Array.isArray(found)) return found;
  throw new TypeError(
    describe({ method, url }, 'the page is not an array; option "rows" must pick its rows'),
  );
}

const nameOf = ({ source }: Entry, row: unknown): string =>
  source?.nameOf?.(row) ??
  JSON.stringify(isObject(row) && (row.id ?? null) !== null ? [row.type, String(row.id)] : (row ?? null));

/** Names for how a page starts and ends. While they stay the same, it fits the neighbours that it had. */
export interface Edges {
  start: string;
  end: string;
  rowCount: number;
}

/** Gives nothing for a page that cannot be read. Whoever shows it reports why. */
export function edgesOf(read: ListRead, entry: Entry): Edges | undefined {
  try {
    const page = servedPage(read, entry);
    const rows = rowsOf(read.options, page);
    const end = `${nameOf(entry, rows.at(-1))}${!!linkOf(read.options, page, NEXT)}`;
    return { start: nameOf(entry, rows[0]), end, rowCount: rows.length };
  } catch {
    return undefined;
  }
}

export function seamOf(left: Edges | undefined, right: Edges | undefined): string | undefined {
  return left && right && digest(left.end + right.start).slice(0, 7);
}
