import type { Client } from '../../client/types';
import { itemsOf } from '../../data/few';
import { checkOptions, demand, kindOf, OBJECT, STRING } from '../../options/check-options';
import { invalidateEntries } from '../../read/invalidate';
import { isBeingRemoved, withLayers, type RecordView, type ResourceRecord } from '../../records/record';
import { findRecord, realId } from '../../records/record-cache';
import { temporaryId } from '../../records/temporary-ids';
import { createEntry } from '../../store/entry';
import { select } from '../../store/store';
import { viewOf } from '../../store/view';
import { toJson } from '../../url/body';
import { toSelector, type Match, type NarrowedMatch } from '../../url/match';
import { path } from '../../url/path';
import { canonicalUrl, pathOf, toRequest } from '../../url/request';
import type { WriteOptions } from '../../write/types';
import { startWrite, WRITE_RULES } from '../../write/write';
import type { WritePlan } from '../../write/writes';
import { Projection } from '../cache/projection';
import type { Ref } from '../document/linkage';
import { guessWireName, spellingOf } from '../document/names';
import { cacheOf } from '../format';
import type { Resource, Serialized } from '../types';
import { planFor } from './plans';
import { serializeWith, toIdentifiers, type Relationship, type RelationshipTarget } from './serialize';

/** A field's value in a write: for a relationship, its targets' types and ids are enough. */
export type FieldInput<Value> = Value extends readonly { id: string }[]
  ? Value | readonly RelationshipTarget[]
  : Value extends { id: string }
    ? Value | RelationshipTarget
    : Value;

/** Some of a resource's fields. */
export type FieldsInput<Flat> = { [Name in keyof Flat]?: FieldInput<Flat[Name]> | Relationship | null };

export interface CreateOptions<Flat, Result = Flat> extends WriteOptions<Result> {
  /** The lists in which a row shows at once, with a temporary id. */
  into?: Match | undefined;
  /** UnlinkedResource of that row which are not sent, since the server fills them in. */
  draft?: FieldsInput<Flat> | undefined;
  /** Where in the lists the row shows. @defaultValue 'end' */
  at?: 'start' | 'end' | undefined;
}

export interface CollectionOptions {
  /** Where the resources live. @defaultValue `/${type}` */
  url?: string | undefined;
}

/** Writes resources of one type. Each write is tagged with the resource's id, and resolves to the reply's data. */
export interface Collection<Flat = Resource> {
  /** Sends a POST, then invalidates the collection's lists. Writes to the temporary id wait for the real one. */
  create<Result = Flat>(fields: FieldsInput<Flat>, options?: CreateOptions<Flat, Result>): Promise<Result>;
  /** Sends a PATCH of just these fields, which show at once in every entry. Refetches only filtered or sorted lists. */
  update<Result = Flat | null>(
    id: string | number,
    fields: FieldsInput<Flat>,
    options?: WriteOptions<Result>,
  ): Promise<Result>;
  /** Sends a DELETE. The resource leaves every list and relationship at once. */
  remove<Result = unknown>(id: string | number, options?: WriteOptions<Result>): Promise<Result>;
  /** Adds to a to-many relationship, and shows that at once. */
  addTo<Result = unknown>(
    id: string | number,
    name: keyof Flat & string,
    targets: RelationshipTarget | readonly RelationshipTarget[],
    options?: WriteOptions<Result>,
  ): Promise<Result>;
  /** Removes from a to-many relationship, and shows that at once. */
  removeFrom<Result = unknown>(
    id: string | number,
    name: keyof Flat & string,
    targets: RelationshipTarget | readonly RelationshipTarget[],
    options?: WriteOptions<Result>,
  ): Promise<Result>;
  /** The cached resource, with its optimistic changes. */
  peek(id: string | number): Flat | undefined;
  /** Invalidates every entry that shows the resource, or without an id any of the type. */
  invalidate(id?: string | number): Promise<void>;
}

const showing = (record: ResourceRecord | undefined): RecordView[] =>
  [...itemsOf(record?.views)].filter((view) => view.shows(record!));

/**
 * The writes for one type of resource. It holds no state, so it can be made anywhere.
 *
 * @example
 * const articles = collection<Article>(client, 'articles');
 * await articles.update(id, { title: 'New' });
 */
