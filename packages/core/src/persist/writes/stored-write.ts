import type { Context } from '../../client/context';
import { isSavedMatch, isTextOf, type SavedMatch } from '../../ssr/saved-json';
import { JsonText } from '../../url/body';
import { addHeaders } from '../../url/headers';
import type { Match } from '../../url/match';
import { startWrite } from '../../write/write';
import type { Write, WritePlan } from '../../write/writes';
import { openBody, type StoredBody } from './stored-body';

/** They are no secret, and without them the body would mean something else. */
export const KEPT_HEADERS = ['accept-language', 'content-language', 'content-type'];

/** An `offline` write as JSON. It holds no function, and no header that could be a secret. */
export interface StoredWrite extends StoredBody {
  method: string;
  url: string;
  /** The write's own, of `KEPT_HEADERS`. */
  headers?: Record<string, string>;
  idempotencyKey: string;
  /** The name of the lock that its client holds. */
  owner?: string;
  /** Its first `owner`, once another client has taken it over. */
  origin?: string | undefined;
  tag?: unknown;
  retry?: number;
  retryDelay?: number;
  timeout?: number;
  auth?: boolean;
  invalidates?: SavedMatch[];
  alsoInvalidates?: SavedMatch[];
  /** A collection's, in place of the usual defaults. */
  defaultInvalidates?: SavedMatch[];
  /** The queue of the resource that it changes. */
  lane?: string;
  temporaryId?: string;
  /** It showed a change that neither its reply nor its matches are sure to bring back. */
  hadLayers?: boolean;
  /** What a collection showed, which shows again. */
  change?: unknown;
  /** What `cache.patch` showed, which shows again too. */
  patches?: unknown[];
  /** It showed more than `change` and `patches`. */
  hadUpdaters?: boolean;
}

/** A stored write that has been checked. */
export interface OpenedWrite {
  stored: StoredWrite;
  /** As the app gave it. */
  body: unknown;
}

// JSON has no `Infinity`.
const ifAmount = (value: unknown): number | undefined =>
  typeof value === 'number' ? Math.min(value, Number.MAX_SAFE_INTEGER) : undefined;

/** A predicate cannot be stored, so it becomes all. */
const saveMatches = (matches: readonly Match[] | undefined): SavedMatch[] | undefined =>
  matches?.map((match) => (typeof match === 'function' ? null : (match ?? null)));

const restoreMatches = (matches: SavedMatch[] | undefined): Match[] | undefined =>
  matches?.map((match) => (match ?? undefined) as Match);

function keptHeadersOf({ options }: Write): Record<string, string> | undefined {
  const kept = [...addHeaders(new Headers(), options.headers)].filter(([name]) =>
    KEPT_HEADERS.includes(name),
  );
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** Whether the first release would send it without its file or its headers. */
export function needsNewVersion(write: Write): boolean {
  const content = write.call.body?.content ?? '';
  return !!keptHeadersOf(write) || !(typeof content === 'string' || content instanceof URLSearchParams);
}

/** `before` is what it was restored from. Throws if the write cannot be stored. */
export function saveWrite(
  write: Write,
  body: StoredBody,
  owner: string | undefined,
  before: StoredWrite | undefined,
): string {
  const { method, tag, options, plan, call, layers } = write;
  const stored: StoredWrite = {
    method,
    url: call.url,
    ...body,
    headers: keptHeadersOf(write),
    idempotencyKey: call.idempotencyKey!,
    owner,
    origin: before?.origin,
    tag,
    retry: ifAmount(options.retry),
    retryDelay: ifAmount(options.retryDelay),
    timeout: options.timeout === Infinity ? 0 : options.timeout,
    auth: options.auth,
    invalidates: saveMatches(options.invalidates),
    alsoInvalidates: saveMatches(options.alsoInvalidates),
    defaultInvalidates: saveMatches(plan.invalidates),
    lane: plan.queue,
    temporaryId: plan.temporaryId,
    hadLayers: before
      ? before.hadLayers
      : layers.length > 0 || !!plan.patches || (!!plan.show && method !== 'PATCH') || undefined,
    change: plan.change,
    patches: plan.patches,
    hadUpdaters: before
      ? before.hadUpdaters
      : (!!(plan.change ?? plan.patches) && layers.some(({ apply }) => apply)) || undefined,
  };
  return JSON.stringify(stored);
}

/** `undefined` if it is corrupt. */
export function parseWrite(text: unknown): OpenedWrite | undefined {
  try {
    const stored = JSON.parse(text as string) as StoredWrite;
    const {
      method,
      url,
      idempotencyKey,
      form = '',
      headers = {},
      owner = '',
      lane = '',
      temporaryId = '',
      auth = true,
    } = stored;
    const { retry = 0, retryDelay = 0, timeout = 0, invalidates = [], defaultInvalidates = [] } = stored;
    const isWhole =
      [method, url, idempotencyKey, form, owner, lane, temporaryId, ...Object.values(headers)].every(
        (value) => typeof value === 'string',
      ) &&
      /^(POST|PUT|PATCH|DELETE)$/.test(method) &&
      /^[^\0\n\r\u0100-\uffff]*$/.test(idempotencyKey + Object.values(headers).join()) &&
      Object.keys(headers).every((name) => KEPT_HEADERS.includes(name)) &&
      typeof auth === 'boolean' &&
      [retry, retryDelay, timeout].every((value) => typeof value === 'number' && value >= 0) &&
      invalidates.every(isSavedMatch) &&
      defaultInvalidates.every(isSavedMatch) &&
      (stored.alsoInvalidates ?? []).every(isSavedMatch) &&
      isTextOf(stored.body, stored.json);
    return isWhole ? { stored, body: openBody(stored) } : undefined;
  } catch {
    return undefined;
  }
}

export function planOf(context: Context, stored: StoredWrite): WritePlan {
  const { idempotencyKey, lane, temporaryId, defaultInvalidates, change, patches } = stored;
  const canShow = (patch: unknown): unknown => context.format.restorePlan?.(patch);
  return {
    ...context.format.restorePlan?.(change),
    patches: Array.isArray(patches) && patches.every(canShow) ? patches : undefined,
    isRestored: true,
    idempotencyKey,
    queue: lane,
    temporaryId,
    invalidates: restoreMatches(defaultInvalidates),
  };
}

export function resendWrite(
  context: Context,
  { stored, body }: OpenedWrite,
  plan: WritePlan,
): Promise<unknown> {
  const { method, url, headers, tag, retry, retryDelay, timeout, auth } = stored;
  const invalidates = restoreMatches(stored.invalidates);
  const alsoInvalidates = restoreMatches(stored.alsoInvalidates);
  const options = {
    offline: true,
    headers,
    tag,
    retry,
    retryDelay,
    timeout,
    auth,
    invalidates,
    alsoInvalidates,
  };
  // It has been through `stringifyJson` once.
  const written = stored.body === undefined ? body : new JsonText(stored.json ?? JSON.stringify(body));
  return startWrite(context, method, url, written, options, plan);
}
