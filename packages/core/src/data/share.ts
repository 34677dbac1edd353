import { isComparable, isPlainlyEqual } from './compare';
import { idOf, isObject, isPlainObject, put, type Members } from './objects';

/** What tells a row from others, where a format knows better than its `id`. It never throws. */
export type RowNamer = (row: unknown) => string | undefined;

/** A member's name, or a row's index. */
type Name = string | number;

/** An old object and the new one in its place. */
interface Pair {
  old: Members;
  next: Members;
  /** The pairs that hold this one, each under a name. */
  holders: [Pair, Name][];
  differs: boolean;
  /** False where a copy would lose something: a getter, a hidden member, or a cycle through it. */
  canCopy: boolean;
  /** Getters can make new objects without end, so only one level of them is read. */
  isBehindGetter: boolean;
  copy?: Members;
  /** Pairs of the same `next` with other old objects. */
  others?: Map<Members, Pair>;
}

const ABSENT = Symbol();

/**
 * Gives `next` with every part that equals its counterpart in `old` replaced by that counterpart, and
 * changes neither. Rows match by `nameOf` or else `id`, and Dates by value; other class instances may hide
 * state, so they match only themselves. It does not recurse, so depth and cycles are safe.
 */
export function share<Value>(old: unknown, next: Value, nameOf?: RowNamer): Value {
  if (Object.is(old, next) || !isObject(next) || !isObject(old)) return next;
  const pairs: Pair[] = [];
  const pairsByNext = new Map<unknown, Pair>();
  /** The parts of `next` that have no counterpart. */
  const unmatched = new Set<Members>();

  function reuse(holder: Pair, name: Name, value: unknown): void {
    if (!holder.canCopy) return;
    const { next } = holder;
    holder.copy ??= (
      Array.isArray(next) ? [...next] : { __proto__: Object.getPrototypeOf(next), ...next }
    ) as Members;
    put(holder.copy, name, value);
  }

  function compare(holder: Pair, name: Name, old: unknown, next: unknown, isBehindGetter: boolean): void {
    if (Object.is(old, next)) return;
    if (isObject(next) && isPlainlyEqual(old, next)) return reuse(holder, name, old);
    if (!isComparable(old, next)) {
      holder.differs = true;
      if (isObject(next)) unmatched.add(next);
      return;
    }
    const first = pairsByNext.get(next);
    let pair = first?.old === old ? first : first?.others?.get(old as Members);
    if (!pair) {
      pairs.push((pair = pairOf(old as Members, next as Members, isBehindGetter)));
      if (first) (first.others ??= new Map()).set(pair.old, pair);
      else pairsByNext.set(next, pair);
    }
    if (first) first.canCopy = pair.canCopy = false;
    pair.holders.push([holder, name]);
  }

  function compareRows(pair: Pair, old: unknown[], next: unknown[]): void {
    const keyOf = nameOf ? (row: unknown): unknown => nameOf(row) ?? idOf(row) : idOf;
    let rowsById: Map<unknown, unknown> | undefined;
    if (old.length !== next.length) pair.differs = true;
    for (let index = 0; index < next.length; index++) {
      let counterpart = old[index];
      if (Object.is(counterpart, next[index])) continue;
      const id = keyOf(next[index]);
      if (id !== undefined && !isObject(id) && !Object.is(id, keyOf(counterpart))) {
        pair.differs = true;
        counterpart = (rowsById ??= new Map(old.map((row) => [keyOf(row), row]))).get(id);
      }
      compare(pair, index, counterpart, next[index], pair.isBehindGetter);
    }
  }

  function compareMembers(pair: Pair): void {
    const { old, next, isBehindGetter } = pair;
    const names = Reflect.ownKeys(next) as string[];
    if (names.length !== Reflect.ownKeys(old).length) pair.differs = true;
    for (const name of names) {
      const { get, enumerable, value } = Object.getOwnPropertyDescriptor(next, name)!;
      if (get || !enumerable) pair.canCopy = false;
      if (!Object.hasOwn(old, name) || (get && isBehindGetter)) compare(pair, name, ABSENT, value, true);
      else compare(pair, name, old[name], next[name], isBehindGetter || !!get);
    }
  }

  const root = pairOf({ value: old }, { value: next }, false);
  pairs.push(root);
  for (const pair of pairs) {
    try {
      if (Array.isArray(pair.next)) compareRows(pair, pair.old as unknown as unknown[], pair.next);
      else compareMembers(pair);
    } catch {
      // A getter threw. That is for whoever reads it to see.
      pair.differs = true;
      pair.canCopy = false;
    }
  }

  const differing = new Set(pairs.filter((pair) => pair.differs));
  for (const pair of differing) for (const [holder] of pair.holders) differing.add(holder);

  if (!differing.has(root)) return old as Value;

  // A new part may point back at one that was compared, and would then miss its copy.
  for (const part of unmatched) {
    const pair = pairsByNext.get(part);
    if (pair) pair.canCopy = false;
    if (!Array.isArray(part) && !isPlainObject(part)) continue;
    for (const name in part) {
      const value: unknown = Object.getOwnPropertyDescriptor(part, name)?.value;
      if (isObject(value)) unmatched.add(value);
    }
  }

  function hand(pair: Pair, result: Members): void {
    for (const [holder, name] of pair.holders) if (differing.has(holder)) reuse(holder, name, result);
  }
  for (const pair of pairs) if (!differing.has(pair)) hand(pair, pair.old);
  // Backwards, so that each copy is finished before the one that holds it.
  for (const pair of pairs.reverse())
    if (differing.has(pair) && pair.canCopy && pair.copy) hand(pair, pair.copy);
  return (root.copy ?? root.next).value as Value;
}

function pairOf(old: Members, next: Members, isBehindGetter: boolean): Pair {
  return { old, next, holders: [], differs: false, canCopy: true, isBehindGetter };
}
