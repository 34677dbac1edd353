import { keepIfSame } from '../data/objects';
import { errorsOf, type DataError } from '../errors/errors';
import { report } from '../events/events';
import type { Entry, Payload } from '../store/entry';
import { noteGood, rebuild, stillGood } from './last-good';
import type { PreparedRead } from './prepared-read';
import type { Reads } from './reads';
import { build, buildShared } from './shared-builds';
import type { State } from './types';

/** All that a state is derived from, besides its read. */
export interface Situation {
  entry: Entry | undefined;
  /** The entry's view, unless it is hidden. */
  view: Payload | undefined;
  error: DataError | undefined;
  fetching: boolean;
  /** The state that the watcher last showed, whose parts keep their identity if they are equal. */
  shown: State | undefined;
  /** The last state with a URL's own data. */
  previous: State | undefined;
  refresh(): Promise<void>;
}

/** Lets a framework derive a state from something other than the present, such as what a server saw. */
export type AdjustSituation = (situation: Situation, read: PreparedRead) => void;

const NO_ERRORS = /* @__PURE__ */ Object.freeze([]) as unknown as DataError[];

export function errorsFor(
  error: DataError | undefined,
  last: Pick<State, 'error' | 'errors'> | undefined,
): DataError[] {
  return !error ? NO_ERRORS : error === last?.error ? last.errors : errorsOf(error);
}

/** Runs the read's builders on a view. Where one fails on new data, what it last accepted stays. */
function contentOf(
  read: PreparedRead,
  entry: Entry,
  view: Payload,
  shown: State | undefined,
): Payload & { updatedAt: number } {
  const {
    builder,
    options: { metaBuilder },
  } = read;
  const built = (read.built =
    builder && buildShared(entry, 'data', builder, view.data, read.built, shown?.data));
  const builtMeta = (read.builtMeta =
    metaBuilder && view.meta !== undefined
      ? buildShared(entry, 'meta', metaBuilder, view.meta, read.builtMeta, shown?.meta)
      : undefined);
  const good = built?.error || builtMeta?.error ? stillGood(read.lastGood, entry) : undefined;
  if (good && built?.error) good.built = rebuild(good.built, built, shown?.data, entry);
  if (good && builtMeta?.error) good.builtMeta = rebuild(good.builtMeta, builtMeta, shown?.meta, entry);
  if (good && built?.error && good.built && !good.built.error) {
    const meta = good.builtMeta ? good.builtMeta.output : good.view.meta;
    return { data: good.built.output, meta, links: good.view.links, updatedAt: good.updatedAt };
  }

  const shownMeta = (builtMeta?.error && good?.builtMeta) || builtMeta;
  if ((built ?? builtMeta) && !built?.error)
    read.lastGood = noteGood(read.lastGood, entry, view, built, shownMeta);
  return {
    data: built ? built.output : view.data,
    meta: shownMeta ? shownMeta.output : view.meta,
    links: view.links,
    updatedAt: entry.updatedAt,
  };
}

function placeholderOf(reads: Reads, read: PreparedRead): unknown {
  const { placeholder } = read.options;
  if (typeof placeholder !== 'function') return placeholder;
  const { clearedAt } = reads;
  if (read.placeholder?.value === undefined || read.placeholder.clearedAt !== clearedAt) {
    try {
      read.placeholder = { value: placeholder(), clearedAt };
    } catch (error) {
      // It is asked at each snapshot until it has a value, so only its first throw is news.
      if (!read.placeholder?.hasThrown) report(reads, error, read.request);
      read.placeholder = { value: undefined, clearedAt, hasThrown: true };
    }
  }
  return read.placeholder.value;
}

/** Whether the read's last state is known to be right. This covers the common case: data, and no error. */
export function stillHolds(read: PreparedRead, { entry, view, error, fetching }: Situation): boolean {
  const { state } = read;
  return (
    !!view &&
    view === read.view &&
    !error &&
    !state!.error &&
    fetching === state!.fetching &&
    entry!.updatedAt === state!.updatedAt &&
    !read.built?.usesTruth
  );
}

export function deriveState(reads: Reads, read: PreparedRead, situation: Situation): State {
  const { builder, request, options } = read;
  const { entry, view, fetching, shown, previous, refresh } = situation;
  let { error } = situation;
  let data: unknown, meta: unknown, links: State['links'], updatedAt: number | undefined;
  let isPrevious = false;
  let isPlaceholder = false;

  if (view) {
    ({ data, meta, links, updatedAt } = contentOf(read, entry!, view, shown));
    error ??= read.built?.error ?? read.builtMeta?.error;
  } else {
    const last = read.built;
    read.built = read.builtMeta = read.lastGood = undefined;
    if (request && !error) {
      isPrevious = !!options.keepPrevious && !!previous && (fetching || !options.preventGetData);
      const placeholder = isPrevious ? undefined : placeholderOf(reads, read);
      if (isPrevious) {
        ({ data, meta, links, updatedAt } = previous!);
      } else if (placeholder !== undefined) {
        read.built = build(last, builder, placeholder, shown?.data, request);
        // A placeholder that the builder cannot use is simply not shown.
        isPlaceholder = !read.built.error;
        data = read.built.output;
      }
    }
  }

  const isWanted = !!request && (fetching || !options.preventGetData);
  const status = error
    ? 'error'
    : view || isPrevious || isPlaceholder
      ? 'success'
      : isWanted
        ? 'loading'
        : 'idle';
  const last = read.state ?? shown;
  const errors = errorsFor(error, last);
  const loading = status === 'loading';
  const state = {
    data,
    meta,
    links,
    loading,
    fetching,
    error,
    errors,
    status,
    isPrevious,
    isPlaceholder,
    updatedAt,
    refresh,
  };
  read.view = view;
  return (read.state = keepIfSame(last, state as State));
}
