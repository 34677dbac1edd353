import { own } from '../../data/objects';
import type { Fields, Variant } from '../../records/record';
import { findRecord, identityOf, realId, type RecordCache } from '../../records/record-cache';
import { isRef, Linkage, refsOf, type Ref } from '../document/linkage';
import { camelCase, type Vocabularies } from '../document/names';
import { parseRelatedUrl, type RelatedUrl } from './query-names';

/** A write's change to one relationship. */
export interface LinkChange {
  /** Its id is empty if a create's reply gave none. */
  owner: Ref;
  name: string;
  kind: 'set' | 'add' | 'remove';
  /** As they were sent. */
  members: Ref[];
  linked: Ref[];
  /** Absent where the cache did not know the old members. */
  unlinked?: Ref[];
  /** Those of `linked` that may have one owner at a time, and so have left the last. */
  moved?: Ref[];
  /** The owner's record has the change, or will be refetched for it. */
  isInRecord: boolean;
}

/** What a write did beyond the fields that it wrote. It is JSON, so that other tabs can be told. */
export interface WriteEffects {
  at: number;
  variant: Variant;
  /** Otherwise it only may have taken effect. */
  isConfirmed: boolean;
  /** The resources whose other variants it makes stale. */
  written: Ref[];
  changes: LinkChange[];
}

export function isWriteEffects(value: unknown): value is WriteEffects {
  const { at, written, changes } = Object(value) as WriteEffects;
  const areRefs = (refs: unknown): boolean => Array.isArray(refs) && refs.every(isRef);
  const isChange = (change: unknown): boolean => {
    const { owner, name, members, linked, unlinked = [], moved = [] } = Object(change) as LinkChange;
    return typeof name === 'string' && [[owner], members, linked, unlinked, moved].every(areRefs);
  };
  return Number.isFinite(at) && areRefs(written) && Array.isArray(changes) && changes.every(isChange);
}

/** As much of an entry, or of a reply, as says whether a write has outdated it. */
export interface Shown {
  url: string;
  variant: Variant;
  /** The primary data, if that is a list. */
  rows(): Ref[] | undefined;
  resources: [fields: Fields, narrowed: Fields | undefined][];
}

type Cache = RecordCache & { vocabularies: Vocabularies };

/** The type that a segment of a path names, if the server has sent one like it. */
export function typeNamed({ vocabularies }: Cache, folder: string): string | undefined {
  const plain = (name: string): string => camelCase(name).toLowerCase();
  return vocabularies.has(folder)
    ? folder
    : [...vocabularies.keys()].find((type) => plain(type) === plain(folder));
}

/** An id as it ends its resource's URL, also where it is a path. */
export const lastSegmentOf = ({ id }: Ref): string => /[^/]*(?=\/?$)/.exec(String(id))![0];

const isSame = (cache: Cache, first: Ref, second: Ref): boolean =>
  first.type === second.type && realId(cache, first.id) === realId(cache, second.id);

/** A resource with a to-many, which is known only by its URL where that is all that an entry has of it. */
interface Holder {
  type: string | undefined;
  is(ref: Ref): boolean;
}

function holderAt(cache: Cache, { folder, id }: RelatedUrl): Holder {
  const type = typeNamed(cache, folder);
  return {
    type,
    is: (ref) => (type ?? ref.type) === ref.type && (`${ref.id}` === id || lastSegmentOf(ref) === id),
  };
}

/** Whether a to-many may be the inverse of the changed relationship, and does not show the change yet. */
function lagsBehind(
  cache: Cache,
  change: LinkChange,
  holder: Holder,
  members: Ref[],
  isPartial: boolean,
): boolean {
  const { owner, linked, unlinked } = change;
  const hasOwner = (): boolean => members.some((member) => isSame(cache, member, owner));
  // One that is empty, or has several types, may hold any.
  const mayBeInverse = (): boolean =>
    !members.length || members.some(({ type }) => type === owner.type || type !== members[0]!.type);
  if (linked.some(holder.is)) return mayBeInverse() && !hasOwner();
  if (unlinked) return unlinked.some(holder.is) && (isPartial ? mayBeInverse() : hasOwner());
  const isAlike = ({ type }: Ref): boolean => type === (holder.type ?? type);
  return (
    (!change.members.length || change.members.some(isAlike)) && !change.members.some(holder.is) && hasOwner()
  );
}

