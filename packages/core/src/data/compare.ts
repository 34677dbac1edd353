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
  if (next instanceof Date) return old instanceof Date && Object.is(+old, +next);
  if (--looksLeft < 0 || !isComparable(old, next)) return false;
  if (Array.isArray(next)) {
    const rows = old as unknown[];
    for (let index = 0; index < next.length; index++) if (!isEqual(rows[index], next[index])) return false;
    return rows.length === next.length;
  }
  const oldNames = Object.getOwnPropertyNames(old);
  let count = 0;
  // `for in` reads members fastest. It skips hidden ones, and then the counts differ.
  for (const name in next as Members) {
    if (name !== oldNames[count++] || !isEqual((old as Members)[name], (next as Members)[name])) return false;
  }
  return (
    count === oldNames.length &&
    count === Object.getOwnPropertyNames(next).length &&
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
