import { isObject, isPlainObject, own, put, type Members } from '../../data/objects';
import { share } from '../../data/share';

/** A resource identifier as sent: its id may be a number, and it may have meta. */
export interface Ref {
  type: string;
  id: string | number;
  meta?: unknown;
}

/** A relationship's value before it is linked. A class, so that no attribute can pass for one. */
export class Linkage {
  declare readonly data: Ref | Ref[] | null;
  /** A write of this client made it, so it shows even before the cache has its members. */
  declare isWritten?: boolean;
  /** It also named resources by `lid`, which `data` leaves out. */
  declare hasLocalIds?: boolean;
  /** How many repairs in a row led to the reply that brought it. */
  declare round?: number;

  constructor(data: Ref | Ref[] | null) {
    this.data = data;
  }
}

/** A flat resource whose relationships are still `Linkage`s. */
export interface UnlinkedResource extends Members {
  type: string;
  id?: string;
}

export function hasType(value: unknown): value is Members & { type: string } {
  return isObject(value) && typeof value.type === 'string';
}

/** A class instance passes, since `parseJson` may have made it of a big integer. */
export function isId(id: unknown): boolean {
  return (
    typeof id === 'string' || (id !== undefined && id !== null && !isPlainObject(id) && !Array.isArray(id))
  );
}

export function isRef(value: unknown): value is Ref {
  return hasType(value) && isId(value.id);
}

export function refsOf({ data }: Linkage): Ref[] {
  return Array.isArray(data) ? data : data ? [data] : [];
}

export function identifierOf({ type, id }: Ref): { type: string; id: string } {
  return { type, id: String(id) };
}

function isSameLinkage(first: Linkage, second: Linkage): boolean {
  const [firsts, seconds] = [refsOf(first), refsOf(second)];
  return (
    Array.isArray(first.data) === Array.isArray(second.data) &&
    firsts.length === seconds.length &&
    firsts.every(
      ({ type, id }, index) => type === seconds[index]!.type && `${id}` === `${seconds[index]!.id}`,
    )
  );
}

export function isSameValue(old: unknown, next: unknown): boolean {
  if (next instanceof Linkage) return old instanceof Linkage && isSameLinkage(old, next);
  return Object.is(share(old, next), old);
}

/** Merges two copies of `$relationships` by member, since one may have links and the other linkage. */
export function mergeRelationships(old: unknown, next: unknown): Members {
  const merged: Members = { ...(old as object) };
  for (const [name, sent] of Object.entries(next ?? {})) {
    const before = own(merged, name);
    put(merged, name, isPlainObject(before) && isPlainObject(sent) ? { ...before, ...sent } : sent);
  }
  return merged;
}

/** Whether it says more than which resource it is. */
export function hasFields(resource: Members | undefined): boolean {
  for (const name in resource) if (name !== 'id' && name !== 'type') return true;
  return false;
}
