import { announce } from '../../records/announce';
import { markDeleted } from '../../records/deletion';
import { mergeChange } from '../../records/merge-change';
import type { Arrival, Fields, ResourceRecord, Variant } from '../../records/record';
import { ensureRecord } from '../../records/record-cache';
import { graceOf, letGo } from '../../records/retention';
import type { Address } from '../identity/addresses';
import type { Resource } from '../identity/holder';
import type { RestCache } from './cache';
import { addMarks, broughtAt } from './marks';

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
  sent?: (resource: Resource) => Fields | undefined,
): void {
  const records = resources.map((resource) => {
    const record = ensureRecord(cache, resource.address, variant);
    const { members } = resource;
    // A write's reply wins over a read that overlapped it. What was pushed meanwhile gives way only to what was sent.
    const prevailing = Object.keys(members).filter((name) => broughtAt(record, name) < (arrival.sentAt ?? 0));
    mergeBrought(cache, record, members, { ...arrival, written: sent?.(resource), prevailing });
    return record;
  });
  for (const address of deleted) {
    const record = ensureRecord(cache, address, variant);
    markDeleted(cache, record, arrival.stamp, arrival.cause);
    records.push(record);
  }
  announce(cache);
  letGo(cache, records, graceOf(cache));
}
