import { isPlainObject, own, put, type Members } from '../../data/objects';
import { announce } from '../../records/announce';
import { merge } from '../../records/merge';
import { createRecord, type Arrival, type Fields, type ResourceRecord } from '../../records/record';
import { ensureRecord, findRecord } from '../../records/record-cache';
import { graceOf, letGo } from '../../records/retention';
import type { Entry, Payload } from '../../store/entry';
import { nextStamp } from '../../time/stamps';
import {
  hasFields,
  hasType,
  identifierOf,
  isRef,
  isSameValue,
  Linkage,
  type Ref,
  type UnlinkedResource,
} from '../document/linkage';
import { spellingOf } from '../document/names';
import type { ParsedDocument } from '../document/parse';
import type { JsonApiCache } from './cache';
import { Projection } from './projection';

export function projectionFor(cache: JsonApiCache, entry: Entry): Projection {
  return (entry.source as Projection | undefined) ?? new Projection(cache, entry);
}

/** The primary data's records. Those without an id are known by their place, to keep their identity. */
export function recordsOf(
  cache: JsonApiCache,
  projection: Projection,
  { primary, resources }: Pick<ParsedDocument, 'primary' | 'resources'>,
): { primary: ResourceRecord | ResourceRecord[] | null; sent: [ResourceRecord, Fields][] } {
  const nameless = new Map<UnlinkedResource, ResourceRecord>();
  const spare = [projection.primary ?? []]
    .flat()
    .filter(({ record }) => record.id === undefined)
    .reverse();

  function recordOf(fields: UnlinkedResource): ResourceRecord {
    if (fields.id !== undefined) return ensureRecord(cache, fields as Ref);
    const record = nameless.get(fields) ?? spare.pop()?.record ?? createRecord(fields.type, undefined);
    nameless.set(fields, record);
    record.fields = fields;
    return record;
  }

  return {
    primary: Array.isArray(primary) ? primary.map(recordOf) : primary && recordOf(primary),
    sent: resources.map((fields) => [recordOf(fields), fields]),
  };
}

/** Merges a document's resources, and makes them what the entry shows. */
export function takeDocument(
  cache: JsonApiCache,
  entry: Entry,
  document: Pick<ParsedDocument, 'primary' | 'resources'> & Omit<Payload, 'data'>,
  cause: Arrival['cause'],
  stamp: number,
): Projection {
  const arrival = { cause, stamp, now: nextStamp(), heardAt: entry.invalidAt };
  const projection = projectionFor(cache, entry);
  const { primary, sent } = recordsOf(cache, projection, document);
  for (const pair of sent) {
    const [record, fields] = pair;
    // Held from here on, since a merge may make another entry let go of it.
    projection.nodeOf(record);
    if (record.id === undefined) continue;
    merge(cache, record, fields, arrival);
    // Where the record is just what was sent, one copy serves both.
    if (!record.stamps && record.stamp === stamp) pair[1] = record.fields!;
  }
  projection.take({ primary, sent, meta: document.meta, links: document.links }, stamp);
  announce(cache, projection);
  return projection;
}

/** Merges resources that no entry asked for: a push, or a write's reply. */
export function takeLoose(
  cache: JsonApiCache,
  resources: UnlinkedResource[],
  arrivalOf: (fields: UnlinkedResource) => Arrival,
): void {
  const records = resources
    .filter((fields) => fields.id !== undefined && hasFields(fields))
    .map((fields) => {
      const record = ensureRecord(cache, fields as Ref);
      merge(cache, record, fields, arrivalOf(fields));
      return record;
    });
  announce(cache);
  letGo(cache, records, graceOf(cache));
}

/** Takes flat resources apart again, for `set`. Anything else stays plain JSON. */
export function takeValue(
  cache: JsonApiCache,
  entry: Entry,
  { data, meta, links }: Payload,
  stamp: number,
): Projection | undefined {
  const isResource = (value: unknown): value is UnlinkedResource =>
    isPlainObject(value) && (entry.source ? hasType(value) : hasType(value) && typeof value.id === 'string');
  const rows = [data].flat();
  const wasPlain = [entry.payload?.data ?? []].flat().length > 0;
  if (wasPlain || !rows.every(isResource)) return undefined;

  const fieldsByObject = new Map<Members, UnlinkedResource | undefined>(rows.map((row) => [row, undefined]));
  const fieldsByRecord = new Map<unknown, UnlinkedResource>();

  for (const resource of fieldsByObject.keys() as Iterable<UnlinkedResource>) {
    const identity = isRef(resource) ? identifierOf(resource) : undefined;
    const truth = identity && findRecord(cache, identity)?.fields;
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
  return takeDocument(
    cache,
    entry,
    { primary, resources: [...fieldsByRecord.values()], meta, links },
    'set',
    stamp,
  );
}
