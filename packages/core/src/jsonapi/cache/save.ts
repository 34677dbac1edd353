import { own, put, type Members } from '../../data/objects';
import { recordKeyOf, type Fields } from '../../records/record';
import { recordToSave, saveStamps, type SavedStamps } from '../../records/saved';
import type { Payload, Source } from '../../store/entry';
import { linkageOf } from '../document/flatten';
import { isSameValue, Linkage, type Ref } from '../document/linkage';
import { guessWireName, spellingOf } from '../document/names';
import type { JsonApiCache } from './cache';
import type { Edge, GraphNode } from './nodes';
import type { Graph } from './relink';

/** A record as JSON. */
export interface SavedRecord extends SavedStamps {
  /** A JSON:API resource object with the server's own field names, so that it teaches them again. */
  resource: Ref & Members;
}

function toResourceObject(cache: JsonApiCache, fields: Fields): Members {
  const { id, type, $meta, $links, $relationships = {}, ...rest } = fields;
  const vocabulary = cache.vocabularies.get(type as string);
  const wireOf = (name: string): string =>
    spellingOf(vocabulary, name)?.wire ?? guessWireName(name, cache.options.case);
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

export function saveRecord(cache: JsonApiCache, key: string): SavedRecord | undefined {
  const record = recordToSave(cache, key);
  if (!record) return undefined;
  const { type, id, fields = { type, id } } = record;
  return { resource: toResourceObject(cache, fields) as SavedRecord['resource'], ...saveStamps(record) };
}

/** A JSON:API document of identifiers. Only a resource without an id is there in full. */
function saveDocument(
  cache: JsonApiCache,
  primary: Edge['to'],
  shown: GraphNode[],
  { meta, links }: Payload,
): unknown {
  const refer = ({ record: { type, id, fields } }: GraphNode): unknown =>
    id === undefined ? toResourceObject(cache, fields!) : { type, id };
  const rows = new Set([primary].flat());
  const included = shown.filter((node) => !rows.has(node)).map(refer);
  return {
    data: Array.isArray(primary) ? primary.map(refer) : primary && refer(primary),
    included,
    meta,
    links,
  };
}

/** What an entry without layers shows, with the keys of the records that it needs. */
export function saveGraph(cache: JsonApiCache, graph: Graph, payload: Payload): ReturnType<Source['save']> {
  const nodes = [...graph.nodes.values()].filter(({ record }) => record.id !== undefined);
  const isShown = ({ fields, isGuess }: GraphNode): unknown => fields && !isGuess;
  return {
    document: saveDocument(cache, graph.primary, nodes.filter(isShown), payload),
    records: nodes
      .filter((node) => isShown(node) || node.record.deletedAt)
      .map(({ record }) => recordKeyOf(record)),
  };
}
