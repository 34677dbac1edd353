import { withItem, withoutItem } from '../../data/few';
import { keepIfSame } from '../../data/objects';
import { share } from '../../data/share';
import { frozenFields, isUnderSentUpdater, unfreeze } from '../../records/frozen';
import {
  createRecord,
  withLayers,
  type Fields,
  type Freeze,
  type ResourceRecord,
  type Variant,
} from '../../records/record';
import { ensureRecord, findRecord, inVariant } from '../../records/record-cache';
import { letGo } from '../../records/retention';
import type { Entry, Payload } from '../../store/entry';
import { viewOf } from '../../store/view';
import type { Linkage, Ref } from '../document/linkage';
import type { JsonApiCache } from './cache';
import { Rows } from './draft-rows';
import {
  buildValues,
  createNode,
  hasSameAttributes,
  RowValues,
  untouchedIn,
  valuesOf,
  type Edge,
  type GraphNode,
} from './nodes';
import { withOwnFields } from './own-fields';
import { relink, type Graph, type Relinked } from './relink';
import { addSources, withSources, type Sources } from './sources';

/** What a reply held. */
export interface Holdings {
  primary: ResourceRecord | ResourceRecord[] | null;
  sent: [record: ResourceRecord, fields: Fields, narrowed?: Fields][];
  meta?: unknown;
  links?: Payload['links'];
}

/** The linked objects that readers get of some records, kept up to date node by node. */
export class LinkedGraph implements Graph {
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
  #rowValues: RowValues | undefined;

  /** A passing graph holds no record and asks for nothing: it is read once, and dropped. */
  constructor(
    readonly cache: JsonApiCache,
    readonly entry: Entry,
    readonly variant: Variant,
    readonly isPassing = true,
    readonly showsLayers = true,
  ) {}

  take({ primary, sent, meta, links }: Holdings, stamp: number): this {
    for (const node of this.nodes.values()) node.sent = node.narrowed = node.kept = undefined;
    for (const [record, fields, narrowed] of sent) {
      const node = this.nodeOf(record);
      node.sent = fields;
      node.narrowed = narrowed;
    }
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
    return this;
  }

  recordOf(ref: Ref): ResourceRecord {
    const { cache, variant } = this;
    if (!this.isPassing) return ensureRecord(cache, ref, variant);
    return findRecord(cache, ref, variant) ?? createRecord(ref.type, String(ref.id));
  }

  ownRecord(record: ResourceRecord): ResourceRecord {
    if (record.variant === this.variant) return record;
    return this.isPassing
      ? (record.variants?.get(this.variant!) ?? record)
      : inVariant(this.cache, record, this.variant);
  }

  findNode(ref: Ref): GraphNode | undefined {
    return this.nodes.get(findRecord(this.cache, ref, this.variant)!);
  }

  nodeOf(record: ResourceRecord): GraphNode {
    let node = this.nodes.get(record);
    if (!node) {
      this.nodes.set(record, (node = createNode(record)));
      if (!this.isPassing) record.views = withItem(record.views, this);
    }
    return node;
  }

  truthOf(node: GraphNode): Fields | undefined {
    return withOwnFields(node, frozenFields(this, node.record) ?? node.record.fields, this.stamp);
  }

  fieldsOf(node: GraphNode): Fields | undefined {
    const truth = this.truthOf(node);
    return this.showsLayers ? withLayers(node.record, truth) : truth;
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
    return untouchedIn(viewOf(this.entry)?.data, (ref) => this.findNode(ref));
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
    // Whatever reaches a changed resource is a new object too.
    const needsNoSearch = isFirst || !changed.length || changed.length === this.nodes.size;
    const rebuilt = needsNoSearch ? changed : withSources(this.#sourcesNow(), changed);
    buildValues(rebuilt);
    const old = this.#payload;
    const root = this.#root;
    this.#rowValues = Array.isArray(root) ? (this.#rowValues ?? new RowValues()) : undefined;
    const data = this.#rowValues?.update(root as GraphNode[], rebuilt, old.data) ?? valuesOf(root, old.data);
    return (this.#payload = keepIfSame(old, { ...old, data }));
  }

  /** The reply's primary data, with the drafts that the last view showed. */
  primaryWithDrafts(): Edge['to'] {
    return this.#rows?.list(this.primary as GraphNode[]) ?? this.primary;
  }

  protected get payload(): Payload {
    return this.#payload;
  }

  relayer(): void {
    if (this.#rows) this.#touchedDrafts ??= new Set();
    if (this.freeze && !isUnderSentUpdater(this)) unfreeze(this);
  }

  /** Called with linkage that has a new member which the cache lacks. */
  protected lacks?(linkages: Linkage[]): void;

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

  #show({ changed, lacking }: Relinked): GraphNode[] {
    this.needsRelink = false;
    this.#root = this.#rows?.list() ?? this.primary;
    if (lacking.length) this.lacks?.(lacking);
    return changed;
  }
}
