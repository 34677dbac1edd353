import type { Binding, Context } from '@x/core/internal';
import { useEffect, useInsertionEffect, useSyncExternalStore } from 'react';
import { useClearWhileHidden } from '../provider/use-clear-while-hidden';
import { Connection, Reading } from './connection';

export function connect<Prepared, State extends object>(
  context: Context,
  binding: Binding<Prepared, State>,
): Connection<Prepared, State> {
  return new Connection(context, binding);
}

/** The state for this render's read. The watcher moves there only when the render commits. */
export function useBinding<Prepared, State extends object>(
  connection: Connection<Prepared, State>,
  read: Prepared,
): State {
  return useReading(new Reading(connection, read, false));
}

export function useReading<Prepared, State extends object>(reading: Reading<Prepared, State>): State {
  const { connection } = reading;
  useClearWhileHidden(connection.context);
  useInsertionEffect(() => void (connection.committed = reading));
  // Before the subscription, which starts the request for whatever the read is by then.
  useEffect(() => connection.move());
  return useSyncExternalStore(
    connection.subscribe,
    () => reading.state(),
    () => reading.serverState(),
  );
}
