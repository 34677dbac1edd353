import type { DataError } from '@x/core';

/** What a render without data waits for. */
export interface Wait {
  settled: Promise<void>;
  /** React's callbacks, each of which retries a render that waited. */
  wakers?: Set<() => void>;
}

/** Throws the first error, or else a promise that the first reply settles, so that no failure waits for a slower read. */
export function throwIfAny(obstacles: (Wait | DataError | undefined)[]): void {
  const error = obstacles.find((obstacle) => obstacle instanceof Error);
  if (error) throw error;
  const waits = obstacles.filter((obstacle) => obstacle) as Wait[];
  if (!waits.length) return;
  const first = Promise.race(waits.map(({ settled }) => settled));
  const then = first.then.bind(first);
  throw Object.assign(first, {
    then(retry?: () => void, onError?: () => void) {
      function wake(): void {
        try {
          retry?.();
        } catch {
          // React 19 throws if the `<Activity>` that waited has been removed. There is nothing left to retry.
        }
      }
      for (const { wakers } of waits) wakers?.add(wake);
      return then(wake, onError);
    },
  });
}
