import { abortError } from '../../errors/errors';
import type { Reply } from '../../format/format';
import { outdate } from '../../read/load';
import { announce } from '../../records/announce';
import { merge } from '../../records/merge';
import { createRecord, type Arrival, type ResourceRecord, type Variant } from '../../records/record';
import { ensureRecord } from '../../records/record-cache';
import { variantOfReply } from '../../records/variants';
import type { Entry, Payload } from '../../store/entry';
import { nextStamp } from '../../time/stamps';
import type { Ref, UnlinkedResource } from '../document/linkage';
import { isDocumentReply, parseDocument, type ParsedDocument } from '../document/parse';
import type { JsonApiCache } from './cache';
import type { Shown } from './effects';
import type { Holdings } from './linked-graph';
import { isOvertaken, MissedWrites } from './missed-writes';
import { refuseOverlap } from './overlap';
import { narrowedFields, sharedFields, withoutMeta } from './own-fields';
import { Projection } from './projection';
import { narrowedNames } from './query-names';
import { markRound, roundOfReply } from './repairs';

export function projectionFor(cache: JsonApiCache, entry: Entry, variant: Variant): Projection {
  const projection = entry.source as Projection | undefined;
  return projection && projection.variant === variant ? projection : new Projection(cache, entry, variant);
}

/** The primary data's records. Those without an id are known by their place, to keep their identity. */
export function recordsOf(
  cache: JsonApiCache,
  projection: Projection,
  { primary, resources }: Pick<ParsedDocument, 'primary' | 'resources'>,
): Holdings {
  const nameless = new Map<UnlinkedResource, ResourceRecord>();
  const spare = [projection.primary ?? []]
    .flat()
    .filter(({ record }) => record.id === undefined)
    .reverse();

  function recordOf(fields: UnlinkedResource): ResourceRecord {
    if (fields.id !== undefined) return ensureRecord(cache, fields as Ref, projection.variant);
    const record = nameless.get(fields) ?? spare.pop()?.record ?? createRecord(fields.type, undefined);
    nameless.set(fields, record);
    record.fields = fields;
    return record;
  }

  return {
    primary: Array.isArray(primary) ? primary.map(recordOf) : primary && recordOf(primary),
    sent: resources.map((fields) => [recordOf(fields), fields]),
  };
}

/** Merges a document's resources, and makes them what the entry shows. It may lack the `missed` writes. */
export function takeDocument(
  projection: Projection,
  document: Pick<ParsedDocument, 'primary' | 'resources' | 'annotated'> & Omit<Payload, 'data'>,
  cause: Arrival['cause'],
  stamp: number,
  missed?: MissedWrites,
): Projection {
  const { cache, entry } = projection;
  const arrival = { cause, stamp, now: nextStamp(), heardAt: entry.invalidAt };
  const names = narrowedNames(entry.url);
  const { primary, sent } = recordsOf(cache, projection, document);
  for (const held of sent) {
    const [record, fields] = held;
    // Held from here on, since a merge may make another entry let go of it.
    projection.nodeOf(record);
    if (record.id === undefined) continue;
    const narrowed = narrowedFields(fields, names);
    const shared = sharedFields(
      document.annotated.has(fields as UnlinkedResource) ? withoutMeta(fields) : fields,
      narrowed,
    );
    merge(cache, record, shared, record === primary ? { ...arrival, isForOwnPage: true } : arrival);
    if (narrowed) held[2] = missed?.applyTo(record as Ref, narrowed) ?? narrowed;
    // Where the record is just what was sent, one copy serves both.
    if (shared === fields && !record.stamps && record.stamp === stamp) held[1] = record.fields!;
  }
  projection.take({ primary, sent, meta: document.meta, links: document.links }, stamp);
  announce(cache, projection);
  return projection;
}

export function takeReply(
  cache: JsonApiCache,
  entry: Entry,
  reply: Reply,
  stamp: number,
): Projection | undefined {
  if (!isDocumentReply(reply)) return undefined;
  const document = parseDocument(reply.body, cache.vocabularies, cache.options.deep, entry, reply.status);
  const variant = variantOfReply(cache, entry);
  refuseOverlap(cache, entry, document.resources, stamp, variant);
  const missed = new MissedWrites(cache, stamp, variant);
  const names = narrowedNames(entry.url);
  const withNarrowed = (): Shown['resources'] =>
    document.resources.map((fields) => [fields, narrowedFields(fields, names)]);
  if (
    missed.outdate(entry, document.primary, withNarrowed) ||
    (names && isOvertaken(cache, withNarrowed(), stamp))
  ) {
    // As the write would have done, had it known. Nobody hears of the error if that replaces the request.
    outdate(cache.context, entry);
    if (!cache.context.loads.get(entry)!.stamp) throw abortError(entry);
  }
  const round = roundOfReply(cache.repairs, stamp);
  if (round) for (const fields of document.resources) markRound(fields, round);
  document.links ??= reply.links;
  // A 304 would vouch for the reply, and not for what these writes make of its own linkage.
  if (names && !missed.isEmpty) reply.etag = undefined;
  return takeDocument(projectionFor(cache, entry, variant), document, 'reply', stamp, missed);
}
