import type { Context } from '../../client/context';
import { isJsonType } from '../../http/media-type';
import { isSavedMatch, type SavedMatch } from '../../ssr/saved-json';
import { addHeaders } from '../../url/headers';
import type { Match } from '../../url/match';
import { startWrite } from '../../write/write';
import type { Write, WritePlan } from '../../write/writes';

/** An `offline` write as JSON. It holds no function, and no header that could be a secret. */
export interface StoredWrite {
  method: string;
  url: string;
  body?: unknown;
  /** In place of `body`, for `URLSearchParams`. */
  form?: string;
  /** The write's own `Content-Type`, where that makes a string `body` go as it is. */
  textType?: string;
  idempotencyKey: string;
  /** The name of the lock that its client holds. */
  owner?: string;
  tag?: unknown;
  retry?: number;
  retryDelay?: number;
  timeout?: number;
  auth?: boolean;
  invalidates?: SavedMatch[];
  /** A collection's, in place of the usual defaults. */
  defaultInvalidates?: SavedMatch[];
  /** The queue of the resource that it changes. */
  lane?: string;
  temporaryId?: string;
  /** It showed a change that neither its reply nor its matches are sure to bring back. */
  hadLayers?: boolean;
}

// JSON has no `Infinity`.
const ifAmount = (value: unknown): number | undefined =>
  typeof value === 'number' ? Math.min(value, Number.MAX_SAFE_INTEGER) : undefined;

/** A predicate cannot be stored, so it becomes all. */
const saveMatches = (matches: readonly Match[] | undefined): SavedMatch[] | undefined =>
  matches?.map((match) => (typeof match === 'function' ? null : (match ?? null)));

const restoreMatches = (matches: SavedMatch[] | undefined): Match[] | undefined =>
  matches?.map((match) => (match ?? undefined) as Match);

export function textTypeOf({ call, options }: Write): string | undefined {
  const type = call.body?.isText && addHeaders(new Headers(), options.headers).get('content-type');
  return type && !isJsonType(type) ? type : undefined;
}

/** Throws if the write cannot be stored. */
export function saveWrite(write: Write, owner: string | undefined, wasLayered: boolean | undefined): string {
  const { method, tag, options, plan, call, layers } = write;
  const content = call.body?.content;
  const isForm = content instanceof URLSearchParams;
  if (content !== undefined && typeof content !== 'string' && !isForm) {
    throw new TypeError('its body is a file or binary data');
  }
  const stored: StoredWrite = {
    method,
    url: call.url,
    // What is sent, which stays as it was if the app changes its object afterwards.
    body: typeof content === 'string' ? JSON.parse(content) : undefined,
    form: isForm ? String(content) : undefined,
    textType: textTypeOf(write),
    idempotencyKey: call.idempotencyKey!,
    owner,
    tag,
    retry: ifAmount(options.retry),
    retryDelay: ifAmount(options.retryDelay),
    timeout: options.timeout === Infinity ? 0 : options.timeout,
    auth: options.auth,
    invalidates: saveMatches(options.invalidates),
    defaultInvalidates: saveMatches(plan.invalidates),
    lane: plan.queue,
    temporaryId: plan.temporaryId,
    hadLayers: wasLayered || layers.length > 0 || (!!plan.show && method !== 'PATCH') || undefined,
  };
  return JSON.stringify(stored);
}

/** `undefined` if it is corrupt. */
export function parseWrite(text: unknown): StoredWrite | undefined {
  try {
    const stored = JSON.parse(text as string) as StoredWrite;
    const {
      method,
      url,
      idempotencyKey,
      form = '',
      textType = '',
      owner = '',
      lane = '',
      temporaryId = '',
      auth = true,
    } = stored;
    const { retry = 0, retryDelay = 0, timeout = 0, invalidates = [], defaultInvalidates = [] } = stored;
    const isWhole =
      [method, url, idempotencyKey, form, textType, owner, lane, temporaryId].every(
        (value) => typeof value === 'string',
      ) &&
      /^(POST|PUT|PATCH|DELETE)$/.test(method) &&
      /^[^\0\n\r\u0100-\uffff]*$/.test(idempotencyKey + textType) &&
      typeof auth === 'boolean' &&
      [retry, retryDelay, timeout].every((value) => typeof value === 'number' && value >= 0) &&
      invalidates.every(isSavedMatch) &&
      defaultInvalidates.every(isSavedMatch);
    return isWhole ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function planOf({ idempotencyKey, lane, temporaryId, defaultInvalidates }: StoredWrite): WritePlan {
  return {
    isRestored: true,
    idempotencyKey,
    queue: lane,
    temporaryId,
    invalidates: restoreMatches(defaultInvalidates),
  };
}

export function resendWrite(context: Context, stored: StoredWrite, plan: WritePlan): Promise<unknown> {
  const { method, url, body, form, tag, retry, retryDelay, timeout, auth } = stored;
  const invalidates = restoreMatches(stored.invalidates);
  const headers = { 'content-type': stored.textType };
  const options = { offline: true, headers, tag, retry, retryDelay, timeout, auth, invalidates };
  return startWrite(
    context,
    method,
    url,
    form === undefined ? body : new URLSearchParams(form),
    options,
    plan,
  );
}
