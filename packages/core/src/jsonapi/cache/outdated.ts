import { itemsOf } from '../../data/few';
import { own } from '../../data/objects';
import { invalidateEntries } from '../../read/invalidate';
import { announce } from '../../records/announce';
import type { Fields, RecordView, ResourceRecord } from '../../records/record';
import { findRecord } from '../../records/record-cache';
import { withVariants } from '../../records/variants';
import type { Entry } from '../../store/entry';
import { isSameValue, Linkage, type Ref } from '../document/linkage';
import type { JsonApiCache } from './cache';
import { afterWrite, lastSegmentOf, outdates, type WriteEffects } from './effects';
import { rememberWrite } from './missed-writes';
import type { Projection } from './projection';

/** The entries that have anything to do with these resources, each with the records through which it does. */
function viewsOf(cache: JsonApiCache, refs: Ref[]): Map<Projection, ResourceRecord[]> {
  const views = new Map<RecordView, ResourceRecord[]>();
  const add = (view: RecordView): ResourceRecord[] => views.get(view) ?? views.set(view, []).get(view)!;
  for (const ref of refs) {
    for (const record of withVariants(findRecord(cache, ref)))
      for (const view of itemsOf(record.views)) add(view).push(record);
    for (const id of [`${ref.id}`, lastSegmentOf(ref)])
      for (const view of itemsOf(cache.related.get(id))) add(view);
  }
  return views as Map<Projection, ResourceRecord[]>;
}

/** Shows a write's effects where they are known, and gives the entries that have to ask for the rest. */
export function takeEffects(cache: JsonApiCache, effects: WriteEffects): Entry[] {
  const { changes, written, at } = effects;
  rememberWrite(cache, effects);
  const refs = [
    ...written,
    ...changes.flatMap(({ owner, linked, unlinked = [] }) => [owner, ...linked, ...unlinked]),
  ];
  const isOldUnknown = changes.some(({ unlinked, moved }) => !unlinked || moved?.length);
  const entries: Entry[] = [];
  for (const [view, records] of viewsOf(cache, refs)) {
    const { entry, variant, primary } = view;
    if (view.stamp > at) continue;
    const all = isOldUnknown ? [...view.nodes.values()] : records.map((record) => view.nodes.get(record)!);
    const nodes = all.filter(({ fields }) => fields);
    const isOutdated = outdates(cache, effects, {
      url: entry.url,
      variant,
      rows: () => (Array.isArray(primary) ? primary.map(({ record }) => record as Ref) : undefined),
      resources: nodes.map((node) => [view.truthOf(node) ?? {}, node.narrowed]),
    });
    if (isOutdated) entries.push(entry);
    for (const node of nodes) {
      const narrowed =
        node.narrowed && afterWrite(cache, effects, variant, node.record as Ref, node.narrowed);
      if (narrowed === node.narrowed) continue;
      node.narrowed = narrowed;
      entry.etag = undefined;
      view.needsRelink = true;
      cache.touched.add(view);
    }
  }
  announce(cache);
  return entries;
}

/**
 * Before a push or a write's reply is merged: where it changes a whole to-many, only the server knows what
 * became of a part of it. A write's reply also repeats linkage that the write had nothing to do with.
 */
export function outdateNarrowed(
  cache: JsonApiCache,
  record: ResourceRecord,
  fields: Fields,
  isPush: boolean,
): void {
  const entries: Entry[] = [];
  for (const each of withVariants(record)) {
    const isNews = (name: string): boolean => {
      const [old, next] = [own(each.fields, name), own(fields, name)];
      return next instanceof Linkage && (old ? !isSameValue(old, next) : isPush);
    };
    for (const view of itemsOf(each.views))
      if (Object.keys((view as Projection).nodes.get(each)!.narrowed ?? {}).some(isNews))
        entries.push(view.entry);
  }
  if (entries.length)
    void invalidateEntries(
      cache.context,
      entries,
      'after writes',
      entries.map(({ url }) => ({ exact: url })),
    );
}
