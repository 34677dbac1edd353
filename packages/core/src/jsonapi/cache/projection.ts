import { withItem, withoutItem } from '../../data/few';
import { keepIfSame } from '../../data/objects';
import { share } from '../../data/share';
import { invalidateEntries } from '../../read/invalidate';
import { announce } from '../../records/announce';
import { carryOver } from '../../records/carry-over';
import { frozenFields, isUnderSentUpdater, unfreeze } from '../../records/frozen';
import { merge } from '../../records/merge';
import {
  createRecord,
  withLayers,
  type Arrival,
  type DraftLayer,
  type Fields,
  type Freeze,
  type ResourceRecord,
} from '../../records/record';
import { ensureRecord, findRecord, identityOf } from '../../records/record-cache';
import { letGo } from '../../records/retention';
import type { Entry, LayerOwner, Payload, Source } from '../../store/entry';
import { viewOf } from '../../store/view';
import { nextStamp } from '../../time/stamps';
import { isRef, type Ref } from '../document/linkage';
import type { JsonApiCache } from './cache';
import {
  buildValues,
  createNode,
  hasSameAttributes,
  reverseEdges,
  untouchedIn,
  valuesOf,
  type Edge,
  type GraphNode,
} from './nodes';
import { refuseOverlap } from './overlap';
import { relink, type Graph } from './relink';
import { saveGraph } from './save';

/** What a reply held. */
export interface Holdings {
  primary: ResourceRecord | ResourceRecord[] | null;
  sent: Iterable<[ResourceRecord, Fields]>;
  meta?: unknown;
  links?: Payload['links'];
}

/** One entry's view of the records: the linked objects that readers get, kept up to date node by node. */
export class Projection implements Source, Graph {
  readonly nodes = new Map<ResourceRecord, GraphNode>();
  primary: Edge['to'] = null;
  stamp = 0;
  pass = 0;
  needsRelink = true;
  freeze: Freeze | undefined;
  #root: Edge['to'] = null;
  #payload: Payload = { data: undefined, meta: undefined, links: undefined };
  /** Nodes whose attributes alone may have changed. */
  #touched: Set<GraphNode> | undefined;
  #sources: Map<GraphNode, GraphNode[]> | undefined;
  #hadDrafts = false;
  #hasAsked = false;

  /** A passing projection holds no record and asks for nothing: it is read once, and dropped. */
  constructor(
    readonly cache: JsonApiCache,
    readonly entry: Entry,
    readonly isPassing = false,
    readonly showsLayers = true,
  ) {}

