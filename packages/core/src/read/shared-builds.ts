import { share } from '../data/share';
import { runBuilder, type Builder } from '../model/builder';
import { buildChangedRows, validRowsOf, type ValidRows } from '../model/changed-rows';
import type { Entry } from '../store/entry';
import { isLayered } from '../store/view';
import type { KeyedRequest } from '../url/request';
import { buildEntry, type EntryBuild } from './build';

/** A builder's result, with what it was built from. */
export interface Built extends EntryBuild {
  builder: Builder | undefined;
  input: unknown;
  key: string;
  /** The stamp of the truth that it used, if it did. */
  truthAt: number;
  rows: ValidRows | undefined;
}

/** An entry's latest results, by builder. The maps are weak, since a builder written inline is used once. */
type SharedBuilds = Partial<Record<'data' | 'meta', WeakMap<Builder, Built>>>;

const truthStampOf = (entry: Entry | undefined): number => (entry && isLayered(entry) ? entry.stamp : 0);

/**
 * Runs a builder unless `last` already is its result. What is equal to a part of `shown` keeps that part's
 * identity. `entry` is given where layers may be at fault.
 */
export function build(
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
  const seen = last?.builder === builder ? last?.rows : undefined;
  const result: EntryBuild = !builder
    ? { output: input, mismatches: [] }
    : ((seen && buildChangedRows(builder, input, seen, request)) ??
      (entry ? buildEntry(entry, builder, input) : runBuilder(builder, input, request)));
  // A builder that is written inline is a new function each time, and must not make the state look new too.
  const error = result.error && result.error.message === last?.error?.message ? last.error : result.error;
  const truthAt = result.usesTruth ? truthStampOf(entry) : 0;
  const output = share(shown, result.output, entry?.source?.nameOf);
  const { usesTruth, mismatches } = result;
  const rows = usesTruth || mismatches.length ? undefined : validRowsOf(builder, input, output);
  return { output, error, mismatches, usesTruth, builder, input, key, truthAt, rows };
}

/** `build` for a part of an entry's view, done once for all the watchers that have this builder. */
export function buildShared(
  entry: Entry,
  part: 'data' | 'meta',
  builder: Builder,
  input: unknown,
  own: Built | undefined,
  shown: unknown,
): Built {
  const builds = (((entry.derived ??= {}) as SharedBuilds)[part] ??= new WeakMap());
  // An adjusted state may show an earlier view, which is of no use to the other watchers.
  const isCurrent = input === entry.view?.[part];
  const shared = isCurrent ? builds.get(builder) : undefined;
  const layered = part === 'data' ? entry : undefined;
  const built = build(shared ?? own, builder, input, shared?.output ?? shown, entry, layered);
  if (isCurrent) builds.set(builder, built);
  return built;
}
