import { isPlainObject, own } from '../../data/objects';
import type { Reply } from '../../format/format';
import { isConfirmed } from '../../records/layers';
import type { CreatePlan } from '../../records/temporary-ids';
import { variantOfWrite } from '../../records/variants';
import type { Payload } from '../../store/entry';
import type { Write } from '../../write/writes';
import type { RestCache } from '../cache/cache';
import { addressesAt } from '../cache/lookup';
import { readShape } from '../cache/take';
import { takeChange } from '../cache/take-change';
import { Holder, isResource, resourcesIn, type Resource } from '../identity/holder';
import { placeOf } from '../identity/places';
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

/** Takes a write's outcome into the cache. A collection's `create` and `update` get the resource, unwrapped. */
export function takeWriteReply(cache: RestCache, write: Write, reply: Reply): Payload | undefined {
  const { plan, method, url, body, sentAt, confirmedAt: stamp } = write;
  const change = plan.change as Change | undefined;
  const reader = new BodyReader(cache, write, [...cache.envelope, ...(change?.wrap ? [change.wrap] : [])]);
  const shape = readShape(reader, reply.body);
  let subject = subjectOf(cache, shape, change);

  // A 202 promises nothing, and after a sign-out nothing may be stored.
  if (isConfirmed(reply) && !write.call.isDropped) {
    noteCreated(cache, plan, subject);
    const sent = change ? fieldsOf(cache, change) : isPlainObject(body) ? body : undefined;
    takeChange(
      cache,
      resourcesIn(shape),
      method === 'DELETE' ? addressesAt(cache, url) : [],
      variantOfWrite(cache, write),
      { cause: 'write', stamp, now: stamp, sentAt },
      (resource) => (resource === subject ? sent : undefined),
    );
  }
  if (!change || change.kind === 'remove') return undefined;

  const template = !subject && templateOf(cache.templates, change.type);
  if (template) {
    // After a new slug, the reply is no longer that of the URL.
    reader.places = [placeOf(template, segmentsOf(url))];
    subject = subjectOf(cache, readShape(reader, reply.body), change);
  }
  return subject && { data: subject.value };
}
