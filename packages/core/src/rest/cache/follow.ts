import { isObject, own, put, type Members } from '../../data/objects';
import { share } from '../../data/share';
import { frozenFields } from '../../records/frozen';
import { stampOf, withLayers, type Fields, type ResourceRecord } from '../../records/record';
import { ensureRecord, findRecord } from '../../records/record-cache';
import { nextStamp } from '../../time/stamps';
import { isAtOrBelow, toAddress, type Address } from '../identity/addresses';
import { Holder, isResource, isSameValue, type Resource } from '../identity/holder';
import { mount, subscribe, unmount, unsubscribe, type CopyHost } from './copies';
import { canReplace } from './fits';
import { broughtAt, staleAt } from './marks';
import { isRow, markChanged, Part, type Copy } from './parts';

/** What following finds out about an entry. */
export interface Follower extends CopyHost {
  /** When the request for its reply began. */
  stamp: number;
  /** The stamp of the latest change that it cannot show. */
  outdatedAt: number;
  /** It shows other resources than before. */
  isRelinked: boolean;
}

/** An id may be given out again, and the fields from before a deletion are not the new resource's. */
export function livingFields(record: ResourceRecord): Fields | undefined {
  const { fields, deletedAt } = record;
  if (!fields || !deletedAt) return fields;
  return Object.fromEntries(Object.entries(fields).filter(([name]) => stampOf(record, name) > deletedAt));
}

/** Another resource in the shape of `old`, if the cache has all those fields. An optimistic change may supply them. */
function borrow(host: Follower, old: Resource, next: Resource, isLayered: boolean): Resource | undefined {
  const record = findRecord(host.cache, next.address, host.variant);
  const living = record && livingFields(record);
  const fields = isLayered ? { ...next.members, ...(record && withLayers(record, living)) } : living;
  const members: Members = {};
  for (const [name, before] of Object.entries(old.members)) {
    let value = own(fields, name);
    if (isResource(before) && isResource(value)) value = borrow(host, before, value, isLayered);
    else if (!canReplace(host.cache, name, before, value)) return undefined;
    if (value === undefined) return undefined;
    put(members, name, value);
  }
  return new Holder(members, next.address) as Resource;
}

/** What a copy shows of a member's value, or `undefined` if it cannot show that. */
function show(host: Follower, copy: Copy, name: string, next: unknown, isLayered: boolean): unknown {
  const { cache } = host;
  const old = copy.shape.members[name];
  const [truth, shown] = [copy.truth[name], copy.shown[name]];
  if (isResource(old) && isResource(next)) {
    const record = ensureRecord(cache, next.address, host.variant);
    // The one that an optimistic change brought in stays when that is confirmed.
    const present = [truth, shown].find((part) => part instanceof Part && part.record === record);
    if (present) return present;
    const shape = borrow(host, old, next, isLayered);
    if (shape) return mount({ host, origin: { since: nextStamp(), isOwn: false } }, shape, copy, name);
    if (record !== copy.record) (copy.awaited ??= []).push(record);
    return undefined;
  }
  if (!canReplace(cache, name, old, next)) return undefined;
  // One URL may spell an id as a number and another as a string.
  if (cache.rules.isIdentity(name) && String(next) === String(old)) return old;
  return shown instanceof Part ? next : share(shown, next);
}

/** The resource that an optimistic change brought in, if `next` is its id or its address. */
function confirmedBy({ cache }: Follower, shown: unknown, next: unknown): Part | undefined {
  if (!(shown instanceof Part) || !shown.record || isObject(next)) return undefined;
  const { type, id } = shown.record;
  const address = cache.identify && typeof next === 'string' ? toAddress(cache.context, next) : undefined;
  return String(next) === id || (address?.type === type && address.id === id) ? shown : undefined;
}

const withMember = (members: Members, name: string, value: unknown): Members =>
  value === undefined || Object.is(value, members[name]) ? members : { ...members, [name]: value };

function followTruth(host: Follower, copy: Copy, fields: Fields | undefined): Members {
  const { record, shape } = copy;
  const { since, isOwn } = copy.origin;
  const isDeleted = record.deletedAt > since;
  const outdate = (at: number): unknown =>
    at > host.stamp && (host.outdatedAt = Math.max(host.outdatedAt, at));
  outdate(staleAt(record));
  if (isDeleted && !isRow(copy)) {
    // Asking for what was deleted would only turn it into a 404.
    if (!isAtOrBelow(host.entry.url, record as Address)) outdate(record.deletedAt);
    else host.entry.invalidAt = Math.max(host.entry.invalidAt, record.deletedAt);
  }
  // What was frozen of it must not show in another resource that gets its id.
  if (isDeleted && isRow(copy) && !copy.hasLeft) {
    copy.hasLeft = true;
    host.freeze?.fields.delete(record);
  }
  let { truth } = copy;
  // What has come since the deletion may be another resource with the same id.
  if (isDeleted && record.stamp > record.deletedAt) return truth;
  for (const name in shape.members) {
    const next = own(fields, name);
    if (next === undefined || stampOf(record, name) <= (isOwn ? since : record.deletedAt)) continue;
    const value = show(host, copy, name, next, false);
    if (value === undefined && !isSameValue(shape.members[name], next)) outdate(broughtAt(record, name));
    // A reply with only the new one's id must not bring the old one back until the refetch.
    truth = withMember(truth, name, value === undefined ? confirmedBy(host, copy.shown[name], next) : value);
  }
  return truth;
}

/** A copy's own reply may be newer than its record, and a layer that agrees with the record must still show in it. */
function withOwnValues({ record, shape, origin }: Copy, fields: Fields | undefined): Fields | undefined {
  const isNewer = ([name, value]: [string, unknown]): boolean =>
    !isObject(value) && value !== own(fields, name) && stampOf(record, name) < origin.since;
  const newer = origin.isOwn && fields ? Object.entries(shape.members).filter(isNewer) : [];
  return newer.length ? { ...fields, ...Object.fromEntries(newer) } : fields;
}

/** Brings a copy up to date with its record, within the shape that its own reply had. */
export function follow(host: Follower, copy: Copy): void {
  const { record, awaited = [], truth: oldTruth, shown: oldShown } = copy;
  if (copy.awaited) copy.awaited = undefined;
  const fields = frozenFields(host, record) ?? record.fields;
  let shown = (copy.truth = followTruth(host, copy, fields));
  const base = record.layers && withOwnValues(copy, fields);
  const layered = record.layers && withLayers(record, base);
  for (const name in layered && copy.shape.members) {
    const next = own(layered, name);
    if (next !== own(base, name)) shown = withMember(shown, name, show(host, copy, name, next, true));
  }
  copy.shown = shown;

  for (const each of awaited) unsubscribe(host, each, copy);
  for (const each of (copy as Part).awaited ?? []) subscribe(host, each, copy);
  for (const name in oldShown) {
    const [wasTrue, wasShown] = [oldTruth[name], oldShown[name]];
    const isTrue = copy.truth[name];
    for (const part of wasTrue === wasShown ? [wasTrue] : [wasTrue, wasShown])
      if (part instanceof Part && part !== isTrue && part !== shown[name]) unmount(host, part);
    host.isRelinked ||= isTrue instanceof Part && isTrue !== wasTrue;
  }
  markChanged(copy);
}
