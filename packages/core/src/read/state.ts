import { keepIfSame } from '../data/objects';
import { share } from '../data/share';
import { errorsOf, type DataError } from '../errors/errors';
import { report } from '../events/events';
import { runBuilder, type Builder } from '../model/builder';
import type { Entry, Payload } from '../store/entry';
import { isLayered } from '../store/view';
import type { KeyedRequest } from '../url/request';
import { buildEntry, type EntryBuild } from './build';
import type { Built, PreparedRead } from './prepared-read';
import type { Reads } from './reads';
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

const truthStampOf = (entry: Entry | undefined): number => (entry && isLayered(entry) ? entry.stamp : 0);

/** Runs a builder unless `last` already is its result. `entry` is given where layers may be at fault. */
function build(
  last: Built | undefined,
  builder: Builder | undefined,
  input: unknown,
  shown: unknown,
  request: KeyedRequest,
  entry?: Entry,
): Built {
  const { key } = request;
  if (last && last.builder === builder && last.input === input && last.key === key) {
    if (!last.usesTruth || last.truthAt === truthStampOf(entry)) return last;
  }
  const result: EntryBuild = !builder
    ? { output: input, mismatches: [] }
    : entry
      ? buildEntry(entry, builder, input)
      : runBuilder(builder, input, request);
  // A builder that is written inline is a new function each time, and must not make the state look new too.
  const error = result.error && result.error.message === last?.error?.message ? last.error : result.error;
  const truthAt = result.usesTruth ? truthStampOf(entry) : 0;
  return { ...result, output: share(shown, result.output), error, builder, input, key, truthAt };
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
    ({ data, meta, links } = view);
    updatedAt = entry!.updatedAt;
    const { metaBuilder } = options;
    const built = (read.built = builder && build(read.built, builder, data, shown?.data, request!, entry));
    const builtMeta = (read.builtMeta =
      metaBuilder && meta !== undefined
        ? build(read.builtMeta, metaBuilder, meta, shown?.meta, request!)
        : undefined);
    if (built) data = built.output;
    if (builtMeta) meta = builtMeta.output;
    error ??= built?.error ?? builtMeta?.error;
  } else {
    const last = read.built;
    read.built = read.builtMeta = undefined;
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
