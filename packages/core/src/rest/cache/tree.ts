import { itemsOf, type Few } from '../../data/few';
import { idOf, isObject, keepIfSame } from '../../data/objects';
import { share } from '../../data/share';
import { invalidateEntries } from '../../read/invalidate';
import { announce } from '../../records/announce';
import { carryOver } from '../../records/carry-over';
import { isUnderSentUpdater, unfreeze } from '../../records/frozen';
import { layerOwnersAmong } from '../../records/layers';
import {
  recordKeyOf,
  type DraftLayer,
  type Freeze,
  type ResourceRecord,
  type Variant,
} from '../../records/record';
import { letGo } from '../../records/retention';
import type { Entry, LayerOwner, Payload, Source } from '../../store/entry';
import { viewOf } from '../../store/view';
import { tellPlugins } from '../../events/plugins';
import type { Holder } from '../identity/holder';
import type { RestCache } from './cache';
import { dropRecord, mount, type Mounting } from './copies';
import { DraftRows, listWithRowOf } from './draft-rows';
import { follow, type Follower } from './follow';
import { build, buildTruth, isGone, type Copy, type Part } from './parts';

/** An entry's data as JSON. */
export interface SavedTree extends Payload {
  format: 'rest';
  variant?: Variant;
  /** A page as the server sent it, where `data` has changed since. */
  reply?: unknown;
}

/** One entry's view of the records: its own reply, with each resource's newest values. */
export class Tree implements Follower, Source {
  copies = new Map<ResourceRecord, Few<Copy>>();
  readonly behind = new Set<Copy>();
  dropped: ResourceRecord[] = [];
  freeze: Freeze | undefined;
  needsRelink = false;
  isRelinked = false;
  stamp = 0;
  outdatedAt = 0;
  root!: Part;
  /** Both are set by whoever gives it a reply. */
  reconfirm!: Source['reconfirm'];
  nameOf!: (row: unknown) => string | undefined;
  /** For a page of a list, the data that its cursors come from. */
  reply: unknown;
  #payload: Payload = { data: undefined, meta: undefined, links: undefined };
  #drafts: DraftRows | undefined;
  #hasNewLayers = false;
  #isTaking = false;

  constructor(
    readonly cache: RestCache,
    readonly entry: Entry,
    readonly variant: Variant,
  ) {}

  /** Makes a reply what it shows. Call it inside a batch. */
  take(shape: Holder, links: Payload['links'], { origin, arrival, pick }: Omit<Mounting, 'host'>): this {
    const previous = this.copies;
    this.copies = new Map();
    this.behind.clear();
    this.freeze = undefined;
    this.reply &&= shape.value;
    this.stamp = origin.since;
    this.outdatedAt = 0;
    this.#isTaking = true;
    const mounting = { host: this, origin, arrival, pick, previous: previous.size ? previous : undefined };
    this.root = mount(mounting, shape, undefined, 0, this.root);
    this.#isTaking = false;
    this.#payload = keepIfSame(this.#payload, { ...this.#payload, links: share(this.#payload.links, links) });
    const drafts = this.#drafts;
    this.#drafts = undefined;
    this.#placeDrafts(drafts);
    for (const record of previous.keys()) if (!this.copies.has(record)) dropRecord(this, record);
    this.#follow();
    this.isRelinked = false;
    announce(this.cache, this);
    return this;
  }

  #placeDrafts(previous?: DraftRows): void {
    this.#hasNewLayers = false;
    if (this.#drafts || this.entry.layers?.some((layer: DraftLayer) => layer.draft))
      (this.#drafts ??= new DraftRows(this)).update(this.root, previous);
  }

  #follow(): void {
    const { behind } = this;
    if (this.#hasNewLayers) this.#placeDrafts();
    if (this.needsRelink) for (const record of this.copies.keys()) this.touch(record);
    this.needsRelink = false;
    for (const copy of behind) {
      behind.delete(copy);
      follow(this, copy);
    }
    if (this.dropped.length) letGo(this.cache, this.dropped.splice(0));
  }

  catchUp(): void {
    const { entry, cache } = this;
    this.#follow();
    if (this.isRelinked) tellPlugins(cache.context, 'entryChanged', entry, 'relink');
    this.isRelinked = false;
    if (this.outdatedAt > entry.invalidAt) void invalidateEntries(cache.context, [entry], 'after writes');
  }

  touch(record: ResourceRecord): boolean {
    if (this.#isTaking) return false;
    for (const copy of itemsOf(this.copies.get(record))) this.behind.add(copy);
    return true;
  }

  shows(record: ResourceRecord): boolean {
    if (!this.#isTaking)
      for (const copy of itemsOf(this.copies.get(record)))
        if (copy.record === record && !isGone(copy, false)) return true;
    return false;
  }

  hasRowOf(type: string): boolean {
    return !!listWithRowOf(this.root, type);
  }

  untouchedRecords(): Set<ResourceRecord> {
    const values = new Set([viewOf(this.entry)?.data]);
    for (const value of values)
      if (isObject(value)) for (const inner of Object.values(value)) values.add(inner);
    const isUntouched = (record: ResourceRecord): boolean =>
      [...itemsOf(this.copies.get(record))].every(({ value }) => values.has(value));
    return new Set([...this.copies.keys()].filter(isUntouched));
  }

  view(): Payload {
    this.#follow();
    const data = build(this.root);
    const old = this.#payload;
    return (this.#payload = keepIfSame(old, { ...old, data: this.#drafts?.addTo(data, true) ?? data }));
  }

  lastData(): unknown {
    return this.#payload.data;
  }

  viewWithoutLayers(): Payload {
    const payload = this.view();
    if (!this.layerOwners().length) return payload;
    const data = buildTruth(this.root);
    return { ...payload, data: this.#drafts?.addTo(data, false) ?? data };
  }

  lastReply(): Payload {
    const payload = this.view();
    const data = (this.reply ??= this.root.shape.value);
    return data === payload.data ? payload : { ...payload, data };
  }

  layerOwners(): LayerOwner[] {
    return layerOwnersAmong(this.cache, this.copies);
  }

  relayer(): void {
    this.#hasNewLayers = true;
    if (!isUnderSentUpdater(this)) unfreeze(this);
  }

  carryOver(base: unknown, changed: unknown, current: unknown): unknown {
    return carryOver(base, changed, current, (value) => this.nameOf(value) ?? idOf(value)?.toString());
  }

  save(): { document: SavedTree; records: string[] } {
    const document: SavedTree = { ...this.viewWithoutLayers(), format: 'rest', variant: this.variant };
    const reply = this.reply ?? ((this.entry.lists || this.entry.savePages) && this.root.shape.value);
    if (reply && share(reply, document.data) !== reply) document.reply = reply;
    const records = [...this.copies.keys()].filter(({ stamp, deletedAt }) => stamp || deletedAt);
    return { document, records: records.map(recordKeyOf) };
  }

  release(): void {
    for (const record of this.copies.keys()) dropRecord(this, record);
    this.copies.clear();
    letGo(this.cache, this.dropped.splice(0));
  }
}
