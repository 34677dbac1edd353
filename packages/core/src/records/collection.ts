import { itemsOf } from '../data/few';
import type { Members } from '../data/objects';
import { checkOptions, demand, kindOf, OBJECT, STRING, type OptionRules } from '../options/check-options';
import { invalidateEntries } from '../read/invalidate';
import { select } from '../store/store';
import { plainMatch, toSelector, type Match } from '../url/match';
import type { Writes } from '../write/writes';
import type { ResourceRecord } from './record';
import type { RecordCache } from './record-cache';
import { withVariants } from './variants';

/** Where a create shows its row. It is JSON, so that the row shows after a reload too. */
export interface Placement {
  /** For a predicate, the URLs that it chose at the call. */
  into?: Exclude<Match, (request: never) => boolean> | string[] | undefined;
  at: 'start' | 'end';
}

interface RowOptions {
  into?: Match | undefined;
  draft?: object | undefined;
  at?: Placement['at'] | undefined;
  offline?: boolean | undefined;
}

/** A `FormData` or a `Map` would be sent as `{}`. */
export function checkFields(fields: unknown): Members {
  const tag = Object.prototype.toString.call(fields).slice(8, -1);
  const kind = kindOf(fields) === OBJECT && tag !== 'Object' ? `a ${tag}` : kindOf(fields);
  if (kind !== OBJECT) throw new TypeError(`The fields must be an object; got ${kind}`);
  return fields as Members;
}

function urlsChosenBy(writes: Writes, predicate: Match): string[] {
  try {
    return select(writes, toSelector(writes, predicate)).map((entry) => entry.url);
  } catch {
    // The write's own use of it reports that.
    return [];
  }
}

/** Parts a create's options into those of its row and those of its write, which `rules` describe. */
export function checkCreateOptions<Options extends RowOptions>(
  writes: Writes,
  given: unknown,
  rules: OptionRules,
): {
  into: Match | undefined;
  placement: Placement;
  draft: Members | undefined;
  options: Omit<Options, 'into' | 'draft' | 'at'>;
} {
  const checked = checkOptions<Options>(given, { ...rules, into: '', draft: OBJECT, at: STRING });
  const { into: written, draft, at = 'end', ...options } = checked;
  demand(at === 'start' || at === 'end', 'at', 'start or end');
  const into: Match | undefined = plainMatch(writes, written);
  toSelector(writes, into);
  const lists = typeof into !== 'function' ? into : checked.offline ? urlsChosenBy(writes, into) : undefined;
  return { into, placement: { into: lists, at }, draft: draft as Members | undefined, options };
}

export function matchOf({ into }: Placement): Match | undefined {
  return Array.isArray(into) ? ({ url }) => into.includes(url) : into;
}

/** Invalidates the entries that show these records, and those that `match` finds, which may show none yet. */
export function invalidateShowing(
  { context }: RecordCache,
  records: (ResourceRecord | undefined)[],
  matches: Match[],
): Promise<void> {
  const showing = records
    .flatMap(withVariants)
    .flatMap((record) => [...itemsOf(record.views)].filter((view) => view.shows(record)));
  const entries = [
    ...showing.map(({ entry }) => entry),
    ...matches.flatMap((match) => select(context, toSelector(context, match))),
  ];
  return invalidateEntries(context, [...new Set(entries)], 'now', matches);
}

/** For a stored change, which holds its fields as the text that `stringifyJson` wrote. */
export function isObjectText(json: unknown): boolean {
  try {
    return typeof json === 'string' && kindOf(JSON.parse(json)) === OBJECT;
  } catch {
    return false;
  }
}
