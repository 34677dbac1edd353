import { isPlainObject, put, type Members } from '../../data/objects';
import { hasType, isId, isRef, Linkage } from '../document/linkage';
import { guessWireName, renameKeys, spellingOf, type Vocabularies } from '../document/names';
import { checkJsonApiOptions } from '../options';
import type { Identifier, JsonApiOptions, Serialized } from '../types';

declare const relationshipBrand: unique symbol;

/** A value marked by `rel()`. */
export interface Relationship {
  readonly [relationshipBrand]: true;
}

/** A resource, or just its type and id. */
export interface RelationshipTarget {
  type: string;
  id: string | number;
}

/** What a write may link to. `meta` is sent with it, and `lid` names a resource that the same request creates. */
export type TargetInput =
  | RelationshipTarget
  | (RelationshipTarget & { lid?: string; meta?: object })
  | { type: string; lid: string; meta?: object };

const isTarget = (value: unknown): value is TargetInput =>
  isRef(value) || (hasType(value) && typeof value.lid === 'string');

const IDENTIFIER_MEMBER = /^(type|id|lid|meta)$/;

/** A flat resource may have attributes named `lid` or `meta`, which are no part of its identifier. */
function toIdentifier(target: TargetInput, vocabularies: Vocabularies | undefined): Identifier {
  const { type, id, lid, meta } = target as Members & { type: string };
  const isBare = Object.keys(target).every((name) => IDENTIFIER_MEMBER.test(name));
  const isSent = (name: string): boolean =>
    isBare || (!!vocabularies && !spellingOf(vocabularies.get(type), name));
  return {
    type,
    ...(isId(id) && { id: String(id) }),
    ...(typeof lid === 'string' && (!isId(id) || isSent('lid')) && { lid }),
    ...(isPlainObject(meta) && isSent('meta') && { meta }),
  } as Identifier;
}

function checkTargets(name: string, value: unknown): asserts value is TargetInput | TargetInput[] | null {
  if (value !== null && ![value].flat().every(isTarget))
    throw new TypeError(
      `The relationship "${name}" must hold { type, id } or { type, lid } objects, or null`,
    );
}

export function toIdentifiers(
  name: string,
  value: unknown,
  vocabularies?: Vocabularies,
): Identifier | Identifier[] | null {
  checkTargets(name, value);
  const identify = (target: TargetInput): Identifier => toIdentifier(target, vocabularies);
  return Array.isArray(value) ? value.map(identify) : value && identify(value);
}

/** Marks a field as a relationship where nothing else shows that it is one: `rel(null)`, `rel([])`. */
export function rel(targets: TargetInput | readonly TargetInput[] | null): Relationship {
  checkTargets('rel()', targets);
  return new Linkage(
    (Array.isArray(targets) ? [...targets] : targets) as Linkage['data'],
  ) as unknown as Relationship;
}

export function serializeWith(
  resource: unknown,
  options: JsonApiOptions,
  vocabularies?: Vocabularies,
): Serialized {
  if (!hasType(resource) || !resource.type) throw new TypeError('A resource to serialize needs a "type"');
  const { type, id, ...fields } = resource;
  const vocabulary = vocabularies?.get(type);
  const data: Serialized['data'] = isId(id) ? { type, id: String(id) } : { type };
  const innerKey = (key: string): string =>
    vocabulary?.innerKeys.get(key) ?? guessWireName(key, options.case);

  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined || name[0] === '$') continue;
    const spelling = spellingOf(vocabulary, name);
    const wire = spelling?.wire ?? guessWireName(name, options.case);
    const holdsRefs = Array.isArray(value) ? value.length > 0 && value.every(isTarget) : isTarget(value);
    if (value instanceof Linkage || (spelling?.isRelationship ?? holdsRefs)) {
      const linkage = toIdentifiers(name, value instanceof Linkage ? value.data : value, vocabularies);
      put((data.relationships ??= {}) as Members, wire, { data: linkage });
    } else {
      put((data.attributes ??= {}), wire, options.deep ? renameKeys(value, innerKey, true) : value);
    }
  }
  return { data };
}

/**
 * The request document for a flat resource. `undefined` and `$` members are left out; `null` is sent.
 * It knows no server, so every name follows the option `case`.
 */
export function serialize<Flat extends { type: string; id?: string | number }>(
  resource: Flat,
  options?: JsonApiOptions,
): Serialized {
  return serializeWith(resource, checkJsonApiOptions(options));
}
