import { announce } from '../../records/announce';
import { mergeChange } from '../../records/merge-change';
import type { Arrival, ResourceRecord, Variant } from '../../records/record';
import { ensureRecord } from '../../records/record-cache';
import { graceOf, letGo } from '../../records/retention';
import { hasFields, type Ref, type UnlinkedResource } from '../document/linkage';
import type { ParsedDocument } from '../document/parse';
import type { JsonApiCache } from './cache';
import { outdateNarrowed } from './outdated';
import { withMetaChanges, withoutMeta } from './own-fields';

/** Copies of a document's resources, without the meta of bare identifiers. */
export function resourcesIn({ resources, annotated }: ParsedDocument): UnlinkedResource[] {
  return resources.map((fields) => (annotated.has(fields) ? withoutMeta(fields) : { ...fields }));
}

/** Merges resources that no entry asked for: a push, or a write's reply. */
export function takeLoose(
  cache: JsonApiCache,
  resources: UnlinkedResource[],
  variant: Variant,
  arrivalOf: (fields: UnlinkedResource, record: ResourceRecord) => Arrival,
): void {
  const records = resources
    .filter((fields) => fields.id !== undefined && hasFields(fields))
    .map((fields) => {
      const record = ensureRecord(cache, fields as Ref, variant);
      const arrival = arrivalOf(fields, record);
      // What a write sent is for `staleAfter` to judge.
      if (!arrival.written) outdateNarrowed(cache, record, fields, arrival.cause === 'push');
      mergeChange(cache, record, withMetaChanges(fields, arrival.stamp), arrival);
      return record;
    });
  announce(cache);
  letGo(cache, records, graceOf(cache));
}
