import type { Client } from '../../client/types';
import type { Members } from '../../data/objects';
import { checkOptions, demand, STRING } from '../../options/check-options';
import { checkCreateOptions, checkFields, invalidateShowing } from '../../records/collection';
import { findRecord } from '../../records/record-cache';
import { toRequest } from '../../url/request';
import type { WriteOptions } from '../../write/types';
import { startWrite, WRITE_RULES } from '../../write/write';
import { peekAt } from '../cache/lookup';
import { cacheOf } from '../format';
import { textIn } from '../identity/templates';
import type { Collection, CollectionOptions, CreateOptions } from './collection-types';
import { planFor, toText, type Change } from './plans';
import { Route } from './route';

/**
 * The writes for the resources of one list. It holds no state, so it can be made anywhere.
 *
 * @example
 * const tickets = collection<Ticket>(client, '/tickets');
 * await tickets.update(7, { title: 'New' });
 */
export function collection<Item = Record<string, unknown>>(
  client: Client,
  listUrl: string,
  options?: CollectionOptions,
): Collection<Item> {
  const cache = cacheOf(client, 'collection');
  const { context } = cache;
  const route = new Route(cache, listUrl);
  const { method = 'PATCH', wrap } = checkOptions<CollectionOptions>(options, {
    method: STRING,
    wrap: STRING,
  });
  demand(method === 'PATCH' || method === 'PUT', 'method', 'PATCH or PUT');
  const bodyOf = (fields: Members): Members => (wrap ? { [wrap]: fields } : fields);

  function writeTo(given: string | number, fields: Members | undefined, written: unknown): Promise<never> {
    const { type, id, path } = route.locate(given, fields);
    const url = path + route.ending;
    const verb = fields ? method : 'DELETE';
    const json = toText(cache, fields ?? {}, url, verb);
    const change: Change = { type, id, kind: fields ? 'update' : 'remove', url: path, json, wrap };
    const tag = id === String(given) ? given : route.asValue(id);
    const checked = checkOptions<WriteOptions>(written, WRITE_RULES, { tag });
    const plan = { ...planFor(cache, change), queue: path };
    return startWrite(context, verb, url, fields && bodyOf(fields), checked, plan) as Promise<never>;
  }

  return {
    create<Result>(given: object, written?: object) {
      const fields = checkFields(given);
      const { into, placement, draft, options } = checkCreateOptions<CreateOptions<Item>>(
        context,
        written,
        WRITE_RULES,
      );
      const { field } = route;
      const ownId = textIn(fields, field);
      const id =
        ownId === undefined ? route.temporaryId(route.draftId(draft)) : (fields[field] as string | number);
      const sent = Object.entries(fields).filter(([, value]) => value !== undefined);
      const row = { [field]: id, ...draft, ...Object.fromEntries(sent), [field]: id };
      const { type, path } = route.locate(id, row, true);
      const json = toText(cache, row, listUrl, 'POST');
      const change: Change = {
        type,
        id: String(id),
        kind: 'create',
        url: route.list,
        json,
        wrap,
        ...placement,
      };
      const plan = {
        ...planFor(cache, change, into),
        queue: path,
        temporaryId: ownId ? undefined : String(id),
      };
      return startWrite(
        context,
        'POST',
        listUrl,
        bodyOf(fields),
        { tag: id, ...options },
        plan,
      ) as Promise<Result>;
    },
    update: (id, fields, written) => writeTo(id, checkFields(fields), written),
    remove: (id, written) => writeTo(id, undefined, written),
    peek(id) {
      const address = route.find(id);
      return (address && peekAt(cache, address, toRequest(context, listUrl))) as Item | undefined;
    },
    invalidate(id) {
      if (id === undefined) return invalidateShowing(cache, route.records(), route.lists());
      const { path, ...address } = route.locate(id);
      return invalidateShowing(cache, [findRecord(cache, address)], [{ list: path }]);
    },
    keyOf: (id) => route.keyOf(id),
  };
}
