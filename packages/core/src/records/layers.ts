import { itemsOf } from '../data/few';
import type { Reply } from '../format/format';
import { dropLayers } from '../store/view';
import type { Write, WritePlan } from '../write/writes';
import { announce, touch } from './announce';
import { markDeleted } from './deletion';
import { frozenFields } from './frozen';
import type { DraftLayer, Fields, Identity, RecordLayer, ResourceRecord } from './record';
import { ensureRecord, type RecordCache } from './record-cache';
import { letGo } from './retention';
import { askAgain } from './uncertainty';

/** Puts layers on a record, in place of those that it has. Then `announce`. */
export function setLayers(
  cache: RecordCache,
  record: ResourceRecord,
  layers: RecordLayer[],
  isRelinked: boolean,
): void {
  record.layers = layers.length ? layers : undefined;
  cache.layered[layers.length ? 'add' : 'delete'](record);
  touch(cache, record, isRelinked);
}

/** Puts a write's layer on its record. One that is taken over from another tab goes under those of later calls. */
export function addRecordLayer(
  cache: RecordCache,
  layer: RecordLayer & { owner: Write },
  isRelinked: boolean,
): void {
  const layers = [...(layer.record.layers ?? [])];
  const later = layers.findIndex(({ owner }) => (owner as Write).calledAt > layer.owner.calledAt);
  layers.splice(later < 0 ? layers.length : later, 0, layer);
  setLayers(cache, layer.record, layers, isRelinked);
}

export const isConfirmed = (reply: Reply | undefined): boolean => !!reply && reply.status !== 202;

export interface RecordChange extends Pick<RecordLayer, 'kind' | 'apply'> {
  /** It may change which records an entry shows. */
  isRelinking: boolean;
  /** Makes it the truth, where the write's reply does not. */
  confirm?(layer: RecordLayer, reply: Reply): void;
  /** Called with each copy of the record's fields that holds the confirmed change. */
  noteConfirmed?(fields: Fields | undefined): void;
}

/** The part of a plan that shows a change to one record while its write is unsettled. */
export function planChange(
  cache: RecordCache,
  identity: Identity,
  changeOf: (write: Write) => RecordChange,
): WritePlan {
  let layer: RecordLayer & RecordChange & { owner: Write };

  return {
    show(write) {
      const record = ensureRecord(cache, identity);
      layer = { ...changeOf(write), owner: write, record };
      addRecordLayer(cache, layer, layer.isRelinking);
      cache.context.layerRevision++;
      announce(cache);
    },
    settle(_write, reply, mayHaveApplied) {
      const { record } = layer;
      if (isConfirmed(reply)) {
        layer.confirm?.(layer, reply!);
        layer.noteConfirmed?.(record.fields);
        // This change is certain, so an entry that holds back others' must still show it.
        for (const view of itemsOf(record.views)) {
          const frozen = frozenFields(view, record);
          if (!frozen) continue;
          const changed = layer.apply(frozen);
          view.freeze!.fields.set(record, changed);
          layer.noteConfirmed?.(changed);
        }
      } else {
        cache.context.layerRevision++;
        if (mayHaveApplied) askAgain(cache, record);
      }
      setLayers(
        cache,
        record,
        record.layers!.filter((other) => other !== layer),
        layer.isRelinking,
      );
      announce(cache);
      letGo(cache, [record]);
    },
  };
}

export function planRemoval(cache: RecordCache, identity: Identity): WritePlan {
  return planChange(cache, identity, () => ({
    kind: 'removal',
    isRelinking: true,
    apply: (fields) => fields,
    confirm({ record, owner }) {
      markDeleted(cache, record, owner.confirmedAt, 'write');
      // Without a refetch, the layer that put the row in a list would outlast the row.
      for (const { entry } of [...itemsOf(record.views)]) {
        dropLayers(
          cache.context,
          entry,
          (layer: DraftLayer) => layer.draft?.record === record && layer.owner.id < owner.id,
        );
      }
    },
  }));
}
