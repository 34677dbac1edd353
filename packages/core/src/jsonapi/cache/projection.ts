import { withItem, withoutItem } from '../../data/few';
import { own } from '../../data/objects';
import { announce } from '../../records/announce';
import { carryOver } from '../../records/carry-over';
import { unfreeze } from '../../records/frozen';
import { layerOwnersAmong } from '../../records/layers';
import { merge } from '../../records/merge';
import type { Arrival, DraftLayer, Fields, Variant } from '../../records/record';
import { identityOf } from '../../records/record-cache';
import type { Entry, LayerOwner, Payload, Source } from '../../store/entry';
import { nextStamp } from '../../time/stamps';
import { isRef, isSameValue, Linkage } from '../document/linkage';
import type { JsonApiCache } from './cache';
import { LinkedGraph, type Holdings } from './linked-graph';
import { refuseOverlap } from './overlap';
import { sharedFields } from './own-fields';
import { parseRelatedUrl } from './query-names';
import { dispute, inRound, isDisputed, repair, roundOfReply, type Question } from './repairs';
import { saveGraph } from './save';

/** One entry's view of the records. */
export class Projection extends LinkedGraph implements Source {
  /** Whether it has asked again since its last reply. */
  #hasAsked = false;
  /** The linkage that it has asked about. Unless the reply contradicts it, what that lacks is not to be had. */
  #askedAbout: WeakMap<Linkage, Question> | undefined;

  constructor(cache: JsonApiCache, entry: Entry, variant: Variant) {
    super(cache, entry, variant, false);
  }

  override take(holdings: Holdings, stamp: number): this {
    if (!this.stamp) this.#index(withItem);
    this.#hasAsked = false;
    super.take(holdings, stamp);
    this.#reopenQuestions();
    return this;
  }

  /** A reply that a newer one overtook cannot replace the linkage that it was asked about, and so settles nothing. */
  #reopenQuestions(): void {
    const askedAbout = this.#askedAbout;
    if (!askedAbout) return;
    for (const { record, sent, narrowed } of this.nodes.values()) {
      for (const name in sent) {
        const linkage = own(record.fields, name);
        if (!(linkage instanceof Linkage) || own(narrowed, name)) continue;
        const question = askedAbout.get(linkage);
        if (!question || question.at > this.stamp || isSameValue(sent[name], linkage)) continue;
        dispute(linkage, question);
        askedAbout.delete(linkage);
      }
    }
  }

  #index(change: typeof withoutItem): void {
    const { related } = this.cache;
    const id = parseRelatedUrl(this.entry.url)?.id;
    if (id === undefined) return;
    const views = change(related.get(id), this);
    if (views) related.set(id, views);
    else related.delete(id);
  }

  protected override lacks(linkages: Linkage[]): void {
    const askedAbout = (this.#askedAbout ??= new WeakMap());
    const news = linkages.filter((linkage) => !askedAbout.has(linkage));
    if (this.#hasAsked || !news.length) return;
    for (const linkage of news) askedAbout.set(linkage, { at: nextStamp(), round: linkage.round ?? 0 });
    this.#hasAsked = !news.every(isDisputed);
    const { cache, entry } = this;
    // Afterwards, since this may be the middle of taking in a reply.
    void Promise.resolve().then(() => {
      if (entry.source === this) return repair(cache.context, cache.repairs, entry, news);
    });
  }

  lastData(): unknown {
    return this.payload.data;
  }

  /** This projection, or where it shows unsettled changes a passing graph that does not. */
  #withoutLayers(): LinkedGraph {
    const { cache, entry, variant, primary, nodes, freeze } = this;
    if (!this.layerOwners().length && !entry.layers?.some((layer: DraftLayer) => layer.draft)) return this;
    const bare = new LinkedGraph(cache, entry, variant, true, false).take(
      {
        ...this.payload,
        primary: Array.isArray(primary) ? primary.map(({ record }) => record) : primary && primary.record,
        sent: [...nodes.values()].flatMap(({ record, sent, narrowed }): Holdings['sent'] =>
          sent ? [[record, sent, narrowed]] : [],
        ),
      },
      this.stamp,
    );
    if (freeze) bare.freeze = { ...freeze, fields: new Map(freeze.fields) };
    return bare;
  }

  viewWithoutLayers(): Payload {
    return this.#withoutLayers().view();
  }

  layerOwners(): LayerOwner[] {
    return layerOwnersAmong(this.cache, this.nodes);
  }

  reconfirm(stamp: number): void {
    const { cache, entry } = this;
    const nodes = [...this.nodes.values()];
    refuseOverlap(
      cache,
      entry,
      nodes.flatMap<Fields>(({ sent }) => sent ?? []),
      stamp,
      this.variant,
    );
    const round = roundOfReply(cache.repairs, stamp);
    const arrival: Arrival = { cause: 'reply', stamp, now: nextStamp(), heardAt: entry.invalidAt };
    for (const { record, sent, narrowed } of nodes)
      if (sent) merge(cache, record, inRound(sharedFields(sent, narrowed), round), arrival);
    this.stamp = stamp;
    if (this.#hasAsked) {
      // It may still lack what it asked for, though no record has changed.
      for (const node of nodes) node.kept = undefined;
      this.needsRelink = true;
    }
    this.#hasAsked = false;
    this.#reopenQuestions();
    unfreeze(this);
    announce(cache, this);
  }

  carryOver(base: unknown, changed: unknown, current: unknown): unknown {
    return carryOver(base, changed, current, (value) =>
      isRef(value) ? identityOf(this.cache, value) : undefined,
    );
  }

  save(): { document: unknown; records: string[] } {
    const bare = this.#withoutLayers();
    const payload = bare.view();
    return saveGraph(this.cache, bare, payload);
  }

  release(): void {
    this.#index(withoutItem);
    this.drop([...this.nodes.values()]);
  }
}
