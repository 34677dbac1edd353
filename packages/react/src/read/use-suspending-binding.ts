import type { PreparedRead } from '@x/core/internal';
import { useEffect, useTransition } from 'react';
import { Reading, type Connection } from './connection';
import { commitSuspended, obstacleTo, resumeSuspended, type Outcome } from './suspension';
import { throwIfAny } from './throw-obstacle';
import { useReading } from './use-binding';

/** `useBinding`, but it suspends or throws while the state has no data. `awaited` is the read that brings the data. */
export function useSuspendingBinding<Prepared, State extends Outcome>(
  connection: Connection<Prepared, State>,
  read: Prepared,
  awaited: PreparedRead,
): State {
  resumeSuspended(connection.context, awaited);
  const reading = new Reading(connection, read, awaited.request, true);
  const state = useReading(reading);
  useEffect(() => commitSuspended(connection, awaited));
  const [, renderUrgently] = useTransition();
  throwIfAny([obstacleTo(connection, awaited, reading.untracked, renderUrgently)]);
  return state;
}
