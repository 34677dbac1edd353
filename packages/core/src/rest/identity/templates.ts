import { own, type Members } from '../../data/objects';
import { decode } from '../../url/encode';
import { canonicalUrl, isAbsolute, pathOf, type UrlRules } from '../../url/request';
import type { Templates } from '../types';
import { plainPath } from './addresses';

/** The values that a URL gives to a template's names. */
export type Names = Map<string, string>;

/** A path with names in braces. */
export interface Pattern {
  path: string;
  segments: { matcher: RegExp; names: string[] }[];
}

export interface Template {
  /** The name that ends it. */
  field: string;
  /** All that comes before the field. */
  start: string;
  /** In it, the field has the empty name, since an earlier one may be spelled the same. */
  own: Pattern;
  /** The parent list, and the listed URLs. */
  lists: Pattern[];
  members: string[];
  hasFinalSlash: boolean;
}

export const NAME = /\{([^{}]*)\}/g;

export const escapeRegExp = (text: string): string => text.replace(/[^\w/]/g, '\\$&');

const isUrl = (text: string): boolean => text.includes('/');

export function checkTemplates(templates: Templates): void {
  for (const [template, listed] of Object.entries(templates)) {
    const refuse = (fault: string): never => {
      throw new TypeError(`restApi(): the template "${template}" ${fault}`);
    };
    if (!/^[^?#]*\{[^{}/]+\}\/?$/.test(template)) refuse('must end in a field, as /tickets/{id} does');
    if (!Array.isArray(listed) || !listed.every((each) => each && typeof each === 'string'))
      refuse('needs an array of URLs and member names');
    for (const url of [template, ...listed.filter(isUrl)])
      if (/[{}]/.test(url.replace(/\{[^{}/]+\}/g, ''))) refuse(`has a stray brace in "${url}"`);
  }
}

function toPattern(path: string): Pattern {
  const segments = path.split('/').map((segment) => {
    const parts = segment.split(NAME);
    const source = parts.map((part, index) => (index % 2 ? '(.+)' : escapeRegExp(decode(part)))).join('');
    return { matcher: new RegExp(`^${source}$`, 's'), names: parts.filter((_part, index) => index % 2) };
  });
  return { path, segments };
}

export function compileTemplates(rules: UrlRules, templates: Templates): Template[] {
  const spell = (url: string): string =>
    pathOf(canonicalUrl(rules, isAbsolute(url) ? url : url.replace(/^\/?/, '/')));
  return Object.entries(templates).map(([written, listed]) => {
    const path = spell(written);
    const start = path.slice(0, path.lastIndexOf('{'));
    return {
      field: decode(path.slice(start.length + 1, -1)),
      start,
      own: toPattern(`${start}{}`),
      lists: [path.slice(0, path.lastIndexOf('/')), ...listed.filter(isUrl).map(spell)].map(toPattern),
      members: listed.filter((each) => !isUrl(each)),
      hasFinalSlash: written.endsWith('/'),
    };
  });
}

export const segmentsOf = (url: string): string[] => pathOf(url).split('/').map(decode);

/** Reads names for as long as the segments fit. `count` says how many did. */
export function matchStart(pattern: Pattern, segments: string[]): { names: Names; count: number } {
  const found: Names = new Map();
  let count = 0;
  for (const { matcher, names } of pattern.segments) {
    const values = count < segments.length && matcher.exec(segments[count]!);
    if (!values) break;
    names.forEach((name, index) => found.set(name, values[index + 1]!));
    count++;
  }
  return { names: found, count };
}

export function matchWhole(pattern: Pattern, segments: string[]): Names | undefined {
  if (pattern.segments.length !== segments.length) return undefined;
  const { names, count } = matchStart(pattern, segments);
  return count === segments.length ? names : undefined;
}

/** The names of a URL that is the template's parent list, or one that it lists. */
export function matchList({ lists }: Template, segments: string[]): Names | undefined {
  return lists.map((list) => matchWhole(list, segments)).find(Boolean);
}

/** The text of a value that can stand in a URL. */
export function textIn(object: Members, name: string): string | undefined {
  const value = own(object, name);
  const kind = typeof value;
  return kind === 'number' || kind === 'bigint' || (kind === 'string' && value) ? String(value) : undefined;
}

/** Gives nothing if a name has no value. */
export function fill(path: string, valueOf: (name: string) => string | undefined): string | undefined {
  let isWhole = true;
  const filled = path.replace(NAME, (_braces, name: string) => valueOf(name) ?? ((isWhole = false), ''));
  return isWhole ? filled : undefined;
}

/** The `type` of the template's resources that have these earlier names. */
export function typeOf(
  { start }: Template,
  valueOf: (name: string) => string | undefined,
): string | undefined {
  return fill(plainPath(start), (name) => valueOf(name)?.replaceAll('/', '%2F'));
}

/** The template that resources of that `type` have. */
export function templateOf(templates: Template[], type: string): Template | undefined {
  return templates.find(({ own }) => matchWhole(own, `${type}_`.split('/')));
}
