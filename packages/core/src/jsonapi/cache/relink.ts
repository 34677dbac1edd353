import { own } from '../../data/objects';
import { frozenFields } from '../../records/frozen';
import {
  isBeingRemoved,
  stampOf,
  type Fields,
  type RecordView,
  type ResourceRecord,
} from '../../records/record';
import { findRecord, identityOf, type RecordCache } from '../../records/record-cache';
import { hasFields, isSameValue, Linkage, refsOf, type Ref } from '../document/linkage';
import { hasSameAttributes, hasSameEdges, NO_EDGES, type Edge, type GraphNode } from './nodes';

/** What relinking needs of an entry's projection. */
export interface Graph extends RecordView {
  readonly cache: RecordCache;
  readonly nodes: Map<ResourceRecord, GraphNode>;
  readonly primary: Edge['to'];
  /** When the request for its reply began. */
  readonly stamp: number;
  readonly showsLayers: boolean;
  pass: number;
  /** What `isIncluded` has found in this pass. */
  included: Map<string, boolean> | undefined;
  recordOf(ref: Ref): ResourceRecord;
  nodeOf(record: ResourceRecord): GraphNode;
  fieldsOf(node: GraphNode): Fields | undefined;
  drop(nodes: GraphNode[]): void;
}

export interface Relinked {
  /** The nodes whose links were worked out. */
  resolved: GraphNode[];
  /** Those that a link names and leaves out, since they are gone. */
  hidden: GraphNode[];
  changed: GraphNode[];
  /** A relationship has a new member that the cache lacks. */
  isIncomplete: boolean;
}

/** Whether a list or a link that was true at `asOf` leaves the record out. */
export function isGone(graph: Graph, record: ResourceRecord, asOf: number, afterWrite?: number): boolean {
  return record.deletedAt > asOf || (graph.showsLayers && isBeingRemoved(record, afterWrite));
}

/**
 * Works out which records an entry shows and how they link. The result depends only on the entry's own
 * reply, the records and the layers, so a change that is taken back leaves no trace.
 * With `isAdding` it goes on with the last pass, from `drafts` alone.
 */
