import { isObject, isPlainObject, type Members } from './objects';

/** Not a subclass, and with no members beside its rows, which a comparison of rows would miss. */
function isPlainArray(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    Array.isArray(Object.getPrototypeOf(value)) &&
    Object.values(value).length === value.length
  );
}

/** Two arrays, or two plain objects that do not have different ids. */
export function isComparable(old: unknown, next: unknown): boolean {
  return isPlainArray(next)
    ? isPlainArray(old)
    : isPlainObject(next) && isPlainObject(old) && (isObject(next.id) || Object.is(old.id, next.id));
}

/** Enough for a row with its parts. It bounds the recursion, and the work that a cycle can waste. */
const QUICK_LOOK = 40;
let looksLeft = 0;

function isEqual(old: unknown, next: unknown): boolean {
  if (Object.is(old, next)) return true;
  if (--looksLeft < 0 || !isComparable(old, next)) return false;
  if (Array.isArray(next)) {
    const rows = old as unknown[];
    return rows.length === next.length && next.every((row, index) => isEqual(rows[index], row));
  }
  const names = Object.getOwnPropertyNames(next);
  const oldNames = Object.getOwnPropertyNames(old);
  return (
    names.length === oldNames.length &&
    names.every(
      (name, index) => name === oldNames[index] && isEqual((old as Members)[name], (next as Members)[name]),
    ) &&
    !Object.getOwnPropertySymbols(next).length &&
    !Object.getOwnPropertySymbols(old).length
  );
}

/** True if two small trees are equal, as most rows of a refetch are. False says nothing. */
export function isPlainlyEqual(old: unknown, next: unknown): boolean {
  looksLeft = QUICK_LOOK;
  try {
    return isEqual(old, next);
  } catch {
    // A getter threw.
    return false;
  }
}

/** What an updater is given. `rows.push(row)` and `rows.sort()` are easy mistakes, and would change the cache's own array. */
export const copyIfArray = (data: unknown): unknown => (isPlainArray(data) ? [...data] : data);
