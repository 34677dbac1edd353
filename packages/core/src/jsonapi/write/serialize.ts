import { put, type Members } from '../../data/objects';
import { hasType, identifierOf, isId, isRef, Linkage, type Ref } from '../document/linkage';
import { guessWireName, renameKeys, spellingOf, type Vocabulary } from '../document/names';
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

export function toIdentifiers(name: string, value: unknown): Identifier | Identifier[] | null {
  if (value === null) return null;
  if (![value].flat().every(isRef)) {
    throw new TypeError(`The relationship "${name}" must hold { type, id } objects, or null`);
  }
  return Array.isArray(value) ? value.map(identifierOf) : identifierOf(value as Ref);
}

/** Marks a field as a relationship where nothing else shows that it is one: `rel(null)`, `rel([])`. */
export function rel(targets: RelationshipTarget | readonly RelationshipTarget[] | null): Relationship {
  return new Linkage(toIdentifiers('rel()', targets)) as unknown as Relationship;
}

export function serializeWith(
  resource: unknown,
  options: JsonApiOptions,
  vocabulary?: Vocabulary,
): Serialized {
  if (!hasType(resource) || !resource.type) throw new TypeError('A resource to serialize needs a "type"');
  const { type, id, ...fields } = resource;
  const data: Serialized['data'] = isId(id) ? { type, id: String(id) } : { type };
  const innerKey = (key: string): string =>
    vocabulary?.innerKeys.get(key) ?? guessWireName(key, options.case);

  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined || name[0] === '$') continue;
    const spelling = spellingOf(vocabulary, name);
    const wire = spelling?.wire ?? guessWireName(name, options.case);
    const holdsRefs = Array.isArray(value) ? value.length > 0 && value.every(isRef) : isRef(value);
    if (value instanceof Linkage || (spelling?.isRelationship ?? holdsRefs)) {
      const linkage = value instanceof Linkage ? value.data : toIdentifiers(name, value);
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
