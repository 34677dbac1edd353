import { createClient, type Client } from '@x/core';
import {
  contextOf,
  guard,
  parseState,
  restoreState,
  type Context,
  type DehydratedState,
} from '@x/core/internal';
import { useContext, useEffect, useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { ClientContext } from './client-context';
import { useKeptClient } from './lost-clients';
import { RetrySuspended } from './RetrySuspended';
import { noteStateOfAnotherClient } from './server-view';

export interface DataProviderProps {
  /** @defaultValue the parent provider's client, or else one of its own */
  client?: Client | undefined;
  /** What `dehydrate` gave, as a string or parsed. A corrupt one is reported, and the page goes on to fetch. */
  state?: unknown;
  children?: ReactNode;
}

/** Gives a client to the hooks below it, and takes in the state from a server. */
export function DataProvider({ client: given, state, children }: DataProviderProps): ReactElement {
  const inherited = useContext(ClientContext);
  const own = useRef<Client>(undefined);
  const client = given ?? inherited ?? (own.current ??= createClient());
  const context = contextOf(client);
  const content = useKeptClient(context, children);

  // What nobody shows yet is taken in now, for the first render. The rest must wait for the commit.
  const parsed = useMemo(() => {
    if (state === undefined || state === null) return undefined;
    return guard(context, undefined, () => {
      const checked = parseState(state);
      if (!given) noteStateOfAnotherClient(context);
      restoreState(context, checked, true);
      return checked;
    });
  }, [context, state, given]);

  return (
    <ClientContext.Provider value={client}>
      <Restore context={context} state={parsed} />
      <RetrySuspended context={context}>{content}</RetrySuspended>
    </ClientContext.Provider>
  );
}

/** As the first child, its effect runs before the others subscribe and ask for what the state holds. */
function Restore({ context, state }: { context: Context; state: DehydratedState | undefined }): null {
  useEffect(() => {
    if (state) guard(context, undefined, () => restoreState(context, state));
  }, [context, state]);
  return null;
}
