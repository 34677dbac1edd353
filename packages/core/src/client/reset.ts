import { itemsOf } from '../data/few';
import { abortError } from '../errors/errors';
import { emit, NO_REQUEST } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { BOOLEAN, checkOptions, STRING } from '../options/check-options';
import { endLoad } from '../read/load';
import { batch, notify } from '../store/batch';
import { rest } from '../store/retention';
import { forgetData } from '../store/view';
import { nextStamp } from '../time/stamps';
import { dropWrites, reportLastAttempts } from '../write/drop';
import type { Context } from './context';
import type { ClearOptions } from './types';

function abortReads(context: Context, cause: string): void {
  for (const entry of [...context.loads.keys()]) endLoad(context, entry, abortError(entry, cause));
}

export function clear(context: Context, given?: ClearOptions): void {
  const { refetch = true, scope } = checkOptions<ClearOptions>(given, { refetch: BOOLEAN, scope: STRING });
  batch(context, () => {
    const previousScope = context.scope;
    if (given && 'scope' in given) context.scope = scope;
    // The last user's renewal says nothing of this one's token.
    if (context.scope !== previousScope) context.renewal = undefined;
    context.clearedAt = nextStamp();
    context.pastInvalidations.clear();
    dropWrites(context, 'the cache was cleared', true);
    abortReads(context, 'the cache was cleared');
    for (const entry of context.entries.values()) {
      for (const observer of itemsOf(entry.observers)) observer.silence();
      forgetData(entry);
      entry.goneAt = 0;
      notify(context, entry);
      rest(context, entry);
    }
    context.format.clear?.();
    tellPlugins(context, 'cleared', previousScope, refetch);
    emit(context, 'clear', NO_REQUEST);
    if (!refetch) return;

    for (const entry of context.entries.values()) {
      for (const observer of itemsOf(entry.observers)) void observer.revalidate();
    }
    // After a sign-out these are bound to get a 401, which must not sign out again.
    for (const load of context.loads.values()) load.skipsRenewal = true;
  });
}

export function dispose(context: Context): void {
  if (context.isDisposed) return;
  context.isDisposed = true;
  batch(context, () => {
    tellPlugins(context, 'dispose');
    context.plugins = [];
    reportLastAttempts(context);
    dropWrites(context, 'the client was disposed', false);
    abortReads(context, 'the client was disposed');
  });
  context.listeners.clear();
  context.stopListening?.();
  context.scheduler.stop();
}
