import { isPlainObject, own } from '../../data/objects';
import type { Reply } from '../../format/format';
import { isConfirmed } from '../../records/layers';
import { asEmbedded, firstSentAt } from '../../records/overlapping-writes';
import type { Arrival, Fields, ResourceRecord } from '../../records/record';
import { ensureRecord, findRecord } from '../../records/record-cache';
import type { CreatePlan } from '../../records/temporary-ids';
import { variantOfWrite } from '../../records/variants';
import type { Payload } from '../../store/entry';
import type { Write } from '../../write/writes';
import type { RestCache } from '../cache/cache';
import { broughtAt } from '../cache/marks';
import { deletedBy, noteCreation } from '../cache/reused-ids';
import { readShape } from '../cache/take';
import { takeChange } from '../cache/take-change';
import { Holder, isResource, resourcesIn, type Resource } from '../identity/holder';
import { Place } from '../identity/places';
import { BodyReader } from '../identity/read-body';
import { segmentsOf, templateOf } from '../identity/templates';
import { fieldsOf, type Change } from './plans';

/** The resources that are in no other. */
function outermost(value: unknown): Resource[] {
  return isResource(value)
    ? [value]
    : value instanceof Holder
      ? Object.values(value.members).flatMap(outermost)
      : [];
}

/** The resource that a reply is about. A collection's has to be of its kind. */
function subjectOf(
  { templates }: RestCache,
  shape: unknown,
  change: Change | undefined,
): Resource | undefined {
  const found = outermost(shape);
  if (!change) return found[0];
  const template = templateOf(templates, change.type);
  const alike = found.filter(({ address }) => templateOf(templates, address.type) === template);
  const same = alike.filter(({ address }) => address.type === change.type);
  return same.find(({ address }) => address.id === String(change.id)) ?? same[0] ?? alike[0];
}

function noteCreated(cache: RestCache, plan: CreatePlan, subject: Resource | undefined): void {
  const change = plan.change as Change | undefined;
  if (!subject) {
    if (change?.kind === 'create' && !plan.temporaryId) plan.createdId = String(change.id);
    return;
  }
  const { type, id } = subject.address;
  const value = own(subject.members, templateOf(cache.templates, type)?.field ?? 'id');
  plan.createdId = id;
  plan.createdType = type;
  plan.createdValue = typeof value === 'number' || typeof value === 'string' ? value : id;
}

/** The fields of a resource that a write sent or patched. */
function sentFor(
  cache: RestCache,
  { plan, body }: Write,
  record: ResourceRecord,
  isSubject: boolean,
): Fields {
  const patches = ((plan.patches ?? []) as Change[]).filter(
    (patch) => findRecord(cache, patch, record.variant) === record,
  );
  const changes = isSubject && plan.change ? [plan.change as Change, ...patches] : patches;
  const sent: Fields = isSubject && isPlainObject(body) ? { ...body } : {};
  return changes.reduce((all, change) => ({ ...all, ...fieldsOf(cache, change) }), sent);
}

/** A create is the first that happens to a resource, so a push or a write that overtook its reply is the later. */
function notOvertaken(sent: Fields, record: ResourceRecord, since: number): Fields {
  // What was there before the create is a former resource, whose deletion we have not heard of.
  if (record.seenAt < since && record.seenAt > record.deletedAt) return sent;
  return Object.fromEntries(Object.entries(sent).filter(([name]) => broughtAt(record, name) <= since));
}

/** Takes a write's outcome into the cache. A collection's `create` and `update` get the resource, unwrapped. */
export function takeWriteReply(cache: RestCache, write: Write, reply: Reply): Payload | undefined {
  const { plan, method, url, confirmedAt: stamp } = write;
  const sentAt = firstSentAt(write);
  const change = plan.change as Change | undefined;
  const reader = new BodyReader(cache, write, [...cache.envelope, ...(change?.wrap ? [change.wrap] : [])]);
  const isDone = isConfirmed(reply);
  // A list may answer 202 with a job, whose id is no row's.
  if (!isDone) reader.places = reader.places.filter(({ onlyId }) => onlyId !== undefined);
  const shape = readShape(reader, reply.body);
  let subject = subjectOf(cache, shape, change);

  // After a sign-out nothing may be stored.
  if (!write.call.isDropped) {
    const variant = variantOfWrite(cache, write);
    if (isDone) noteCreated(cache, plan, subject);
    const deleted = method === 'DELETE' ? deletedBy(cache, write) : [];
    let since = sentAt;
    if (isDone && subject && change?.kind === 'create') {
      const record = ensureRecord(cache, subject.address, variant);
      if (noteCreation(cache, record, subject.members, sentAt, stamp))
        since = Math.max(sentAt, record.deletedAt);
    }
    const arrival: Arrival = { cause: 'write', stamp, now: stamp, sentAt };
    // The server may have replayed its first reply, from long before a read.
    if (write.isRepeated) arrival.prevailing = [];
    takeChange(cache, resourcesIn(shape), deleted, variant, arrival, (resource, record) => {
      const written = sentFor(cache, write, record, resource === subject);
      if (resource !== subject)
        return Object.keys(written).length
          ? { written }
          : asEmbedded(cache, record, resource.members, arrival);
      const isCreate = change?.kind === 'create';
      return { written: isCreate ? notOvertaken(written, record, since) : written, sentAt: since };
    });
    cache.heardAt = stamp;
  }
  if (!change || change.kind === 'remove') return undefined;

  const template = !subject && templateOf(cache.templates, change.type);
  if (template) {
    // After a new slug, the reply is no longer that of the URL.
    reader.places = [new Place(template, segmentsOf(url))];
    subject = subjectOf(cache, readShape(reader, reply.body), change);
  }
  return subject && { data: subject.value };
}
