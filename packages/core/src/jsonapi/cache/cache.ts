import type { Few } from '../../data/few';
import { put } from '../../data/objects';
import { share } from '../../data/share';
import type { RecordView } from '../../records/record';
import { createRecordCache, type FieldRules, type RecordCache } from '../../records/record-cache';
import { isSameValue, Linkage, mergeRelationships } from '../document/linkage';
import type { Vocabularies } from '../document/names';
import type { JsonApiOptions } from '../types';
import type { WriteEffects } from './effects';
import { META_CHANGES, mergeMetaChanges, setLinkage, type MetaChanges } from './own-fields';
import { mergeLinkage, type Repairs } from './repairs';

/** One client's JSON:API state: the records, and how its server spells names. */
export interface JsonApiCache extends RecordCache {
  options: JsonApiOptions;
  vocabularies: Vocabularies;
  repairs: Repairs;
  /** The entries whose URL may be that of a relationship, by the id in it. */
  related: Map<string, Few<RecordView>>;
  /** The last few, oldest first, for older data that comes late. */
  lastEffects: WriteEffects[];
}

function fieldRules(repairs: Repairs): FieldRules {
  return {
    isLink: (value) => value instanceof Linkage,
    isIdentity: (name) => name === 'id' || name === 'type',
    isSame: isSameValue,
    mergeValue(name, old, next) {
      if (next instanceof Linkage) return old instanceof Linkage ? mergeLinkage(repairs, old, next) : next;
      if (name === META_CHANGES) return mergeMetaChanges(old as MetaChanges, next as MetaChanges);
      return share(old, name === '$relationships' ? mergeRelationships(old, next) : next);
    },
    setField: (fields, name, value) =>
      value instanceof Linkage ? setLinkage(fields, name, value) : put(fields, name, value),
  };
}

export function createJsonApiCache(context: RecordCache['context'], options: JsonApiOptions): JsonApiCache {
  const repairs: Repairs = { pending: new Set(), lastRound: 0 };
  return {
    ...createRecordCache(context, fieldRules(repairs), options.variant),
    options,
    vocabularies: new Map(),
    repairs,
    related: new Map(),
    lastEffects: [],
  };
}
