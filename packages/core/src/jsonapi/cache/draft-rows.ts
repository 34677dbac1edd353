import { itemsOf } from '../../data/few';
import { changedRun, cover, replaceRun } from '../../data/runs';
import type { DraftLayer } from '../../records/record';
import type { Edge, GraphNode } from './nodes';
import { isGone, relink, type Graph, type Relinked } from './relink';
import { addSources, removeSource, targetsOf, type Sources } from './sources';

/** What one of a list's layers adds to it, and where that shows, if it does. */
interface Slot {
  node: GraphNode | undefined;
  place: 'start' | 'end' | undefined;
}

/**
 * A list's rows: those of its reply, and the drafts of creates. A queue of creates changes one draft at a
 * time, so that is done without relinking the rest.
 */
export class Rows {
  #listed: GraphNode[] = [];
  // The layers' slots, in columns: each step of a long queue goes through them, and must not visit objects.
  #layers: DraftLayer[] = [];
  #nodes: Slot['node'][] = [];
  #places: Slot['place'][] = [];
  readonly #drafts = new Set<GraphNode>();
  readonly #hidden = new Set<GraphNode>();

  constructor(readonly graph: Graph) {}

  /** Whether only a create has brought this node in. */
  isDraft(node: GraphNode): boolean {
    return !node.sent && this.#drafts.has(node);
  }

  /** The drafts that show, around the reply's rows. */
  list(listed = this.#listed): GraphNode[] {
    const first: GraphNode[] = [];
    const last: GraphNode[] = [];
    const [nodes, places] = [this.#nodes, this.#places];
    for (let at = 0; at < nodes.length; at++)
      if (places[at]) (places[at] === 'start' ? first : last).push(nodes[at]!);
    return first.reverse().concat(listed, last);
  }

  /** Called once, first. */
  relinkAll(listed: GraphNode[]): Relinked {
    const { graph } = this;
    this.#listed = listed.filter(({ record }) => !isGone(graph, record, graph.stamp));
    const [, drafts] = this.#replaceSlots([]);
    const shown = new Set(drafts.length ? this.#listed : []);
    for (const node of drafts) this.#drafts.add(node);
    this.#places = this.#places.map((place, at) => (shown.has(this.#nodes[at]!) ? undefined : place));
    return this.#relink([...this.#drafts], false);
  }

  /**
   * Follows the layers that came or went, and the drafts that were `touched`, as each is when it settles.
   * Unless the result `isWhole`, other nodes depend on them, and all has to be relinked.
   */
  relinkDrafts(sources: Sources, touched: Set<GraphNode>): Relinked & { isWhole: boolean } {
    const { graph } = this;
    const [left, arrived] = this.#replaceSlots([...touched]);
    const links = left.flatMap((node) => node.edges.map((edge) => [node, edge] as const));
    const isUnlinked = (node: GraphNode): boolean => !sources.get(node) && !this.#hidden.has(node);
    let isWhole = left.every((node) => this.isDraft(node) && isUnlinked(node));
    for (const node of left) {
      removeSource(sources, node);
      this.#drafts.delete(node);
      node.resolvedIn = 0;
    }
    for (const node of arrived) {
      isWhole &&= node.resolvedIn !== graph.pass && !this.#drafts.has(node);
      this.#drafts.add(node);
    }

    const relinked = this.#relink(arrived, true);
    addSources(sources, relinked.resolved);
    isWhole &&= links.every(([node, edge]) => this.#isStillLinked(sources, node, edge));
    const gone = left.filter((node) => !this.#drafts.has(node));
    isWhole &&= gone.every(isUnlinked);
    if (isWhole) {
      for (const node of gone) sources.delete(node);
      graph.drop(gone);
    }
    return { ...relinked, isWhole };
  }

  #relink(drafts: GraphNode[], isAdding: boolean): Relinked {
    const relinked = relink(this.graph, drafts, isAdding);
    for (const node of relinked.hidden) this.#hidden.add(node);
    return relinked;
  }

  #slotFor(layer: DraftLayer): Slot {
    const { graph } = this;
    const { draft, owner } = layer;
    const isHere = draft && (graph.showsLayers || owner.confirmedAt) && draft.suits(graph);
    // Held even while it is being removed, since that may be taken back.
    const node = isHere ? graph.nodeOf(graph.ownRecord(draft.record)) : undefined;
    // A removal from before the create is one that the create undoes.
    const isShown = !!node && !isGone(graph, node.record, owner.sentAt || Infinity, owner.id);
    return { node, place: !isShown ? undefined : draft!.isAtStart ? 'start' : 'end' };
  }

  /** Makes anew the slots from the first that is out of date to the last. Gives their old nodes and the new. */
  #replaceSlots(touched: GraphNode[]): [GraphNode[], GraphNode[]] {
    const layers: DraftLayer[] = this.graph.entry.layers?.slice() ?? [];
    const run = cover(changedRun(this.#layers, layers), this.#nodes, touched);
    const slots = layers.slice(run.start, run.end).map((layer) => this.#slotFor(layer));
    const left = this.#nodes.slice(run.start, run.oldEnd);
    const arrived = slots.map(({ node }) => node);
    const places = slots.map(({ place }) => place);
    this.#layers = layers;
    this.#nodes = replaceRun(this.#nodes, run, arrived);
    this.#places = replaceRun(this.#places, run, places);
    return [left.filter((node) => !!node), arrived.filter((node) => !!node)];
  }

  /** Whether what a draft linked to would show the same without it. */
  #isStillLinked(sources: Sources, { record }: GraphNode, edge: Edge): boolean {
    return targetsOf(edge).every((target) => {
      if (target.sent) return true;
      for (const other of itemsOf(sources.get(target))) {
        const alike = this.isDraft(other) && other.record.type === record.type;
        if (alike && other.edges.some((each) => each.name === edge.name && targetsOf(each).includes(target)))
          return true;
      }
      return false;
    });
  }
}
