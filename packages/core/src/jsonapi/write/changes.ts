import { own, type Members } from '../../data/objects';
import type { Reply } from '../../format/format';
import { planChange } from '../../records/layers';
import { merge } from '../../records/merge';
import { stampOf, type Fields, type RecordLayer } from '../../records/record';
import { identityOf, realId } from '../../records/record-cache';
import { markUncertain } from '../../records/uncertainty';
import type { WritePlan } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import { isRef, Linkage, type Ref } from '../document/linkage';
import { sentFields, withoutDeleted } from './confirm';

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
    const { id, ...changes } = sentFields(cache, write) ?? ({} as Fields);
    const linked = Object.keys(changes).filter((name) => changes[name] instanceof Linkage);
    return {
      kind: 'change',
      isRelinking: linked.length > 0,
      noteConfirmed: markWritten(linked),
      apply: (fields) => ({ ...fields, ...changes }),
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
  const identify = (member: Ref): string => identityOf(cache, member);

  function apply(fields: Fields): Fields {
    const linkage = own(fields, name);
    if (!(linkage instanceof Linkage) || !Array.isArray(linkage.data)) return fields;
    const changed = new Map(
      members.map((member) => [identify(member), { ...member, id: realId(cache, member.id) }]),
    );
    const data = linkage.data.filter((member) =>
      isAdding ? (changed.delete(identify(member)), true) : !changed.has(identify(member)),
    );
    return { ...fields, [name]: new Linkage(isAdding ? [...data, ...changed.values()] : data) };
  }

  function confirm({ record, owner: { sentAt, confirmedAt } }: RecordLayer, reply: Reply): void {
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
    written[name] = withoutDeleted(cache, written[name] as Linkage, Math.min(stamp, sentAt));
    merge(cache, record, written, { cause: 'write', stamp: confirmedAt, now: confirmedAt, sentAt, written });
    record.writtenSince?.set(name, since);
  }

  return planChange(cache, ref, () => ({
    kind: 'change',
    isRelinking: true,
    noteConfirmed: markWritten([name]),
    apply,
    confirm,
  }));
}
