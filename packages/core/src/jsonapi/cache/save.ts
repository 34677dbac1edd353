import { own, put, type Members } from '../../data/objects';
import { recordKeyOf, type Fields, type Variant } from '../../records/record';
import { recordToSave, saveStamps, type SavedStamps } from '../../records/saved';
import type { Payload, Source } from '../../store/entry';
import { linkageOf } from '../document/flatten';
import { isSameValue, Linkage, type Ref } from '../document/linkage';
import { wireNameOf } from '../document/names';
import type { JsonApiCache } from './cache';
import type { WriteEffects } from './effects';
import type { LinkedGraph } from './linked-graph';
import type { Edge, GraphNode } from './nodes';
import { META_CHANGES, type MetaChanges } from './own-fields';

/** A record as JSON. */
export interface SavedRecord extends SavedStamps {
  /** A JSON:API resource object with the server's own field names, so that it teaches them again. */
  resource: Ref & Members;
  metaChanges?: MetaChanges;
  /** It is no record, but tells other tabs of a write. */
  effects?: WriteEffects;
}

/** An entry's data as JSON. */
export interface SavedDocument {
  /** Its identifiers have the meta that the entry shows, so the records' does not count. */
  hasMeta?: true;
  /**
   * The document itself, where the records alone would show something else. A release that knows no
   * variants and no narrowed linkage must not be able to read it.
   */
  own?: unknown;
  variant?: string;
}

/** What follows the type of a variant's saved record, so that no release takes it for the plain one. */
export const suffixOf = (variant: Variant): string => (variant ? `@${variant}` : '');

function toResourceObject(cache: JsonApiCache, fields: Fields): Members {
  const { id, type, $meta, $links, $relationships = {}, [META_CHANGES]: _changes, ...rest } = fields;
  const vocabulary = cache.vocabularies.get(type as string);
  const wireOf = (name: string): string => wireNameOf(vocabulary, name, cache.options.case);
  const attributes: Members = {};
  const relationships: Members = {};
  for (const [name, sent] of Object.entries($relationships as Members))
    put(relationships, wireOf(name), sent);
  for (const [name, value] of Object.entries(rest)) {
    const sent = own($relationships as Members, name) as object | undefined;
    if (!(value instanceof Linkage)) put(attributes, wireOf(name), value);
    // As sent, it has the newest meta on its linkage.
    else if (!isSameValue(linkageOf(sent), value))
      put(relationships, wireOf(name), { ...sent, data: value.data });
  }
  const ifAny = (members: Members): Members | undefined =>
    Object.keys(members).length ? members : undefined;
  return {
    type,
    id,
    attributes: ifAny(attributes),
    relationships: ifAny(relationships),
    meta: $meta,
    links: $links,
  };
}

/** The key is a record's, or else a write's effects as JSON. */
export function saveRecord(cache: JsonApiCache, key: string): SavedRecord | undefined {
  if (key[0] === '{')
    return { resource: { type: '', id: '' }, stamp: 0, effects: JSON.parse(key) as WriteEffects };
  const record = recordToSave(cache, key);
  if (!record) return undefined;
  const { type, id, variant, fields = { type, id } } = record;
  return {
    resource: { ...toResourceObject(cache, fields), type: type + suffixOf(variant), id: id! },
    metaChanges: fields[META_CHANGES] as MetaChanges | undefined,
    ...saveStamps(record),
  };
}

/** A JSON:API document of identifiers, with what belongs to the entry. Only a resource without an id is there in full. */
function saveDocument(
  cache: JsonApiCache,
  variant: Variant,
  primary: Edge['to'],
  shown: GraphNode[],
  { meta, links }: Payload,
): SavedDocument {
  const refer = ({ record: { type, id, fields }, narrowed, fields: own }: GraphNode): unknown =>
    id === undefined
      ? toResourceObject(cache, fields!)
      : narrowed
        ? toResourceObject(cache, { type, id, ...narrowed, $meta: own?.$meta })
        : { type, id, meta: own?.$meta };
  const rows = new Set([primary].flat());
  const document = {
    data: Array.isArray(primary) ? primary.map(refer) : primary && refer(primary),
    included: shown.filter((node) => !rows.has(node)).map(refer),
    meta,
    links,
    hasMeta: true as const,
  };
  return variant || shown.some(({ narrowed }) => narrowed) ? { own: document, variant } : document;
}

/**
 * What an entry without unsettled changes shows, with the keys of the records that it needs. The row of a
 * confirmed create is saved as one of the list's, since a reload may come before the refetch.
 */
export function saveGraph(
  cache: JsonApiCache,
  graph: LinkedGraph,
  payload: Payload,
): ReturnType<Source['save']> {
  const { variant } = graph;
  const nodes = [...graph.nodes.values()].filter(({ record }) => record.id !== undefined);
  // A draft of which the server has said nothing, as after a 202, has no record to save.
  const isShown = ({ fields, isGuess, record }: GraphNode): unknown =>
    fields && (!isGuess || (record.stamp && record.variant === variant));
  const rows = graph.primaryWithDrafts();
  const primary = Array.isArray(rows) ? rows.filter((node) => !node.isGuess || isShown(node)) : rows;
  return {
    document: saveDocument(cache, variant, primary, nodes.filter(isShown), payload),
    records: nodes
      .filter((node) => isShown(node) || node.record.deletedAt)
      .map(({ record }) => recordKeyOf(record)),
  };
}
