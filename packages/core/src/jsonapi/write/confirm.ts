import { isObject, own, put, type Members } from '../../data/objects';
import type { Reply } from '../../format/format';
import { isDeletedSince } from '../../records/deletion';
import { asEmbedded, firstSentAt } from '../../records/overlapping-writes';
import type { Arrival, Variant } from '../../records/record';
import type { RecordCache } from '../../records/record-cache';
import { findKnown, variantOfWrite } from '../../records/variants';
import type { Payload } from '../../store/entry';
import type { Write } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import { narrowedFields, sharedFields } from '../cache/own-fields';
import { narrowedNames } from '../cache/query-names';
import { resourcesIn, takeLoose } from '../cache/take-loose';
import { link } from '../document/deserialize';
import { errorsIn } from '../document/error-objects';
import { hasFields, hasType, Linkage, refsOf, type Ref, type UnlinkedResource } from '../document/linkage';
import { isDocumentReply, parseDocument, type ParsedDocument } from '../document/parse';
import { noteLinkage, notesOn } from './link-changes';
import { sentFields } from './sent';

/** What the server did not echo is as it was sent, but for attributes that it never shows, such as a password. */
function completeEcho(
  cache: JsonApiCache,
  echo: UnlinkedResource,
  sent: UnlinkedResource,
  variant: Variant,
): void {
  const isKnown = (name: string): boolean =>
    !!findKnown(cache, echo as Ref, variant, (fields) => own(fields, name) !== undefined);
  const isBare = !hasFields(echo);
  for (const name in sent) {
    if (!Object.hasOwn(echo, name) && (isBare || sent[name] instanceof Linkage || isKnown(name)))
      put(echo, name, sent[name]);
  }
}

/** The reply as a document, with the results of atomic operations for its data. */
function documentIn(cache: JsonApiCache, write: Write, reply: Reply): ParsedDocument | undefined {
  const { data, 'atomic:results': results } = Object(reply.body) as Members;
  const parse = (body: unknown): ParsedDocument =>
    parseDocument(body, cache.vocabularies, cache.options.deep, write, reply.status);
  // The write took effect, so a reply as empty as `{}` is no reason to fail it.
  if ((data !== undefined || errorsIn(reply.body)) && isDocumentReply(reply)) return parse(reply.body);
  if (!Array.isArray(results)) return undefined;
  return parse({
    data: results.flatMap((result: unknown) => isObject(result) && result.data).filter(hasType),
  });
}

function takeOutcome(cache: JsonApiCache, write: Write, document: ParsedDocument | undefined): void {
  const { confirmedAt, plan } = write;
  const sentAt = firstSentAt(write);
  const variant = variantOfWrite(cache, write);
  const sent = sentFields(cache, write);
  // A write's query narrows the includes of its reply, as a read's does.
  const names = narrowedNames(write.url);
  const resources = (document ? resourcesIn(document) : []).map(
    (fields) => sharedFields(fields, narrowedFields(fields, names)) as UnlinkedResource,
  );
  const single = Array.isArray(document?.primary) ? undefined : document?.primary;
  const id = (plan.createdId = sent?.id ?? single?.id);
  let echo = resources.find((fields) => fields.id === id && fields.type === sent?.type);
  // The id of a reply of another type, such as a job or a token, says nothing about what was sent.
  if (sent && (echo || sent.id !== undefined)) {
    if (!echo) resources.push((echo = { id, type: sent.type }));
    completeEcho(cache, echo, sent, variant);
  }
  for (const fields of resources) {
    for (const [name, value] of Object.entries(fields)) {
      if (value instanceof Linkage) fields[name] = withoutDeleted(cache, value, sentAt, variant);
    }
  }
  const arrival: Arrival = { cause: 'write', stamp: confirmedAt, now: confirmedAt, sentAt };
  const primary = new Set([document?.primary ?? []].flat().map(({ type, id }) => `${type} ${id}`));
  takeLoose(cache, resources, variant, (fields, record) => {
    if (fields === echo) return { ...arrival, written: sent };
    return primary.has(`${fields.type} ${fields.id}`) ? arrival : asEmbedded(cache, record, fields, arrival);
  });
}

/** Takes a write's outcome into the cache, and gives the reply's data if that is a document with data. */
export function takeWriteReply(cache: JsonApiCache, write: Write, reply: Reply): Payload | undefined {
  const document = documentIn(cache, write, reply);
  const notes = notesOn(write);
  notes.reply = { status: reply.status };
  // Copies, since the document's own are linked in place below.
  notes.answered = [document?.primary ?? []].flat().map((fields) => ({ ...fields }));
  noteLinkage(cache, write, false);
  // A 202 promises nothing, and after a sign-out nothing may be stored.
  if (reply.status !== 202 && !write.call.isDropped) takeOutcome(cache, write, document);
  return document && (reply.body as Members).data !== undefined ? link(document) : undefined;
}

/** Linkage that is about to get a newer stamp must not bring back what was deleted since it was true. */
export function withoutDeleted(
  cache: RecordCache,
  linkage: Linkage,
  trueAt: number,
  variant: Variant,
): Linkage {
  const isAlive = (ref: Ref): boolean => !isDeletedSince(cache, ref, trueAt, variant);
  if (refsOf(linkage).every(isAlive)) return linkage;
  return new Linkage(Array.isArray(linkage.data) ? linkage.data.filter(isAlive) : null);
}
