import { own } from '../data/objects';
import type { Arrival, Fields, RecordView, ResourceRecord } from './record';

/** An updater such as `likes + 1` is not idempotent, and the server may have applied its write already. */
export function isUnderSentUpdater({ entry }: RecordView): boolean {
  return !!entry.layers?.some(({ apply, owner }) => apply && owner.sentAt);
}

export function frozenFields(view: RecordView, record: ResourceRecord): Fields | undefined {
  return view.freeze?.fields.get(record);
}

/** Freezes a record in a view whose updaters changed it, so that they are not applied to their own result. */
export function beforeTruthChanges(
  view: RecordView,
  record: ResourceRecord,
  next: Fields,
  { cause, now }: Arrival,
): void {
  if (!view.shows(record)) return;
  view.entry.etag = undefined;
  const frozen = frozenFields(view, record);
  if (cause === 'set' && frozen) {
    // What the app sets shows under the layers. The other fields may still hold one of their writes.
    const changes = Object.entries(next).filter(([name, value]) => value !== own(record.fields, name));
    view.freeze!.fields.set(record, { ...frozen, ...Object.fromEntries(changes) });
  }
  if (cause === 'set' || !isUnderSentUpdater(view)) return;
  if (view.freeze?.checkedAt !== now) {
    const untouched = view.untouchedRecords();
    view.freeze = { fields: new Map(), needsRefetch: false, ...view.freeze, untouched, checkedAt: now };
  }
  const { freeze } = view;
  // Folded updaters might have treated the record differently now, as a filter would.
  freeze.needsRefetch ||= !!view.entry.layers![0]!.isFolded;
  if (freeze.untouched.has(record) && !frozen) return;
  if (!frozen && record.fields) freeze.fields.set(record, record.fields);
  freeze.needsRefetch = true;
}

export function unfreeze(view: RecordView): void {
  if (!view.freeze) return;
  view.freeze = undefined;
  view.needsRelink = true;
}
