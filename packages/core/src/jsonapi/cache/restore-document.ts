import { ParseError } from '../../errors/errors';
import { leaveToServer } from '../../read/other-clocks';
import { findRecord } from '../../records/record-cache';
import { afterBatch } from '../../store/batch';
import type { Entry } from '../../store/entry';
import { isRef, type Ref } from '../document/linkage';
import { parseDocument } from '../document/parse';
import type { JsonApiCache } from './cache';
import { MissedWrites } from './missed-writes';
import { withoutMeta } from './own-fields';
import type { Projection } from './projection';
import type { SavedDocument } from './save';
import { projectionFor, recordsOf } from './take';

export function restoreDocument(
  cache: JsonApiCache,
  entry: Entry,
  saved: unknown,
  stamp: number,
): Projection {
  const { own = saved, variant } = saved as SavedDocument;
  const document = parseDocument(own, cache.vocabularies, false, entry);
  const missing = document.resources.find(
    (fields) => isRef(fields) && !findRecord(cache, fields, variant)?.fields,
  );
  if (missing) throw new ParseError(`the saved entry lacks its record ${missing.type} ${missing.id}`, entry);
  const projection = projectionFor(cache, entry, variant);
  const { primary, sent } = recordsOf(cache, projection, document);
  const missed = new MissedWrites(cache, stamp, variant);
  for (const held of sent) {
    const [record, { id, type, $meta, ...narrowed }] = held;
    if (id === undefined) continue;
    const fields = cache.restored.get(record) ?? record.fields!;
    const isNarrowed = own !== saved && Object.keys(narrowed).length > 0;
    const isAsSaved = !(own as SavedDocument).hasMeta || (!isNarrowed && $meta === fields.$meta);
    held[1] = isAsSaved
      ? fields
      : { ...withoutMeta(fields), ...narrowed, ...($meta !== undefined && { $meta }) };
    if (isNarrowed) held[2] = missed.applyTo(record as Ref, narrowed);
  }
  if (missed.outdate(entry, primary, () => sent.map(([, fields, narrowed]) => [fields, narrowed])))
    afterBatch(cache.context, () => leaveToServer(cache.context, entry));
  return projection.take({ ...document, primary, sent }, stamp);
}
