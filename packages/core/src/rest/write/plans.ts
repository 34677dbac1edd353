import type { Members } from '../../data/objects';
import { checkFields, isObjectText, matchOf, type Placement } from '../../records/collection';
import { planDraft } from '../../records/drafts';
import { planRemoval } from '../../records/layers';
import { planPatch } from '../../records/patches';
import type { Fields, Identity } from '../../records/record';
import { isSavedMatch } from '../../ssr/saved-json';
import { fromJson, toJson } from '../../url/body';
import type { Match } from '../../url/match';
import { canonicalUrl } from '../../url/request';
import type { WritePlan } from '../../write/writes';
import type { RestCache } from '../cache/cache';
import { addressOf } from '../cache/lookup';
import { markStale } from '../cache/marks';
import { mergeBrought } from '../cache/take-change';
import { BodyReader } from '../identity/read-body';

/** What a collection's write, or `cache.patch`, shows until it settles. It is JSON, so that it shows after a reload too. */
export interface Change extends Identity, Partial<Placement> {
  kind: 'create' | 'update' | 'remove';
  /** Where the fields go, which may say whose the resources in them are. */
  url: string;
  /** The fields as text. A create's have those of `draft` too. */
  json: string;
  /** The collection's option, since a reply may be wrapped the same way. */
  wrap?: string | undefined;
}

export function toText({ context }: RestCache, fields: Members, url: string, method: string): string {
  return toJson(fields, { method, url }, context.options.stringifyJson).text;
}

export function fieldsOf(cache: RestCache, { url, json }: Change): Fields {
  const reader = new BodyReader(cache, { url, method: 'GET', body: undefined });
  return reader.readFields(Object(fromJson(cache.context, json)) as Members);
}

function planShowing(cache: RestCache, change: Change, into: Match | undefined): WritePlan {
  const { kind, type, id } = change;
  if (kind === 'remove') return planRemoval(cache, { type, id });
  if (kind === 'create')
    return planDraft(cache, { type, id }, () => fieldsOf(cache, change), into, change.at === 'start');
  return planPatch(cache, { type, id }, () => fieldsOf(cache, change), {
    merge: (...given) => mergeBrought(cache, ...given),
    lacked: (record) => markStale(cache, record),
  });
}

/** `into` is a create's option as it was given. */
export function planFor(cache: RestCache, change: Change, into = matchOf(change as Placement)): WritePlan {
  return { ...planShowing(cache, change, into), change };
}

/** For `cache.patch`. */
export function describePatch(cache: RestCache, resource: unknown, fields: unknown): Change | undefined {
  const address = addressOf(cache, resource as string, 'cache.patch()');
  const url = canonicalUrl(cache.context, resource as string);
  const json = toText(cache, checkFields(fields), url, 'PATCH');
  return address && { ...address, kind: 'update', url, json };
}

export function isChange(value: unknown): value is Change {
  const { kind, type, id, url, json, wrap = '', into = [] } = Object(value) as Change;
  return (
    /^(create|update|remove)$/.test(kind) &&
    [type, url, wrap].every((text) => typeof text === 'string') &&
    (typeof id === 'string' || typeof id === 'number') &&
    !!into &&
    (Array.isArray(into) || isSavedMatch(into)) &&
    isObjectText(json)
  );
}
