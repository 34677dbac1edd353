import type { Context } from '@x/core/internal';
import * as React from 'react';

type Clients = Context | Context[] | undefined;

const listenersByClient = /* @__PURE__ */ new WeakMap<Context, Set<() => void>>();

const listOf = (clients: Clients): Context[] => (Array.isArray(clients) ? clients : clients ? [clients] : []);
const lastClearOf = (clients: Clients): number =>
  Array.isArray(clients) ? Math.max(0, ...clients.map(lastClearOf)) : (clients?.clearedAt ?? 0);
const increment = (count: number): number => count + 1;

function listenersOf(context: Context): Set<() => void> {
  const known = listenersByClient.get(context);
  if (known) return known;
  const listeners = new Set<() => void>();
  listenersByClient.set(context, listeners);
  context.plugins.push({ cleared: () => listeners.forEach((listener) => context.pending.add(listener)) });
  return listeners;
}

function useWithActivity(clients: Clients, forget: (() => void) | undefined): void {
  const [, render] = React.useReducer(increment, 0);
  const isShown = React.useRef(false);
  const clearedAt = lastClearOf(clients);

  // The one kind of effect that stays while its tree is hidden.
  React.useInsertionEffect(() => {
    function onClear(): void {
      if (isShown.current) return;
      forget?.();
      render();
    }
    for (const context of listOf(clients)) listenersOf(context).add(onClear);
    return () => listOf(clients).forEach((context) => listenersOf(context).delete(onClear));
  }, [clients, forget]);

  React.useLayoutEffect(() => {
    isShown.current = true;
    // React may commit a render long after it made it. This one is then replaced before the browser paints.
    if (clearedAt !== lastClearOf(clients)) render();
    return () => void (isShown.current = false);
  }, [clients, clearedAt]);
}

/**
 * `<Activity>` ends the subscriptions of a tree that it hides, and later shows that tree as it was left. So a
 * hidden component renders again at `clear()`, after `forget`. Both arguments should keep their identity.
 */
export function useClearWhileHidden(clients: Clients, forget?: () => void): void {
  // Earlier versions have no need, and can skip an insertion effect's cleanup.
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition never changes.
  if ('Activity' in React) useWithActivity(clients, forget);
}
