import { viewOf, type AdjustSituation, type Context, type Entry, type Payload } from '@x/core/internal';

/** What a server rendered, or a browser hydrated, for a key. */
export interface ServerView {
  context: Context;
  key: string;
  view: Payload | undefined;
}

type KeptViews = WeakMap<Entry, Payload | undefined>;

/** What each client's hydrated components first showed of an entry, for those that hydrate later. */
const keptViews = /* @__PURE__ */ new WeakMap<Context, KeptViews>();

/**
 * Takes out of a state all that depends on the time or on requests, which differ between server and browser.
 * What it shows is added to `shown`.
 */
export function asOnServer(context: Context, shown: ServerView[], suspends: boolean): AdjustSituation {
  return (situation, { request, options, isAnswered }) => {
    const { entry } = situation;
    const kept = keptViews.get(context);
    if (entry && (!options.forceCallApi || isAnswered)) {
      situation.view = kept?.has(entry) ? kept.get(entry) : viewOf(entry);
      // The server did not paint a suspending read without data, whatever another reader showed.
      if (suspends) situation.view ??= viewOf(entry);
    }
    if (!isAnswered) situation.error = undefined;
    situation.fetching = !situation.view && !!request && !options.preventGetData;
    if (request) shown.push({ context, key: request.key, view: situation.view });
  };
}

function keptViewsOf(context: Context): KeptViews {
  if (!keptViews.has(context)) {
    keptViews.set(context, new WeakMap());
    context.plugins.push({
      // A part of the page that streams in later brings the state that it was rendered from.
      entryChanged: (entry, cause) => cause === 'restore' && keptViews.get(context)!.delete(entry),
      cleared: () => keptViews.set(context, new WeakMap()),
    });
  }
  return keptViews.get(context)!;
}

/** Once they have committed and subscribed, the parts of the page that hydrate later must be given the same. */
export function keepServerViews(shown: ServerView[] | undefined): void {
  for (const { context, key, view } of shown?.splice(0) ?? []) {
    const entry = context.entries.get(key);
    const kept = keptViewsOf(context);
    if (entry && !kept.has(entry)) kept.set(entry, view);
  }
}
