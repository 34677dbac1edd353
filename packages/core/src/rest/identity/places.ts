import type { Members } from '../../data/objects';
import type { Address } from './addresses';
import { matchList, matchStart, matchWhole, textIn, typeOf, type Names, type Template } from './templates';

/** Somewhere in a reply where a template's resources go. */
export interface Place {
  template: Template;
  /** At a resource's own URL, the one id that counts. */
  onlyId: string | undefined;
  addressOf(object: Members): Address | undefined;
}

/** `segments` are those of the request's path, and `names` those that a whole pattern found there. */
export function placeOf(template: Template, segments: string[], names?: Names): Place {
  const parent = template.lists[0]!;
  const start = matchStart(parent, segments);
  // Only part of the parent list is a guess: `/projects/search` names no project.
  const isBelowParent = start.count === parent.segments.length;
  const fromUrl = (name: string): string | undefined =>
    names?.get(name) ?? (isBelowParent ? start.names.get(name) : undefined);
  const commonType = typeOf(template, fromUrl);
  const onlyId = names?.get('');
  return {
    template,
    onlyId,
    addressOf(object) {
      const id = textIn(object, template.field);
      if (id === undefined || id !== (onlyId ?? id)) return undefined;
      const type =
        commonType ??
        typeOf(
          template,
          (name) =>
            fromUrl(name) ??
            (name === template.field ? undefined : textIn(object, name)) ??
            start.names.get(name),
        );
      return type === undefined ? undefined : { type, id };
    },
  };
}

/** What the reply of a URL may be, lists first. */
export function placesAt(templates: Template[], segments: string[]): Place[] {
  const placesBy = (match: (template: Template) => Names | undefined): Place[] =>
    templates.flatMap((template) => {
      const names = match(template);
      return names ? placeOf(template, segments, names) : [];
    });
  return [
    ...placesBy((template) => matchList(template, segments)),
    ...placesBy(({ own }) => matchWhole(own, segments)),
  ];
}

export function addressIn(places: Iterable<Place>, object: Members): Address | undefined {
  for (const place of places) {
    const address = place.addressOf(object);
    if (address) return address;
  }
}
