import { contextOf, type Context } from '../client/context';
import type { Client } from '../client/types';
import { ParseError, toError } from '../errors/errors';
import { MOST_SKEW } from '../read/other-clocks';
import { batch } from '../store/batch';
import { nextStamp } from '../time/stamps';
import { restoreEntry } from './restore-entry';
import { checkSavedEntry, FORMAT_VERSION, type SavedEntry } from './saved-entry';
import { keepServedState } from './served-states';

export interface DehydratedState {
  version: number;
  scope?: string;
  entries: SavedEntry[];
  records: unknown[];
}

/** For each client, the states from a clock that runs ahead of ours. Taken in again, they would pass for the newest data. */
const takenEarly = /* @__PURE__ */ new WeakMap<Context, Set<string>>();

export function parseState(state: unknown): DehydratedState {
  try {
    if (typeof state === 'string') state = JSON.parse(state);
  } catch (cause) {
    throw new ParseError(`The dehydrated state is not valid JSON (${toError(cause).message})`, undefined, {
      cause,
    });
  }
  const { version, scope, entries, records } = Object(state) as DehydratedState;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new ParseError(
      `The dehydrated state has format version ${version}, newer than this release's ${FORMAT_VERSION}`,
    );
  }
  if (version !== FORMAT_VERSION || !Array.isArray(entries) || !Array.isArray(records)) {
    throw new ParseError('The dehydrated state is corrupt, or did not come from dehydrate()');
  }
  entries.forEach(checkSavedEntry);
  return { version, scope, entries, records };
}

/** With `sparesWatched` it changes nothing that a watcher shows, and so calls no listener. */
export function restoreState(context: Context, state: DehydratedState, sparesWatched?: boolean): void {
  // Either side may go without a scope: a server's client lives for one request.
  if ((state.scope ?? context.scope) !== (context.scope ?? state.scope)) return;
  keepServedState(context, state);
  const newest = state.entries.reduce((latest, { stamp }) => Math.max(latest, stamp), 0);
  const identity = `${state.entries.length} ${newest}`;
  if (takenEarly.get(context)?.has(identity)) return;
  const isEarly = newest > nextStamp();
  // Its stamps cannot show that it was made after the sign-out, so only its scope can.
  if (isEarly && context.clearedAt > Date.now() - MOST_SKEW && (state.scope ?? null) !== context.scope)
    return;
  batch(context, () => {
    context.format.restoreRecords?.(state.records, { isFromServer: true, sparesWatched });
    for (const saved of state.entries) {
      if (!sparesWatched || !context.entries.get(saved.key)?.observers)
        restoreEntry(context, saved, 'server');
    }
  });
  if (isEarly && !sparesWatched)
    takenEarly.set(context, (takenEarly.get(context) ?? new Set<string>()).add(identity));
}

/**
 * Takes in what `dehydrate` gave, as a string or parsed. It never replaces newer data or undoes a write, and
 * ignores a state from another `scope`.
 * Throws a `ParseError` if the state is corrupt, or comes from a later release.
 */
export function hydrate(client: Client, state: unknown): void {
  restoreState(contextOf(client), parseState(state));
}
