import { isObject, put, type Members } from '../../data/objects';
import { isId, isRef, Linkage, type UnlinkedResource } from './linkage';
import { learn, learnInnerKey, renameKeys, TAKEN_NAME, type Spelling, type Vocabulary } from './names';

const NO_MEMBERS: Members = {};

// PHP sends an empty map as `[]`.
const membersOf = (value: unknown): Members =>
  isObject(value) && !Array.isArray(value) ? value : NO_MEMBERS;

const hasMeta = (value: unknown): boolean => isObject(value) && !!value.meta;

function hasExtras(relationship: unknown): boolean {
  if (!isObject(relationship)) return false;
  const { links, meta, data } = relationship;
  return !!links || !!meta || (Array.isArray(data) ? data.some(hasMeta) : hasMeta(data));
}

export function linkageOf(relationship: unknown): Linkage | undefined {
  const data = isObject(relationship) ? relationship.data : undefined;
  if (Array.isArray(data)) return new Linkage(data.every(isRef) ? data : data.filter(isRef));
  return data === null || isRef(data) ? new Linkage(data) : undefined;
}

const isIn = (name: string, ...places: (Members | undefined)[]): boolean =>
  places.some((members) => members && Object.hasOwn(members, name));

/** Turns a resource object into one flat object. It shares values with the input, and never changes them. */
export function flatten(
  resource: Members & { type: string },
  vocabulary: Vocabulary,
  isDeep: boolean | undefined,
): UnlinkedResource {
  const { type, id, meta, links } = resource;
  const attributes = membersOf(resource.attributes);
  const relationships = membersOf(resource.relationships);
  const fields: UnlinkedResource = isId(id) ? { id: String(id), type } : { type };
  let asSent: Members | undefined;
  for (const wire in relationships) if (wire[0] !== '@' && hasExtras(relationships[wire])) asSent ??= {};

  // Where two names meet, the one already in camelCase, or else the first, has it.
  const freeName = ({ name, wire }: Spelling): string => {
    let free = isIn(name, fields, asSent, attributes, relationships) ? wire : name;
    while (TAKEN_NAME.test(free) || isIn(free, fields, asSent)) free += '_';
    return free;
  };

  // A new name may contest one that was already placed, so learn them all and start again.
  const relearn = (): UnlinkedResource => {
    for (const members of [attributes, relationships]) for (const wire in members) learn(vocabulary, wire);
    return flatten(resource, vocabulary, isDeep);
  };

  for (const wire in attributes) {
    const spelling = vocabulary.byWire.get(wire);
    if (!spelling) return relearn();
    if (!spelling.name && wire) continue;
    const value = attributes[wire];
    put(
      fields,
      spelling.isContested ? freeName(spelling) : spelling.name,
      isDeep ? renameKeys(value, (key) => learnInnerKey(vocabulary, key), true) : value,
    );
  }

  for (const wire in relationships) {
    const spelling = vocabulary.byWire.get(wire);
    if (!spelling) return relearn();
    if (!spelling.name) continue;
    spelling.isRelationship = true;
    const linkage = linkageOf(relationships[wire]);
    const name =
      spelling.isContested || (linkage && Object.hasOwn(fields, spelling.name))
        ? freeName(spelling)
        : spelling.name;
    if (linkage) put(fields, name, linkage);
    if (asSent) put(asSent, name, relationships[wire]);
  }

  if (meta !== undefined && meta !== null) fields.$meta = meta;
  if (links !== undefined && links !== null) fields.$links = links;
  if (asSent) fields.$relationships = asSent;
  return fields;
}
