import * as React from 'react';

/** Set by test tools. React then warns of any work that is started outside `act()`. */
export function expectsAct(): boolean {
  return !!(globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT;
}

/**
 * What identifies the call of `act()` that is under way, if any. The flag alone is also set between calls, where
 * React renders in slices. Were React to move its queue, a test's resets would have to wait as an app's do.
 */
export function actScope(): unknown {
  if (!expectsAct()) return undefined;
  const internals = Object.entries(React).find(([name]) => name.includes('INTERNALS'))?.[1] as
    { actQueue?: unknown; ReactCurrentActQueue?: { current: unknown } } | undefined;
  return internals?.actQueue ?? internals?.ReactCurrentActQueue?.current;
}
