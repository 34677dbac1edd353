import { put } from '../../data/objects';
import { share } from '../../data/share';
import { createRecordCache, type FieldRules, type RecordCache } from '../../records/record-cache';
import { isSameValue, Linkage, mergeRelationships } from '../document/linkage';
import type { Vocabularies } from '../document/names';
import type { JsonApiOptions } from '../types';

/** One client's JSON:API state: the records, and how its server spells names. */
export interface JsonApiCache extends RecordCache {
  options: JsonApiOptions;
  vocabularies: Vocabularies;
}

const FIELD_RULES: FieldRules = {
  isLink: (value) => value instanceof Linkage,
  isSame: isSameValue,
  mergeValue(name, old, next) {
    if (next instanceof Linkage) return isSameValue(old, next) ? old : next;
    return share(old, name === '$relationships' ? mergeRelationships(old, next) : next);
  },
  setField(fields, name, value) {
    put(fields, name, value);
    // The meta on the old linkage says nothing of the new members.
    if (value instanceof Linkage && fields.$relationships)
      fields.$relationships = mergeRelationships(fields.$relationships, { [name]: { data: value.data } });
  },
};

export function createJsonApiCache(context: RecordCache['context'], options: JsonApiOptions): JsonApiCache {
  return { ...createRecordCache(context, FIELD_RULES), options, vocabularies: new Map() };
}
