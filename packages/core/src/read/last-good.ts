import type { Entry, LayerOwner, Payload } from '../store/entry';
import { layerOwnersOf } from '../store/view';
import { build, type Built } from './shared-builds';

/** The last view that a watcher's builders accepted, to show while they fail on newer data. */
export interface LastGood {
  /** The entry's `derived`, which tells that it is the same entry and has not been cleared since. */
  derived: object | undefined;
  built: Built | undefined;
  builtMeta: Built | undefined;
  view: Payload;
  updatedAt: number;
  /** The unsettled writes that it shows. */
  unsettled: LayerOwner[];
  /** The last one that showed none, in case one of them fails. */
  certain: LastGood | undefined;
}

export function noteGood(
  last: LastGood | undefined,
  entry: Entry,
  view: Payload,
  built: Built | undefined,
  builtMeta: Built | undefined,
): LastGood {
  const { derived, updatedAt } = entry;
  const unsettled = layerOwnersOf(entry).filter(({ confirmedAt }) => !confirmedAt);
  const before = unsettled.length ? stillGood(last, entry, []) : undefined;
  // A copy, or a run of writes would link every state to the one before.
  const certain = before && { ...before, unsettled: [], certain: undefined };
  return { derived, built, builtMeta, view, updatedAt, unsettled, certain };
}

/** What the builder of `failed` makes of the input of `good`. Another builder's output would be of another type. */
export function rebuild(
  good: Built | undefined,
  failed: Built,
  shown: unknown,
  entry: Entry,
): Built | undefined {
  if (!good || good.builder === failed.builder) return good;
  return good.input === failed.input ? failed : build(good, failed.builder, good.input, shown, entry);
}

/** `last`, unless it is of other data or shows a write that is neither confirmed nor among `pending`. */
export function stillGood(
  last: LastGood | undefined,
  entry: Entry,
  pending = layerOwnersOf(entry),
): LastGood | undefined {
  if (!last || last.derived !== entry.derived) return undefined;
  return last.unsettled.every((owner) => owner.confirmedAt || pending.includes(owner)) ? last : last.certain;
}
