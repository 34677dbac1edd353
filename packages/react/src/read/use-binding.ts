import type { Binding, Context, PreparedRead } from '@x/core/internal';
import { useEffect, useInsertionEffect, useSyncExternalStore } from 'react';
import { useClearWhileHidden } from '../provider/use-clear-while-hidden';
import { Connection, Reading, type Fetching } from './connection';

export function connect<Prepared, State extends Fetching>(
  context: Context,
  binding: Binding<Prepared, State>,
): Connection<Prepared, State> {
  return new Connection(context, binding);
}

/** The state for this render's read. The watcher moves there only when the render commits. */
export function useBinding<Prepared, State extends Fetching>(
  connection: Connection<Prepared, State>,
  read: Prepared,
  request: PreparedRead['request'],
): State {
  return useReading(new Reading(connection, read, request, false));
}

export function useReading<Prepared, State extends Fetching>(reading: Reading<Prepared, State>): State {
  const { connection } = reading;
  useClearWhileHidden(connection.context);
  useInsertionEffect(() => void (connection.committed = reading));
  // Before the subscription, which starts the request for whatever the read is by then.
  useEffect(() => connection.follow());
  return useSyncExternalStore(
    connection.subscribe,
    () => reading.state(),
    () => reading.serverState(),
  );
}
