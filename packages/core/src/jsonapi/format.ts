import { contextOf, type Context, type FormatDriver, type FormatFactory } from '../client/context';
import type { Format } from '../client/options';
import type { Client } from '../client/types';
import { isPlainObject } from '../data/objects';
import { clearRecords } from '../records/record-cache';
import { awaitRealIds, settleCreation } from '../records/temporary-ids';
import { createJsonApiCache, type JsonApiCache } from './cache/cache';
import { restoreRecords } from './cache/restore';
import { restoreDocument } from './cache/restore-document';
import { saveRecord } from './cache/save';
import { takeReply } from './cache/take';
import { takeValue } from './cache/take-value';
import { errorsIn } from './document/error-objects';
import { MEDIA_TYPE } from './document/parse';
import { checkJsonApiOptions } from './options';
import type { JsonApiOptions } from './types';
import { takeWriteReply } from './write/confirm';
import { noteLinkage } from './write/link-changes';
import { describePatch } from './write/patches';
import { isChange, planFor } from './write/plans';
import { staleAfter } from './write/stale-after';

interface JsonApiDriver extends FormatDriver {
  cache?: JsonApiCache;
}

function startDriver(context: Context, options: JsonApiOptions): JsonApiDriver {
  const cache = createJsonApiCache(context, options);
  return {
    cache,
    // Routes beside the API, such as sign-in, may answer only in plain JSON.
    accept: `${MEDIA_TYPE}, application/json;q=0.9`,
    joinsArrays: true,
    mediaTypeOf: (body) => (isPlainObject(body) && body.data !== undefined ? MEDIA_TYPE : undefined),
    errorsIn,
    takeReply: (entry, reply, stamp) => takeReply(cache, entry, reply, stamp),
    takeValue: (entry, value, stamp, headers) => takeValue(cache, entry, value, stamp, headers),
    prepareWrite(write) {
      noteLinkage(cache, write, true);
      awaitRealIds(cache, write);
    },
    takeWriteReply: (write, reply) => takeWriteReply(cache, write, reply),
    settleWrite: (write, error) => settleCreation(cache, write, error),
    staleAfter: (write) => staleAfter(cache, write),
    describePatch: (resource, fields) => describePatch(cache, resource, fields),
    restorePlan: (change) => (isChange(change) ? planFor(cache, change) : undefined),
    saveRecord: (key) => saveRecord(cache, key),
    restoreRecords: (...given) => restoreRecords(cache, ...given),
    restoreDocument: (entry, saved, stamp) => restoreDocument(cache, entry, saved, stamp),
    // The vocabularies stay: they describe the server, not the user.
    clear() {
      clearRecords(cache);
      cache.lastEffects = [];
    },
  };
}

/**
 * The format for JSON:API servers. Replies become flat, linked resources, and each resource is stored
 * once, so a change shows everywhere without a refetch. One value can serve many clients.
 */
export function jsonApi(options?: JsonApiOptions): Format {
  const checked = checkJsonApiOptions(options);
  const factory: FormatFactory = { startFormat: (context) => startDriver(context, checked) };
  return factory as unknown as Format;
}

export function cacheOf(client: Client, caller: string): JsonApiCache {
  const { cache } = contextOf(client).format as JsonApiDriver;
  if (!cache) throw new TypeError(`${caller}() needs a client with format: jsonApi()`);
  return cache;
}
