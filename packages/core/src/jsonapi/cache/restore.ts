import { isPlainObject } from '../../data/objects';
import { ParseError } from '../../errors/errors';
import { invalidateEntries } from '../../read/invalidate';
import type { Fields, Identity } from '../../records/record';
import { findRecord } from '../../records/record-cache';
import { hasSavedStamps, mergeSaved, type RestoreRules } from '../../records/saved';
import { notInFuture } from '../../time/stamps';
import { flatten } from '../document/flatten';
import { isRef } from '../document/linkage';
import { vocabularyOf } from '../document/names';
import type { JsonApiCache } from './cache';
import { isWriteEffects, type WriteEffects } from './effects';
import { outdateNarrowed, takeEffects } from './outdated';
import { META_CHANGES } from './own-fields';
import { markRound } from './repairs';
import { suffixOf, type SavedRecord } from './save';

function isSavedRecord(value: unknown): value is SavedRecord {
  const { resource, effects, metaChanges = {} } = Object(value) as SavedRecord;
  return (
    hasSavedStamps(value) &&
    isRef(resource) &&
    (effects === undefined || isWriteEffects(effects)) &&
    isPlainObject(metaChanges) &&
    Object.values(metaChanges).every((change) => Array.isArray(change) && Number.isFinite(change[1]))
  );
}

function open(
  cache: JsonApiCache,
  { resource, variant, metaChanges, forAll, stamp }: SavedRecord,
): [Identity, Fields] {
  const type = resource.type.slice(0, resource.type.length - suffixOf(variant).length);
  const identity = { type, id: resource.id };
  // Never `deep`, since the values were converted before they were saved.
  const fields = flatten(
    variant ? { ...resource, type } : resource,
    vocabularyOf(cache.vocabularies, type),
    false,
  );
  markRound(fields, cache.repairs.lastRound);
  if (metaChanges) {
    const changes = Object.entries(metaChanges).map(([key, [value, at]]) => [key, [value, notInFuture(at)]]);
    fields[META_CHANGES] = Object.fromEntries(changes);
  }
  const known = forAll && findRecord(cache, identity);
  if (known && known.stamp < stamp) outdateNarrowed(cache, known, fields, false);
  return [identity, fields];
}

function followWrite(cache: JsonApiCache, effects: WriteEffects): void {
  const at = notInFuture(effects.at);
  // The other tab has invalidated those that it has itself.
  const entries = takeEffects(cache, { ...effects, at }).filter(({ invalidAt }) => invalidAt < at);
  void invalidateEntries(cache.context, entries, 'after writes');
}

/** If one record is corrupt it throws, and takes in none. Call it inside a batch. */
export function restoreRecords(cache: JsonApiCache, list: unknown[], rules?: RestoreRules): void {
  if (!list.every(isSavedRecord)) throw new ParseError('A saved JSON:API record is corrupt');
  mergeSaved(cache, list, (saved) => open(cache, saved), rules);
  for (const { effects } of list) if (effects) followWrite(cache, effects);
}
