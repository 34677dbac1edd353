import type { Match } from '@x/core';
import { contextOf } from '@x/core/internal';
import { useCallback, useEffect, useRef, useSyncExternalStore } from 'react';
import { useClient, type ClientOption } from '../provider/client-context';
import { noteEcho } from './changing-reads';

/**
 * `client.fetching(match)`, kept current: the number of entries with a request under way.
 *
 * @example
 * const isBusy = useFetching() > 0;
 */
export function useFetching(match?: Match, options?: ClientOption): number {
  const client = useClient(options);
  const subscribe = useCallback(
    (onChange: () => void) => {
      const { onLoadsChange } = contextOf(client);
      // An app may call `prefetch` in a render, during which no other component may be updated.
      const listener = (): void => void Promise.resolve().then(onChange);
      onLoadsChange.add(listener);
      return () => void onLoadsChange.delete(listener);
    },
    [client],
  );
  const count = useSyncExternalStore(
    subscribe,
    () => client.fetching(match),
    () => 0,
  );
  const committed = useRef(count);
  if (count !== committed.current) noteEcho();
  useEffect(() => void (committed.current = count));
  return count;
}
