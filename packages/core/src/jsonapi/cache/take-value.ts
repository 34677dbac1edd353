import { isPlainObject, own, put, type Members } from '../../data/objects';
import { findRecord } from '../../records/record-cache';
import { variantOf } from '../../records/variants';
import type { Entry, Payload } from '../../store/entry';
import type { HeaderValues } from '../../url/headers';
import {
  hasFields,
  hasType,
  identifierOf,
  isRef,
  isSameValue,
  Linkage,
  type UnlinkedResource,
} from '../document/linkage';
import { spellingOf } from '../document/names';
import type { JsonApiCache } from './cache';
import type { Projection } from './projection';
import { projectionFor, takeDocument } from './take';

/** Takes flat resources apart again, for `set`. Anything else stays plain JSON. */
export function takeValue(
  cache: JsonApiCache,
  entry: Entry,
  { data, meta, links }: Payload,
  stamp: number,
  headers: HeaderValues | undefined,
): Projection | undefined {
  const isResource = (value: unknown): value is UnlinkedResource =>
    isPlainObject(value) && (entry.source ? hasType(value) : hasType(value) && typeof value.id === 'string');
  const rows = [data].flat();
  const wasPlain = [entry.payload?.data ?? []].flat().length > 0;
  if (wasPlain || !rows.every(isResource)) return undefined;

  const projection = projectionFor(cache, entry, variantOf(cache, entry, headers));
  const fieldsByObject = new Map<Members, UnlinkedResource | undefined>(rows.map((row) => [row, undefined]));
  const fieldsByRecord = new Map<unknown, UnlinkedResource>();

  for (const resource of fieldsByObject.keys() as Iterable<UnlinkedResource>) {
    const identity = isRef(resource) ? identifierOf(resource) : undefined;
    const node = identity && projection.findNode(identity);
    const truth = node
      ? projection.truthOf(node)
      : identity && findRecord(cache, identity, projection.variant)?.fields;
    const key = identity ? JSON.stringify(identity) : resource;
    const fields = fieldsByRecord.get(key) ?? { ...(identity && { id: identity.id }), type: resource.type };
    fieldsByRecord.set(key, fields);
    fieldsByObject.set(resource, fields);

    for (const [name, given] of Object.entries(resource)) {
      if (given === undefined || name === 'id') continue;
      const before = own(truth, name);
      const refs = [given ?? []].flat();
      const isKnown =
        before === undefined
          ? spellingOf(cache.vocabularies.get(resource.type), name)?.isRelationship
          : before instanceof Linkage;
      let value = given;
      if ((isKnown ?? refs.length > 0) && refs.every(isRef)) {
        value = new Linkage(
          Array.isArray(given) ? refs.map(identifierOf) : given === null ? null : identifierOf(refs[0]!),
        );
        for (const ref of refs as unknown as Members[]) {
          if (hasFields(ref) && !fieldsByObject.has(ref)) fieldsByObject.set(ref, undefined);
        }
      }
      // A changed copy of a resource wins over the old one that its neighbours still point at.
      if (!Object.hasOwn(fields, name) || !isSameValue(before, value)) put(fields, name, value);
    }
  }

  const flatRows = rows.map((row) => fieldsByObject.get(row)!);
  const primary = Array.isArray(data) ? flatRows : flatRows[0]!;
  const resources = [...fieldsByRecord.values()];
  return takeDocument(projection, { primary, resources, annotated: new Set(), meta, links }, 'set', stamp);
}
