import { createElement, version } from 'react';

/** How the running React treats a render that throws. */
export interface RenderHabits {
  throwsPerRender: number;
  /** For how long after a fallback came or went it holds back a finished render. */
  commitDelay: number;
}

export function renderHabits(): RenderHabits {
  const is18 = version.startsWith('18.');
  const isInAct = (globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT;
  return {
    // React 18's development build, which freezes its elements, runs a component that throws once more at once.
    throwsPerRender: is18 && Object.isFrozen(createElement('i')) ? 2 : 1,
    commitDelay: is18 || isInAct || !globalThis.window ? 0 : 300,
  };
}
