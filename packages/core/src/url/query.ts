import { isObject, isPlainObject } from '../data/objects';
import { encode } from './encode';

/** An encoded name, and the whole encoded `name=value`. */
type Pair = [name: string, text: string];

/** Text that every spelling leaves as it is. Most names and values are, and encoding them is slow. */
const PLAIN = /^[\w.-]*$/;

const encodeName = (name: string): string =>
  PLAIN.test(name) ? name : encode(name).replaceAll('%5B', '[').replaceAll('%5D', ']');

// A bare comma and an encoded one stay apart, since some servers split lists before they decode.
const encodeValue = (text: string): string => (PLAIN.test(text) ? text : text.split(',').map(encode).join());

function reencode(text: string, encodeText: (text: string) => string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(/[^,]+/g, (part) => {
    try {
      return encodeText(decodeURIComponent(part.replaceAll('+', ' ')));
    } catch {
      // Not UTF-8, so only the server knows what it means.
      return part;
    }
  });
}

function textOf(name: string, value: unknown): string {
  const text = value instanceof Date ? (value.toJSON() as string | null) : String(value ?? '');
  // A Set or a promise has no text of its own, so two different ones would share a key.
  const hasNoText = isObject(value) ? text?.startsWith('[object ') : /^(function|symbol)/.test(typeof value);
  if (text === null || hasNoText) throw new TypeError(`Option "params": "${name}" cannot go in a URL`);
  return text;
}

function addParam(
  pairs: Pair[],
  name: string,
  value: unknown,
  joinsArrays: boolean | undefined,
  depth: number,
): void {
  if (value === undefined) return;
  if (depth > 32) throw new TypeError(`Option "params": "${name}" is cyclic or nested too deeply`);
  const add = (text: string): unknown => pairs.push([encodeName(name), `${encodeName(name)}=${text}`]);

  if (Array.isArray(value) && !value.some((item) => isPlainObject(item) || Array.isArray(item))) {
    const texts = value.filter((item) => item !== undefined).map((item) => textOf(name, item));
    // To PHP and Rails such a name is a list already, and commas would make it a list of one.
    if (!joinsArrays || /\[]]?$/.test(name)) texts.map(encodeValue).forEach(add);
    else if (texts.length) add(texts.map(encode).join());
  } else if (Array.isArray(value) || isPlainObject(value)) {
    for (const [inner, item] of Object.entries(value)) {
      addParam(pairs, `${name}[${inner}]`, item, joinsArrays, depth + 1);
    }
  } else {
    add(encodeValue(textOf(name, value)));
  }
}

const familyOf = ([name]: Pair): string => name.split('[', 1)[0]!;

function groupByFamily(pairs: Pair[]): Map<string, Pair[]> {
  const families = new Map<string, Pair[]>();
  for (const pair of pairs)
    if (!families.get(familyOf(pair))?.push(pair)) families.set(familyOf(pair), [pair]);
  return families;
}

/** The query's pairs and then `given`. A name in `given` replaces the query's, and the next of its family takes that place. */
function mergePairs(query: string, given: Pair[]): Pair[] {
  const names = new Set(given.map(([name]) => name));
  const unplaced = groupByFamily(given);
  const groups = query.split('&').map((text): Pair[] => {
    const [rawName = ''] = text.split('=', 1);
    const name = reencode(rawName, encodeName);
    const pair: Pair = [
      name,
      text === rawName ? name : `${name}=${reencode(text.slice(rawName.length + 1), encode)}`,
    ];
    if (!text || !names.has(name)) return text ? [pair] : [];
    return unplaced.get(familyOf(pair))!.splice(0, 1);
  });
  return [...groups, ...unplaced.values()].flat();
}

/** Sorts by name, except that the families which `keepsOrder` picks stay in the order given. */
function toQuery(pairs: Pair[], keepsOrder: (family: string) => boolean): string {
  if (pairs.length === 1) return pairs[0]![1];
  const families = groupByFamily([...pairs].reverse());
  return [...pairs]
    .sort(([first], [second]) => (first < second ? -1 : first > second ? 1 : 0))
    .map((pair) => (keepsOrder(familyOf(pair)) ? families.get(familyOf(pair))!.pop()! : pair)[1])
    .join('&');
}

/**
 * A query in two spellings. `key` is the same for all that mean the same: sorted by name, evenly encoded.
 * `sent` is what the server gets: with no `params`, the text as it was written, which a signature may cover.
 */
export function spellQuery(
  query: string,
  params: object = {},
  joinsArrays?: boolean,
): { key: string; sent: string } {
  const given: Pair[] = [];
  for (const [name, value] of Symbol.iterator in params
    ? (params as URLSearchParams)
    : Object.entries(params)) {
    addParam(given, name, value, joinsArrays, 0);
  }
  const pairs = mergePairs(query, given);
  return {
    key: toQuery(pairs, (family) => /^(sort|order)/i.test(family)),
    sent: given.length ? toQuery(pairs, () => true) : query.replace(/[^\w!$-/:;=?@[\]~]+/g, encode),
  };
}
