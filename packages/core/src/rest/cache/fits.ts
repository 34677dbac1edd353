import { isPlainObject } from '../../data/objects';
import { Holder } from '../identity/holder';
import type { RestCache } from './cache';

/** Whether code that reads `old` can read `next`: no object loses a key, and none swaps with an id. */
function fits(old: unknown, next: unknown): boolean {
  if (old === null || next === null || old === next) return true;
  if (Array.isArray(old)) {
    // Rows may be of several kinds, so one that is like ours shows that they are no mere summaries.
    return Array.isArray(next) && (!old.length || !next.length || next.some((row) => fits(old[0], row)));
  }
  if (!isPlainObject(old)) return !isPlainObject(next) && !Array.isArray(next);
  return (
    isPlainObject(next) &&
    Object.keys(old).every((name) => Object.hasOwn(next, name) && fits(old[name], next[name]))
  );
}

/** Whether a copy whose own reply had `old` in that member can show `next` as it is. */
export function canReplace(cache: RestCache, name: string, old: unknown, next: unknown): boolean {
  if (old instanceof Holder) return !!old.address && next === null;
  if (next instanceof Holder) return false;
  // With nothing there, it is not known whether the entry has ids, or objects, or which of their fields.
  const isEmpty = (value: unknown): boolean => value === null || (Array.isArray(value) && !value.length);
  if (cache.members.has(name) && isEmpty(old)) return isEmpty(next) && (old === null) === (next === null);
  return fits(old, next);
}
