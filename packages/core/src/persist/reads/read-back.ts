import type { Reads } from '../../read/reads';
import type { ReadSettings } from '../../read/types';
import { requestOf } from '../../ssr/restore-entry';
import { batch } from '../../store/batch';
import type { Entry } from '../../store/entry';
import { toSelector } from '../../url/match';
import { selects } from '../../url/selector';
import { keyOf } from '../keys';
import type { Session } from '../session';
import type { Item } from '../storage/backend';
import { noItems, parseItems, type EntryItem, type ScopeItems } from './items';
import { dropCorrupt, takeIn } from './restore';

function itemsIn(session: Session, stored: Item[]): ScopeItems {
  const { scopes, corrupt } = parseItems(session, stored);
  dropCorrupt(session, corrupt);
  return scopes.get(session.prefix) ?? noItems();
}

/** The records that an entry needs, and the invalidations that may cover it. */
async function itemsBeside(session: Session, { records = [] }: EntryItem): Promise<ScopeItems> {
  const { access, prefix } = session;
  const start = keyOf(prefix, 'record', '');
  const needed = new Set(records);
  const keys = await access.keys({ from: start, to: keyOf(prefix, 'write', '') });
  const isWanted = (key: string): boolean =>
    !key.startsWith(start) || needed.has(key.slice(start.length, key.lastIndexOf(':')));
  return itemsIn(session, await access.get(keys.filter(isWanted)));
}

async function fill(
  session: Session,
  entry: Entry,
  { ttl, staleWhileRevalidate }: ReadSettings,
): Promise<void> {
  const { context, access, prefix, version } = session;
  const [item] = itemsIn(session, await access.get([keyOf(prefix, 'entry', entry.key)])).entries;
  const oldest = Date.now() - Math.min(session.maxAge, ttl + staleWhileRevalidate);
  if (!item || item.version !== version || item.entry.updatedAt <= oldest) return;
  const beside = await itemsBeside(session, item);
  const records = beside.records.filter((record) => record.version === version);
  const found = new Set(records.map(({ id }) => id));
  const isWanted = !session.isOver && !entry.stamp && context.entries.get(entry.key) === entry;
  if (!isWanted || item.records?.some((id) => !found.has(id))) return;

  const request = requestOf(item.entry);
  if (
    beside.stale.some(
      ({ match, at }) => at >= item.entry.stamp && selects(toSelector(context, match ?? undefined), request),
    )
  )
    item.entry.stale = true;
  batch(context, () => {
    const { error } = entry;
    const corrupt: string[] = [];
    takeIn(session, { entries: [item], records, stale: beside.stale }, corrupt);
    // Old data does not mend a request that has failed meanwhile.
    entry.error = error;
    dropCorrupt(session, corrupt);
  });
}

/** Gives a function that brings back an entry which has left memory. */
export function createReadBack(session: Session): NonNullable<Reads['readStored']> {
  const { access } = session;
  const underWay = new Map<Entry, Promise<unknown>>();

  return (entry, options, always) => {
    if (options.forceCallApi || access.isHanging || !session.includes(entry)) return undefined;
    // One that only another tab may have stored is looked for beside the request, which it must not slow down.
    const isKnown = session.storedEntries.has(entry.key);
    if (!underWay.has(entry)) {
      const filling = access.attempt(fill(session, entry, options), isKnown);
      underWay.set(
        entry,
        filling.then(() => underWay.delete(entry)),
      );
    }
    return isKnown || always ? underWay.get(entry) : undefined;
  };
}
