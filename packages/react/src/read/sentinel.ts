import type { PagesState } from '@x/core';

type SentinelRef = (element: Element | null) => void;

export interface SentinelRefs {
  /** Put it on an element below the list: more is loaded when that comes into view. */
  sentinelRef: SentinelRef;
  /** Put it on an element above the list: an earlier page is loaded when that comes into view. */
  earlierSentinelRef: SentinelRef;
}

export interface Sentinels {
  refs: SentinelRefs;
  /** Call after a commit that may have added rows. `isFull` says that the next page will push another out. */
  lookAgain(key: string | undefined, isFull: boolean): void;
}

/** How often a full list may change direction with no scrolling in between. */
const MOST_TURNS = 2;

/** How many pages may leave the list no longer, with no scrolling in between. A server's links may never end. */
const MOST_IDLE_PAGES = 25;

/** Each loads a page whenever its element is in view, but never after a failure, which would loop. */
export function createSentinels(getState: () => PagesState): Sentinels {
  let isFull = false;
  let lastAction: string | undefined;
  let turns = 0;
  let last: { key: string | undefined; pages: unknown[] } | undefined;
  let mostRows = 0;
  let idlePages = 0;

  function countIdlePages(key: string | undefined): void {
    const { data, pages } = getState();
    const rowCount = data?.length ?? 0;
    const isAnew = !last || last.key !== key || pages.length < last.pages.length;
    if (isAnew || rowCount > mostRows) [mostRows, idlePages] = [rowCount, 0];
    else if (pages !== last!.pages) idlePages++;
    last = { key, pages };
  }

  function createSentinel(has: 'hasMore' | 'hasEarlier', action: 'loadMore' | 'loadEarlier') {
    let element: Element | null = null;
    let observer: IntersectionObserver | undefined;

    function load(isScrolledTo: boolean): void {
      const state = getState();
      if (isScrolledTo) idlePages = 0;
      if (!state[has] || state.error || idlePages >= MOST_IDLE_PAGES) return;
      if (isScrolledTo || !isFull) turns = 0;
      // Where `maxPages` pages do not fill the view, each end would bring the other back into it for ever.
      else if (action !== lastAction && ++turns > MOST_TURNS) return;
      lastAction = action;
      void state[action]();
    }

    // A new observer reports at once, so this also catches an element that never left the view.
    function lookAgain(): void {
      observer?.disconnect();
      if (!element || typeof IntersectionObserver === 'undefined') return;
      let hasReported = false;
      observer = new IntersectionObserver((changes) => {
        if (changes.at(-1)?.isIntersecting) load(hasReported || changes.length > 1);
        hasReported = true;
      });
      observer.observe(element);
    }

    const ref: SentinelRef = (next) => {
      element = next;
      lookAgain();
    };
    return { ref, lookAgain };
  }

  const more = createSentinel('hasMore', 'loadMore');
  const earlier = createSentinel('hasEarlier', 'loadEarlier');
  return {
    refs: { sentinelRef: more.ref, earlierSentinelRef: earlier.ref },
    lookAgain(key, isFullNow) {
      countIdlePages(key);
      isFull = isFullNow;
      more.lookAgain();
      earlier.lookAgain();
    },
  };
}
