import { createClient, type Client } from '@x/core';
import { contextOf, type Context } from '@x/core/internal';
import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { useIsServerPaint } from './use-is-server-paint';

// React throws away a first render that suspends. A provider below the `Suspense` would lose its client with it,
// and each new client would ask again. So once that may have happened, the next provider commits before its children.
const uncommitted = /* @__PURE__ */ new WeakSet<Context>();
let mayHaveLostClient = false;

export function createOwnClient(): Client {
  const client = createClient();
  uncommitted.add(contextOf(client));
  return client;
}

export function noteSuspendedReply(context: Context): void {
  mayHaveLostClient ||= uncommitted.has(context);
}

/** Gives what the provider should render for `children`. */
export function useKeptClient(context: Context, children: ReactNode): ReactNode {
  const isServerPaint = useIsServerPaint();
  const [isEmpty, setIsEmpty] = useState(mayHaveLostClient && uncommitted.has(context) && !isServerPaint);
  useEffect(() => {
    if (uncommitted.delete(context)) mayHaveLostClient = false;
  }, [context]);
  return isEmpty ? <BeforePaint run={() => setIsEmpty(false)} /> : children;
}

/** A component of its own, since React 18 warns of a layout effect on a server. */
function BeforePaint({ run }: { run: () => void }): null {
  useLayoutEffect(run);
  return null;
}
