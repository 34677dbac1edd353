import { itemsOf } from '../../data/few';
import { isBeingRemoved, withLayers } from '../../records/record';
import { findRecord } from '../../records/record-cache';
import { variantOf, withVariants } from '../../records/variants';
import { createEntry } from '../../store/entry';
import { viewOf } from '../../store/view';
import type { KeyedRequest } from '../../url/request';
import type { Ref } from '../document/linkage';
import type { JsonApiCache } from './cache';
import { LinkedGraph } from './linked-graph';
import type { Projection } from './projection';

/** A cached resource, in the variant of its list. Where that has none, in any that an entry shows. */
export function peekAt(cache: JsonApiCache, ref: Ref, list: KeyedRequest): unknown {
  const known = withVariants(findRecord(cache, ref, variantOf(cache, list, undefined))).filter((each) =>
    withLayers(each),
  );
  const record = known.find((each) => [...itemsOf(each.views)].some((view) => view.shows(each))) ?? known[0];
  if (!record || record.deletedAt > record.stamp || isBeingRemoved(record)) return undefined;
  for (const { entry } of itemsOf(record.views)) {
    viewOf(entry);
    const node = (entry.source as Projection).nodes.get(record);
    // A write that was built on part of a relationship would remove the rest.
    if (node?.fields && !node.narrowed) return node.value;
  }
  const passing = new LinkedGraph(cache, createEntry(list), record.variant);
  return passing.take({ primary: record, sent: [[record, withLayers(record)!]] }, 0).view().data;
}