export function relink(graph: Graph, drafts: GraphNode[], isAdding?: boolean): Relinked {
  const { cache, nodes, entry } = graph;
  const pass = isAdding ? graph.pass : ++graph.pass;
  if (!isAdding) graph.included = undefined;
  const queue: GraphNode[] = [];
  const reached: GraphNode[] = [];
  const hidden: GraphNode[] = [];
  const changed: GraphNode[] = [];
  let isIncomplete = false;

  const truthIn = ({ record }: GraphNode): Fields | undefined => frozenFields(graph, record) ?? record.fields;
  const isHeld = (ref: Ref): boolean => !!nodes.get(findRecord(cache, ref)!)?.sent;

  function resolve(node: GraphNode, isGuess: boolean): GraphNode {
    node.reachedIn = pass;
    if (node.resolvedIn !== pass) {
      node.resolvedIn = pass;
      node.isGuess = isGuess;
      queue.push(node);
    }
    return node;
  }

  function reach(ref: Ref, asOf: number): GraphNode | null {
    // A deleted record gets a node too, which keeps its deletion known for as long as linkage names it.
    const node = graph.nodeOf(graph.recordOf(ref));
    if (isAdding && node.reachedIn !== pass) reached.push(node);
    node.reachedIn = pass;
    if (!isGone(graph, node.record, asOf)) return node;
    hidden.push(node);
    return null;
  }

  /** Takes the linked resources from the cache, and gives those that it lacks. */
  function adopt(refs: Ref[], isGuess: boolean): Ref[] {
    return refs.filter((ref) => {
      const node = graph.nodeOf(graph.recordOf(ref));
      const isSettled = node.sent || node.record.deletedAt;
      return !isSettled && !(hasFields(graph.fieldsOf(node)) && resolve(node, isGuess));
    });
  }

  function addedTo(linkage: Linkage, refs: Ref[]): Ref[] {
    const known = new Set(refsOf(linkage).map((ref) => identityOf(cache, ref)));
    return refs.filter((ref) => !known.has(identityOf(cache, ref)));
  }

  /** Whether the reply held every ref of this relationship, as `include` would make it. */
  function isIncluded(type: string, name: string): boolean | undefined {
    let { included } = graph;
    if (!included) {
      included = graph.included = new Map();
      for (const { record, sent } of nodes.values()) {
        for (const [field, value] of Object.entries(sent ?? {})) {
          const refs = value instanceof Linkage ? refsOf(value) : [];
          const key = `${record.type} ${field}`;
          if (refs.length && included.get(key) !== false) included.set(key, refs.every(isHeld));
        }
      }
    }
    return included.get(`${type} ${name}`);
  }

  /** The linkage to show where it is not the one that the entry's own reply had. */
  function follow(node: GraphNode, name: string, linkage: Linkage): Linkage {
    const { record, sent } = node;
    const isGuess = node.isGuess || linkage !== own(truthIn(node), name);
    if (!sent) {
      // An adopted resource takes the shape of those beside it. A draft may have none beside it.
      const isFollowed = isIncluded(record.type, name) ?? isGuess;
      if (isFollowed && adopt(refsOf(linkage), isGuess).length && !isGuess) isIncomplete = true;
      return linkage;
    }

    const original = own(sent, name);
    if (!(original instanceof Linkage)) return linkage;
    const originals = refsOf(original);
    const wasResolved = originals.length
      ? originals.every(isHeld)
      : (isIncluded(record.type, name) ?? /[?&]include=/.test(entry.url));
    const missing = adopt(addedTo(original, refsOf(linkage)), isGuess);
    if (isGuess) return linkage;
    if (missing.length && wasResolved) isIncomplete = true;
    if (!missing.length || !wasResolved) {
      (node.kept ??= new Map()).set(name, linkage);
      return linkage;
    }

    const kept = node.kept?.get(name) ?? original;
    adopt(addedTo(original, refsOf(kept)), false);
    return kept;
  }

  function edgesOf(node: GraphNode, fields: Fields | undefined): Edge[] {
    let edges = NO_EDGES;
    for (const name in fields) {
      const value = fields[name];
      if (!(value instanceof Linkage)) continue;
      const isAsSent = value === node.sent?.[name] || isSameValue(node.sent?.[name], value);
      const truth = truthIn(node)?.[name] as Linkage | undefined;
      if (isAsSent && value === truth) node.kept?.delete(name);
      // Even under a later write's layer, which may fail.
      else if (truth?.isWritten) (node.kept ??= new Map()).set(name, truth);
      const linkage = isAsSent ? value : follow(node, name, value);
      // Linkage that is kept or frozen is older than its field's stamp says.
      const asOf = linkage === node.record.fields?.[name] ? stampOf(node.record, name) : 0;
      const { data } = linkage;
      let to: Edge['to'];
      if (Array.isArray(data)) {
        to = [];
        for (const ref of data) {
          const reached = reach(ref, asOf);
          if (reached) to.push(reached);
        }
      } else {
        to = data && reach(data, asOf);
      }
      if (edges === NO_EDGES) edges = [{ name, to }];
      else edges.push({ name, to });
    }
    return edges;
  }

  function show(node: GraphNode, fields: Fields | undefined, edges: Edge[]): void {
    if (!node.value || !hasSameAttributes(node.fields, fields) || !hasSameEdges(node.edges, edges))
      changed.push(node);
    node.fields = fields;
    node.edges = edges;
  }

  if (!isAdding) for (const node of nodes.values()) if (node.sent) resolve(node, false);
  for (const node of drafts) resolve(node, true);
  for (const node of queue) {
    const fields = graph.fieldsOf(node);
    show(node, fields, edgesOf(node, fields));
  }

  const unreached: GraphNode[] = [];
  for (const node of isAdding ? reached : nodes.values()) {
    if (node.reachedIn !== pass) unreached.push(node);
    else if (node.resolvedIn !== pass) show(node, undefined, NO_EDGES);
  }
  graph.drop(unreached);
  return { resolved: queue, hidden, changed, isIncomplete };
}
