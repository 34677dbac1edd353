import { itemsOf, withItem, withoutItem, type Few } from '../../data/few';
import { isObject, own, put, type Members } from '../../data/objects';
import { share } from '../../data/share';
import { merge } from '../../records/merge';
import type { Arrival, Fields, RecordView, ResourceRecord } from '../../records/record';
import { ensureRecord } from '../../records/record-cache';
import { copyMembers, Holder } from '../identity/holder';
import type { RestCache } from './cache';
import { staleAt } from './marks';
import { copyIn, Part, type Copy, type Origin } from './parts';

/** What copies need of the tree that they are in. */
export interface CopyHost extends RecordView {
  readonly cache: RestCache;
  /** For each record, its copies and those that await it. */
  copies: Map<ResourceRecord, Few<Copy>>;
  /** The copies that have yet to look at their records. */
  behind: Set<Copy>;
  /** Records that it has stopped holding, and has yet to let go of. */
  dropped: ResourceRecord[];
}

export function subscribe(host: CopyHost, record: ResourceRecord, copy: Copy): void {
  const others = host.copies.get(record);
  host.copies.set(record, withItem(others, copy));
  if (!others && record.views !== host) record.views = withItem(record.views, host);
}

export function unsubscribe(host: CopyHost, record: ResourceRecord, copy: Copy): void {
  const others = withoutItem(host.copies.get(record), copy);
  if (others) return void host.copies.set(record, others);
  host.copies.delete(record);
  dropRecord(host, record);
}

export function dropRecord(host: CopyHost, record: ResourceRecord): void {
  host.freeze?.fields.delete(record);
  record.views = withoutItem(record.views, host);
  host.dropped.push(record);
}

export interface Mounting {
  host: CopyHost;
  origin: Origin;
  /** With it, each resource's fields are merged into its record: all, or those that `pick` gives. */
  arrival?: Arrival | undefined;
  pick?: ((record: ResourceRecord, shape: Holder) => Fields | undefined) | undefined;
  /** The copies of the entry's last reply. */
  previous?: Map<ResourceRecord, Few<Copy>>;
}

/** Finds a row among the old ones by its resource, or else by its place. */
function rowFinder(old: Part | undefined): (shape: Holder, index: number) => unknown {
  let byAddress: Map<string, unknown> | undefined;
  const nameOf = (address: Holder['address']): string => (address ? address.type + address.id : '');
  return ({ address }, index) => {
    const inPlace = old?.shown[index];
    if (!old || !address || copyIn(inPlace)?.record.id === address.id) return inPlace;
    byAddress ??= new Map(Object.values(old.shown).map((row) => [nameOf(copyIn(row)?.shape.address), row]));
    return byAddress.get(nameOf(address));
  };
}

/** Makes the parts for a shape. Where one equals its counterpart in `last`, readers get the same object. */
export function mount(
  mounting: Mounting,
  shape: Holder,
  parent: Part | undefined,
  name: string | number,
  last?: unknown,
): Part {
  const { host, origin, arrival, pick, previous } = mounting;
  const { members, address } = shape;
  const record = address && ensureRecord(host.cache, address, host.variant);
  const part = new Part(shape, parent, name, record, origin);
  let old = last instanceof Part && Array.isArray(last.shown) === Array.isArray(members) ? last : undefined;
  if (record) {
    subscribe(host, record, part as Copy);
    // A card that has moved to another column is the same card.
    if (previous && old?.record !== record) [old] = itemsOf(previous.get(record));
  }

  let truth = members;
  const before = old?.value as Members | undefined;
  if (before || members !== shape.value) {
    const findRow = Array.isArray(members) && rowFinder(old);
    for (const key of findRow ? (members as unknown as unknown[]).keys() : Object.keys(members)) {
      const member = members[key];
      if (!isObject(member)) continue;
      const next =
        member instanceof Holder
          ? mount(mounting, member, part, key, findRow ? findRow(member, key as number) : old?.shown[key])
          : share(own(before, key as string), member);
      if (next === member) continue;
      put(truth === members ? (truth = copyMembers(members)) : truth, key, next);
      if (next instanceof Part && next.changed) part.changed = true;
    }
  }
  part.truth = part.shown = truth;
  if (before) {
    part.value = before;
    part.changed = true;
  }

  if (record) {
    const fields = pick ? pick(record, shape) : members;
    if (arrival && fields) merge(host.cache, record, fields, arrival);
    if (
      !origin.isOwn ||
      record.layers ||
      Math.max(record.stamp, record.deletedAt, staleAt(record)) > origin.since
    )
      host.behind.add(part as Copy);
  }
  return part;
}

export function unmount(host: CopyHost, part: Part): void {
  for (const member of new Set([...Object.values(part.truth), ...Object.values(part.shown)]))
    if (member instanceof Part) unmount(host, member);
  host.behind.delete(part as Copy);
  for (const record of [...(part.awaited ?? []), ...(part.record ? [part.record] : [])])
    unsubscribe(host, record, part as Copy);
}
