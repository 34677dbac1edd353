import { isObject, type Members } from '../../data/objects';
import { share } from '../../data/share';
import type { Address } from './addresses';
import type { Template } from './templates';

/** A resource as one reply had it, or an array or object around some. Once read, it never changes. */
export class Holder {
  /** For an envelope around one resource, the member that leads to it. */
  declare wraps?: string | undefined;
  /** For a list that is in no resource and in no other array, the templates that its rows may have. */
  declare listOf?: Template[] | undefined;

  constructor(
    /** Its values, with a `Holder` wherever there are resources. An array's are an array. */
    readonly members: Members,
    readonly address?: Address | undefined,
    /** The JSON that it was read from, if it was. */
    readonly value?: unknown,
  ) {}
}

export type Resource = Holder & { address: Address };

export const isResource = (value: unknown): value is Resource => value instanceof Holder && !!value.address;

export const copyMembers = (members: Members): Members =>
  (Array.isArray(members) ? members.slice() : { ...members }) as Members;

/** The resource that a value is, or that envelopes wrap. */
export function unwrap(value: unknown): Resource | undefined {
  if (isResource(value)) return value;
  return value instanceof Holder && value.wraps !== undefined
    ? unwrap(value.members[value.wraps])
    : undefined;
}

/** Inner ones first, so that a resource is known by the time that another holds it. */
export function resourcesIn(value: unknown, found: Resource[] = []): Resource[] {
  if (value instanceof Holder) {
    for (const member of Object.values(value.members)) resourcesIn(member, found);
    if (isResource(value)) found.push(value);
  }
  return found;
}

/** Resources compare by their address, and with `isDeep` by their fields too. */
export function isSameValue(old: unknown, next: unknown, isDeep?: boolean): boolean {
  if (Object.is(old, next)) return true;
  if (!(old instanceof Holder) || !(next instanceof Holder)) return isObject(old) && share(old, next) === old;
  if (old.address?.id !== next.address?.id || old.address?.type !== next.address?.type) return false;
  if (old.address && !isDeep) return true;
  const names = Object.keys(next.members);
  return (
    names.length === Object.keys(old.members).length &&
    names.every((name) => isSameValue(old.members[name], next.members[name], isDeep))
  );
}
