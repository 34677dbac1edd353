import type { Context, PluginHooks } from '../client/context';
import type { Removal } from '../read/reads';
import { saveEntry } from '../ssr/saved-entry';
import { beyondMatches, createJsonReporter, entryJson, exactJson, type SavedMatch } from '../ssr/saved-json';
import { hasCurrentData, type Entry } from '../store/entry';
import { nextStamp } from '../time/stamps';
import { namedBy } from '../write/staleness';
import { happenedAt } from './channel';
import type { SharedInvalidation } from './message';

export interface Outgoing {
  hooks: PluginHooks;
  /** Sends what has gathered. */
  flush(): void;
  discard(): void;
}

/** Gathers a tick's changes. `send` gets the members `stale`, `records` and `entries` of a message, as JSON. */
export function gatherChanges(context: Context, send: (members: string) => void): Outgoing {
  const entries = new Set<Entry>();
  /** Each as it was when it changed, since a deleted record may leave the cache before the tick ends. */
  const records = new Map<string, unknown>();
  const stale: SharedInvalidation[] = [];
  const reportNotJson = createJsonReporter(context, 'shared with other tabs');
  let isDue = false;

  function discard(): void {
    entries.clear();
    records.clear();
    stale.length = 0;
    isDue = false;
  }

  function flush(): void {
    if (!isDue) return;
    const recordTexts = new Map<string, string>();
    const entryTexts: string[] = [];
    const faults: [unknown, Entry?][] = [];
    const addRecord = (key: string): unknown =>
      recordTexts.has(key) ||
      recordTexts.set(key, exactJson(context.format.saveRecord!(key) ?? records.get(key)));

    for (const entry of entries) {
      if (!hasCurrentData(entry)) continue;
      try {
        const { saved, records: keys } = saveEntry(entry);
        keys.forEach(addRecord);
        entryTexts.push(entryJson(saved));
      } catch (cause) {
        faults.push([cause, entry]);
      }
    }
    for (const key of records.keys()) {
      try {
        addRecord(key);
      } catch (cause) {
        if (!faults.length) faults.push([cause]);
      }
    }
    const members = `"stale":${JSON.stringify(stale)},"records":[${[...recordTexts.values()].join()}],"entries":[${entryTexts.join()}]`;
    discard();
    send(members);
    for (const fault of faults) reportNotJson(...fault);
  }

  /** Says whether the change is this tab's own. Sending on another's would echo for ever. */
  function expectChange(): boolean {
    if (happenedAt.has(context)) return false;
    if (!isDue) void Promise.resolve().then(flush);
    return (isDue = true);
  }

  function shareStale(
    named: SavedMatch[],
    others: Entry[],
    refetches: boolean,
    gone?: Removal['cause'],
  ): void {
    const at = nextStamp();
    for (const match of [
      ...named,
      ...others.map(({ url, key }) => (gone ? { exact: url, key } : { exact: url })),
    ])
      stale.push({ match, at, refetches, gone });
  }

  const hooks: PluginHooks = {
    entryChanged(entry, cause) {
      if ((cause === 'reply' || cause === 'set') && expectChange()) entries.add(entry);
    },
    recordChanged(key, cause) {
      if ((cause === 'write' || cause === 'push') && expectChange())
        records.set(key, context.format.saveRecord!(key));
    },
    invalidated(invalid, matches, refetches, removal) {
      // With no match it is the cache's own housekeeping, which each tab does for itself.
      if (!matches.length || !expectChange()) return;
      const named = matches.flatMap((match) => (typeof match === 'function' ? [] : [match ?? null]));
      shareStale(named, beyondMatches(context, invalid, named), refetches, removal?.cause);
    },
    writeSettled(write) {
      const { confirmedAt, layers, options } = write;
      // The other tabs have no such layers, and may have entries that this one lacks.
      if (!confirmedAt || !layers.length || !expectChange()) return;
      const named = namedBy(write).flatMap((match) => (typeof match === 'function' ? [] : [match ?? null]));
      // Without the option, they were invalidated here too, and that was shared.
      const covered = options.invalidates ? [...new Set(layers.flatMap((layer) => [...layer.entries]))] : [];
      shareStale(named, beyondMatches(context, covered, named), true);
    },
  };
  return { hooks, flush, discard };
}
