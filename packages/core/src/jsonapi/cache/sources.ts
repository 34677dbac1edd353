import { itemsOf, withItem, withoutItem, type Few } from '../../data/few';
import type { Edge, GraphNode } from './nodes';

/** For each node, the nodes that link to it. */
export type Sources = Map<GraphNode, Few<GraphNode>>;

export const targetsOf = ({ to }: Edge): GraphNode[] => (Array.isArray(to) ? to : to ? [to] : []);

export function addSources(sources: Sources, nodes: Iterable<GraphNode>): Sources {
  for (const node of nodes) {
    for (const target of node.edges.flatMap(targetsOf))
      sources.set(target, withItem(sources.get(target), node));
  }
  return sources;
}

export function removeSource(sources: Sources, node: GraphNode): void {
  for (const target of node.edges.flatMap(targetsOf))
    sources.set(target, withoutItem(sources.get(target), node));
}

/** `nodes`, and whatever reaches one of them. */
export function withSources(sources: Sources, nodes: GraphNode[]): GraphNode[] {
  const found = new Set(nodes);
  for (const node of found) for (const source of itemsOf(sources.get(node))) found.add(source);
  return [...found];
}
