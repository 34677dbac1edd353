import type { Client } from '../../client/types';
import { checkOptions, kindOf, OBJECT, STRING, type OptionRules } from '../../options/check-options';
import { checkCreateOptions, invalidateShowing } from '../../records/collection';
import { findRecord, realId } from '../../records/record-cache';
import { pathBelow } from '../../records/resource-path';
import { rowKeyOf, temporaryId } from '../../records/temporary-ids';
import { toJson } from '../../url/body';
import type { NarrowedMatch } from '../../url/match';
import { path } from '../../url/path';
import { canonicalUrl, pathOf, toRequest } from '../../url/request';
import { startWrite, WRITE_RULES } from '../../write/write';
import type { WritePlan } from '../../write/writes';
import { peekAt } from '../cache/peek';
import { isRef, type Ref } from '../document/linkage';
import { wireNameOf } from '../document/names';
import { cacheOf } from '../format';
import type { Resource, Serialized } from '../types';
import type {
  Collection,
  CollectionOptions,
  CollectionWriteOptions,
  CreateOptions,
} from './collection-types';
import { planFor } from './plans';
import { serializeWith, toIdentifiers } from './serialize';

const writeRules = (): OptionRules => ({ ...WRITE_RULES, meta: OBJECT });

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

  function toDocument(
    fields: object,
    id: unknown,
    meta?: object,
  ): { data: Serialized['data'] & { meta?: object } } {
    if (kindOf(fields) !== OBJECT) throw new TypeError(`The fields must be an object; got ${kindOf(fields)}`);
    const { data } = serializeWith({ ...fields, type, id }, cache.options, cache.vocabularies);
    return { data: meta ? { ...data, meta } : data };
  }

  function pathFor(id: string | number): string {
    const real = id === undefined || id === null ? id : realId(cache, id);
    return real?.includes('/') ? `${list}/${pathBelow(context, list, real)}` : list + path`/${real}`;
  }

  function writeTo(
    id: string | number,
    method: string,
    below: string,
    bodyWith: (meta: object | undefined, ref: Ref) => unknown,
    given: CollectionWriteOptions | undefined,
    planOf: (ref: Ref, resourcePath: string) => WritePlan,
  ): Promise<never> {
    // One queue for the resource and its relationships, so that they reach the server in the order shown.
    const queue = pathFor(id);
    const ref = { type, id: realId(cache, id) };
    const { meta, ...rest } = checkOptions<CollectionWriteOptions>(given, writeRules(), { tag: ref.id });
    return startWrite(context, method, queue + below + ending, bodyWith(meta, ref), rest, {
      queue,
      ...planOf(ref, queue),
    }) as Promise<never>;
  }

  const changeMembers =
    (isAdding: boolean): Collection<Flat>['addTo'] =>
    (id, name, targets, given) => {
      const wire = wireNameOf(cache.vocabularies.get(type), name, cache.options.case);
      const data = [toIdentifiers(name, targets, cache.vocabularies) ?? []].flat();
      const members = data.filter(isRef);
      const below = path`/relationships/${wire}`;
      return writeTo(
        id,
        isAdding ? 'POST' : 'DELETE',
        below,
        (meta) => ({ data, ...(meta && { meta }) }),
        given,
        (ref, resourcePath) => ({
          ...planFor(cache, { ...ref, kind: isAdding ? 'addTo' : 'removeFrom', name, members }),
          invalidates: [resourcePath + below, resourcePath + path`/${wire}`],
        }),
      );
    };

  return {
    create<Result>(fields: object, given?: object) {
      const { into, placement, draft, options } = checkCreateOptions<CreateOptions<Flat>>(
        context,
        given,
        writeRules(),
      );
      const { meta, ...rest } = options;
      const document = toDocument(fields, (fields as Partial<Ref> | undefined)?.id, meta);
      const id = document.data.id ?? temporaryId();
      const { stringifyJson } = context.options;
      const { text } = toJson(
        toDocument({ ...draft, ...fields }, id),
        { method: 'POST', url },
        stringifyJson,
      );
      const row = { row: JSON.parse(text) as unknown, json: stringifyJson && text };
      const plan: WritePlan = {
        ...planFor(cache, { type, id, kind: 'create', ...row, ...placement }, into),
        invalidates: [{ list }],
        queue: pathFor(id),
        temporaryId: document.data.id ? undefined : id,
      };
      return startWrite(context, 'POST', url, document, { tag: id, ...rest }, plan) as Promise<Result>;
    },
    update(id, fields, given) {
      const lists: NarrowedMatch = { list, pattern: '[?&](filter|sort)' };
      return writeTo(
        id,
        'PATCH',
        '',
        (meta) => toDocument(fields, id, meta),
        given,
        (ref) => ({
          ...planFor(cache, { ...ref, kind: 'update' }),
          invalidates: [lists],
        }),
      );
    },
    remove: (id, given) =>
      writeTo(
        id,
        'DELETE',
        '',
        (meta, data) => meta && { data, meta },
        given,
        (ref) => planFor(cache, { ...ref, kind: 'remove' }),
      ),
    addTo: changeMembers(true),
    removeFrom: changeMembers(false),
    peek: (id) => peekAt(cache, { type, id }, toRequest(context, url)) as Flat | undefined,
    invalidate(id) {
      const records =
        id === undefined ? [...(cache.records.get(type)?.values() ?? [])] : [findRecord(cache, { type, id })];
      return invalidateShowing(cache, records, [{ list: id === undefined ? list : pathFor(id) }]);
    },
    keyOf: (id) => rowKeyOf(cache, type, id),
  };
}
