import { camelCase } from '../document/names';

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function pairsOf(url: string): [name: string, value: string][] {
  const [, query] = url.split('?');
  return (query?.split('&') ?? []).map((pair) => pair.split('=').map(decode) as [string, string]);
}

/** The field names in a text such as `-comments.created_at`. */
const namesIn = (text = ''): string[] => text.match(/[\p{L}\d][\p{L}\d_-]*/gu)?.map(camelCase) ?? [];

/** The part of a filter's value that names fields. Elsewhere a value is what to look for, and may be any word. */
function fieldsInFilter(name: string, value = ''): string {
  // Drupal's `filter[a][condition][path]=tags.name`, and an expression such as `filter=has(tags)`.
  if (/\[(path|name|field)]$/.test(name) && name.includes('][')) return value;
  // In JSON, the keys name fields, and so does a `name`: `[{"name":"tags","op":"any"}]`.
  if (/^\[?\s*\{/.test(value))
    return [...value.matchAll(/"(?:path|name|field)"\s*:\s*"([^"]*)"|"([^"]*)"\s*:/g)]
      .map(([, named, key]) => named ?? key)
      .join();
  return /[(=]/.test(value) ? value.replace(/'[^']*'|"[^"]*"/g, '') : '';
}

/** The names that a URL's filters, pages and sorts mention. A to-many of such a name may be only part of the whole. */
export function narrowedNames(url: string): Set<string> | undefined {
  const names = pairsOf(url).flatMap(([name, value]) => {
    const [family] = /^(filter|page|sort|order)(?![a-z])/i.exec(name) ?? [];
    if (!family) return [];
    const inValue = /^filter/i.test(family) ? fieldsInFilter(name, value) : value;
    return [...namesIn(name.slice(family.length)), ...namesIn(inValue)];
  });
  return names.length ? new Set(names) : undefined;
}

/** The paths of a URL's `include`, each as its names. */
export function includedPaths(url: string): string[][] {
  return pairsOf(url).flatMap(([name, value = '']) =>
    name === 'include' ? value.split(',').map(namesIn) : [],
  );
}

/** What a URL such as `/articles/1/author` or `/articles/1/relationships/author` may be the relationship of. */
export interface RelatedUrl {
  /** The path of the resource, and its last two segments. */
  path: string;
  folder: string;
  id: string;
  name: string;
  /** It is the relationship's own URL, which takes writes. */
  isLinkage: boolean;
}

export function parseRelatedUrl(url: string): RelatedUrl | undefined {
  const segments = url.split('?', 1)[0]!.replace(/\/$/, '').split('/');
  const name = segments.pop()!;
  const isLinkage = segments.at(-1) === 'relationships';
  if (isLinkage) segments.pop();
  const [folder, id] = segments.slice(-2).map(decode);
  if (!folder || !id) return undefined;
  return { path: segments.join('/'), folder, id, name: camelCase(decode(name)), isLinkage };
}
