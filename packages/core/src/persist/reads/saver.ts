import type { PluginHooks } from '../../client/context';
import { beyondMatches, createJsonReporter, type SavedMatch } from '../../ssr/saved-json';
import { hasCurrentData, type Entry } from '../../store/entry';
import { happenedAt } from '../../tabs/channel';
import { nextStamp } from '../../time/stamps';
import { schedule, type Task } from '../../time/tasks';
import { keyOf, namePrefix, startingWith } from '../keys';
import type { Session } from '../session';
import type { Change, Item } from '../storage/backend';
import { entryChanges, recordChanges, saveIfStored } from './changes';
import { parseItems, type StaleItem } from './items';
import { restoreReads } from './restore';
import { RECORD_GRACE, sweep } from './sweep';

const SAVE_DELAY = 250;

type Invalidation = Omit<StaleItem, 'key'>;

export interface Saver extends Required<
  Pick<PluginHooks, 'entryChanged' | 'entryLeaving' | 'recordChanged' | 'invalidated'>
> {
  restore(stored: Item[]): void;
  /** No restore is to come. */
  skipRestore(): void;
  /** Saves what has changed, now. */
  flush(): void;
  /** `flush`, but entries that were saved a moment ago wait: each create of a long queue may change the same list. */
  flushSparingly(): void;
  /** Forgets what has not been saved. */
  stop(): void;
}

/** Keeps the stored reads in step with the cache, one item for each change. */
export function createSaver(session: Session): Saver {
  const { context, access, storedRecords } = session;
  /** With whether it took in a reply. */
  const entries = new Map<Entry, boolean>();
  /** With its last state after a write, which may have left the cache by the time that it is saved. */
  const records = new Map<string, unknown>();
  const stale = new Map<string, Invalidation>();
  /** The invalidations that the restore to come may not find in the store. */
  let early: Map<string, Invalidation> | undefined = new Map();
  const reportNotJson = createJsonReporter(context, 'stored');
  let nextSave: Task | undefined;
  let nextSweep: Task | undefined;
  let entriesSavedAt = -Infinity;

  // Only while something is unsaved, since a global listener would keep an idle client from being collected.
  function onLeaving(method: 'addEventListener' | 'removeEventListener'): void {
    globalThis.document?.[method]('visibilitychange', flush);
    globalThis[method]?.('pagehide', flush);
  }

  function saveSoon(): void {
    if (nextSave) return;
    nextSave = schedule(context, SAVE_DELAY, flush);
    onLeaving('addEventListener');
  }

  function forget(): void {
    context.scheduler.cancel(nextSave);
    nextSave = undefined;
    onLeaving('removeEventListener');
    for (const unsaved of [entries, records, stale]) unsaved.clear();
  }

  function flush(): void {
    save(true);
  }

  function save(hasEntries: boolean): void {
    if (!nextSave) return;
    const changes = [...stale].map(([key, item]): Change => [key, JSON.stringify(item)]);
    const faults: [unknown, Entry?][] = [];
    stale.clear();
    for (const [entry, isReply] of hasEntries ? entries : []) {
      if (!hasCurrentData(entry)) continue;
      try {
        for (const change of entryChanges(session, entry, isReply)) changes.push(change);
        session.storedEntries.add(entry.key);
      } catch (cause) {
        // The stored copy is out of date now.
        changes.push([keyOf(session.prefix, 'entry', entry.key), undefined]);
        faults.push([cause, entry]);
      }
    }
    // After the entries, which may be the first to need them.
    for (const [id, written] of records) {
      // One that no stored entry needs may be a token, or belong to an entry that `include` leaves out.
      if (!storedRecords.has(id)) continue;
      records.delete(id);
      changes.push(...recordChanges(session, id, written, (cause) => entries.size || faults.push([cause])));
    }
    if (hasEntries) {
      const unknown = [...records].filter(([, written]) => written);
      if (unknown.length) void access.attempt(saveIfStored(session, unknown));
      if (entries.size) entriesSavedAt = context.scheduler.now();
      forget();
    }
    if (changes.length) {
      const saving = access.save(changes);
      saving.catch(() => {
        for (const id of storedRecords.keys()) storedRecords.set(id, 0);
      });
      void access.attempt(saving);
      nextSweep ??= schedule(context, RECORD_GRACE, () => void access.attempt(sweepStore()));
    }
    for (const fault of faults) reportNotJson(...fault);
  }

  async function sweepStore(): Promise<void> {
    nextSweep = undefined;
    const stored = await access.read(startingWith(namePrefix(session.name)));
    const changes: Change[] = [];
    if (!session.isOver) sweep(session, parseItems(session, stored), changes);
    if (changes.length) await access.save(changes);
  }

  return {
    entryChanged(entry, cause) {
      if (session.isRestoring || !session.includes(entry)) return;
      entries.set(entry, entries.get(entry) || cause !== 'relink');
      saveSoon();
    },
    // The stored copy is what a later read gets.
    entryLeaving: (entry) => entries.has(entry) && flush(),
    recordChanged(id, cause) {
      if (session.isRestoring || !cause || !(early || cause === 'write' || storedRecords.has(id))) return;
      records.set(id, cause === 'write' ? context.format.saveRecord!(id) : records.get(id));
      saveSoon();
    },
    invalidated(invalid, matches) {
      const at = happenedAt.get(context) ?? nextStamp();
      // Another tab's has an item of its own, or it could replace a later one that is yet to be heard.
      const suffix = happenedAt.has(context) ? ':heard' : '';
      // A predicate cannot be stored, and may match entries that only the store holds, so it stands for all.
      const named = matches.map((match): SavedMatch =>
        typeof match === 'function' ? null : (match ?? null),
      );
      const others = beyondMatches(context, invalid, named).filter(session.includes);
      for (const match of [...named, ...others.map(({ url }) => ({ exact: url }))]) {
        const key = keyOf(session.prefix, 'stale', JSON.stringify(match) + suffix);
        stale.set(key, { match, at });
        early?.set(key, { match, at });
        saveSoon();
        // A tab that opens a moment from now would neither hear of it nor find it.
        if (stale.size === 1) void Promise.resolve().then(() => save(false));
      }
    },
    restore(stored) {
      const invalidations = [...early!.values()];
      early = undefined;
      restoreReads(session, stored, invalidations);
    },
    skipRestore: () => void (early = undefined),
    flush,
    flushSparingly: () => save(context.scheduler.now() - entriesSavedAt >= SAVE_DELAY),
    stop() {
      forget();
      context.scheduler.cancel(nextSweep);
    },
  };
}
