import { own, type Members } from '../../data/objects';
import type { Reply } from '../../format/format';
import { planChange } from '../../records/layers';
import { merge } from '../../records/merge';
import { noteForAll } from '../../records/merge-change';
import { stampOf, type Fields, type ResourceRecord } from '../../records/record';
import { markUncertain } from '../../records/uncertainty';
import { withVariants } from '../../records/variants';
import type { LayerOwner } from '../../store/entry';
import type { WritePlan } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import { withMembers } from '../cache/effects';
import { isRef, Linkage, mergeRelationships, type Ref } from '../document/linkage';
import { withoutDeleted } from './confirm';
import { sentFields } from './sent';

/** Marks the confirmed linkage under `names` as this client's own. */
const markWritten =
  (names: string[]) =>
  (fields: Fields | undefined): void => {
    for (const name of names) {
      const linkage = own(fields, name);
      if (linkage instanceof Linkage) linkage.isWritten = true;
    }
  };

export function planUpdate(cache: JsonApiCache, ref: Ref): WritePlan {
  return planChange(cache, ref, (write) => {
    const { id, $relationships, ...changes } = sentFields(cache, write) ?? ({} as Fields);
    const linked = Object.keys(changes).filter((name) => changes[name] instanceof Linkage);
    return {
      kind: 'change',
      isRelinking: linked.length > 0,
      noteConfirmed: markWritten(linked),
      apply(fields) {
        const changed = { ...fields, ...changes };
        // What was sent with the identifiers, such as an image's `alt`, shows too.
        if ($relationships)
          changed.$relationships = mergeRelationships(fields.$relationships, $relationships);
        return changed;
      },
    };
  });
}

/** Adds to or removes from a to-many relationship. Where its members are unknown, it shows nothing. */
export function planMembers(
  cache: JsonApiCache,
  ref: Ref,
  name: string,
  members: Ref[],
  isAdding: boolean,
): WritePlan {
  function apply(fields: Fields): Fields {
    const linkage = own(fields, name);
    if (!(linkage instanceof Linkage) || !Array.isArray(linkage.data)) return fields;
    return { ...fields, [name]: withMembers(cache, linkage.data, members, isAdding) };
  }

  function confirmIn(record: ResourceRecord, { sentAt, confirmedAt }: LayerOwner, reply: Reply): void {
    const { id, type } = record;
    const linkage = own(record.fields, name);
    // There is nothing to apply it to yet, but a reply that is on its way may lack it.
    if (!(linkage instanceof Linkage)) return markUncertain(cache, record);
    const stamp = stampOf(record, name);
    // The other members are no newer for it.
    const since = Math.min(stamp, record.writtenSince?.get(name) ?? stamp);
    // A server that changed more than it was asked to answers with the whole relationship.
    const { data } = Object(reply.body) as Members;
    const written: Fields = Array.isArray(data)
      ? { id, type, [name]: new Linkage(data.filter(isRef)) }
      : apply({ id, type, [name]: linkage });
    written[name] = withoutDeleted(cache, written[name] as Linkage, Math.min(stamp, sentAt), record.variant);
    if (!record.plain) noteForAll(record, written, confirmedAt);
    merge(cache, record, written, { cause: 'write', stamp: confirmedAt, now: confirmedAt, sentAt, written });
    record.writtenSince?.set(name, since);
  }

  return planChange(cache, ref, () => ({
    kind: 'change',
    isRelinking: true,
    noteConfirmed: markWritten([name]),
    apply,
    confirm({ record, owner }, reply) {
      for (const each of withVariants(record)) confirmIn(each, owner, reply);
    },
  }));
}
