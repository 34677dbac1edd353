import { abortError } from '../errors/errors';
import { guard } from '../events/events';
import { abortable } from '../http/abortable';
import { reasonFor } from '../http/aborter';
import type { Builder } from '../model/builder';
import { checkOptions } from '../options/check-options';
import { batch } from '../store/batch';
import { isFresh, type Entry } from '../store/entry';
import { hold, keepAtLeast, release } from '../store/retention';
import { ensureEntry } from '../store/store';
import { viewOf } from '../store/view';
import { toRequest, type ReadRequest } from '../url/request';
import { buildEntry, reportBuild } from './build';
import { abandon, startLoad } from './load';
import { GET_RULES, readArguments } from './options';
import type { Reads } from './reads';
import type { ReadSettings } from './types';

/** The checked arguments of `get`, `prefetch` or `ensure`. */
export interface Wanted {
  builder: Builder | undefined;
  request: ReadRequest;
  options: ReadSettings;
}

/** Call it outside any async function, so that a bad argument throws at once. */
export function toWanted(reads: Reads, given: unknown[]): Wanted {
  const [builder, url, written] = readArguments(given, GET_RULES);
  const options = checkOptions<ReadSettings>(written, GET_RULES, reads.readDefaults);
  return { builder, request: toRequest(reads, url as string, options), options };
}

/** `get` for a caller who has no use for the result. Only `onSuccess` would see what the builder makes. */
export function fill(reads: Reads, wanted: Wanted): Promise<unknown> {
  return get(reads, wanted.options.onSuccess ? wanted : { ...wanted, builder: undefined });
}

/** An entry's data through a builder. Throws what that throws. */
export function builtData(reads: Reads, entry: Entry, builder: Builder | undefined): unknown {
  const view = viewOf(entry);
  if (!view) throw abortError(entry, 'the cache was cleared');
  if (!builder) return view.data;
  const built = buildEntry(entry, builder, view.data);
  reportBuild(reads, entry, built);
  if (built.error) throw built.error;
  return built.output;
}

export async function get(reads: Reads, { builder, request, options }: Wanted): Promise<unknown> {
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
    const data = builtData(reads, entry, builder);
    if (asksServer && onSuccess) guard(reads, entry, () => onSuccess(data));
    return data;
  } finally {
    release(reads, entry);
    abandon(reads, entry);
  }
}
