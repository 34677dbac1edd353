import type { PagesState } from '@x/core';

export type SentinelRef = (element: Element | null) => void;

export interface Sentinel {
  ref: SentinelRef;
  /** Call after a commit that may have added rows. */
  lookAgain(): void;
}

/** Loads more whenever its element is in view, but never after a failure, which would loop. */
export function createSentinel(getState: () => PagesState): Sentinel {
  let element: Element | null = null;
  let observer: IntersectionObserver | undefined;

  // A new observer reports at once, so this also catches an element that never left the view.
  function lookAgain(): void {
    observer?.disconnect();
    if (!element || typeof IntersectionObserver === 'undefined') return;
    observer = new IntersectionObserver((changes) => {
      const { hasMore, error, loadMore } = getState();
      if (changes.at(-1)?.isIntersecting && hasMore && !error) void loadMore();
    });
    observer.observe(element);
  }

  return {
    lookAgain,
    ref(next) {
      element = next;
      lookAgain();
    },
  };
}
