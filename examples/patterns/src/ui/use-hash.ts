import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** Stands in for a router. */
export const useHash = (): string => useSyncExternalStore(subscribe, () => location.hash);
