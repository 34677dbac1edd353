import { itemsOf } from '../data/few';
import type { Entry, Observer } from './entry';

export interface Batching {
  /** Callbacks and watchers that wait for the outermost batch to end. */
  pending: Set<(() => void) | Observer>;
  batchDepth: number;
  onCallbackError(error: unknown): void;
}

/**
 * Runs `change`, and only then the callbacks that it caused. So users' code never sees half a change,
 * and may start another from any callback.
 */
export function batch<Result>(batching: Batching, change: () => Result): Result {
  batching.batchDepth++;
  try {
    return change();
  } finally {
    if (batching.batchDepth === 1 && batching.pending.size) {
      for (const callback of batching.pending) {
        batching.pending.delete(callback);
        try {
          if (typeof callback === 'function') callback();
          else callback.sync();
        } catch (error) {
          batching.onCallbackError(error);
        }
      }
    }
    batching.batchDepth--;
  }
}

/** Calls `callback` once when the current batch ends, or now if there is none. What it throws is reported. */
export function afterBatch(batching: Batching, callback: () => void): void {
  batch(batching, () => batching.pending.add(callback));
}

/** Tells an entry's watchers to look again. Call it inside a batch. */
export function notify(batching: Batching, entry: Entry): void {
  if (entry.observers) for (const observer of itemsOf(entry.observers)) batching.pending.add(observer);
}
