import { isObject, isSameList, own } from '../../data/objects';
import { changedRun, cover, replaceRun } from '../../data/runs';
import type { Fields, ResourceRecord } from '../../records/record';
import { isRef, isSameValue, Linkage, type Ref } from '../document/linkage';

/** A relationship as one entry resolves it. */
export interface Edge {
  name: string;
  to: GraphNode | GraphNode[] | null;
}

/** A record as one entry shows it. */
export interface GraphNode {
  record: ResourceRecord;
  /** The resource as the entry's own reply had it, if it did. */
  sent: Fields | undefined;
  /** The to-many linkage that its query filtered, paged or sorted, which the record never gets. */
  narrowed: Fields | undefined;
  /** For a relationship, the last linkage that could be shown, in case the next one cannot. */
  kept: Map<string, Linkage> | undefined;
  /** What `value` was made from. Absent if it shows only `{ id, type }`. */
  fields: Fields | undefined;
  edges: Edge[];
  value: Record<string, unknown> | undefined;
  /** The last pass that reached it, and the last that resolved it. */
  reachedIn: number;
  resolvedIn: number;
  /** Only an optimistic change brought it in. */
  isGuess: boolean;
}

export const NO_EDGES: Edge[] = [];

export function createNode(record: ResourceRecord): GraphNode {
  return {
    record,
    sent: undefined,
    narrowed: undefined,
    kept: undefined,
    fields: undefined,
    edges: NO_EDGES,
    value: undefined,
    reachedIn: 0,
    resolvedIn: 0,
    isGuess: false,
  };
}

export function hasSameAttributes(old: Fields | undefined, next: Fields | undefined): boolean {
  if (old === next) return true;
  if (!old || !next) return false;
  const names = Object.keys(next);
  return (
    names.length === Object.keys(old).length &&
    names.every((name) =>
      next[name] instanceof Linkage
        ? own(old, name) instanceof Linkage
        : isSameValue(own(old, name), next[name]),
    )
  );
}

export function hasSameEdges(old: Edge[], next: Edge[]): boolean {
  return (
    old.length === next.length &&
    next.every(({ name, to }, index) => {
      const before = old[index]!;
      return (
        before.name === name &&
        (Array.isArray(to) && Array.isArray(before.to) ? isSameList(before.to, to) : before.to === to)
      );
    })
  );
}

const valueOf = (node: GraphNode): unknown => node.value;

/** What `to` shows. A list that has the same members as `before` is `before`. */
export function valuesOf(to: Edge['to'], before: unknown): unknown {
  if (!Array.isArray(to)) return to && to.value;
  const values = to.map(valueOf);
  return Array.isArray(before) && isSameList(before, values) ? before : values;
}

/** A list's rows with their objects, kept up to date without visiting the rows that stay as they are. */
export class RowValues {
  #rows: GraphNode[] = [];
  /** Never handed out, since an app may sort its data in place. */
  #values: unknown[] = [];

  /** As `valuesOf`. `rebuilt` are the nodes that have got a new object since the last call. */
  update(rows: GraphNode[], rebuilt: GraphNode[], before: unknown): unknown {
    const run = cover(changedRun(this.#rows, rows), this.#rows, rebuilt);
    const values = replaceRun(this.#values, run, rows.slice(run.start, run.end).map(valueOf));
    this.#rows = rows;
    this.#values = values;
    return Array.isArray(before) && isSameList(before, values) ? before : values.slice();
  }
}

/** Gives each node a new object. All are made before any is linked, so cycles need no care. */
export function buildValues(nodes: GraphNode[]): void {
  const before = nodes.map((node) => {
    const { value, fields, record } = node;
    node.value = fields ? { ...fields } : { id: record.id, type: record.type };
    return value;
  });
  nodes.forEach(({ edges, value }, index) => {
    for (const { name, to } of edges) value![name] = valuesOf(to, before[index]?.[name]);
  });
}

/** The records that `data` holds only as their nodes' own objects, of which no updater has made a copy. */
export function untouchedIn(
  data: unknown,
  nodeFor: (ref: Ref) => GraphNode | undefined,
): Set<ResourceRecord> {
  const shown = new Set<ResourceRecord>();
  const rewritten: ResourceRecord[] = [];
  const values = new Set([data]);
  for (const value of values) {
    if (!isObject(value)) continue;
    const node = isRef(value) && nodeFor(value);
    if (node && node.value === value) shown.add(node.record);
    else if (node) rewritten.push(node.record);
    for (const inner of Object.values(value)) values.add(inner);
  }
  for (const record of rewritten) shown.delete(record);
  return shown;
}