  take({ primary, sent, meta, links }: Holdings, stamp: number): this {
    for (const node of this.nodes.values()) node.sent = node.kept = undefined;
    for (const [record, fields] of sent) this.nodeOf(record).sent = fields;
    this.primary = Array.isArray(primary)
      ? primary.map((record) => this.nodeOf(record))
      : primary && this.nodeOf(primary);
    const old = this.#payload;
    this.#payload = keepIfSame(old, {
      data: old.data,
      meta: share(old.meta, meta),
      links: share(old.links, links),
    });
    this.stamp = stamp;
    this.needsRelink = true;
    this.freeze = undefined;
    this.#hasAsked = false;
    return this;
  }

  recordOf(ref: Ref): ResourceRecord {
    if (!this.isPassing) return ensureRecord(this.cache, ref);
    return findRecord(this.cache, ref) ?? createRecord(ref.type, String(ref.id));
  }

  nodeOf(record: ResourceRecord): GraphNode {
    let node = this.nodes.get(record);
    if (!node) {
      this.nodes.set(record, (node = createNode(record)));
      if (!this.isPassing) record.views = withItem(record.views, this);
    }
    return node;
  }

  fieldsOf({ record }: GraphNode): Fields | undefined {
    const frozen = frozenFields(this, record);
    return this.showsLayers ? withLayers(record, frozen) : (frozen ?? record.fields);
  }

  drop(nodes: GraphNode[]): void {
    for (const { record } of nodes) {
      this.nodes.delete(record);
      this.freeze?.fields.delete(record);
      record.views = withoutItem(record.views, this);
    }
    if (!this.isPassing)
      letGo(
        this.cache,
        nodes.map(({ record }) => record),
      );
  }

  shows(record: ResourceRecord): boolean {
    return !!this.nodes.get(record)?.fields;
  }

  hasRowOf(type: string): boolean {
    return (this.primary as GraphNode[]).some(({ record }) => record.type === type);
  }

  untouchedRecords(): Set<ResourceRecord> {
    return untouchedIn(viewOf(this.entry)?.data, (ref) => this.nodes.get(findRecord(this.cache, ref)!));
  }

  touch(record: ResourceRecord, isRelinked: boolean): boolean {
    const node = this.nodes.get(record)!;
    if (isRelinked) this.needsRelink = true;
    else if (node.fields) (this.#touched ??= new Set()).add(node);
    return isRelinked || !!node.fields;
  }

  view(): Payload {
    const isFirst = !this.pass;
    const changed = this.needsRelink ? this.#relink() : this.#restate();
    this.#touched = undefined;
    if (isFirst || changed.length === this.nodes.size) {
      buildValues(changed);
    } else if (changed.length) {
      // Whatever reaches a changed resource is a new object too.
      const sources = (this.#sources ??= reverseEdges(this.nodes.values()));
      const marked = new Set(changed);
      for (const node of marked) for (const source of sources.get(node) ?? []) marked.add(source);
      buildValues([...marked]);
    }
    const old = this.#payload;
    return (this.#payload = keepIfSame(old, { ...old, data: valuesOf(this.#root, old.data) }));
  }

  #restate(): GraphNode[] {
    return [...(this.#touched ?? [])].filter((node) => {
      const before = node.fields;
      return !hasSameAttributes(before, (node.fields = this.fieldsOf(node)));
    });
  }

  #relink(): GraphNode[] {
    const { root, changed, isIncomplete } = relink(this);
    this.needsRelink = false;
    this.#root = root;
    this.#hadDrafts = this.#hasDrafts();
    this.#sources = undefined;
    if (isIncomplete && !this.isPassing && !this.#hasAsked) {
      this.#hasAsked = true;
      // Afterwards, since this may be the middle of taking in a reply.
      void Promise.resolve().then(() => {
        if (this.entry.source === this)
          return invalidateEntries(this.cache.context, [this.entry], 'after writes');
      });
    }
    return changed;
  }

  /** This projection, or where it shows unsettled changes a passing one that does not. */
  withoutLayers(): Projection {
    if (!this.layerOwners().length && !this.#hasDrafts()) return this;
    const { primary, nodes } = this;
    const bare = new Projection(this.cache, this.entry, true, false).take(
      {
        ...this.#payload,
        primary: Array.isArray(primary) ? primary.map(({ record }) => record) : primary && primary.record,
        sent: [...nodes.values()].flatMap(({ record, sent }) =>
          sent ? [[record, sent] as [ResourceRecord, Fields]] : [],
        ),
      },
      this.stamp,
    );
    if (this.freeze) bare.freeze = { ...this.freeze, fields: new Map(this.freeze.fields) };
    return bare;
  }

  viewWithoutLayers(): Payload {
    return this.withoutLayers().view();
  }

  layerOwners(): LayerOwner[] {
    const { layered } = this.cache;
    const records =
      layered.size < this.nodes.size
        ? [...layered].filter((record) => this.nodes.has(record))
        : [...this.nodes.keys()];
    return records.flatMap(({ layers = [] }) => layers.map(({ owner }) => owner));
  }

  reconfirm(stamp: number): void {
    const resources = [...this.nodes.values()].flatMap<Fields>(({ sent }) => sent ?? []);
    refuseOverlap(this.cache, this.entry, resources, stamp);
    const arrival: Arrival = { cause: 'reply', stamp, now: nextStamp(), heardAt: this.entry.invalidAt };
    for (const { record, sent } of [...this.nodes.values()])
      if (sent) merge(this.cache, record, sent, arrival);
    this.stamp = stamp;
    unfreeze(this);
    announce(this.cache, this);
  }

  relayer(): void {
    if (this.#hadDrafts || this.#hasDrafts()) this.needsRelink = true;
    if (!isUnderSentUpdater(this)) unfreeze(this);
  }

  carryOver(base: unknown, changed: unknown, current: unknown): unknown {
    return carryOver(base, changed, current, (value) =>
      isRef(value) ? identityOf(this.cache, value) : undefined,
    );
  }

  #hasDrafts(): boolean {
    return !!this.entry.layers?.some((layer: DraftLayer) => layer.draft);
  }

  save(): { document: unknown; records: string[] } {
    const bare = this.withoutLayers();
    const payload = bare.view();
    return saveGraph(this.cache, bare, payload);
  }

  release(): void {
    this.drop([...this.nodes.values()]);
  }
}
