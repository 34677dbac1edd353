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
import { Rows } from './draft-rows';
import {
  buildValues,
  createNode,
  hasSameAttributes,
  untouchedIn,
  valuesOf,
  type Edge,
  type GraphNode,
} from './nodes';
import { refuseOverlap } from './overlap';
import { relink, type Graph, type Relinked } from './relink';
import { saveGraph } from './save';
import { addSources, withSources, type Sources } from './sources';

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
  included: Graph['included'];
  needsRelink = true;
  freeze: Freeze | undefined;
  #root: Edge['to'] = null;
  #payload: Payload = { data: undefined, meta: undefined, links: undefined };
  /** Nodes whose attributes alone may have changed. */
  #touched: Set<GraphNode> | undefined;
  /** Set once the layers have changed, with the drafts whose links may have. */
  #touchedDrafts: Set<GraphNode> | undefined;
  #sources: Sources | undefined;
  #rows: Rows | undefined;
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
    if (isRelinked && this.#rows?.isDraft(node)) (this.#touchedDrafts ??= new Set()).add(node);
    else if (isRelinked) this.needsRelink = true;
    else if (node.fields) (this.#touched ??= new Set()).add(node);
    return isRelinked || !!node.fields;
  }

  view(): Payload {
    const isFirst = !this.pass;
    const changed = this.needsRelink
      ? this.#relink()
      : this.#touchedDrafts
        ? this.#relinkDrafts()
        : this.#restate();
    this.#touched = this.#touchedDrafts = undefined;
    if (isFirst || changed.length === this.nodes.size) buildValues(changed);
    // Whatever reaches a changed resource is a new object too.
    else if (changed.length) buildValues(withSources(this.#sourcesNow(), changed));
    const old = this.#payload;
    return (this.#payload = keepIfSame(old, { ...old, data: valuesOf(this.#root, old.data) }));
  }

  lastData(): unknown {
    return this.#payload.data;
  }

  #restate(): GraphNode[] {
    return [...(this.#touched ?? [])].filter((node) => {
      const before = node.fields;
      return !hasSameAttributes(before, (node.fields = this.fieldsOf(node)));
    });
  }

  #sourcesNow(): Sources {
    return (this.#sources ??= addSources(new Map(), this.nodes.values()));
  }

  #relink(): GraphNode[] {
    const { primary } = this;
    this.#rows = Array.isArray(primary) ? new Rows(this) : undefined;
    this.#sources = undefined;
    return this.#show(this.#rows?.relinkAll(primary as GraphNode[]) ?? relink(this, []));
  }

  #relinkDrafts(): GraphNode[] {
    const restated = this.#restate();
    const drafts = this.#rows!.relinkDrafts(this.#sourcesNow(), this.#touchedDrafts!);
    const changed = [
      ...restated,
      ...drafts.changed,
      ...(drafts.isWhole ? this.#show(drafts) : this.#relink()),
    ];
    return [...new Set(changed)].filter((node) => this.nodes.get(node.record) === node);
  }

  #show({ changed, isIncomplete }: Relinked): GraphNode[] {
    this.needsRelink = false;
    this.#root = this.#rows?.list() ?? this.primary;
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
    if (this.#rows) this.#touchedDrafts ??= new Set();
    if (this.freeze && !isUnderSentUpdater(this)) unfreeze(this);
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
