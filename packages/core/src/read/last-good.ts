import type { Entry, LayerOwner, Payload } from '../store/entry';
import { layerOwnersOf } from '../store/view';

/** What a state shows of one view. */
export interface Content extends Payload {
  updatedAt: number | undefined;
}

/** The last content that a watcher's builders accepted, to show while they fail on newer data. */
export interface LastGood {
  /** The entry's `derived`, which tells that it is the same entry and has not been cleared since. */
  derived: object | undefined;
  /** What `content` was built from. */
  input: Payload;
  content: Content;
  /** The unsettled writes that it shows. */
  unsettled: LayerOwner[];
  /** The last one that showed none, in case one of them fails. */
  certain: LastGood | undefined;
}

export function noteGood(
  last: LastGood | undefined,
  entry: Entry,
  input: Payload,
  content: Content,
): LastGood {
  const unsettled = layerOwnersOf(entry).filter(({ confirmedAt }) => !confirmedAt);
  const before = unsettled.length ? stillGood(last, entry, []) : undefined;
  // A copy, or a run of writes would link every state to the one before.
  const certain = before && { ...before, unsettled: [], certain: undefined };
  return { derived: entry.derived, input, content, unsettled, certain };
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
