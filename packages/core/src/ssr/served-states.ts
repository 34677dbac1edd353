import type { Context } from '../client/context';
import { schedule } from '../time/tasks';

/** The dehydrated states that a page was given, for a framework that has to paint what the server did. */
export interface ServedStates<State> {
  /** The latest is last. */
  states: Set<State>;
  /** Some have been let go, so an entry that none of them has may still be the server's. */
  isPartial?: boolean;
}

const LONGEST_STAY = 60_000;

/** A state stays only while parts of the page may still hydrate, and no longer than its entries would unused. */
export function keepServedState<State>(
  context: Context & { served?: ServedStates<State> },
  state: State,
): void {
  if (!globalThis.document || context.served?.states.has(state)) return;
  if (!context.served) context.plugins.push({ cleared: () => context.served!.states.clear() });
  const served = (context.served ??= { states: new Set() });
  const { gcTime, ttl } = context.readDefaults;
  served.states.add(state);
  schedule(context, Math.min(LONGEST_STAY, Math.max(gcTime, ttl)), () => {
    served.states.delete(state);
    served.isPartial = true;
  });
}
