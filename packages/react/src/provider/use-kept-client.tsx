import type { Context } from '@x/core/internal';
import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { forgetLoop, pageGuard } from '../loops/page-loop';
import { useIsServerPaint } from './use-is-server-paint';

/**
 * What a provider should render. React throws away a render that suspends, and with it a client that was made
 * there. So while replies are being ignored, a provider commits before its children, which keeps its client.
 */
export function useKeptClient(context: Context, children: ReactNode): ReactNode {
  const isServerPaint = useIsServerPaint();
  const [isEmpty, setIsEmpty] = useState(() => !isServerPaint && pageGuard.rounds > 0);
  useEffect(forgetLoop, [context]);
  return isEmpty ? <BeforePaint run={() => (forgetLoop(), setIsEmpty(false))} /> : children;
}

/** A component of its own, since React 18 warns of a layout effect on a server. */
function BeforePaint({ run }: { run: () => void }): null {
  useLayoutEffect(run);
  return null;
}
