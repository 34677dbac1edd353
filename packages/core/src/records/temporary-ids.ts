import { randomId } from '../data/random-id';
import { plainError, type DataError } from '../errors/errors';
import { tellPlugins } from '../events/plugins';
import { copyForm, fromJson, isForm } from '../url/body';
import { encode } from '../url/encode';
import { enqueue } from '../write/queues';
import type { Write } from '../write/writes';
import type { Creation, RecordCache } from './record-cache';
import { pathBelow } from './resource-path';

// A form may still hold a temporary id long after its create was answered.
const SETTLED_CREATIONS_KEPT = 1000;

export const temporaryId = (): string => `tmp-${randomId()}`;

function rewrite({ context }: RecordCache, write: Write, temporary: string, id: string): void {
  const inUrl = (url: string): string =>
    url.replaceAll(temporary, (_found, at: number) =>
      /^[^?]*\/$/.test(url.slice(0, at)) ? pathBelow(context, url.slice(0, at - 1), id) : encode(id),
    );
  const inJson = (json: string): string => json.replaceAll(temporary, () => JSON.stringify(id).slice(1, -1));
  const { body } = write.call;
  write.url = inUrl(write.url);
  write.call.url = inUrl(write.call.url);
  if (write.tag === temporary) write.tag = id;
  write.plan.queue &&= inUrl(write.plan.queue);
  write.plan.change &&= JSON.parse(inJson(JSON.stringify(write.plan.change)));
  write.plan.invalidates &&= write.plan.invalidates.map((match) =>
    typeof match === 'string' ? inUrl(match) : match,
  );
  if (typeof body?.content === 'string') {
    body.content = inJson(body.content);
    write.body = fromJson(context, body.content);
  } else if (isForm(body?.content)) {
    write.body = body.content = copyForm(body.content, (text) => text.replaceAll(temporary, () => id));
  }
  // Later writes to the real id must queue behind this one.
  for (const [name, isShared] of [...write.queues]) {
    if (name.includes(temporary)) void enqueue(context, write, inUrl(name), isShared);
  }
}

function neverSent(write: Write, { failure }: Creation): Error {
  const cause = `not sent, because the create that it depends on failed (${failure!.message})`;
  return plainError(cause, write, { cause: failure });
}

/** Makes a write that names a temporary id, in its URL or its body, wait for the real one. It may be called twice. */
export function awaitRealIds(cache: RecordCache, write: Write): void {
  const { creations } = cache;
  const content = write.call.body?.content;
  const text =
    typeof content === 'string' ? content : isForm(content) ? [...(content.values?.() ?? [])].join() : '';
  const named = creations.size ? `${write.url} ${text}`.match(/tmp-[\w-]+/g) : null;
  for (const temporary of new Set(named)) {
    const creation = creations.get(temporary);
    if (creation?.id !== undefined) rewrite(cache, write, temporary, creation.id);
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
  if (own && !creations.has(own)) creations.set(own, { waiting: [] });
}

export function settleCreation(cache: RecordCache, create: Write, error: DataError | undefined): void {
  const { creations, context } = cache;
  const { temporaryId: temporary = '', createdId } = create.plan;
  const creation = creations.get(temporary);
  if (!creation) return;
  creation.id = createdId;
  if (createdId === undefined) creation.failure = error ?? plainError('the server gave no id', create);

  for (const { write, resume, fail } of creation.waiting.splice(0)) {
    if (createdId === undefined) {
      fail(neverSent(write, creation));
    } else if (context.unsettled.has(write)) {
      rewrite(cache, write, temporary, createdId);
      tellPlugins(context, 'writeRewritten', write);
      resume();
    }
  }
  for (const [key, { id, failure }] of creations) {
    if (creations.size <= SETTLED_CREATIONS_KEPT + context.unsettled.size) break;
    if (id !== undefined || failure) creations.delete(key);
  }
}
