import { contextOf, type Context, type FormatDriver, type FormatFactory } from '../client/context';
import type { Format } from '../client/options';
import type { Client } from '../client/types';
import { plainJson } from '../format/format';
import { ARRAY, checkOptions, demand, FUNCTION, kindOf, OBJECT } from '../options/check-options';
import { clearRecords } from '../records/record-cache';
import { awaitRealIds, settleCreation } from '../records/temporary-ids';
import { createRestCache, type RestCache } from './cache/cache';
import { restoreRecords, restoreTree, saveRecord } from './cache/saved';
import { takeReply, takeValue } from './cache/take';
import { checkTemplates } from './identity/templates';
import type { Identify, RestApiOptions, Templates } from './types';
import { takeWriteReply } from './write/confirm';
import { describePatch, isChange, planFor } from './write/plans';
import { staleAfter } from './write/stale-after';

interface RestDriver extends FormatDriver {
  restCache?: RestCache;
}

function startDriver(context: Context, resources: Templates | Identify, options: RestApiOptions): RestDriver {
  const cache = createRestCache(context, resources, options);
  return {
    ...plainJson,
    restCache: cache,
    takeReply: (entry, reply, stamp) => takeReply(cache, entry, reply, stamp),
    takeValue: (entry, value, stamp, headers) => takeValue(cache, entry, value, stamp, headers),
    prepareWrite: (write) => awaitRealIds(cache, write),
    takeWriteReply: (write, reply) => takeWriteReply(cache, write, reply),
    settleWrite: (write, error) => settleCreation(cache, write, error),
    staleAfter: (write) => ({ entries: [], matches: staleAfter(cache, write) }),
    describePatch: (resource, fields) => describePatch(cache, resource, fields),
    restorePlan: (change) => (isChange(change) ? planFor(cache, change) : undefined),
    saveRecord: (key) => saveRecord(cache, key),
    restoreRecords: (...given) => restoreRecords(cache, ...given),
    restoreDocument: (entry, saved, stamp) => restoreTree(cache, entry, saved, stamp),
    clear: () => clearRecords(cache),
  };
}

/**
 * The format for plain JSON servers. A resource is known by its own URL, so a change to it shows in every
 * list, page and embedded copy, each in the shape that the server sent. One value can serve many clients.
 *
 * @example restApi({ '/tickets/{id}': ['/users/{id}/tickets'], '/users/{id}': ['assignee', 'author'] })
 */
export function restApi<Item = Record<string, unknown>>(
  resources: Templates | Identify<Item>,
  options?: RestApiOptions,
): Format {
  if (typeof resources !== 'function') {
    const kind = kindOf(resources);
    if (kind !== OBJECT) throw new TypeError(`restApi() needs templates or a function; got ${kind}`);
    checkTemplates(resources);
  }
  const checked = checkOptions<RestApiOptions>(options, { envelope: ARRAY, variant: FUNCTION });
  demand(checked.envelope?.every((name) => typeof name === 'string') ?? true, 'envelope', 'names of members');
  const factory: FormatFactory = {
    startFormat: (context) => startDriver(context, resources as Templates | Identify, checked),
  };
  return factory as unknown as Format;
}

export function cacheOf(client: Client, caller: string): RestCache {
  const { restCache } = contextOf(client).format as RestDriver;
  if (!restCache) throw new TypeError(`${caller}() needs a client with format: restApi()`);
  return restCache;
}
