import { clientsMade, type Context } from '@x/core/internal';
import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { useIsServerPaint } from './use-is-server-paint';

// React throws away a render that suspends, and with it a client that was made there. The next attempt makes
// another, which asks again. The sign is a reply that no render comes back for, while a new client asks for its key.

/** By key: who got the reply, the last client made by then, and how many in a row have got one in vain. */
const unread = /* @__PURE__ */ new Map<string, { context: Context; lastMade: number; losses: number }>();
const MOST_LOSSES = 5;

/** Call it as a suspending read asks, and what it gives at the reply. Throws rather than go round for ever. */
export function countLosses(context: Context, key: string): () => void {
  const last = unread.get(key);
  // One that was there before the reply is another page's, as on a server that has a `document`.
  const losses = last && context.serial > last.lastMade && !last.context.isDisposed ? last.losses : 0;
  if (losses >= MOST_LOSSES) {
    throw new Error(
      `Each render that suspends on ${key} has a new client: call createClient() outside React, or keep it in state above the <Suspense>`,
    );
  }
  return () => {
    // On a server, each request rightly has a new client.
    if (globalThis.document && losses >= (unread.get(key)?.losses ?? 0))
      unread.set(key, { context, lastMade: clientsMade.count, losses: losses + 1 });
  };
}

/** A render has come back for the reply, or it is no longer kept. */
export function forgetLosses(context: Context, key: string): void {
  if (unread.get(key)?.context === context) unread.delete(key);
}

/** What a provider should render. While clients are being lost it commits before its children, which keeps its own. */
export function useKeptClient(context: Context, children: ReactNode): ReactNode {
  const isServerPaint = useIsServerPaint();
  // One unread reply proves nothing: its reader may have left the page.
  const [isEmpty, setIsEmpty] = useState(
    () => !isServerPaint && [...unread.values()].some(({ losses }) => losses > 1),
  );
  useEffect(() => unread.clear(), [context]);
  return isEmpty ? <BeforePaint run={() => setIsEmpty(false)} /> : children;
}

/** A component of its own, since React 18 warns of a layout effect on a server. */
function BeforePaint({ run }: { run: () => void }): null {
  useLayoutEffect(run);
  return null;
}
