import { createClient, type ClientOptions } from '@x/core';
import {
  contextOf,
  restoreState,
  servedStates,
  share,
  viewOf,
  type Context,
  type DehydratedState,
  type Entry,
  type Payload,
} from '@x/core/internal';

/** An entry as a dehydrated state has it, whatever the cache has made of it since. */
export interface ServedCopy {
  entry: Entry;
  view: Payload | undefined;
  /** A client that has only that state, where a paged list finds the pages that the server had. */
  served: Context;
}

const clientsByState = /* @__PURE__ */ new WeakMap<object, Context>();
const viewsByCopy = /* @__PURE__ */ new WeakMap<Entry, Payload | undefined>();

/** Only a client can turn a format's records into data, so the state is taken in by one that has nothing else. */
function clientFor({ options }: Context, state: object): Context {
  if (!clientsByState.has(state)) {
    const { format, baseUrl, trustedOrigins, stringifyJson } = options as ClientOptions;
    const client = createClient({ format, baseUrl, trustedOrigins, stringifyJson, maxEntries: Infinity });
    clientsByState.set(state, contextOf(client));
    try {
      restoreState(contextOf(client), state as DehydratedState);
    } catch {
      // The page's own client has reported it.
    }
    client.dispose();
  }
  return clientsByState.get(state)!;
}

/** The latest state's copy. Where it equals the cache's, it is the cache's, so that hydration ends with no second render. */
export function servedCopyOf(context: Context, key: string): ServedCopy | undefined {
  const served = [...(servedStates.get(context)?.states.keys() ?? [])]
    .map((state) => clientFor(context, state))
    .filter(({ entries }) => entries.has(key))
    .at(-1);
  if (!served) return undefined;

  const copy = served.entries.get(key)!;
  const entry = context.entries.get(key);
  const live = entry && viewOf(entry);
  if (!viewsByCopy.has(copy)) viewsByCopy.set(copy, share(live, viewOf(copy)) === live ? live : viewOf(copy));
  const view = viewsByCopy.get(copy);
  return { entry: view === live && entry?.updatedAt === copy.updatedAt ? entry : copy, view, served };
}
