import { isObject, own, put, type Members } from '../../data/objects';
import type { Reply } from '../../format/format';
import { isDeletedSince } from '../../records/deletion';
import { findRecord, type RecordCache } from '../../records/record-cache';
import type { Payload } from '../../store/entry';
import type { Write } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import { takeLoose } from '../cache/take';
import { link } from '../document/deserialize';
import { errorsIn } from '../document/error-objects';
import { flatten } from '../document/flatten';
import { hasFields, hasType, Linkage, refsOf, type Ref, type UnlinkedResource } from '../document/linkage';
import { TAKEN_NAME, vocabularyOf } from '../document/names';
import { isDocumentReply, MEDIA_TYPE, parseDocument } from '../document/parse';

/** The resource of a request document, as the cache would hold it. Our own spelling teaches nothing. */
export function fieldsIn(cache: JsonApiCache, json: string): UnlinkedResource | undefined {
  const document: unknown = JSON.parse(json);
  const resource = isObject(document) && document.data;
  if (!hasType(resource)) return undefined;
  const vocabulary = vocabularyOf(new Map(), resource.type);
  // A field that kept its wire name, because another has the camelCase one, keeps it when sent alone.
  for (const wire in findRecord(cache, resource as Members & Ref)?.fields) {
    if (!TAKEN_NAME.test(wire))
      vocabulary.byWire.set(wire, { wire, name: wire, isRelationship: false, isContested: false });
  }
  return flatten(resource, vocabulary, cache.options.deep);
}

export function sentFields(
  cache: JsonApiCache,
  { call: { body }, method }: Write,
): UnlinkedResource | undefined {
  return body?.mediaType === MEDIA_TYPE && method !== 'DELETE'
    ? fieldsIn(cache, body.content as string)
    : undefined;
}

/** What the server did not echo is as it was sent, but for attributes that it never shows, such as a password. */
function completeEcho(cache: JsonApiCache, echo: UnlinkedResource, sent: UnlinkedResource): void {
  const known = findRecord(cache, echo as Ref)?.fields;
  const isBare = !hasFields(echo);
  for (const name in sent) {
    const isShown = isBare || sent[name] instanceof Linkage || own(known, name) !== undefined;
    if (isShown && !Object.hasOwn(echo, name)) put(echo, name, sent[name]);
  }
}

/** Takes a write's outcome into the cache, and gives the reply's data if that is a document. */
export function takeWriteReply(cache: JsonApiCache, write: Write, reply: Reply): Payload | undefined {
  const { confirmedAt, sentAt, plan } = write;
  // The write took effect, so a reply as empty as `{}` is no reason to fail it.
  const { data, meta } = Object(reply.body) as Members;
  const document =
    (data !== undefined || meta || errorsIn(reply.body)) && isDocumentReply(reply)
      ? parseDocument(reply.body, cache.vocabularies, cache.options.deep, write, reply.status)
      : undefined;

  // A 202 promises nothing, and after a sign-out nothing may be stored.
  if (reply.status !== 202 && !write.call.isDropped) {
    const sent = sentFields(cache, write);
    // Copies, since the document's own are linked in place below.
    const resources = document?.resources.map((fields) => ({ ...fields })) ?? [];
    const single = Array.isArray(document?.primary) ? undefined : document?.primary;
    const id = (plan.createdId = sent?.id ?? single?.id);
    let echo = resources.find((fields) => fields.id === id && fields.type === sent?.type);
    // The id of a reply of another type, such as a job or a token, says nothing about what was sent.
    if (sent && (echo || sent.id !== undefined)) {
      if (!echo) resources.push((echo = { id, type: sent.type }));
      completeEcho(cache, echo, sent);
    }
    for (const fields of resources) {
      for (const [name, value] of Object.entries(fields)) {
        if (value instanceof Linkage) fields[name] = withoutDeleted(cache, value, sentAt);
      }
    }
    takeLoose(cache, resources, (fields) => ({
      cause: 'write',
      stamp: confirmedAt,
      now: confirmedAt,
      sentAt,
      written: fields === echo ? sent : undefined,
    }));
  }
  return document && link(document);
}

/** Linkage that is about to get a newer stamp must not bring back what was deleted since it was true. */
export function withoutDeleted(cache: RecordCache, linkage: Linkage, trueAt: number): Linkage {
  const isAlive = (ref: Ref): boolean => !isDeletedSince(cache, ref, trueAt);
  if (refsOf(linkage).every(isAlive)) return linkage;
  return new Linkage(Array.isArray(linkage.data) ? linkage.data.filter(isAlive) : null);
}
