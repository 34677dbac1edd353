import { itemsOf } from '../../data/few';
import { own, type Members } from '../../data/objects';
import type { ResourceRecord } from '../../records/record';
import { findRecord, realId } from '../../records/record-cache';
import { pathBelow } from '../../records/resource-path';
import { currentId, rowKeyOf, temporaryId } from '../../records/temporary-ids';
import { select } from '../../store/store';
import { encode } from '../../url/encode';
import { toSelector, type Match } from '../../url/match';
import { toSegment } from '../../url/path';
import { canonicalUrl, pathOf } from '../../url/request';
import type { RestCache } from '../cache/cache';
import type { Part } from '../cache/parts';
import type { Tree } from '../cache/tree';
import { toAddress, type Address } from '../identity/addresses';
import { BodyReader } from '../identity/read-body';
import {
  fill,
  matchList,
  matchWhole,
  segmentsOf,
  templateOf,
  textIn,
  typeOf,
  type Names,
  type Template,
} from '../identity/templates';
import { listsOf } from './stale-after';

const isListed = ({ parent }: Part): boolean =>
  !!parent && !parent.record && (!!parent.shape.listOf || isListed(parent));

/** Where the resources of one collection live. */
export class Route {
  /** The path of its list. */
  readonly list: string;
  /** A final slash, which Django wants, and a query go with every write. */
  readonly ending: string;
  /** The member that holds a resource's id. */
  readonly field: string;
  readonly #template: Template | undefined;

  constructor(
    readonly cache: RestCache,
    url: string,
  ) {
    this.list = pathOf(canonicalUrl(cache.context, url));
    const segments = segmentsOf(this.list);
    const template = (this.#template = cache.templates.find((each) => matchList(each, segments)));
    if (!template && !cache.identify)
      throw new TypeError(
        `collection(): "${url}" is no template's parent list, and restApi() does not list it`,
      );
    const [ending] = /\/?(\?.*)?$/.exec(url)!;
    this.ending = template?.hasFinalSlash ? ending.replace(/^\/?/, '/') : ending;
    this.field = template?.field ?? 'id';
  }

  /** Read each time, since the list may be below a temporary id. */
  #path(): string {
    return this.list.replace(/[^/]+/g, (segment) => realId(this.cache, segment));
  }

  #names(): Names {
    return matchList(this.#template!, segmentsOf(this.#path())) ?? new Map<string, string>();
  }

  /** The `type` of its resources, unless they have several. */
  #type(): string | undefined {
    if (!this.#template) return toAddress(this.cache.context, `${this.#path()}/_`).type;
    const names = this.#names();
    return typeOf(this.#template, (name) => names.get(name));
  }

  /** The types in the cache that its template has. */
  #knownTypes(): string[] {
    const { records, templates } = this.cache;
    return this.#template
      ? [...records.keys()].filter((type) => templateOf(templates, type) === this.#template)
      : [];
  }

  /** A row that carries its own address may have no other id, so that address stands for one. */
  #idIn(given: string | number): string {
    const text = String(given);
    const address = !this.#template && text.includes('/') ? toAddress(this.cache.context, text) : undefined;
    return address && address.type === this.#type() ? address.id : text;
  }

