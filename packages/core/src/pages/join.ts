import type { Context } from '../client/context';
import { isSameList } from '../data/objects';
import { share } from '../data/share';
import type { DataError } from '../errors/errors';
import { reportBuild } from '../read/build';
import type { PreparedRead } from '../read/prepared-read';
import type { AdjustSituation } from '../read/state';
import { requestBeyond, type List } from './list';
import type { ListRead } from './list-read';
import { NEXT, PREVIOUS, type Direction } from './next-page';
import { partOfSlot, type Part } from './parts';
import { RowJoiner } from './rows';
import type { Slot } from './slot';
import type { Page } from './types';

/** A list's pages as one reader shows them. */
export interface Joined {
  parts: Part[];
  faulty: Part[];
  pages: Page[];
  rows: unknown[] | undefined;
  error: DataError | undefined;
  /** It can go on from here for as long as its `rows` are these. */
  joiner: RowJoiner;
  hasMore: boolean;
  hasEarlier: boolean;
  /** What it was made from, if that was all of a list as it then was. */
  origin?: { list: List; revision: number; position: number; read: ListRead };
}

const pagesOf = (parts: Part[]): Page[] => parts.map(({ page }) => page).filter((page) => !!page);

const faultyOf = (parts: Part[]): Part[] => parts.filter(({ hasFaults }) => hasFaults);

export function reportFaults(context: Context, { faulty }: Joined): void {
  for (const { entry, read } of faulty.map(({ memory }) => memory)) {
    // Those of a copy have been reported.
    if (!entry!.stamp) continue;
    for (const built of [read!.built, read!.builtMeta]) if (built) reportBuild(context, entry!, built);
  }
}

/** `offset` is where the parts of `last` are among `parts`, if that is known. */
export function joinParts(parts: Part[], last: Joined | undefined, offset?: number): Joined {
  const ends = { hasMore: false, hasEarlier: false, origin: undefined };
  const nameOf = parts[0]?.memory.entry?.source?.nameOf;
  if (last && offset === undefined) {
    const start = parts.indexOf(last.parts[0]!);
    if (start >= 0 && last.parts.every((part, index) => part === parts[start + index])) offset = start;
  }
  if (last && offset !== undefined) {
    if (parts.length === last.parts.length) return { ...last, ...ends };
    const { joiner } = last;
    const before = parts.slice(0, offset);
    const after = parts.slice(offset + last.parts.length);
    const isPlain =
      !before.some((part) => part.isLayered) && ![...before, ...after].some((part) => part.error);
    if (isPlain && !last.error && joiner.rows === last.rows && !joiner.nameOf === !nameOf) {
      joiner.prepend(before);
      joiner.append(after);
      const pages = pagesOf(before).concat(last.pages, pagesOf(after));
      const faulty = last.faulty.concat(faultyOf(before), faultyOf(after));
      return { parts, faulty, pages, rows: joiner.rows, error: undefined, joiner, ...ends };
    }
  }

  const joiner = new RowJoiner(nameOf);
  const pages = pagesOf(parts);
  joiner.append(parts);
  joiner.rows = share(last?.rows, joiner.rows, nameOf);
  return {
    parts,
    faulty: faultyOf(parts),
    pages: last && isSameList(last.pages, pages) ? last.pages : pages,
    rows: parts.length && !parts[0]!.lacksRows ? joiner.rows : undefined,
    error: parts.find(({ error }) => error)?.error,
    joiner,
    ...ends,
  };
}

/** Whether the list's `revision` has counted every change. */
function isCounted({ users, context }: List): boolean {
  for (const waiting of context.pending) if ('isListed' in waiting) return false;
  return !!users.size;
}

const buildsAlike = (first: ListRead, second: ListRead): boolean =>
  first.builder === second.builder &&
  first.options.metaBuilder === second.options.metaBuilder &&
  first.options.rows === second.options.rows;

function hasPageBeyond(list: List, read: ListRead, direction: Direction): boolean {
  try {
    return !!requestBeyond(list, direction, read);
  } catch {
    // There is a page, and loading it will say why it cannot be had.
    return true;
  }
}

/** Looks only at pages that were added since `last`, unless others have changed. */
export function joinPages(
  context: Context,
  list: List,
  read: ListRead,
  head: PreparedRead,
  last: Joined | undefined,
  adjust: AdjustSituation | undefined,
): Joined {
  const { slots, revision } = list;
  const { position } = slots[0]!;
  const origin = last?.origin;
  const isIntact =
    !adjust &&
    origin?.list === list &&
    origin.revision === revision &&
    buildsAlike(origin.read, read) &&
    isCounted(list);
  if (isIntact && origin.read === read && last!.parts.length === slots.length) return last!;

  const known = new Map(isIntact ? [] : last?.parts.map((part) => [part.key, part]));
  /** Up to the first that has no rows. */
  function partsOf(run: Slot[]): Part[] {
    const parts: Part[] = [];
    for (const slot of run) {
      const part = partOfSlot(context, read, head, slot, known.get(slot.request.key), adjust);
      if (part) parts.push(part);
      if (!part || part.lacksRows) break;
    }
    return parts;
  }

  const offset = isIntact ? origin.position - position : undefined;
  const before = partsOf(slots.slice(0, offset));
  const isWholeSoFar = before.length === offset && !before.at(-1)?.lacksRows;
  const joined = isWholeSoFar
    ? joinParts(before.concat(last!.parts, partsOf(slots.slice(offset + last!.parts.length))), last, offset)
    : joinParts(before, last);
  const isWhole = joined.parts.length === slots.length && !joined.parts.at(-1)!.lacksRows;
  if (isWhole && !adjust) joined.origin = { list, revision, position, read };
  // What a server rendered may be only the first of the pages that the list has here.
  joined.hasMore = isWhole ? hasPageBeyond(list, read, NEXT) : !joined.error;
  joined.hasEarlier = !!joined.rows && hasPageBeyond(list, read, PREVIOUS);
  return joined;
}
