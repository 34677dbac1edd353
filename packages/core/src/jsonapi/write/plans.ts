import { isPlainObject } from '../../data/objects';
import { isObjectText, matchOf, type Placement } from '../../records/collection';
import { planDraft } from '../../records/drafts';
import { planRemoval } from '../../records/layers';
import { isSavedMatch, isTextOf } from '../../ssr/saved-json';
import { fromJson } from '../../url/body';
import type { Match } from '../../url/match';
import type { WritePlan } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import { isRef, type Ref } from '../document/linkage';
import { planMembers, planUpdate } from './changes';
import { planFields, type Patch } from './patches';
import { fieldsIn } from './sent';

/** What a collection's write shows until it settles. It is JSON, so that it shows after a reload too. */
export type Change = Ref &
  (
    | { kind: 'update' | 'remove' }
    | Patch
    | { kind: 'addTo' | 'removeFrom'; name: string; members: Ref[] }
    | ({
        kind: 'create';
        /** The request document, with the fields of `draft` too. */
        row: unknown;
        /** Its text, where `stringifyJson` wrote it. */
        json?: string;
      } & Placement)
  );

function planShowing(cache: JsonApiCache, change: Change, lists: Match | undefined): WritePlan {
  const ref = { type: change.type, id: change.id };
  switch (change.kind) {
    case 'update':
      return planUpdate(cache, ref);
    case 'patch':
      return planFields(cache, change);
    case 'remove':
      return planRemoval(cache, ref);
    case 'create': {
      const row = fieldsIn(cache, change.json ? fromJson(cache.context, change.json) : change.row);
      lists ??= matchOf(change);
      return planDraft(cache, ref, (id) => ({ ...row, id }), lists, change.at === 'start');
    }
    default:
      return planMembers(cache, ref, change.name, change.members, change.kind === 'addTo');
  }
}

/** `into` is a create's option as it was given. */
export function planFor(cache: JsonApiCache, change: Change, into?: Match): WritePlan {
  return { ...planShowing(cache, change, into), change };
}

export function isChange(value: unknown): value is Change {
  if (!isRef(value)) return false;
  const change = value as Change;
  switch (change.kind) {
    case 'create': {
      const { row, json, into = [] } = change;
      return (
        isPlainObject(row) &&
        isRef(row.data) &&
        isTextOf(row, json) &&
        !!into &&
        (Array.isArray(into) || isSavedMatch(into))
      );
    }
    case 'patch':
      return isObjectText(change.json);
    case 'addTo':
    case 'removeFrom':
      return typeof change.name === 'string' && Array.isArray(change.members) && change.members.every(isRef);
    default:
      return change.kind === 'update' || change.kind === 'remove';
  }
}
