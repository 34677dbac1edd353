import { idOf, isObject, type Members } from './objects';

/**
 * `share` for two results of `JSON.parse`, several times faster: they have no cycle, getter, hidden member or
 * class, and their depth is limited. It changes `next`, which must be in nobody's hands yet.
 */
export function shareParsed(old: unknown, next: unknown): unknown {
  if (!isObject(next) || !isObject(old) || Array.isArray(old) !== Array.isArray(next)) return next;
  const isEqual = Array.isArray(next)
    ? shareRows(old as unknown as unknown[], next)
    : shareMembers(old, next);
  return isEqual ? old : next;
}

function shareRows(old: unknown[], next: unknown[]): boolean {
  let isEqual = old.length === next.length;
  let rowsById: Map<unknown, unknown> | undefined;
  for (let index = 0; index < next.length; index++) {
    let row = next[index];
    if (isObject(row)) {
      const { id } = row;
      const hasMoved = id !== undefined && !isObject(id) && id !== idOf(old[index]);
      if (hasMoved) rowsById ??= new Map(old.map((oldRow) => [idOf(oldRow), oldRow]));
      row = next[index] = shareParsed(hasMoved ? rowsById!.get(id) : old[index], row);
    }
    isEqual &&= Object.is(row, old[index]);
  }
  return isEqual;
}

function shareMembers(old: Members, next: Members): boolean {
  if (!isObject(next.id) && !Object.is(old.id, next.id)) return false;
  let isEqual = true;
  let count = 0;
  for (const name in next) {
    let value = next[name];
    // `old.__proto__` would pass for an empty object.
    if (isObject(value) && Object.hasOwn(old, name)) value = next[name] = shareParsed(old[name], value);
    isEqual &&= Object.is(value, old[name]);
    count++;
  }
  return isEqual && count === Object.keys(old).length;
}
