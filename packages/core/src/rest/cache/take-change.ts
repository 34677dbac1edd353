import { announce } from '../../records/announce';
import { markDeleted } from '../../records/deletion';
import { mergeChange } from '../../records/merge-change';
import type { Arrival, Fields, ResourceRecord, Variant } from '../../records/record';
import { ensureRecord } from '../../records/record-cache';
import { graceOf, letGo } from '../../records/retention';
import { withVariants } from '../../records/variants';
import type { Address } from '../identity/addresses';
import type { Resource } from '../identity/holder';
import type { RestCache } from './cache';
import { addMarks, broughtAt, markStale, staleAt, type MarkedRecord } from './marks';

/** Merges fields that a write or a push brought. Then `announce`. */
export function mergeBrought(
  cache: RestCache,
  record: ResourceRecord,
  fields: Fields,
  arrival: Arrival,
): void {
  const brought = Object.entries(fields).filter(([, value]) => value !== undefined);
  addMarks(
    cache,
    record,
    brought.map(([name]) => [name, arrival.stamp]),
  );
  // A copy, since the app has the object too.
  mergeChange(cache, record, Object.fromEntries(brought), arrival);
}

/** Takes in what no entry asked for: a push, or a write's outcome. Call it inside a batch. */
export function takeChange(
  cache: RestCache,
  resources: Resource[],
  deleted: Address[],
  variant: Variant,
  arrival: Arrival,
  detailsOf?: (resource: Resource, record: ResourceRecord) => Partial<Arrival> | undefined,
): void {
  const records = resources.map((resource) => {
    const record = ensureRecord(cache, resource.address, variant);
    const { members } = resource;
    const own = { ...arrival, ...detailsOf?.(resource, record) };
    const { sentAt = own.stamp } = own;
    // A write's reply wins over a read that overlapped it, unless that may hold a later change that we know of.
    if (Math.max(cache.heardAt, staleAt(record)) < sentAt)
      own.prevailing ??= Object.keys(members).filter((name) => broughtAt(record, name) < sentAt);
    // The deletion may have been the late echo of an earlier one, and the rows that it took cannot come back.
    if (own.cause === 'push' && record.deletedAt > record.stamp) markStale(cache, record);
    // Its new stamp would bring back what has been deleted since.
    if (sentAt >= record.deletedAt) mergeBrought(cache, record, members, own);
    return record;
  });
  for (const address of deleted) {
    const record = ensureRecord(cache, address, variant);
    for (const each of withVariants(record) as MarkedRecord[]) each.deleteSentAt = arrival.sentAt;
    markDeleted(cache, record, arrival.stamp, arrival.cause);
    records.push(record);
  }
  announce(cache);
  letGo(cache, records, graceOf(cache));
}
