import { ParseError } from '../../errors/errors';
import { findRecord } from '../../records/record-cache';
import { hasSavedStamps, mergeSaved, type RestoreRules } from '../../records/saved';
import type { Entry } from '../../store/entry';
import { flatten } from '../document/flatten';
import { isRef } from '../document/linkage';
import { vocabularyOf } from '../document/names';
import { parseDocument } from '../document/parse';
import type { JsonApiCache } from './cache';
import type { Projection } from './projection';
import type { SavedRecord } from './save';
import { recordsOf } from './take';

const isSavedRecord = (value: unknown): value is SavedRecord =>
  hasSavedStamps(value) && isRef((value as SavedRecord).resource);

/** If one record is corrupt it throws, and takes in none. Call it inside a batch. */
export function restoreRecords(cache: JsonApiCache, list: unknown[], rules?: RestoreRules): void {
  if (!list.every(isSavedRecord)) throw new ParseError('A saved JSON:API record is corrupt');
  mergeSaved(
    cache,
    list,
    // Never `deep`, since the values were converted before they were saved.
    ({ resource }) => [resource, flatten(resource, vocabularyOf(cache.vocabularies, resource.type), false)],
    rules,
  );
}

export function restoreDocument(
  cache: JsonApiCache,
  projection: Projection,
  entry: Entry,
  saved: unknown,
  stamp: number,
): Projection {
  const document = parseDocument(saved, cache.vocabularies, false, entry);
  const missing = document.resources.find((fields) => isRef(fields) && !findRecord(cache, fields)?.fields);
  if (missing) throw new ParseError(`the saved entry lacks its record ${missing.type} ${missing.id}`, entry);
  const { primary, sent } = recordsOf(cache, projection, document);
  for (const pair of sent) pair[1] = cache.restored.get(pair[0]) ?? pair[0].fields ?? pair[1];
  return projection.take({ ...document, primary, sent }, stamp);
}
