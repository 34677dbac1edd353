import { tellPlugins } from '../../events/plugins';
import { isConfirmed } from '../../records/layers';
import { variantOfWrite } from '../../records/variants';
import type { Entry } from '../../store/entry';
import { nextStamp } from '../../time/stamps';
import type { Match } from '../../url/match';
import { path } from '../../url/path';
import { pathOf } from '../../url/request';
import type { Write } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import type { LinkChange, WriteEffects } from '../cache/effects';
import { takeEffects } from '../cache/outdated';
import { parseRelatedUrl } from '../cache/query-names';
import { identifierOf, isRef, type Ref } from '../document/linkage';
import { wireNameOf } from '../document/names';
import { linkChangesOf, notesOn, resourcesAt, targetOf } from './link-changes';
import { sentFields } from './sent';

function writtenBy(cache: JsonApiCache, write: Write, changes: LinkChange[]): Ref[] {
  const named = [targetOf(cache, write), sentFields(cache, write), ...notesOn(write).answered];
  const refs = [...changes.map(({ owner }) => owner), ...(named.filter(isRef) as Ref[]).map(identifierOf)];
  // Read as if a relationship's name followed, its URL gives the resource.
  const url = !refs.length && write.method !== 'POST' && parseRelatedUrl(`${pathOf(write.url)}/_`);
  return url ? resourcesAt(cache, url) : refs;
}

/** The URLs of the changed relationships. Matches also reach entries that have no data, or are only in storage. */
function urlsOf(cache: JsonApiCache, write: Write, changes: LinkChange[]): Match[] {
  const url = parseRelatedUrl(write.url);
  const own = pathOf(write.url);
  if (url?.isLinkage) return targetOf(cache, write) ? [] : [own.replace(/\/relationships(?=\/[^/]*$)/, '')];
  if (write.method === 'POST') return [];
  return changes.flatMap(({ owner, name }) => {
    const wire = wireNameOf(cache.vocabularies.get(owner.type), name, cache.options.case);
    return [own + path`/${wire}`, own + path`/relationships/${wire}`];
  });
}

/** What a write makes stale through the relationships that it changed, and in other variants. */
export function staleAfter(cache: JsonApiCache, write: Write): { entries: Entry[]; matches: Match[] } {
  const variant = variantOfWrite(cache, write);
  const changes = linkChangesOf(cache, write);
  const written = variant ? writtenBy(cache, write, changes) : [];
  if (!changes.length && !written.length) return { entries: [], matches: [] };
  const effects: WriteEffects = {
    at: nextStamp(),
    variant,
    isConfirmed: !!write.confirmedAt && isConfirmed(notesOn(write).reply),
    written,
    changes,
  };
  // Another tab may show these resources under URLs that this one has never heard of.
  if (!write.options.invalidates)
    tellPlugins(cache.context, 'recordChanged', JSON.stringify(effects), 'write');
  return { entries: takeEffects(cache, effects), matches: urlsOf(cache, write, changes) };
}