export function collection<Flat = Resource>(
  client: Client,
  type: string,
  options?: CollectionOptions,
): Collection<Flat> {
  const cache = cacheOf(client, 'collection');
  const { context } = cache;
  if (typeof type !== 'string' || !type) throw new TypeError('collection() needs the name of a type');
  const { url = path`/${type}` } = checkOptions<CollectionOptions>(options, { url: STRING });
  const list = pathOf(canonicalUrl(context, url));
  // A final slash, which Django wants, and a query go with every write.
  const [ending] = /\/?(\?.*)?$/.exec(url)!;

  function toDocument(fields: object, id: unknown): Serialized {
    if (kindOf(fields) !== OBJECT) throw new TypeError(`The fields must be an object; got ${kindOf(fields)}`);
    return serializeWith({ ...fields, type, id }, cache.options, cache.vocabularies.get(type));
  }

  function urlsChosenBy(predicate: Match): string[] {
    try {
      return select(context, toSelector(context, predicate)).map((entry) => entry.url);
    } catch {
      // The write's own use of it reports that.
      return [];
    }
  }

  function writeTo(
    id: string | number,
    method: string,
    below: string,
    body: unknown,
    given: WriteOptions | undefined,
    planOf: (ref: Ref, resourcePath: string) => WritePlan,
  ): Promise<never> {
    // One queue for the resource and its relationships, so that they reach the server in the order shown.
    const queue = list + path`/${id === undefined || id === null ? id : realId(cache, id)}`;
    const ref = { type, id: realId(cache, id) };
    const writeOptions = checkOptions(given, WRITE_RULES, { tag: ref.id });
    return startWrite(context, method, queue + below + ending, body, writeOptions, {
      queue,
      ...planOf(ref, queue),
    }) as Promise<never>;
  }

  const changeMembers =
    (isAdding: boolean): Collection<Flat>['addTo'] =>
    (id, name, targets, given) => {
      const wire =
        spellingOf(cache.vocabularies.get(type), name)?.wire ?? guessWireName(name, cache.options.case);
      const members = [toIdentifiers(name, targets) ?? []].flat();
      const below = path`/relationships/${wire}`;
      return writeTo(
        id,
        isAdding ? 'POST' : 'DELETE',
        below,
        { data: members },
        given,
        (ref, resourcePath) => ({
          ...planFor(cache, { ...ref, kind: isAdding ? 'addTo' : 'removeFrom', name, members }),
          invalidates: [resourcePath + below, resourcePath + path`/${wire}`],
        }),
      );
    };

  return {
    create<Result>(fields: object, given?: object) {
      const rules = { ...WRITE_RULES, into: '', draft: OBJECT, at: STRING };
      const { into, draft, at = 'end', ...rest } = checkOptions<CreateOptions<Flat>>(given, rules);
      demand(at === 'start' || at === 'end', 'at', 'start or end');
      const document = toDocument(fields, (fields as Partial<Ref> | undefined)?.id);
      const id = document.data.id ?? temporaryId();
      const row: unknown = JSON.parse(
        toJson(toDocument({ ...draft, ...fields }, id), { method: 'POST', url }).text,
      );
      toSelector(context, into);
      const lists = typeof into !== 'function' ? into : rest.offline ? urlsChosenBy(into) : undefined;
      const plan: WritePlan = {
        ...planFor(cache, { type, id, kind: 'create', row, into: lists, at }, into),
        invalidates: [{ list }],
        queue: list + path`/${id}`,
        temporaryId: document.data.id ? undefined : id,
      };
      return startWrite(context, 'POST', url, document, { tag: id, ...rest }, plan) as Promise<Result>;
    },
    update(id, fields, given) {
      const lists: NarrowedMatch = { list, pattern: '[?&](filter|sort)' };
      return writeTo(id, 'PATCH', '', toDocument(fields, id), given, (ref) => ({
        ...planFor(cache, { ...ref, kind: 'update' }),
        invalidates: [lists],
      }));
    },
    remove: (id, given) =>
      writeTo(id, 'DELETE', '', undefined, given, (ref) => planFor(cache, { ...ref, kind: 'remove' })),
    addTo: changeMembers(true),
    removeFrom: changeMembers(false),
    peek(id) {
      const record = findRecord(cache, { type, id });
      const fields = record && withLayers(record);
      if (!fields || record.deletedAt > record.stamp || isBeingRemoved(record)) return undefined;
      for (const { entry } of itemsOf(record.views)) {
        viewOf(entry);
        const node = (entry.source as Projection).nodes.get(record);
        if (node?.fields) return node.value as Flat;
      }
      const passing = new Projection(cache, createEntry(toRequest(context, url)), true);
      return passing.take({ primary: record, sent: [[record, fields]] }, 0).view().data as Flat;
    },
    invalidate(id) {
      const records =
        id === undefined ? [...(cache.records.get(type)?.values() ?? [])] : [findRecord(cache, { type, id })];
      // An empty list shows no record, and a first load none yet.
      const match = { list: id === undefined ? list : list + path`/${realId(cache, id)}` };
      const entries = [
        ...records.flatMap(showing).map(({ entry }) => entry),
        ...select(context, toSelector(context, match)),
      ];
      return invalidateEntries(context, [...new Set(entries)], 'now', [match]);
    },
  };
}
