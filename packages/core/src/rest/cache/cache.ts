import { isObject, put } from '../../data/objects';
import { share } from '../../data/share';
import { createRecordCache, type RecordCache } from '../../records/record-cache';
import { Holder, isSameValue } from '../identity/holder';
import type { IdentityRules } from '../identity/read-body';
import { compileTemplates, type Template } from '../identity/templates';
import type { Identify, RestApiOptions, Templates } from '../types';

/** One client's REST state: the records, and how to tell which object is which. */
export type RestCache = RecordCache &
  IdentityRules & {
    /** The last that it heard of a change on the server: a confirmed write, or an invalidation that a read answered. */
    heardAt: number;
  };

export function createRestCache(
  context: RecordCache['context'],
  given: Templates | Identify,
  { envelope = ['data', 'items', 'results'], variant }: RestApiOptions,
): RestCache {
  const identify = typeof given === 'function' ? given : undefined;
  const templates = identify ? [] : compileTemplates(context, given as Templates);
  const members = new Map<string, Template[]>();
  for (const template of templates)
    for (const name of template.members) members.set(name, [...(members.get(name) ?? []), template]);

  const records = createRecordCache(
    context,
    {
      // A tree looks at each changed record for itself.
      isLink: () => false,
      isIdentity: (name) => templates.some(({ field }) => field === name),
      isSame: isSameValue,
      mergeValue(_name, old, next) {
        if (!isObject(next)) return next;
        return next instanceof Holder ? (isSameValue(old, next, true) ? old : next) : share(old, next);
      },
      setField: put,
    },
    variant,
  );
  // A spread would give each client's cache another hidden class, and undo the compiler's work on the hot path.
  return Object.assign(records, { templates, identify, envelope, members, heardAt: 0 });
}
