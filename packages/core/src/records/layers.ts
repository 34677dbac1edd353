import { itemsOf } from '../data/few';
import type { Reply } from '../format/format';
import type { LayerOwner } from '../store/entry';
import { dropLayers } from '../store/view';
import type { Write, WritePlan } from '../write/writes';
import { announce, touch } from './announce';
import { markDeleted } from './deletion';
import { frozenFields } from './frozen';
import {
  isForFormer,
  type DraftLayer,
  type Fields,
  type Identity,
  type RecordLayer,
  type ResourceRecord,
} from './record';
import { ensureRecord, type RecordCache } from './record-cache';
import { graceOf, holdThroughBatch, letGo } from './retention';
import { askAgain } from './uncertainty';
import { variantOfWrite, withVariants } from './variants';

const calledAt = ({ owner }: RecordLayer): number => (owner as Write).calledAt;

/**
 * Puts layers on a record, in place of those that it has, and a plain one's on its variants too. They go in
 * call order, since a write may be taken over from another tab. Then `announce`.
 */
export function setLayers(
  cache: RecordCache,
  record: ResourceRecord,
  layers: RecordLayer[],
  isRelinked: boolean,
): void {
  record.layers = layers.length
    ? layers.sort((first, second) => calledAt(first) - calledAt(second))
    : undefined;
  cache.layered[layers.length ? 'add' : 'delete'](record);
  touch(cache, record, isRelinked);
  for (const variant of record.variants?.values() ?? [])
    setLayers(cache, variant, [...layers, ...ownLayers(variant)], isRelinked);
}

/** Without those that it has from the plain record. */
export function ownLayers(record: ResourceRecord): RecordLayer[] {
  return record.layers?.filter((layer) => layer.record === record) ?? [];
}

export function addRecordLayer(cache: RecordCache, layer: RecordLayer, isRelinked: boolean): void {
  setLayers(cache, layer.record, [...(layer.record.layers ?? []), layer], isRelinked);
}

/** Shows the real ids that these writes have been given, or a row would name a parent that is no longer there. */
export function rereadLayers(cache: RecordCache, rewritten: Set<LayerOwner>): void {
  for (const record of rewritten.size ? cache.layered : []) {
    const layers = record.layers!.filter(({ owner, reread }) => reread && rewritten.has(owner));
    for (const layer of layers) if (layer.record === record) layer.reread!();
    if (layers.length) touch(cache, record, true);
  }
  announce(cache);
}

/** The writes whose changes lie over any of these records. */
export function layerOwnersAmong({ layered }: RecordCache, held: Map<ResourceRecord, unknown>): LayerOwner[] {
  const records =
    layered.size < held.size ? [...layered].filter((record) => held.has(record)) : [...held.keys()];
  return records.flatMap(({ layers = [] }) => layers.map(({ owner }) => owner));
}

export const isConfirmed = (reply: Reply | undefined): boolean => !!reply && reply.status !== 202;

export interface RecordChange extends Pick<RecordLayer, 'kind' | 'apply' | 'reread'> {
  /** It may change which records an entry shows. */
  isRelinking: boolean;
  /** Makes it the truth, where the write's reply does not. */
  confirm?(layer: RecordLayer, reply: Reply): void;
  /** Called with each copy of the record's fields that holds the confirmed change. */
  noteConfirmed?(fields: Fields | undefined): void;
}

function showConfirmed(change: RecordChange, record: ResourceRecord): void {
  change.noteConfirmed?.(record.fields);
  // This change is certain, so an entry that holds back others' must still show it.
  for (const view of itemsOf(record.views)) {
    const frozen = frozenFields(view, record);
    if (!frozen) continue;
    const changed = change.apply(frozen);
    view.freeze!.fields.set(record, changed);
    change.noteConfirmed?.(changed);
  }
}

/** The part of a plan that shows a change to one record while its write is unsettled. */
export function planChange(
  cache: RecordCache,
  identity: Identity,
  changeOf: (write: Write) => RecordChange,
): WritePlan {
  let layer: RecordLayer & RecordChange;

  return {
    show(write) {
      const record = ensureRecord(cache, identity, variantOfWrite(cache, write));
      layer = { ...changeOf(write), owner: write, record };
      addRecordLayer(cache, layer, layer.isRelinking);
      announce(cache);
    },
    settle(_write, reply, mayHaveApplied) {
      const { record } = layer;
      // Freed now, an empty record would take its place among the last written when the format marks it stale.
      holdThroughBatch(cache, withVariants(record));
      if (isConfirmed(reply)) {
        layer.confirm?.(layer, reply!);
        for (const each of withVariants(record)) showConfirmed(layer, each);
      } else if (mayHaveApplied) {
        askAgain(cache, record);
      }
      setLayers(
        cache,
        record,
        record.layers!.filter((other) => other !== layer),
        layer.isRelinking,
      );
      announce(cache);
      // A copy that storage is about to bring back may lack the change too.
      letGo(cache, withVariants(record), record.unseen ? graceOf(cache) : 0);
    },
  };
}

export function planRemoval(cache: RecordCache, identity: Identity): WritePlan {
  return planChange(cache, identity, () => ({
    kind: 'removal',
    isRelinking: true,
    apply: (fields) => fields,
    confirm({ record, owner }) {
      if (isForFormer(record, owner)) return;
      markDeleted(cache, record, owner.confirmedAt, 'write');
      // Without a refetch, the layer that put the row in a list would outlast the row.
      const isItsDraft = ({ draft, owner: { id } }: DraftLayer): boolean =>
        !!draft && (draft.record.plain ?? draft.record) === (record.plain ?? record) && id < owner.id;
      for (const { entry } of withVariants(record).flatMap(({ views }) => [...itemsOf(views)]))
        dropLayers(cache.context, entry, isItsDraft);
    },
  }));
}
