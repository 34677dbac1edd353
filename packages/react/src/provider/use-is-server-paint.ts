import { useState, useSyncExternalStore } from 'react';

const never = (): (() => void) => () => {};
const nothing = (): void => {};

/** Whether the component's first render was on a server, or hydrated. Asking costs no second render. */
export function useIsServerPaint(): boolean {
  let isServerPaint = false;
  useSyncExternalStore(never, nothing, () => void (isServerPaint = true));
  return useState(isServerPaint)[0];
}
