import {
  HYDRATION_TIME,
  nextStamp,
  servedStates,
  viewOf,
  type AdjustSituation,
  type Context,
  type Entry,
  type Payload,
} from '@x/core/internal';
import { servedCopyOf } from './served-copy';

/** What a server rendered, or a browser hydrated, for a key. */
export interface ServerView {
  key: string;
  view: Payload | undefined;
}

/** How far one client's page has come. */
interface Hydration {
  /** The stamp of the first commit; long ago if the page did not come from a server. */
  committedAt?: number;
  /** What hydrated components first showed of an entry, for those that hydrate later. */
  kept?: WeakMap<Entry, Payload | undefined>;
  /** The last `clear()` when that began. */
  clearedAt?: number;
  hasStateOfAnotherClient?: boolean;
}

const hydrations = /* @__PURE__ */ new WeakMap<Context, Hydration>();

function hydrationOf(context: Context): Hydration {
  if (!hydrations.has(context)) hydrations.set(context, {});
  const hydration = hydrations.get(context)!;
  if (hydration.clearedAt !== context.clearedAt) hydration.kept = undefined;
  hydration.clearedAt = context.clearedAt;
  return hydration;
}

/** A Server Component's state lacks what the app has `set`, on both sides, in the client that renders. */
export function noteStateOfAnotherClient(context: Context): void {
  hydrationOf(context).hasStateOfAnotherClient = true;
}

/** Whether the server can be taken to have had an entry that is in no state. */
function wasOnServer(context: Context, { origin, stamp }: Entry): boolean {
  const served = servedStates.get(context);
  const { committedAt, hasStateOfAnotherClient } = hydrationOf(context);
  // This is the server; or hydration is over, and it is `renderToString` in the browser.
  if (!globalThis.document || (committedAt && nextStamp() - committedAt > HYDRATION_TIME)) return true;
  if (served) return !!served.isPartial || (origin === 'set' && !!hasStateOfAnotherClient);
  // With no state, the app fills the cache in the same way on both sides.
  return origin ? origin === 'set' : stamp < (committedAt ?? Infinity);
}

/**
 * Makes a state what it was on the server: without what the browser has learned, and without all that depends on
 * the time or on requests. What it shows is added to `shown`.
 */
export function asOnServer(context: Context, shown: ServerView[], suspends: boolean): AdjustSituation {
  return (situation, { request, options, isAnswered }) => {
    const { entry } = situation;
    if (request && (!options.forceCallApi || isAnswered)) {
      const copy = servedCopyOf(context, request.key);
      const { kept } = hydrationOf(context);
      if (copy) Object.assign(situation, copy);
      else if (entry && kept?.has(entry)) situation.view = kept.get(entry);
      else situation.view = entry && wasOnServer(context, entry) ? viewOf(entry) : undefined;
      // The server painted a suspending read only once it had data, whatever it painted for other readers.
      if (suspends) situation.view ??= entry && viewOf(entry);
    }
    if (!isAnswered) situation.error = undefined;
    situation.fetching = !situation.view && !!request && !options.preventGetData;
    if (request) shown.push({ key: request.key, view: situation.view });
  };
}

/** Once a component has committed and subscribed, the parts of the page that hydrate later must be given the same. */
export function keepServerViews(context: Context, shown: ServerView[] | undefined): void {
  const hydration = hydrationOf(context);
  hydration.committedAt ??= shown || servedStates.has(context) ? nextStamp() : -Infinity;
  for (const { key, view } of shown?.splice(0) ?? []) {
    const entry = context.entries.get(key);
    const kept = (hydration.kept ??= new WeakMap());
    if (entry && !kept.has(entry)) kept.set(entry, view);
  }
}
