import { isPlainObject, own, put, type Members } from '../../data/objects';
import { share } from '../../data/share';
import type { Fields } from '../../records/record';
import { Linkage, mergeRelationships } from '../document/linkage';
import { camelCase } from '../document/names';
import type { GraphNode } from './nodes';

/** The field in which a record keeps the meta of writes' replies and pushes. No entry shows it under this name. */
export const META_CHANGES = '$meta changes';

/** By key, a value and its stamp. */
export type MetaChanges = Record<string, [value: unknown, stamp: number]>;

/** A write's or a push's resource, with its meta noted as a change that shows over each entry's own. */
export function withMetaChanges(fields: Fields, stamp: number): Fields {
  const { $meta } = fields;
  if (!isPlainObject($meta)) return fields;
  const changes = Object.entries($meta).map(([key, value]) => [key, [value, stamp]]);
  return { ...fields, [META_CHANGES]: Object.fromEntries(changes) };
}

export function mergeMetaChanges(old: MetaChanges | undefined, next: MetaChanges): MetaChanges {
  const newer = Object.entries(next).filter(([key, [, at]]) => at >= ((own(old, key) as number[])?.[1] ?? 0));
  return { ...old, ...Object.fromEntries(newer) };
}

export function withoutMeta<Resource extends Fields>({ $meta, ...fields }: Resource): Resource {
  return fields as Resource;
}

function metaToShow(sent: unknown, changes: MetaChanges | undefined, stamp: number): unknown {
  const later = Object.entries(changes ?? {}).filter(([, [, at]]) => at > stamp);
  if (!later.length) return sent;
  return {
    ...(isPlainObject(sent) && sent),
    ...Object.fromEntries(later.map(([key, [value]]) => [key, value])),
  };
}

/** The to-many linkage of a resource that its query may have narrowed, with what `$relationships` says of it. */
export function narrowedFields(sent: Fields, names: Set<string> | undefined): Fields | undefined {
  if (!names) return undefined;
  let narrowed: Fields | undefined;
  for (const name in sent) {
    const value = sent[name];
    if (!(value instanceof Linkage && Array.isArray(value.data) && names.has(camelCase(name)))) continue;
    put((narrowed ??= {}), name, value);
    const extras = own(sent.$relationships as Members | undefined, name);
    if (extras) put((narrowed.$relationships ??= {}) as Members, name, extras);
  }
  return narrowed;
}

const without = (members: unknown, others: unknown): Members =>
  Object.fromEntries(Object.entries(members as Members).filter(([name]) => !own(others as Members, name)));

/** What the record may have of a resource that an entry's reply held. */
export function sharedFields(sent: Fields, narrowed: Fields | undefined): Fields {
  if (!narrowed) return sent;
  const shared = without(sent, narrowed);
  const extras = narrowed.$relationships && without(sent.$relationships, narrowed.$relationships);
  if (extras && Object.keys(extras).length) shared.$relationships = extras;
  return shared;
}

/** A record's fields, with what belongs to one entry, whose request began at `stamp`, in place of the record's. */
export function withOwnFields(node: GraphNode, truth: Fields | undefined, stamp: number): Fields | undefined {
  const { sent, narrowed } = node;
  if (!truth || (!narrowed && truth.$meta === sent?.$meta && !truth[META_CHANGES])) return truth;
  const { $meta, [META_CHANGES]: changes, ...fields }: Fields = { ...truth, ...narrowed };
  if (narrowed?.$relationships)
    fields.$relationships = { ...(truth.$relationships as Members), ...(narrowed.$relationships as Members) };
  const meta = metaToShow(sent?.$meta, changes as MetaChanges | undefined, stamp);
  if (meta !== undefined) fields.$meta = meta;
  for (const name of ['$meta', '$relationships'])
    if (fields[name]) fields[name] = share(node.fields?.[name], fields[name]);
  return fields;
}

/** Sets a relationship in a copy of a resource's fields. The meta on the old linkage says nothing of the new members. */
export function setLinkage(fields: Fields, name: string, linkage: Linkage): void {
  put(fields, name, linkage);
  const { data } = linkage;
  if (fields.$relationships || [data].flat().some((ref) => ref?.meta))
    fields.$relationships = mergeRelationships(fields.$relationships, { [name]: { data } });
}
