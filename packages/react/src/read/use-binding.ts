import type { Binding, Context } from '@x/core/internal';
import { useEffect, useSyncExternalStore } from 'react';
import { asOnServer, keepServerViews, type ServerView } from './server-view';
import { Tracked } from './tracked-state';

/** What a hook keeps between renders. */
export interface Connection<Prepared, State extends object> {
  context: Context;
  binding: Binding<Prepared, State>;
  fieldsRead: (keyof State)[];
  serverViews: ServerView[] | undefined;
  committed: Tracked<State> | undefined;
  isMoving: boolean;
  subscribe(onChange: () => void): () => void;
}

export function connect<Prepared, State extends object>(
  context: Context,
  binding: Binding<Prepared, State>,
): Connection<Prepared, State> {
  const connection: Connection<Prepared, State> = {
    context,
    binding,
    fieldsRead: [],
    serverViews: undefined,
    committed: undefined,
    isMoving: false,
    subscribe(onChange) {
      // During a move React would compare with the render before, and render again. It looks for itself afterwards.
      const unsubscribe = binding.subscribe(() => connection.isMoving || onChange());
      keepServerViews(connection.serverViews);
      return unsubscribe;
    },
  };
  return connection;
}

/**
 * The state for this render's read. The watcher moves there only when the render commits, so one that
 * React throws away leaves no trace.
 */
export function useBinding<Prepared, State extends object>(
  connection: Connection<Prepared, State>,
  read: Prepared,
): State {
  const { context, binding, fieldsRead, committed } = connection;
  let tracked: Tracked<State> | undefined;
  let serverState: State | undefined;

  function show(state: State): State {
    if (tracked) tracked = tracked.advance(state);
    else tracked = committed?.state === state ? committed : new Tracked(state, fieldsRead);
    return tracked.proxy;
  }

  // Before the subscription, which starts the request for whatever the read is by then.
  useEffect(() => {
    connection.committed = tracked;
    connection.isMoving = true;
    binding.switchTo(read);
    connection.isMoving = false;
  });

  return useSyncExternalStore(
    connection.subscribe,
    () => show(binding.stateOf(read)),
    () => (serverState ??= show(binding.stateOf(read, asOnServer(context, (connection.serverViews = []))))),
  );
}
