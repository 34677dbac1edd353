import { isObject, isPlainObject, put, type Members } from '../../data/objects';
import { LimitError, toError } from '../../errors/errors';
import { report, type Events } from '../../events/events';
import type { RequestSummary, UrlRules } from '../../url/request';
import type { Identify } from '../types';
import { toAddress, type Address } from './addresses';
import { Holder, unwrap } from './holder';
import { addressIn, Place, placesAt } from './places';
import { segmentsOf, type Template } from './templates';

/** How one client tells resources from other objects. */
export interface IdentityRules {
  context: Events & UrlRules;
  /** Empty where there is `identify`. */
  templates: Template[];
  identify: Identify | undefined;
  envelope: readonly string[];
  /** The templates of each listed member. */
  members: Map<string, Template[]>;
}

/** Beyond what a reply may have, so that only a cycle in the app's own data gets here. */
const MOST_DEPTH = 600;

const NOWHERE: Place[] = [];

/** Finds the resources in the JSON of one request. */
export class BodyReader {
  /** What the body itself may be. */
  places: Place[];
  readonly #segments: string[];
  readonly #memberPlaces = new Map<string, Place[]>();
  /** The first list that it read. */
  #list: { places: Place[]; key: string | undefined } | undefined;
  #hasFailed = false;

  constructor(
    readonly rules: IdentityRules,
    readonly request: RequestSummary & { lists?: string[] | undefined },
    readonly envelope = rules.envelope,
  ) {
    // A server may link to a list's later pages under another path.
    const paths = [request.url, ...(request.lists ?? [])].map((url) => segmentsOf(url.split('#')[0]!));
    this.#segments = paths.find((path) => placesAt(rules.templates, path).length) ?? paths[0]!;
    this.places = placesAt(rules.templates, this.#segments);
  }

  /** Gives a `Holder`, or the body itself if it has no place for a resource. */
  read(body: unknown): unknown {
    return isObject(body) ? this.#read(body, this.places, undefined, 0, true) : body;
  }

  /** The members of an object that is known to be a resource. */
  readFields(object: Members): Members {
    return this.#readMembers(object, NOWHERE, 0, false);
  }

  /** The URL of a row of this reply, also after a builder or an updater has copied it. */
  nameOf = (row: unknown): string | undefined => {
    const { places = NOWHERE, key } = this.#list ?? {};
    try {
      const address = isPlainObject(row) ? this.#addressOf(row, places, key) : undefined;
      return address && address.type + address.id;
    } catch {
      // The app's function expects what the server sent, and this may be a draft or a builder's output.
      return undefined;
    }
  };

  #addressOf(object: Members, places: Place[], key: string | undefined): Address | undefined {
    const { identify, context } = this.rules;
    if (!identify) return places.length ? addressIn(places, object) : undefined;
    const url = identify(object, { url: this.request.url, key });
    return url && typeof url === 'string' ? toAddress(context, url) : undefined;
  }

  #placesOf(member: string): Place[] | undefined {
    const templates = this.rules.members.get(member);
    if (!templates) return undefined;
    let places = this.#memberPlaces.get(member);
    if (!places)
      this.#memberPlaces.set(member, (places = templates.map((each) => new Place(each, this.#segments))));
    return places;
  }

  /** `isOuter` is true outside every resource and array. */
  #read(value: Members, places: Place[], key: string | undefined, depth: number, isOuter: boolean): unknown {
    if (depth > MOST_DEPTH)
      throw new LimitError('the data holds itself, or is nested too deep', this.request);
    if (Array.isArray(value)) return this.#readRows(value, places, key, depth, isOuter);
    if (!isPlainObject(value)) return value;
    let address: Address | undefined;
    try {
      address = this.#addressOf(value, places, key);
    } catch (cause) {
      if (!this.#hasFailed) report(this.rules.context, toError(cause), this.request);
      this.#hasFailed = true;
    }
    const members = this.#readMembers(value, address ? NOWHERE : places, depth, isOuter && !address);
    if (address) return new Holder(members, address, value);
    if (members === value) return value;
    const wraps = this.envelope.find((name) => unwrap(members[name]));
    return Object.assign(new Holder(members, undefined, value), { wraps });
  }

  #readMembers(object: Members, wrapped: Place[], depth: number, isOuter: boolean): Members {
    let members = object;
    for (const name in object) {
      const value = object[name];
      if (!isObject(value)) continue;
      const places =
        this.#placesOf(name) ?? (wrapped.length && this.envelope.includes(name) ? wrapped : NOWHERE);
      const read = this.#read(value, places, name, depth + 1, isOuter);
      if (read !== value) put(members === object ? (members = { ...object }) : members, name, read);
    }
    return members;
  }

  #readRows(
    rows: unknown[],
    given: Place[],
    key: string | undefined,
    depth: number,
    isOuter: boolean,
  ): unknown {
    // A resource's own URL has no rows.
    const places = given.length ? given.filter(({ onlyId }) => onlyId === undefined) : given;
    let members = rows;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const read = isObject(row) ? this.#read(row, places, key, depth + 1, false) : row;
      if (isObject(row) && read !== row)
        (members === rows ? (members = rows.slice()) : members)[index] = read;
    }
    // An empty list is where a create may show its row.
    const isList =
      isOuter && (places.length > 0 || (!!this.rules.identify && (members !== rows || !rows.length)));
    if (isList && (!this.#list || (this.rules.identify && rows.length))) this.#list = { places, key };
    if (members === rows && !isList) return rows;
    const listOf = isList ? places.map(({ template }) => template) : undefined;
    return Object.assign(new Holder(members as unknown as Members, undefined, rows), { listOf });
  }
}
