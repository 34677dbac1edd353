import type { Members } from '../../data/objects';
import type { Address } from './addresses';
import { matchList, matchStart, matchWhole, textIn, typeOf, type Names, type Template } from './templates';

/** Somewhere in a reply where a template's resources go. */
export class Place {
  /** At a resource's own URL, the one id that counts. */
  readonly onlyId: string | undefined;
  /** The earlier names that the request's URL gives, and those that it only may. */
  readonly #given: Names;
  readonly #guessed: Names;
  /** The `type` of all its resources, where the URL gives every earlier name. */
  readonly #type: string | undefined;

  /** `segments` are those of the request's path, and `names` those that a whole pattern found there. */
  constructor(
    readonly template: Template,
    segments: string[],
    names?: Names,
  ) {
    const parent = template.lists[0]!;
    const start = matchStart(parent, segments);
    // Only part of the parent list is a guess: `/projects/search` names no project.
    const given = new Map([...(start.count === parent.segments.length ? start.names : []), ...(names ?? [])]);
    this.onlyId = given.get('');
    this.#given = given;
    this.#guessed = start.names;
    this.#type = typeOf(template, (name) => given.get(name));
  }

  addressOf(object: Members): Address | undefined {
    const id = textIn(object, this.template.field);
    if (id === undefined || id !== (this.onlyId ?? id)) return undefined;
    const type = this.#type ?? this.#typeOf(object);
    return type === undefined ? undefined : { type, id };
  }

  #typeOf(object: Members): string | undefined {
    const { template } = this;
    const inObject = (name: string): string | undefined =>
      name === template.field ? undefined : textIn(object, name);
    return typeOf(template, (name) => this.#given.get(name) ?? inObject(name) ?? this.#guessed.get(name));
  }
}

/** What the reply of a URL may be, lists first. */
export function placesAt(templates: Template[], segments: string[]): Place[] {
  const placesBy = (match: (template: Template) => Names | undefined): Place[] =>
    templates.flatMap((template) => {
      const names = match(template);
      return names ? new Place(template, segments, names) : [];
    });
  return [
    ...placesBy((template) => matchList(template, segments)),
    ...placesBy(({ own }) => matchWhole(own, segments)),
  ];
}

export function addressIn(places: Place[], object: Members): Address | undefined {
  for (const place of places) {
    const address = place.addressOf(object);
    if (address) return address;
  }
}
