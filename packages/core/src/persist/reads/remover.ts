import { guard } from '../../events/events';
import type { Removal } from '../../read/reads';
import { requestOf } from '../../ssr/restore-entry';
import { hasCurrentData, type Entry } from '../../store/entry';
import { toSelector, type Match } from '../../url/match';
import type { KeyedRequest } from '../../url/request';
import { selects } from '../../url/selector';
import { keyOf } from '../keys';
import type { Session } from '../session';
import { noItems, parseItems, type EntryItem } from './items';

/** Resolves once the store is rid of the entries, or has failed. `cached` are those that are in memory. */
export type Remover = (cached: Entry[], matches: (Match | undefined)[], removal: Removal) => Promise<unknown>;

interface Order {
  isEviction: boolean;
  covers(request: KeyedRequest): boolean;
}

/** All that a key tells of its request: enough for a path, but not for a predicate or a list's later pages. */
const requestByKey = (key: string): KeyedRequest => ({
  key,
  url: key.split('#')[0]!,
  method: 'GET',
  body: undefined,
});

function removeEntries({ access, prefix, storedEntries }: Session, keys: string[]): unknown {
  for (const key of keys) storedEntries.delete(key);
  return keys.length && access.save(keys.map((key) => [keyOf(prefix, 'entry', key), undefined]));
}

/** The sweep would leave them for some minutes more, and they hold the evicted data. */
function removeUnneededRecords(session: Session, keys: string[], remaining: EntryItem[]): unknown {
  const { context, access, prefix, storedRecords } = session;
  const start = keyOf(prefix, 'record', '');
  const idOf = (key: string): string => key.slice(start.length, key.lastIndexOf(':'));
  const recordKeys = keys.filter((key) => key.startsWith(start));
  if (!recordKeys.length) return;
  const needed = new Set([
    ...remaining.flatMap(({ records }) => records ?? []),
    // They may have been saved since the store was read.
    ...[...context.entries.values()].flatMap((entry) =>
      entry.source && session.includes(entry) ? entry.source.save().records : [],
    ),
  ]);
  const unneeded = recordKeys.filter((key) => !needed.has(idOf(key)));
  for (const key of unneeded) storedRecords.delete(idOf(key));
  return unneeded.length && access.save(unneeded.map((key) => [key, undefined]));
}

/** Finds what only the store can tell: entries that left memory, or that another tab saved. */
async function search(session: Session, orders: Order[]): Promise<unknown> {
  const { context, access, prefix } = session;
  const start = keyOf(prefix, 'entry', '');
  const evicts = orders.some(({ isEviction }) => isEviction);
  const isCovered = (request: KeyedRequest): boolean => orders.some((order) => order.covers(request));
  const keys = await access.keys({ from: start, to: keyOf(prefix, 'stale', '') });
  const suspects = keys.filter(
    (key) => key.startsWith(start) && (evicts || isCovered(requestByKey(key.slice(start.length)))),
  );
  const { entries } = parseItems(session, await access.get(suspects)).scopes.get(prefix) ?? noItems();
  // After a sign-out, whatever is there now is newer.
  if (session.isOver && !context.isDisposed) return;
  const gone = new Set(
    entries.filter(({ entry }) => {
      const cached = context.entries.get(entry.key);
      return !(cached && hasCurrentData(cached)) && isCovered(requestOf(entry));
    }),
  );
  const remaining = entries.filter((item) => !gone.has(item));
  return Promise.all([
    removeEntries(
      session,
      [...gone].map(({ entry }) => entry.key),
    ),
    evicts && removeUnneededRecords(session, keys, remaining),
  ]);
}

/** Takes evicted and deleted entries out of the store. */
export function createRemover(session: Session): Remover {
  const { context, access } = session;
  const orders: Order[] = [];
  let searching: Promise<unknown> = Promise.resolve();

  return (cached, matches, { cause, kept }) => {
    const selectors = matches.map((match) => toSelector(context, match));
    const covers = (request: KeyedRequest): boolean =>
      !kept?.includes(request.key) &&
      selectors.some((selector) => guard(context, request, () => selects(selector, request)));
    // The page may close before the search is done.
    const known = cached.map(({ key }) => key).filter((key) => !kept?.includes(key));
    const removing = removeEntries(session, known);
    // Those that come while one search is under way share the next.
    if (orders.push({ isEviction: cause === 'evicted', covers }) === 1)
      searching = searching.then(() => access.attempt(search(session, orders.splice(0))));
    return access.attempt(Promise.all([removing, searching]), cause === 'evicted');
  };
}
