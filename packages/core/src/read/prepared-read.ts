import { isSameList } from '../data/objects';
import type { DataError } from '../errors/errors';
import type { Builder } from '../model/builder';
import { checkOptions } from '../options/check-options';
import { isFresh, type Entry, type Payload } from '../store/entry';
import { toRequest, type ReadRequest } from '../url/request';
import type { LastGood } from './last-good';
import { READ_RULES, readArguments } from './options';
import type { Reads } from './reads';
import type { Built } from './shared-builds';
import type { ReadSettings, State } from './types';

/** A watcher's checked arguments, with the memory of what it last derived for them. */
export interface PreparedRead {
  given: readonly unknown[];
  builder: Builder | undefined;
  request: ReadRequest | undefined;
  options: ReadSettings;
  built: Built | undefined;
  builtMeta: Built | undefined;
  lastGood: LastGood | undefined;
  placeholder: { value: unknown; clearedAt: number; hasThrown?: boolean } | undefined;
  state: State | undefined;
  /** The view that `state` was derived from. */
  view: Payload | undefined;
  /** The server has just been asked on its behalf, so that reply shows however stale it is. */
  isAnswered: boolean;
}

/** One stay of a watcher on one entry. It fixes what counts as too old to show on arrival. */
export interface Visit {
  /** Data with this stamp is not shown. */
  hiddenStamp: number;
  /** Nor is data from before this stamp, at which its resource was deleted. */
  goneAt: number;
  /** A failure from before the visit, which its own request is about to supersede. */
  hiddenError: DataError | undefined;
  /** Its request is about to start. */
  isPending: boolean;
}

export function prepareRead(reads: Reads, given: readonly unknown[]): PreparedRead {
  const [builder, url, written] = readArguments(given);
  const options = checkOptions<ReadSettings>(written, READ_RULES, reads.readDefaults);
  return {
    given,
    builder,
    request: url === null || url === undefined || url === false ? undefined : toRequest(reads, url, options),
    options,
    built: undefined,
    builtMeta: undefined,
    lastGood: undefined,
    placeholder: undefined,
    state: undefined,
    view: undefined,
    isAnswered: false,
  };
}

/** The read for new arguments. It starts from what was last derived, so that equal output keeps its identity. */
export function prepareNext(
  reads: Reads,
  given: readonly unknown[],
  current: PreparedRead,
  previewed: PreparedRead | undefined,
): PreparedRead {
  // An options object may have been changed in place, so only arguments without one are known to be the same.
  if (given === current.given || (current.options === reads.readDefaults && isSameList(given, current.given)))
    return current;
  const read = prepareRead(reads, given);
  const isPreviewed = previewed?.state && previewed.builder === read.builder && isSameVisit(previewed, read);
  const seed = isPreviewed ? previewed : current;
  read.built = seed.built;
  read.builtMeta = seed.builtMeta;
  read.lastGood = seed.lastGood;
  read.state = seed.state;
  return read;
}

export function isSameVisit(first: PreparedRead, second: PreparedRead): boolean {
  return (
    first.request?.key === second.request?.key &&
    !first.options.preventGetData === !second.options.preventGetData &&
    !first.options.forceCallApi === !second.options.forceCallApi
  );
}

export function needsRequest(entry: Entry, options: ReadSettings): boolean {
  return !!entry.error || !isFresh(entry, options.ttl);
}

/** The visit that would begin now. */
export function planVisit(
  { request, options, isAnswered }: Pick<PreparedRead, 'request' | 'options' | 'isAnswered'>,
  entry: Entry | undefined,
): Visit {
  const visit: Visit = {
    hiddenStamp: 0,
    goneAt: entry?.goneAt ?? 0,
    hiddenError: undefined,
    isPending: false,
  };
  if (!request || options.preventGetData) return visit;
  if (!entry || isAnswered) {
    visit.isPending = !entry || (!entry.error && entry.stamp <= entry.invalidAt);
  } else if (options.forceCallApi || needsRequest(entry, options)) {
    const staleFor = Math.max(0, Date.now() - entry.updatedAt - options.ttl);
    const isTooOld = !isFresh(entry, options.ttl) && staleFor >= options.staleWhileRevalidate;
    visit.hiddenStamp = options.forceCallApi || isTooOld ? entry.stamp : 0;
    visit.hiddenError = entry.error;
    visit.isPending = true;
  }
  return visit;
}

/** Whether a visit shows none of the entry's data. A `clear()` since has reset the entry's `goneAt`. */
export function isHidden({ hiddenStamp, goneAt }: Visit, entry: Entry): boolean {
  return !entry.stamp || entry.stamp === hiddenStamp || entry.stamp < Math.min(goneAt, entry.goneAt);
}

/** The visit's request has ended. A reply that was set aside settles it with the layered data. */
export function reveal(visit: Visit, entry: Entry): void {
  visit.hiddenError = undefined;
  if (!entry.isSetAside) return;
  visit.hiddenStamp = 0;
  if (!entry.error) visit.goneAt = 0;
}
