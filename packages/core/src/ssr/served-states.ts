import type { Context } from '../client/context';
import { schedule, type Task } from '../time/tasks';

/** The dehydrated states that a page was given, for a framework that has to paint what the server did. */
export interface ServedStates {
  /** Each with the task that lets it go. The latest is last. */
  states: Map<object, Task>;
  /** Some have been let go, so an entry that none of them has may still be the server's. */
  isPartial?: boolean;
}

/** For how long parts of a page are taken to hydrate. */
export const HYDRATION_TIME = 60_000;

export const servedStates = /* @__PURE__ */ new WeakMap<Context, ServedStates>();

function start(context: Context): ServedStates {
  const served: ServedStates = { states: new Map() };
  servedStates.set(context, served);
  context.plugins.push({
    cleared() {
      for (const task of served.states.values()) context.scheduler.cancel(task);
      served.states.clear();
    },
  });
  return served;
}

/** A state stays only while parts of the page may still hydrate, and no longer than its entries would unused. */
export function keepServedState(context: Context, state: object): void {
  if (!globalThis.document) return;
  const served = servedStates.get(context) ?? start(context);
  if (served.states.has(state)) return;
  const { gcTime, ttl } = context.readDefaults;
  const task = schedule(context, Math.min(HYDRATION_TIME, Math.max(gcTime, ttl)), () => {
    served.states.delete(state);
    served.isPartial = true;
  });
  served.states.set(state, task);
}
