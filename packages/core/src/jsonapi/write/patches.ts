import { checkFields } from '../../records/collection';
import { mergeChange } from '../../records/merge-change';
import { planPatch } from '../../records/patches';
import type { Fields } from '../../records/record';
import { askAgain } from '../../records/uncertainty';
import { fromJson, toJson } from '../../url/body';
import type { WritePlan } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import { identifierOf, isRef, Linkage, type Ref } from '../document/linkage';
import { fieldsIn } from './sent';
import { serializeWith } from './serialize';

/** A call of `cache.patch`. */
export interface Patch extends Ref {
  kind: 'patch';
  /** The document that an update of these fields would send. */
  json: string;
}

export function describePatch(cache: JsonApiCache, resource: unknown, fields: unknown): Patch {
  if (!isRef(resource)) throw new TypeError('cache.patch() needs { type, id } under jsonApi()');
  const ref = identifierOf(resource);
  const document = serializeWith({ ...checkFields(fields), ...ref }, cache.options, cache.vocabularies);
  const subject = { method: 'PATCH', url: `${ref.type} ${ref.id}` };
  return { ...ref, kind: 'patch', json: toJson(document, subject, cache.context.options.stringifyJson).text };
}

export function planFields(cache: JsonApiCache, patch: Patch): WritePlan {
  function read(): Fields {
    const sent: Fields = fieldsIn(cache, fromJson(cache.context, patch.json)) ?? {};
    const { id, type, $relationships, ...fields } = sent;
    return fields;
  }
  return planPatch(cache, { type: patch.type, id: patch.id }, read, {
    merge(record, fields, arrival) {
      for (const value of Object.values(fields)) if (value instanceof Linkage) value.isWritten = true;
      mergeChange(cache, record, fields, arrival);
    },
    lacked: (record) => askAgain(cache, record),
  });
}
