import { HYDRATION_TIME, type Context } from '@x/core/internal';
import { createContext, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useIsServerPaint } from './use-is-server-paint';

/** Nothing reads it. React 19 cannot know that of a tree behind a fallback, so a change makes it try that tree again. */
const Attempt = /* @__PURE__ */ createContext(0);
const retries = /* @__PURE__ */ new Map<() => void, Context>();

/** Retries each `Suspense` under the client's providers that shows its fallback, whatever it waits for. */
export function retrySuspended(context: Context): void {
  retries.forEach((its, retry) => its === context && retry());
}

export function RetrySuspended({
  context,
  children,
}: {
  context: Context;
  children: ReactNode;
}): ReactElement {
  const [attempt, setAttempt] = useState(0);
  const isServerPaint = useIsServerPaint();
  useEffect(() => {
    const { scheduler } = context;
    // At a change of context, React gives up the server's HTML for each part that cannot hydrate yet.
    const from = isServerPaint ? scheduler.now() + HYDRATION_TIME : -Infinity;
    const retry = (): unknown => scheduler.now() > from && setAttempt((count) => count + 1);
    retries.set(retry, context);
    return () => void retries.delete(retry);
  }, [context, isServerPaint]);
  return <Attempt.Provider value={attempt}>{children}</Attempt.Provider>;
}
