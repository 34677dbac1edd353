import { tellPlugins } from '../events/plugins';
import type { Entry } from '../store/entry';
import { markDirty, viewOf } from '../store/view';
import type { Match } from '../url/match';
import { pathOf } from '../url/request';
import { addWriteLayer, guardedSelector } from '../write/layers';
import type { WritePlan } from '../write/writes';
import { announce } from './announce';
import { addRecordLayer, isConfirmed, ownLayers, setLayers } from './layers';
import type { DraftLayer, Fields, Identity, RecordLayer, RecordView, ResourceRecord } from './record';
import { ensureRecord, inVariant, type RecordCache } from './record-cache';
import { graceOf, letGo } from './retention';
import type { CreatePlan } from './temporary-ids';
import { variantOfWrite, withVariants } from './variants';

/** Takes a draft's content away, and moves the later changes to it, in every variant, to the real record. */
function handOver(cache: RecordCache, content: RecordLayer, real: ResourceRecord): void {
  for (const from of withVariants(content.record.plain ?? content.record)) {
    const later = ownLayers(from).filter((layer) => layer !== content);
    const to = inVariant(cache, real, from.variant);
    setLayers(cache, from, from.plain?.layers ?? [], true);
    for (const layer of later) layer.record = to;
    setLayers(cache, to, [...later, ...(to.layers ?? [])], true);
  }
}

/**
 * The part of a create's plan that shows a row in the lists `into`, until each has the real one, and
 * hands the changes to it on to the real one.
 */
export function planDraft(
  cache: RecordCache,
  identity: Identity,
  rowFor: (id: string | number) => Fields,
  into: Match | undefined,
  isAtStart: boolean,
): WritePlan {
  const { context } = cache;
  let content: RecordLayer;
  let placement: DraftLayer | undefined;

  function relayer(entry: Entry): void {
    entry.source?.relayer();
    markDirty(context, entry);
    viewOf(entry);
  }

  return {
    show(write) {
      const variant = variantOfWrite(cache, write);
      const record = ensureRecord(cache, identity, variant);
      let row = rowFor(identity.id);
      // Fields that the record has by now are those of a removed resource with the same id.
      const isReused = withVariants(record).some(({ stamp }) => stamp);
      const apply = (fields: Fields): Fields => (isReused ? { ...fields, ...row } : { ...row, ...fields });
      const reread = (): void => {
        row = rowFor(identity.id);
        if (!placement) return;
        placement.draft = { ...placement.draft!, row };
        for (const entry of placement.entries) relayer(entry);
      };
      content = { owner: write, record, kind: 'draft', apply, reread };
      addRecordLayer(cache, content, false);
      announce(cache);
      if (into === undefined) return;
      const selector = guardedSelector(context, write, into);
      // A path also covers what lies below it, such as `/articles/1/comments`, which is no list of articles.
      const suits = (list: RecordView): boolean =>
        (!variant || variant === list.variant) &&
        (typeof into !== 'string' ||
          pathOf(list.entry.url) === pathOf(selector.key ?? '') ||
          list.hasRowOf(identity.type));
      placement = { owner: write, selector, entries: new Set(), draft: { record, row, isAtStart, suits } };
      addWriteLayer(context, write, placement);
    },
    settle({ plan }, reply) {
      const { createdType: type = identity.type, createdId: id } = plan as CreatePlan;
      const draft = content.record;
      const real =
        isConfirmed(reply) && id !== undefined ? ensureRecord(cache, { type, id }, draft.variant) : draft;
      handOver(cache, content, real);
      // The server accepted it without saying what it is, so the draft stands in until the lists are refetched.
      if (reply && placement) for (const record of withVariants(real)) record.fields ??= rowFor(real.id!);
      if (placement) placement.draft = reply && { ...placement.draft!, record: real };
      for (const entry of placement?.entries ?? []) {
        relayer(entry);
        // Its refetch waits for the writes behind this one, and a reload meanwhile must not lose the row.
        if (reply && entry.source) tellPlugins(context, 'entryChanged', entry, 'relink');
      }
      announce(cache);
      // In this order, since with the app's own id they are one record.
      letGo(cache, withVariants(real.plain ?? real), reply ? graceOf(cache) : 0);
      letGo(cache, withVariants(draft.plain ?? draft));
    },
  };
}
