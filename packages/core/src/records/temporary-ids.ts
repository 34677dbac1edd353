import { keepLatest } from '../data/keep-latest';
import { randomId } from '../data/random-id';
import { plainError, type DataError } from '../errors/errors';
import { tellPlugins } from '../events/plugins';
import { copyForm, fromJson, isForm } from '../url/body';
import { enqueue } from '../write/queues';
import type { Write, WritePlan } from '../write/writes';
import { rereadLayers } from './layers';
import type { Identity } from './record';
import { isCommonValue, realId, type Creation, type RecordCache } from './record-cache';
import { idsIn, isRandomId, replacer } from './replace-id';

// A form may still hold a temporary id long after its create was answered.
const SETTLED_CREATIONS_KEPT = 1000;
const ROW_KEYS_KEPT = 10_000;

export const temporaryId = (): string => `tmp-${randomId()}`;

/** What a format notes on a write's plan, from its reply. */
export interface CreatePlan extends WritePlan {
  /** The type of what it created, where that is not its draft's. */
  createdType?: string;
  /** `createdId` as the server's JSON has it, where that differs. */
  createdValue?: string | number;
}

function rewrite({ context }: RecordCache, write: Write, temporary: string, creation: Creation): void {
  const { id, value } = creation as Required<Creation>;
  const { inUrl, inJson, inText } = replacer(context, temporary, id, value);
  const { body } = write.call;
  write.url = inUrl(write.url);
  write.call.url = inUrl(write.call.url);
  if (typeof write.tag !== 'object' && String(write.tag) === temporary) write.tag = value;
  write.plan.queue &&= inUrl(write.plan.queue);
  // In place, since the plan reads its change again when that is confirmed.
  for (const change of changesOf(write)) {
    const { json, type, ...rest } = change;
    Object.assign(change, JSON.parse(inJson(JSON.stringify(rest))), { type: inUrl(type) });
    if (json) change.json = inJson(json);
  }
  write.plan.invalidates &&= write.plan.invalidates.map((match) =>
    typeof match === 'string' ? inUrl(match) : match,
  );
  if (typeof body?.content === 'string') {
    body.content = inJson(body.content);
    write.body = fromJson(context, body.content);
  } else if (isForm(body?.content)) {
    write.body = body.content = copyForm(body.content, inText);
  }
  // Later writes to the real id must queue behind this one.
  for (const [name, isShared] of [...write.queues]) {
    if (inUrl(name) !== name) void enqueue(context, write, inUrl(name), isShared);
  }
}

const changesOf = ({ plan: { change, patches = [] } }: Write): (Identity & { json?: string })[] =>
  [change, ...patches].filter(Boolean) as Identity[];

function neverSent(write: Write, { failure }: Creation): Error {
  const cause = `not sent, because the create that it depends on failed (${failure!.message})`;
  return plainError(cause, write, { cause: failure });
}

/** Makes a write that names a temporary id, in its URL or its body, wait for the real one. It may be called twice. */
export function awaitRealIds(cache: RecordCache, write: Write): void {
  const { creations } = cache;
  const content = write.call.body?.content;
  const texts = isForm(content) ? [...(content.values?.() ?? [])] : [];
  const named = creations.size ? idsIn(write.url, typeof content === 'string' ? content : '', texts) : [];
  for (const temporary of named as Iterable<string>) {
    const creation = creations.get(temporary);
    // An app's own temporary id may be in its create's body for another reason.
    if (temporary === write.plan.temporaryId) continue;
    if (creation?.id !== undefined) rewrite(cache, write, temporary, creation);
    if (!creation || creation.id !== undefined) continue;
    const answered = new Promise<void>((resume, fail) => {
      if (creation.failure) fail(neverSent(write, creation));
      else creation.waiting.push({ write, resume, fail });
    });
    // The write may be aborted before it gets to look at this.
    answered.catch(() => {});
    write.blockers.push(answered);
  }
  const own = write.plan.temporaryId;
  const last = creations.get(own!);
  // An app may use its own temporary id again, once that create has settled.
  if (!own || (last && last.id === undefined && !last.failure)) return;
  const type = changesOf(write)[0]?.type ?? '';
  creations.set(own, { type, key: isRandomId(own) ? own : temporaryId(), waiting: [] });
}

/** The server's id for a temporary one that a collection is given, once known; any other id as it is. */
export function currentId(cache: RecordCache, type: string, id: string): string {
  return cache.creations.get(`${type} ${id}`)?.id ?? realId(cache, id);
}

/** A key that a row keeps from its temporary id to its real one. */
export function rowKeyOf({ creations, rowKeys }: RecordCache, type: string, id: string | number): string {
  const name = `${type} ${id}`;
  return (creations.get(`${id}`) ?? creations.get(name))?.key ?? rowKeys.get(name) ?? `${id}`;
}

export function settleCreation(cache: RecordCache, create: Write, error: DataError | undefined): void {
  const { creations, context } = cache;
  const { temporaryId: temporary = '', createdId, createdType, createdValue } = create.plan as CreatePlan;
  const draft = create.plan.change as (Identity & { kind: string }) | undefined;
  const creation = creations.get(temporary);
  if (draft?.kind === 'create' && createdId !== undefined) {
    for (const type of [draft.type, createdType ?? draft.type])
      for (const id of [createdId, createdValue ?? createdId])
        keepLatest(cache.rowKeys, `${type} ${id}`, creation?.key ?? `${draft.id}`, ROW_KEYS_KEPT);
  }
  if (!creation) return;
  creation.id = createdId;
  creation.value = createdValue ?? createdId;
  // From now on only its own collection knows it, or each later -1 or 0 in a body would be replaced.
  if (isCommonValue(temporary) && creations.delete(temporary))
    creations.set(`${creation.type} ${temporary}`, creation);
  if (createdId === undefined) creation.failure = error ?? plainError('the server gave no id', create);

  const rewritten = new Set<Write>();
  for (const { write, resume, fail } of creation.waiting.splice(0)) {
    if (createdId === undefined) {
      fail(neverSent(write, creation));
    } else if (context.unsettled.has(write)) {
      rewrite(cache, write, temporary, creation);
      tellPlugins(context, 'writeRewritten', write);
      rewritten.add(write);
      resume();
    }
  }
  rereadLayers(cache, rewritten);
  for (const [key, { id, failure }] of creations) {
    if (creations.size <= SETTLED_CREATIONS_KEPT + context.unsettled.size) break;
    if (id !== undefined || failure) creations.delete(key);
  }
}
