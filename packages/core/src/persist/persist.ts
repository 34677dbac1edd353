import type { Context, PluginFactory, PluginHooks } from '../client/context';
import type { Plugin } from '../client/options';
import { guard } from '../events/events';
import { AMOUNT, ARRAY, checkOptions, demand, FUNCTION, OBJECT, STRING } from '../options/check-options';
import { isSavedMatch } from '../ssr/saved-json';
import { afterBatch } from '../store/batch';
import { happenedAt } from '../tabs/channel';
import { toSelector, type Match } from '../url/match';
import { isRead } from '../url/read-target';
import { selects } from '../url/selector';
import { namedBy } from '../write/staleness';
import { namePrefix, scopePrefix, startingWith } from './keys';
import { createReadBack } from './reads/read-back';
import { createRemover, type Remover } from './reads/remover';
import { createSaver, type Saver } from './reads/saver';
import type { Session } from './session';
import { reportOnLeaving, wipeScope } from './sign-out';
import { openAccess } from './storage/access';
import type { PersistOptions } from './types';
import { createOutbox, type Outbox } from './writes/outbox';

const SEVEN_DAYS = 7 * 24 * 3_600_000;
const STORAGE_METHODS = ['getItem', 'setItem', 'removeItem', 'getKeys'] as const;

function startPersisting(context: Context, options: PersistOptions): PluginHooks {
  const { storage, name = context.baseUrl ?? '', version, maxAge = SEVEN_DAYS, include } = options;
  const access = openAccess(context, storage);
  const selectors =
    include === undefined
      ? undefined
      : ([include].flat() as Match[]).map((match) => toSelector(context, match));
  const includes: Session['includes'] = (request) =>
    !selectors || !!guard(context, request, () => selectors.some((selector) => selects(selector, request)));
  /** When this client wiped each scope. */
  const wipedAt = new Map<string, number>();
  let session: Session;
  let saver: Saver;
  let remove: Remover;
  let outbox: Outbox;
  let opening: Promise<unknown>;

  function begin(): void {
    const prefix = scopePrefix(name, context.scope);
    session = {
      context,
      access,
      name,
      prefix,
      version,
      maxAge,
      includes,
      storedRecords: new Map(),
      storedEntries: new Set(),
      wipedAt: wipedAt.get(prefix) ?? 0,
      isRestoring: false,
      isOver: false,
    };
    saver = createSaver(session);
    remove = createRemover(session);
    outbox = createOutbox(session);
    const readBack = createReadBack(session);
    // Until then, the restore brings every entry.
    context.readStored = (...given) => (context.ready ? undefined : readBack(...given));
    if (wipedAt.has(prefix)) saver.skipRestore();
  }

  async function restore(own: Session): Promise<void> {
    const stored = await access.read(startingWith(namePrefix(name)));
    if (!own.isOver && !wipedAt.has(own.prefix)) saver.restore(stored);
    if (!own.isOver) await outbox.open(stored.map(([key]) => key));
  }

  function end(): void {
    session.isOver = true;
    saver.stop();
    outbox.stop();
  }

  /** Waits for the restore, and for any that a switch of scope begins meanwhile. */
  async function whenOpen(): Promise<void> {
    for (let awaited; awaited !== opening;) await (awaited = opening);
  }

  begin();
  opening = access.attempt(restore(session!), true);

  return {
    ready: whenOpen(),
    entryChanged: (entry, cause) => saver.entryChanged(entry, cause),
    entryLeaving: (entry) => saver.entryLeaving(entry),
    recordChanged: (key, cause) => saver.recordChanged(key, cause),
    invalidated(entries, matches, refetches, removal) {
      saver.invalidated(entries, matches, refetches);
      return removal && remove(entries, matches, removal);
    },
    writeQueued: (write) => outbox.writeQueued(write),
    writeDue: (write) => outbox.writeDue(write),
    writeRewritten: (write) => outbox.writeRewritten(write),
    writeSettled(write) {
      if (write.confirmedAt) {
        const covered = write.layers.flatMap(({ entries }) => [...entries]);
        for (const entry of covered) saver.entryChanged(entry, 'relink');
        // Stored copies of the server's data lack this write, whatever the app chose to refetch.
        saver.invalidated(write.options.invalidates ? covered : [], namedBy(write), false);
      }
      // What it changed goes into the store before the write leaves it.
      if (write.method === 'POST' && context.unsettled.size) saver.flushSparingly();
      else saver.flush();
      return outbox.writeSettled(write);
    },
    cleared(previousScope) {
      const { prefix } = session;
      const sharedAt = happenedAt.get(context);
      end();
      wipedAt.set(prefix, sharedAt ?? context.clearedAt);
      wipeScope(session, outbox.keys, !sharedAt);
      reportOnLeaving(context);
      begin();
      if (context.scope === previousScope) return;

      opening = access.attempt(restore(session), true);
      const ready: Promise<unknown> = whenOpen().then(
        () => context.ready === ready && (context.ready = undefined),
      );
      context.ready = ready;
      // The new scope's stored data answers the refetches of `clear()` where it is fresh, as it would at a start.
      afterBatch(context, () => {
        for (const load of context.loads.values()) load.isForced = !!load.options.forceCallApi;
      });
    },
    dispose() {
      saver.flush();
      end();
      delete context.readStored;
      access.dispose();
    },
  };
}

/**
 * A plugin that keeps the cache and `offline` writes in storage, so that the app opens with its data and
 * loses no edit to a reload.
 *
 * @example
 * createClient({ baseUrl: '/api', scope: user.id, plugins: [persist({ storage: indexedDbStorage() })] });
 */
export function persist(options: PersistOptions): Plugin {
  const checked = checkOptions<PersistOptions>(options, {
    storage: '',
    name: STRING,
    version: `${STRING} or ${AMOUNT}`,
    maxAge: AMOUNT,
    include: `${STRING}, ${OBJECT}, ${FUNCTION} or ${ARRAY}`,
  });
  demand(
    STORAGE_METHODS.every((method) => typeof checked.storage?.[method] === 'function'),
    'storage',
    `indexedDbStorage(), webStorage(localStorage), or have ${STORAGE_METHODS.join(', ')}`,
  );
  demand(
    [checked.include ?? []]
      .flat()
      .every(
        (match) => typeof match === 'function' || isRead(match) || (match !== null && isSavedMatch(match)),
      ),
    'include',
    'a match or a list of matches',
  );
  const factory: PluginFactory = { startPlugin: (context) => startPersisting(context, checked) };
  return factory as unknown as Plugin;
}
