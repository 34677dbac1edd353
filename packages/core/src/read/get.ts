import { abortError } from '../errors/errors';
import { guard } from '../events/events';
import { abortable } from '../http/abortable';
import { reasonFor } from '../http/aborter';
import type { Builder } from '../model/builder';
import { checkOptions } from '../options/check-options';
import { batch } from '../store/batch';
import { isFresh } from '../store/entry';
import { hold, keepAtLeast, release } from '../store/retention';
import { ensureEntry } from '../store/store';
import { viewOf } from '../store/view';
import { toRequest, type ReadRequest } from '../url/request';
import { buildEntry, reportBuild } from './build';
import { abandon, startLoad } from './load';
import { GET_RULES, readArguments } from './options';
import type { Reads } from './reads';
import type { ReadSettings } from './types';

/** Not async, so that a bad argument throws at once. */
export function get(reads: Reads, given: unknown[]): Promise<unknown> {
  const [builder, url, written] = readArguments(given);
  const options = checkOptions<ReadSettings>(written, GET_RULES, reads.readDefaults);
  return getFresh(reads, builder, toRequest(reads, url as string, options), options);
}

async function getFresh(
  reads: Reads,
  builder: Builder | undefined,
  request: ReadRequest,
  options: ReadSettings,
): Promise<unknown> {
  const { signal, forceCallApi, onProgress, onSuccess } = options;
  if (signal?.aborted) throw reasonFor(signal, request);
  const entry = ensureEntry(reads, request);
  const asksServer = forceCallApi || !isFresh(entry, options.ttl);
  const onOwnProgress: typeof onProgress =
    onProgress && ((progress) => signal?.aborted || onProgress(progress));
  keepAtLeast(entry, options);
  hold(reads, entry);
  try {
    if (asksServer) {
      const load = batch(reads, () =>
        startLoad(reads, entry, request, options, forceCallApi ? 'forced' : 'stale'),
      );
      if (onOwnProgress) (load.onProgress ??= new Set()).add(onOwnProgress);
      const error = await (signal ? abortable(load.done, signal, request) : load.done);
      if (error) throw error;
    }
    const view = viewOf(entry);
    if (!view) throw abortError(entry, 'the cache was cleared');
    let { data } = view;
    if (builder) {
      const built = buildEntry(entry, builder, data);
      reportBuild(reads, entry, built);
      if (built.error) throw built.error;
      data = built.output;
    }
    if (asksServer && onSuccess) guard(reads, entry, () => onSuccess(data));
    return data;
  } finally {
    release(reads, entry);
    abandon(reads, entry);
  }
}
