import { merge } from './merge';
import { stampOf, type Arrival, type Fields, type ResourceRecord } from './record';
import type { RecordCache } from './record-cache';
import { withVariants } from './variants';

/** Keeps fields that hold in every variant, for one whose older reply is still on its way. */
export function noteForAll(plain: ResourceRecord, fields: Fields, stamp: number): void {
  const { forAll } = plain;
  if (!forAll) return void (plain.forAll = { fields, stamp, stamps: undefined });
  const stamps = new Map(forAll.stamps ?? Object.keys(forAll.fields).map((name) => [name, forAll.stamp]));
  const newer = Object.entries(fields).filter(([name]) => stamp >= (stamps.get(name) ?? 0));
  for (const [name] of newer) stamps.set(name, stamp);
  plain.forAll = {
    fields: { ...forAll.fields, ...Object.fromEntries(newer) },
    stamp: Math.max(stamp, forAll.stamp),
    stamps,
  };
}

/** Merges fields into every variant of a plain record, also those to come. Then `announce`. */
export function mergeIntoVariants(
  cache: RecordCache,
  plain: ResourceRecord,
  fields: Fields,
  arrival: Arrival,
): void {
  const { forAll } = plain;
  const { stamp, sentAt = Infinity, written = {}, prevailing } = arrival;
  // As in a record, what a write's reply merely repeats does not undo a change made while it was on its way.
  const counts = ([name]: [string, unknown]): boolean =>
    !forAll ||
    !Object.hasOwn(forAll.fields, name) ||
    stampOf(forAll, name) <= sentAt ||
    Object.hasOwn(written, name) ||
    !!prevailing?.includes(name);
  noteForAll(plain, Object.fromEntries(Object.entries(fields).filter(counts)), stamp);
  for (const record of plain.variants?.values() ?? []) merge(cache, record, fields, arrival);
}

/**
 * A write's reply is in one language, even if the write named none. What it was not sent, and merely
 * repeats from some variant, is no change for the others.
 */
function withoutRepeats(
  cache: RecordCache,
  plain: ResourceRecord,
  fields: Fields,
  { written = {}, sentAt = 0 }: Arrival,
): Fields {
  // What has come since it was sent may be its own doing.
  const known = withVariants(plain).flatMap(({ stamp, fields, changedAt }) =>
    stamp && fields && changedAt < sentAt ? [fields] : [],
  );
  const isRepeat = (name: string, value: unknown): boolean =>
    !cache.rules.isIdentity(name) &&
    !Object.hasOwn(written, name) &&
    known.some((each) => Object.hasOwn(each, name) && cache.rules.isSame(each[name], value));
  return Object.fromEntries(Object.entries(fields).filter((field) => !isRepeat(...field)));
}

/** `merge`, for a write or a push. One without a variant applies to all. Then `announce`. */
export function mergeChange(
  cache: RecordCache,
  record: ResourceRecord,
  fields: Fields,
  arrival: Arrival,
): void {
  if (!record.plain) {
    const changes = arrival.cause === 'write' ? withoutRepeats(cache, record, fields, arrival) : fields;
    mergeIntoVariants(cache, record, changes, arrival);
  }
  merge(cache, record, fields, arrival);
}
