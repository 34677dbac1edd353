import { isPlainObject, put, type Members } from '../../data/objects';
import { LimitError } from '../../errors/errors';

export function camelCase(name: string): string {
  return name.replace(/[-_ ]+(.?)/gsu, (run, next: string, at: number) =>
    at && next ? next.toUpperCase() : run,
  );
}

/** The names that belong to a flat resource itself. */
export const TAKEN_NAME = /^(id|type|\$(meta|links|relationships))$/;

export function fieldNameOf(wire: string): string {
  return camelCase(TAKEN_NAME.test(wire) ? `attribute_${wire}` : wire);
}

/** Renames the keys of an object, and with `isDeep` all keys inside. Where two meet, one keeps its own. */
export function renameKeys(
  value: unknown,
  rename: (key: string) => string,
  isDeep?: boolean,
  depth = 0,
): unknown {
  if (depth > 512) throw new LimitError('a value is cyclic, or nested more than 512 levels deep');
  const inner = (item: unknown): unknown => (isDeep ? renameKeys(item, rename, true, depth + 1) : item);
  if (Array.isArray(value)) return value.map(inner);
  if (!isPlainObject(value)) return value;
  const renamed: Members = {};
  for (const key of Object.keys(value)) {
    const name = rename(key);
    put(renamed, Object.hasOwn(value, name) || Object.hasOwn(renamed, name) ? key : name, inner(value[key]));
  }
  return renamed;
}

export interface Spelling {
  wire: string;
  /** Empty for an @-member, which is ignored. */
  name: string;
  isRelationship: boolean;
  /** Another wire name of the type has the same camelCase name. */
  isContested: boolean;
}

/** How a server spells one type's fields. Each name is converted once. */
export interface Vocabulary {
  byWire: Map<string, Spelling>;
  byName: Map<string, Spelling>;
  /** The wire spelling of keys inside values, under `deep`. */
  innerKeys: Map<string, string>;
}

export type Vocabularies = Map<string, Vocabulary>;

export function vocabularyOf(vocabularies: Vocabularies, type: string): Vocabulary {
  let vocabulary = vocabularies.get(type);
  if (!vocabulary)
    vocabularies.set(type, (vocabulary = { byWire: new Map(), byName: new Map(), innerKeys: new Map() }));
  return vocabulary;
}

export function learn({ byWire, byName }: Vocabulary, wire: string): void {
  if (byWire.has(wire)) return;
  const name = wire[0] === '@' ? '' : fieldNameOf(wire);
  const rival = byName.get(name);
  const spelling = { wire, name, isRelationship: false, isContested: !!rival };
  byWire.set(wire, spelling);
  if (rival) rival.isContested = true;
  if (!rival || wire === name) byName.set(name, spelling);
}

// Keys inside values may be ids, of which there is no end.
const MOST_INNER_KEYS = 1000;

export function learnInnerKey({ innerKeys }: Vocabulary, wire: string): string {
  const name = camelCase(wire);
  if (innerKeys.size < MOST_INNER_KEYS) innerKeys.set(name, wire);
  return name;
}

export function spellingOf(vocabulary: Vocabulary | undefined, name: string): Spelling | undefined {
  return vocabulary?.byName.get(name) ?? vocabulary?.byWire.get(name);
}

export function wireNameOf(
  vocabulary: Vocabulary | undefined,
  name: string,
  style: string | undefined,
): string {
  return spellingOf(vocabulary, name)?.wire ?? guessWireName(name, style);
}

/** How to spell a name that the server has not sent. */
export function guessWireName(name: string, style: string | undefined): string {
  const taken = /^attribute(Type|Id)$/.exec(name);
  if (taken) return taken[1]!.toLowerCase();
  if (style === 'camel') return name;
  const separator = style === 'kebab' ? '-' : '_';
  // A word begins at a capital after a small letter or digit, and at the last capital of a run.
  return name.replace(/\p{Lu}+/gu, (run, at: number) => {
    const endsInWord = run.length > 1 && /\p{Ll}/u.test(name[at + run.length] ?? '');
    const words = endsInWord ? run.slice(0, -1) + separator + run.slice(-1) : run;
    return at ? separator + words.toLowerCase() : run;
  });
}
