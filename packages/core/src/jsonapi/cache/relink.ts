import { own } from '../../data/objects';
import {
  isBeingRemoved,
  stampOf,
  type Fields,
  type RecordView,
  type ResourceRecord,
} from '../../records/record';
import { identityOf, type RecordCache } from '../../records/record-cache';
import { hasFields, isSameValue, Linkage, refsOf, type Ref } from '../document/linkage';
import { Included, isPlaceholder } from './included';
import { hasSameAttributes, hasSameEdges, NO_EDGES, type Edge, type GraphNode } from './nodes';
import { isDisputed } from './repairs';

/** What relinking needs of an entry's projection. */
export interface Graph extends RecordView {
  readonly cache: RecordCache;
  readonly nodes: Map<ResourceRecord, GraphNode>;
  readonly primary: Edge['to'];
  /** When the request for its reply began. */
  readonly stamp: number;
  readonly showsLayers: boolean;
  pass: number;
  /** What has been found out in this pass. */
  included: Included | undefined;
  recordOf(ref: Ref): ResourceRecord;
  /** The same resource's record in this entry's variant. */
  ownRecord(record: ResourceRecord): ResourceRecord;
  findNode(ref: Ref): GraphNode | undefined;
  nodeOf(record: ResourceRecord): GraphNode;
  /** Without the layers, and with them. */
  truthOf(node: GraphNode): Fields | undefined;
  fieldsOf(node: GraphNode): Fields | undefined;
  drop(nodes: GraphNode[]): void;
}

export interface Relinked {
  /** The nodes whose links were worked out. */
  resolved: GraphNode[];
  /** Those that a link names and leaves out, since they are gone. */
  hidden: GraphNode[];
  changed: GraphNode[];
  /** Linkage with a new member that the cache lacks, wholly or in part. */
  lacking: Linkage[];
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
  const { cache, nodes } = graph;
  const pass = isAdding ? graph.pass : ++graph.pass;
  if (!isAdding) graph.included = undefined;
  const queue: GraphNode[] = [];
  const reached: GraphNode[] = [];
  const hidden: GraphNode[] = [];
  const changed: GraphNode[] = [];
  const lacking: Linkage[] = [];
  /** For an adopted node, the linkage that brought it in, on a resource of the entry's own reply. */
  const causes = new Map<GraphNode, Linkage>();

  const included = (): Included => (graph.included ??= new Included(graph));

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
  function adopt(refs: Ref[], isGuess: boolean, cause: Linkage): Ref[] {
    return refs.filter((ref) => {
      const node = graph.nodeOf(graph.recordOf(ref));
      if (node.sent || node.record.deletedAt || isPlaceholder(ref)) return false;
      if (!hasFields(graph.fieldsOf(node))) return true;
      if (node.resolvedIn !== pass) causes.set(node, cause);
      resolve(node, isGuess);
      return false;
    });
  }

  function addedTo(linkage: Linkage, refs: Ref[]): Ref[] {
    const known = new Set(refsOf(linkage).map((ref) => identityOf(cache, ref)));
    return refs.filter((ref) => !known.has(identityOf(cache, ref)));
  }

  /** The linkage to show where it is not the one that the entry's own reply had. */
  function follow(node: GraphNode, name: string, linkage: Linkage): Linkage {
    const { record, sent } = node;
    const isGuess = node.isGuess || linkage !== own(graph.truthOf(node), name);
    if (!sent) {
      // An adopted resource takes the shape of those beside it. A draft may have none beside it.
      const isFollowed = included().inAll(record.type, name) ?? isGuess;
      const cause = causes.get(node) ?? linkage;
      if (isFollowed && adopt(refsOf(linkage), isGuess, cause).length && !isGuess) lacking.push(cause);
      return linkage;
    }

    const original = own(sent, name);
    if (!(original instanceof Linkage)) return linkage;
    const wasResolved = included().inOne(record.type, name, original);
    const added = addedTo(original, refsOf(linkage));
    const missing = wasResolved && isDisputed(linkage) ? added : adopt(added, isGuess, linkage);
    if (isGuess) return linkage;
    if (!missing.length || !wasResolved) {
      (node.kept ??= new Map()).set(name, linkage);
      return linkage;
    }

    lacking.push(linkage);
    const kept = node.kept?.get(name) ?? original;
    adopt(addedTo(original, refsOf(kept)), false, kept);
    return kept;
  }

  function edgesOf(node: GraphNode, fields: Fields | undefined): Edge[] {
    const truths = node.record.layers ? graph.truthOf(node) : fields;
    let edges = NO_EDGES;
    for (const name in fields) {
      const value = fields[name];
      if (!(value instanceof Linkage)) continue;
      const isAsSent = value === node.sent?.[name] || isSameValue(node.sent?.[name], value);
      const truth = truths?.[name] as Linkage | undefined;
      if (isAsSent && value === truth) node.kept?.delete(name);
      // Even under a later write's layer, which may fail.
      else if (truth?.isWritten) (node.kept ??= new Map()).set(name, truth);
      const linkage = isAsSent ? value : follow(node, name, value);
      // Linkage that is kept or frozen is older than its field's stamp says.
      const asOf =
        linkage === node.record.fields?.[name]
          ? stampOf(node.record, name)
          : linkage === node.narrowed?.[name]
            ? graph.stamp
            : 0;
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
  return { resolved: queue, hidden, changed, lacking };
}
