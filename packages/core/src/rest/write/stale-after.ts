import { announce } from '../../records/announce';
import type { Identity } from '../../records/record';
import { ensureRecord } from '../../records/record-cache';
import { graceOf, letGo } from '../../records/retention';
import type { CreatePlan } from '../../records/temporary-ids';
import { variantOfWrite } from '../../records/variants';
import { encode } from '../../url/encode';
import type { Match, NarrowedMatch } from '../../url/match';
import type { Write } from '../../write/writes';
import type { RestCache } from '../cache/cache';
import { addressesAt, aliasedBy } from '../cache/lookup';
import { markStale } from '../cache/marks';
import {
  escapeRegExp,
  matchList,
  matchWhole,
  NAME,
  segmentsOf,
  type Names,
  type Template,
} from '../identity/templates';

/** A template's parent list and listed URLs. Of `names`, only those that say whose resources they are narrow them. */
export function listsOf({ start, lists }: Template, names: Names): Match[] {
  return lists.map(({ path }): Match | NarrowedMatch => {
    const parts = path
      .replace(NAME, (braces, name: string) =>
        start.includes(braces) && names.has(name) ? encode(names.get(name)!) : braces,
      )
      .split(/\{[^{}]*\}/);
    const first = parts[0]!;
    if (parts.length === 1) return { list: first };
    const pattern = `^${parts.map(escapeRegExp).join('[^/?]+')}/?(\\?|$)`;
    return { list: first.slice(0, first.lastIndexOf('/')), pattern, isBelow: true };
  });
}

/** Marks the resources that a write may have changed in a way that the cache lacks. */
function markWritten(cache: RestCache, write: Write): void {
  const { url, method, confirmedAt } = write;
  const { createdType: type, createdId: id, patches = [] } = write.plan as CreatePlan;
  const variant = variantOfWrite(cache, write);
  const addresses = [...addressesAt(cache, url), ...(method === 'POST' ? [] : aliasedBy(cache, url))];
  const records = addresses.map((address) => ensureRecord(cache, address, variant));
  for (const record of records)
    if (!confirmedAt || Math.max(record.stamp, record.deletedAt) < confirmedAt) markStale(cache, record);
  if (variant) {
    for (const identity of [...addresses, ...(patches as Identity[]), ...(type ? [{ type, id: id! }] : [])]) {
      const plain = ensureRecord(cache, identity);
      markStale(cache, plain, variant);
      records.push(plain);
    }
  }
  announce(cache);
  letGo(cache, records, graceOf(cache));
}

/** What a write makes stale beside the defaults of plain JSON. */
export function staleAfter(cache: RestCache, write: Write): Match[] {
  if (!write.options.invalidates) markWritten(cache, write);
  const segments = segmentsOf(write.url);
  return cache.templates.flatMap((template) => {
    const names = matchList(template, segments) ?? matchWhole(template.own, segments);
    return names ? listsOf(template, names) : [];
  });
}