  /** The temporary id that a create's `draft` asks for: in its field, or else at the end of its own address. */
  draftId(draft: Members | undefined): unknown {
    const id = own(draft, this.field);
    if (id !== undefined || !draft || this.#template) return id;
    const url = new BodyReader(this.cache, { url: this.list, method: 'POST', body: undefined }).nameOf(draft);
    const last = url && this.#idIn(url);
    return last && last !== url ? this.asValue(last) : undefined;
  }

  keyOf(given: string | number): string {
    const id = this.#idIn(given);
    return rowKeyOf(this.cache, this.#type() ?? this.find(id)?.type ?? '', id);
  }

  /** Rows that carry their own address may live elsewhere than below their list. */
  #typeOfRow(id: string): string | undefined {
    const { context } = this.cache;
    const real = realId(this.cache, id);
    for (const { source } of select(context, toSelector(context, { list: this.list }))) {
      for (const [record, copies] of (source as Tree | undefined)?.copies ?? [])
        if (record.id === real && [...itemsOf(copies)].some(isListed)) return record.type;
    }
  }

  /** Where the list does not say whose a resource is, its fields do, or else the one cached resource with that id. */
  find(given: string | number, fields?: Members, isNew?: boolean): Address | undefined {
    const { cache } = this;
    const text = this.#idIn(given);
    let type = this.#type();
    if (type === undefined) {
      const names = this.#names();
      const cached = isNew
        ? []
        : this.#knownTypes().filter((each) => cache.records.get(each)!.has(realId(cache, text)));
      type =
        cached.length === 1
          ? cached[0]
          : typeOf(this.#template!, (name) => names.get(name) ?? textIn(fields ?? {}, name));
    }
    if (type === undefined) return undefined;
    if (!this.#template && !isNew && !findRecord(cache, { type, id: text }))
      type = this.#typeOfRow(text) ?? type;
    // Its parent's temporary id may have been replaced since it was made.
    const creation = cache.creations.get(text);
    if (creation && !creation.id && !isNew && templateOf(cache.templates, creation.type) === this.#template)
      type = creation.type;
    return { type, id: isNew ? text : currentId(cache, type, text) };
  }

  locate(given: string | number, fields?: Members, isNew?: boolean): Address & { path: string } {
    const template = this.#template;
    toSegment(given, `collection(): the id for "${this.list}"`);
    const address = this.find(given, fields, isNew);
    if (!address)
      throw new TypeError(
        `collection(): "${this.list}" and the id ${given} do not fill ${template!.start}{${this.field}}`,
      );
    if (!template) {
      const isElsewhere = address.type !== this.#type() && address.type.endsWith('/');
      const folder = isElsewhere ? pathOf(encodeURI(address.type).replaceAll('%252F', '%2F')) : this.list;
      const path = `${folder}/${pathBelow(this.cache.context, folder, address.id)}`;
      return { ...(address.id.includes('/') ? toAddress(this.cache.context, path) : address), path };
    }
    const names = matchWhole(template.own, `${address.type}_`.split('/'))!;
    const start = fill(template.start, (name) => encode(names.get(name)!.replaceAll('%2F', '/')))!;
    return { ...address, path: start + encode(address.id) };
  }

  records(): ResourceRecord[] {
    const type = this.#type();
    return (type === undefined ? this.#knownTypes() : [type]).flatMap((each) => [
      ...(this.cache.records.get(each)?.values() ?? []),
    ]);
  }

  lists(): Match[] {
    return this.#template ? listsOf(this.#template, this.#names()) : [{ list: this.list }];
  }

  #hasTextIds(): boolean {
    for (const type of [this.#type() ?? '', ...this.#knownTypes()]) {
      for (const { fields, stamp, variants } of this.cache.records.get(type)?.values() ?? []) {
        const [other] = variants?.values() ?? [];
        const id = (stamp ? fields : other?.stamp ? other.fields : undefined)?.[this.field];
        if (id !== undefined) return typeof id === 'string';
      }
    }
    return false;
  }

  /** An id as the resources' own field has it. */
  asValue(id: string): string | number {
    return !this.#hasTextIds() && String(Number(id)) === id ? Number(id) : id;
  }

  /** One that the app's schema accepts. `wanted` is the app's own, which may be in use by another create. */
  temporaryId(wanted: unknown): string | number {
    const creation = this.cache.creations.get(String(wanted));
    const isId = typeof wanted === 'number' || (typeof wanted === 'string' && wanted !== '');
    const isFree =
      isId &&
      (!creation || creation.id !== undefined || creation.failure) &&
      !this.records().some(({ id, fields }) => fields && id === String(wanted));
    if (isFree) return wanted;
    return (isId ? typeof wanted === 'string' : this.#hasTextIds())
      ? temporaryId()
      : -Math.floor(1e14 + Math.random() * 8e14);
  }
}
