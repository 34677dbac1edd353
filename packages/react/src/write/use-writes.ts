import type { Match, PendingWrite } from '@x/core';
import { contextOf, isSameList } from '@x/core/internal';
import { useCallback, useRef, useSyncExternalStore } from 'react';
import { useClient, type ClientOption } from '../provider/client-context';
import { useClearWhileHidden } from '../provider/use-clear-while-hidden';

const NO_WRITES: PendingWrite[] = [];

/** `client.writes(match)`, kept current. A write's `tag` ties it to its row. */
export function useWrites(match?: Match, options?: ClientOption): PendingWrite[] {
  const client = useClient(options);
  useClearWhileHidden(contextOf(client));
  const last = useRef(NO_WRITES);
  const subscribe = useCallback(
    (onChange: () => void) => client.on(({ type }) => type === 'write' && onChange()),
    [client],
  );
  return useSyncExternalStore(
    subscribe,
    () => {
      const writes = client.writes(match);
      return isSameList(last.current, writes) ? last.current : (last.current = writes);
    },
    () => NO_WRITES,
  );
}
