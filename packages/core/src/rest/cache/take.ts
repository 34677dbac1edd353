import { itemsOf } from '../../data/few';
import { own } from '../../data/objects';
import { abortError, LimitError } from '../../errors/errors';
import type { Reply } from '../../format/format';
import { outdate, restart } from '../../read/load';
import type { Arrival, Fields, ResourceRecord, Variant } from '../../records/record';
import { findRecord } from '../../records/record-cache';
import { mayBeNewer } from '../../records/uncertainty';
import { variantOf, variantOfReply } from '../../records/variants';
import type { Entry, Payload } from '../../store/entry';
import { nextStamp } from '../../time/stamps';
import type { HeaderValues } from '../../url/headers';
import { Holder, isSameValue, resourcesIn } from '../identity/holder';
import { BodyReader } from '../identity/read-body';
import type { RestCache } from './cache';
import { staleAt } from './marks';
import { Tree } from './tree';

/** Gives nothing for data that has no place for a resource, which is then plain JSON. */
export function readShape(reader: BodyReader, data: unknown): Holder | undefined {
  try {
    const shape = reader.read(data);
    return shape instanceof Holder ? shape : undefined;
  } catch (error) {
    // What `set` or a `fetcher` gives may have cycles.
    if (!(error instanceof LimitError)) throw error;
  }
}

export function treeFor(cache: RestCache, entry: Entry, variant: Variant, reader: BodyReader): Tree {
  const old = entry.source as Tree | undefined;
  const tree = old && old.variant === variant ? old : new Tree(cache, entry, variant);
  tree.nameOf = reader.nameOf;
  tree.reconfirm = (stamp) => takeServed(tree, tree.root.shape, tree.view().links, stamp);
  return tree;
}

/** Replaces the request if its reply may lack a write that the cache cannot put right. Nobody hears of the error. */
function refuseOverlap({ cache, entry, variant }: Tree, shape: Holder, stamp: number): void {
  const { context } = cache;
  if (cache.writtenAt < stamp) return;
  for (const { address, members } of resourcesIn(shape)) {
    const record = findRecord(cache, address, variant) ?? findRecord(cache, address);
    if (!record) continue;
    if (record.uncertainAt > stamp || mayBeNewer(cache, entry, record, members, stamp))
      restart(context, entry);
    else if (staleAt(record) > stamp) outdate(context, entry);
    if (!context.loads.get(entry)!.stamp) throw abortError(entry);
  }
}

function takeServed(tree: Tree, shape: Holder, links: Payload['links'], stamp: number): Tree {
  const { cache, entry } = tree;
  refuseOverlap(tree, shape, stamp);
  cache.heardAt = Math.max(cache.heardAt, entry.invalidAt);
  const arrival: Arrival = { cause: 'reply', stamp, now: nextStamp(), heardAt: entry.invalidAt };
  tree.take(shape, links, { origin: { since: stamp, isOwn: true }, arrival });
  if (tree.outdatedAt) {
    // It shows as stale, and its waiters get the reply that follows.
    cache.context.loads.get(entry)!.isOutdated = true;
    entry.invalidAt = nextStamp();
  }
  return tree;
}

export function takeReply(cache: RestCache, entry: Entry, reply: Reply, stamp: number): Tree | undefined {
  const reader = new BodyReader(cache, entry);
  const shape = readShape(reader, reply.body);
  return (
    shape &&
    takeServed(treeFor(cache, entry, variantOfReply(cache, entry), reader), shape, reply.links, stamp)
  );
}

/** For `set`. */
export function takeValue(
  cache: RestCache,
  entry: Entry,
  { data, links }: Payload,
  stamp: number,
  headers: HeaderValues | undefined,
): Tree | undefined {
  const reader = new BodyReader(cache, entry);
  const shape = readShape(reader, data);
  // Resources that are plain already were made by the option `parse`, and may differ from the server's.
  if (!shape || readShape(reader, entry.payload?.data)) return undefined;
  const tree = treeFor(cache, entry, variantOf(cache, entry, headers), reader);
  const arrival: Arrival = { cause: 'set', stamp, now: stamp };
  // An untouched copy says nothing new, and may have kept an old value.
  const untouched = new Set(
    [...tree.copies.values()].flatMap((few) => [...itemsOf(few)].map(({ value }) => value)),
  );
  const before = new Map<ResourceRecord, Fields | undefined>();

  function pick(record: ResourceRecord, { members, value }: Holder): Fields | undefined {
    if (untouched.has(value) && record.stamp) return undefined;
    // A changed copy wins over an unchanged one that comes after it.
    const isNews = ([name, next]: [string, unknown]): boolean =>
      !isSameValue(own(before.get(record), name), next);
    const fields = Object.fromEntries(Object.entries(members).filter(isNews));
    if (!before.has(record)) before.set(record, record.fields);
    return fields;
  }
  return tree.take(shape, links, { origin: { since: stamp, isOwn: false }, arrival, pick });
}
