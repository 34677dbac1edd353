import { itemsOf } from '../../data/few';
import type { DraftLayer } from '../../records/record';
import type { Edge, GraphNode } from './nodes';
import { isGone, relink, type Graph, type Relinked } from './relink';
import { addSources, removeSource, targetsOf, type Sources } from './sources';

/** What one of a list's layers adds to it. */
interface Slot {
  layer: DraftLayer;
  /** The layer's at the time. It is replaced when its create settles. */
  draft: DraftLayer['draft'];
  node: GraphNode | undefined;
  isShown: boolean;
}

/**
 * A list's rows: those of its reply, and the drafts of creates. A queue of creates changes one draft at a
 * time, so that is done without relinking the rest.
 */
export class Rows {
  #listed: GraphNode[] = [];
  #slots: Slot[] = [];
  readonly #drafts = new Set<GraphNode>();
  readonly #hidden = new Set<GraphNode>();

  constructor(readonly graph: Graph) {}

  /** Whether only a create has brought this node in. */
  isDraft(node: GraphNode): boolean {
    return !node.sent && this.#drafts.has(node);
  }

  list(): GraphNode[] {
    const first: GraphNode[] = [];
    const last: GraphNode[] = [];
    for (const { node, draft, isShown } of this.#slots)
      if (isShown) (draft!.isAtStart ? first : last).push(node!);
    return first.reverse().concat(this.#listed, last);
  }

  /** Called once, first. */
  relinkAll(listed: GraphNode[]): Relinked {
    const { graph } = this;
    this.#listed = listed.filter(({ record }) => !isGone(graph, record, graph.stamp));
    this.#slots = (graph.entry.layers ?? []).map((layer) => this.#slotFor(layer));
    let shown: Set<GraphNode> | undefined;
    for (const slot of this.#slots) {
      if (slot.node) this.#drafts.add(slot.node);
      slot.isShown &&= !(shown ??= new Set(this.#listed)).has(slot.node!);
    }
    return this.#relink([...this.#drafts], false);
  }

  /**
   * Follows the layers that came, went or settled, and the drafts that were `touched`. Unless the result
   * `isWhole`, other nodes depend on them, and all has to be relinked.
   */
  relinkDrafts(sources: Sources, touched: Set<GraphNode>): Relinked & { isWhole: boolean } {
    const { graph } = this;
    const [left, arrived] = this.#replaceSlots(touched).map((slots) =>
      slots.flatMap(({ node }) => node ?? []),
    ) as [GraphNode[], GraphNode[]];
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
    return { layer, draft, node, isShown };
  }

  /** Makes anew the run of slots from the first that is out of date to the last. Gives the old and the new. */
  #replaceSlots(touched: Set<GraphNode>): [Slot[], Slot[]] {
    const slots = this.#slots;
    const layers: DraftLayer[] = this.graph.entry.layers ?? [];
    const shift = layers.length - slots.length;
    const holds = (slot: Slot, layer: DraftLayer): boolean =>
      slot.layer === layer && slot.draft === layer.draft && !(touched.size && touched.has(slot.node!));
    let start = 0;
    let end = slots.length;
    while (start < end && start < layers.length && holds(slots[start]!, layers[start]!)) start++;
    while (end > start && end + shift > start && holds(slots[end - 1]!, layers[end + shift - 1]!)) end--;
    const added = layers.slice(start, end + shift).map((layer) => this.#slotFor(layer));
    this.#slots = slots.slice(0, start).concat(added, slots.slice(end));
    return [slots.slice(start, end), added];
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
