export type Members = Record<string, unknown>;

export function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null;
}

/** An object literal, from this realm or another. */
export function isPlainObject(value: unknown): value is Members {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const idOf = (row: unknown): unknown => (isObject(row) ? row.id : undefined);

/** Assigns a member. A plain assignment to `__proto__` would change the prototype instead. */
export function put(members: Members, name: string | number, value: unknown): void {
  if (name !== '__proto__') members[name] = value;
  else Object.defineProperty(members, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Reads a member, but never an inherited one such as `constructor`. */
export function own(source: Members | undefined, name: string): unknown {
  return source && Object.hasOwn(source, name) ? source[name] : undefined;
}

export function isSameList(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** Gives `last` if all of `next`'s members are identical in it, so an unchanged state is the same object. */
export function keepIfSame<Value extends object>(last: Value | undefined, next: Value): Value {
  if (!last) return next;
  for (const name in next) if (!Object.is(last[name], next[name])) return next;
  return last;
}
