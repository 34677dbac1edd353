import type { DataError } from '../errors/errors';
import { batch } from '../store/batch';
import { hold, keepAtLeast, release } from '../store/retention';
import { ensureEntry } from '../store/store';
import { startLoad, type LoadReason } from './load';
import type { PreparedRead } from './prepared-read';
import type { Reads } from './reads';
import type { ReadSettings } from './types';

/** An entry that is kept for a reader who cannot subscribe yet. */
export interface HeldRead {
  /** Starts or joins its request, and gives the error, if any. */
  load(reason: LoadReason, options: ReadSettings): Promise<DataError | undefined>;
  release(): void;
}

/** Calls no listener until `load`. */
export function holdRead(reads: Reads, { request, options }: PreparedRead): HeldRead {
  const entry = ensureEntry(reads, request!);
  keepAtLeast(entry, options);
  hold(reads, entry);
  return {
    load: (reason, settings) => batch(reads, () => startLoad(reads, entry, request!, settings, reason)).done,
    release: () => release(reads, entry),
  };
}
