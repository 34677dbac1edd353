import { share } from '../data/share';
import { invalidateEntries, rememberInvalidation } from '../read/invalidate';
import { outdate } from '../read/load';
import type { Removal } from '../read/reads';
import type { Entry } from '../store/entry';
import { select } from '../store/store';
import { applyLayers, truthOf } from '../store/view';
import { nextStamp } from '../time/stamps';
import type { Match } from '../url/match';
import { pathOf } from '../url/request';
import { guardedSelector } from './layers';
import type { Write, Writes } from './writes';

function defaultMatches({ method, url, plan, confirmedAt }: Write): Match[] {
  // An unconfirmed PATCH brought no fields, and other tabs may show a resource that this one does not.
  if (plan.invalidates && (confirmedAt || method !== 'PATCH')) return plan.invalidates;
  const path = pathOf(url);
  const parent = { list: path.slice(0, path.lastIndexOf('/') + 1) };
  // An empty path would match everything.
  const own = path || { list: path };
  return method === 'POST'
    ? [own]
    : method === 'DELETE'
      ? [parent]
      : [own, parent, ...(plan.invalidates ?? [])];
}

/** What the option `optimistic` named, cached or not. */
export const namedBy = ({ layers }: Write): (Match | undefined)[] =>
  layers.flatMap(({ apply, match }) => (apply ? [match] : []));

/** Whatever the app chose to refetch, older data from elsewhere lacks the write. */
function remember(writes: Writes, write: Write, matches: (Match | undefined)[]): void {
  const at = nextStamp();
  for (const match of matches) rememberInvalidation(writes, match, { at, writtenAt: at });
  if (!write.confirmedAt) return;
  for (const match of namedBy(write)) rememberInvalidation(writes, match, { at, writtenAt: at, shownAt: at });
}

/** An updater may cover an entry and leave it as it is, as one for lists does with a single resource. */
function isChangedBy(write: Write, entry: Entry): boolean {
  if (write.plan.patched?.has(entry)) return true;
  const { layers = [] } = entry;
  const others = layers.filter(({ owner }) => owner !== write);
  const truth = others.length < layers.length && truthOf(entry);
  if (!truth) return false;
  const without = applyLayers(entry, truth, others).data;
  return share(without, applyLayers(entry, truth, layers).data) !== without;
}

function removalBy(write: Write, deleted: Entry[]): Removal | undefined {
  if (!write.confirmedAt) return undefined;
  return {
    cause: 'deleted',
    kept: deleted.filter((entry) => isChangedBy(write, entry)).map(({ key }) => key),
  };
}

/** Makes stale what a write has, or may have, changed on the server. `touched` is under its layers. */
export function invalidateAfter(writes: Writes, write: Write, touched: Entry[]): void {
  const entriesOf = (matches: readonly Match[]): Entry[] =>
    matches.flatMap((match) => select(writes, guardedSelector(writes, write, match)));
  const { invalidates, alsoInvalidates = [] } = write.options;
  const more = writes.format.staleAfter?.(write);
  const defaults = [...defaultMatches(write), ...(more?.matches ?? [])];
  const affected = new Set([...entriesOf(defaults), ...(more?.entries ?? []), ...touched]);
  const path = pathOf(write.url);
  const deletedPaths = write.method === 'DELETE' && !write.plan.invalidates && path ? [path] : [];
  const deleted = entriesOf(deletedPaths);

  remember(writes, write, [...defaults, ...deletedPaths, ...(invalidates ?? []), ...alsoInvalidates]);
  // Asking for what was deleted would only turn it into a 404.
  for (const entry of deleted) affected.delete(entry);
  if (deletedPaths.length)
    void invalidateEntries(writes, deleted, 'never', deletedPaths, nextStamp(), removalBy(write, deleted));
  const invalidate = (entries: Iterable<Entry>, matches: readonly Match[]): void => {
    const stale = new Set([...entries, ...entriesOf(alsoInvalidates)]);
    void invalidateEntries(writes, [...stale], 'after writes', [...matches, ...alsoInvalidates]);
  };
  if (!invalidates) return invalidate(affected, defaults);

  // Whatever the app chose to refetch, an older reply must not undo the write.
  for (const entry of affected) outdate(writes, entry);
  // Without a confirmation the layers are gone, and nothing stands in for the server's data.
  const unsure = touched.filter((entry) => entry.isSetAside || !write.confirmedAt);
  invalidate([...entriesOf(invalidates), ...unsure], invalidates);
}
