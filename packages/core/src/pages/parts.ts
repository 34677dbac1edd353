import type { Context } from '../client/context';
import { keepIfSame } from '../data/objects';
import { share } from '../data/share';
import { toError, type DataError } from '../errors/errors';
import type { PreparedRead } from '../read/prepared-read';
import { deriveState, type AdjustSituation, type Situation } from '../read/state';
import type { State } from '../read/types';
import type { Entry } from '../store/entry';
import { viewOf } from '../store/view';
import type { ListRead } from './list-read';
import { rowsOf } from './page-content';
import type { PageRows } from './rows';
import type { Slot } from './slot';
import type { Page, PagesOptions } from './types';

/** One page as one reader shows it. The same object for as long as it is equal. */
export interface Part extends PageRows {
  key: string;
  /** Absent where the builder has never accepted the page. */
  page: Page | undefined;
  error: DataError | undefined;
  /** Its rows could not be picked. */
  lacksRows: boolean;
  /** Its builders found something to report. */
  hasFaults: boolean;
  /** How it was last derived. */
  memory: { entry?: Entry; read?: PreparedRead; rows: PagesOptions['rows'] };
}

export function partOfState(
  { options }: ListRead,
  { key, url }: ListRead['request'],
  { data, meta, links, error }: Pick<State, 'data' | 'meta' | 'links' | 'error'>,
  last: Part | undefined,
  memory: Omit<Part['memory'], 'rows'> = {},
): Part {
  const page = data === undefined ? undefined : keepIfSame(last?.page, { data, meta, links, url });
  const isSamePage = !!last && page === last.page;
  let rows: unknown[] = [];
  let lacksRows = !page;
  try {
    if (isSamePage && options.rows === last.memory.rows && !last.lacksRows) rows = last.rows;
    else if (page) rows = isSamePage ? share(last.rows, rowsOf(options, page)) : rowsOf(options, page);
  } catch (thrown) {
    const fault = toError(thrown);
    error ??= fault.message === last?.error?.message ? last.error : fault;
    lacksRows = true;
  }
  if (lacksRows && last?.lacksRows) rows = last.rows;
  const isLayered = !!memory.entry?.layers?.length;
  const hasFaults = [memory.read?.built, memory.read?.builtMeta].some(
    (built) => built?.error ?? built?.mismatches[0],
  );
  const part = keepIfSame(last, { key, page, rows, error, lacksRows, isLayered, hasFaults } as Part);
  part.memory = { entry: memory.entry, read: memory.read, rows: options.rows };
  return part;
}

/** Gives nothing for a page without data. `head` is the reader's read of the page that its URL names. */
export function partOfSlot(
  context: Context,
  read: ListRead,
  head: PreparedRead,
  slot: Slot,
  last: Part | undefined,
  adjust: AdjustSituation | undefined,
): Part | undefined {
  const entry = adjust ? context.entries.get(slot.request.key) : slot.shown();
  const before = last?.memory.read;
  const view = entry && viewOf(entry);
  const isSame =
    !adjust &&
    before &&
    before.view === view &&
    before.builder === head.builder &&
    before.options.metaBuilder === head.options.metaBuilder &&
    !before.built?.usesTruth;
  if (isSame && last.memory.rows === read.options.rows && last.isLayered === !!entry?.layers?.length)
    return last;
  if (isSame) return partOfState(read, slot.request, before.state!, last, { entry, read: before });

  const { built, builtMeta, lastGood, state: shown } = before ?? {};
  const own = { ...head, request: slot.request, built, builtMeta, lastGood, state: shown };
  const situation = { entry, view, fetching: false, shown } as Situation;
  adjust?.(situation, own);
  if (!situation.view) return undefined;
  const state = deriveState(context, own, situation);
  // A format makes new objects for a page's copy.
  const isOtherEntry = last?.page && last.memory.entry !== entry;
  own.state = isOtherEntry ? { ...state, ...share(contentOf(last.page!), contentOf(state)) } : state;
  return partOfState(read, slot.request, own.state!, last, { entry, read: own });
}

const contentOf = ({ data, meta, links }: Page | State): object => ({ data, meta, links });