/** Whether this is the changed relationship of another owner, and still has a member that moved away. */
function keepsMoved(cache: Cache, change: LinkChange, holder: Holder, name: string, members: Ref[]): boolean {
  const { owner, moved = [] } = change;
  return (
    (holder.type ?? owner.type) === owner.type &&
    camelCase(name) === camelCase(change.name) &&
    moved.some((ref) => members.some((member) => isSame(cache, member, ref)))
  );
}

function outdatesUrl(cache: Cache, change: LinkChange, shown: Shown): boolean {
  const related = parseRelatedUrl(shown.url);
  if (!related) return false;
  const holder = holderAt(cache, related);
  if (holder.is(change.owner) && related.name === camelCase(change.name)) return true;
  const rows = shown.rows();
  return (
    !!rows &&
    (lagsBehind(cache, change, holder, rows, true) || keepsMoved(cache, change, holder, related.name, rows))
  );
}

/** Whether included linkage from before the change lacks a new member that the cache cannot supply either. */
function lacksLinked(cache: Cache, { linked }: LinkChange, linkage: Linkage, shown: Shown): boolean {
  const members = refsOf(linkage);
  const has = (ref: Ref): boolean => members.some((member) => isSame(cache, member, ref));
  if (linked.every((ref) => findRecord(cache, ref, shown.variant)?.stamp || has(ref))) return false;
  return members.length
    ? shown.resources.some(([fields]) => isRef(fields) && has(fields))
    : shown.url.includes('include=');
}

function outdatesResource(
  cache: Cache,
  change: LinkChange,
  shown: Shown,
  fields: Fields & Ref,
  narrowed: Fields | undefined,
): boolean {
  const holder: Holder = { type: fields.type, is: (ref) => isSame(cache, ref, fields) };
  return Object.entries(fields).some(([name, value]) => {
    if (!(value instanceof Linkage)) return false;
    const isPartial = !!own(narrowed, name);
    if (name === change.name && holder.is(change.owner))
      return isPartial || !change.isInRecord || lacksLinked(cache, change, value, shown);
    const { data } = value;
    return (
      Array.isArray(data) &&
      (lagsBehind(cache, change, holder, data, isPartial) || keepsMoved(cache, change, holder, name, data))
    );
  });
}

export function outdates(cache: Cache, { variant, written, changes }: WriteEffects, shown: Shown): boolean {
  const resources = shown.resources.filter((pair): pair is [Fields & Ref, Fields | undefined] =>
    isRef(pair[0]),
  );
  const isWritten = (ref: Ref): boolean => written.some((other) => isSame(cache, ref, other));
  return (
    (variant !== shown.variant && resources.some(([fields]) => isWritten(fields))) ||
    changes.some(
      (change) =>
        outdatesUrl(cache, change, shown) ||
        resources.some((pair) => outdatesResource(cache, change, shown, ...pair)),
    )
  );
}

/** A to-many with members added or removed. */
export function withMembers(cache: RecordCache, old: Ref[], members: Ref[], isAdding: boolean): Linkage {
  const identify = (member: Ref): string => identityOf(cache, member);
  const changed = new Map(
    members.map((member) => [identify(member), { ...member, id: realId(cache, member.id) }]),
  );
  const kept = old.filter((member) =>
    isAdding ? (changed.delete(identify(member)), true) : !changed.has(identify(member)),
  );
  return new Linkage(isAdding ? [...kept, ...changed.values()] : kept);
}

/** An entry's own linkage of `owner` with a confirmed write's changes, which it shows until its refetch. */
export function afterWrite(
  cache: Cache,
  effects: WriteEffects,
  variant: Variant,
  owner: Ref,
  narrowed: Fields,
): Fields {
  if (!effects.isConfirmed || (effects.variant ?? variant) !== variant) return narrowed;
  for (const { name, kind, members, owner: changed } of effects.changes) {
    const old = own(narrowed, name);
    if (!(old instanceof Linkage) || !isSame(cache, changed, owner)) continue;
    const linkage =
      kind === 'set' ? new Linkage(members) : withMembers(cache, old.data as Ref[], members, kind === 'add');
    linkage.isWritten = true;
    narrowed = { ...narrowed, [name]: linkage };
  }
  return narrowed;
}
