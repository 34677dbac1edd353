import { isPlainObject, own, put, type Members } from '../data/objects';

/**
 * Merges two lines of change to `base`: what updaters made of it, and what the records have made of it since.
 * Where both changed one value the updaters' stays, as it would if they ran again. `identify` names a resource.
 */
export function carryOver(
  base: unknown,
  changed: unknown,
  current: unknown,
  identify: (value: unknown) => string | undefined,
): unknown {
  const merged = new Map<unknown, unknown>();
  const isRows = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(identify);
  const byIdentity = (rows: unknown[]): Map<unknown, unknown> =>
    new Map(rows.map((row) => [identify(row), row]));

  function mergeRows(before: unknown[], ours: unknown[], now: unknown[]): unknown[] {
    const [rowsBefore, ourRows, rowsNow] = [byIdentity(before), byIdentity(ours), byIdentity(now)];
    const rows = ours.flatMap((row) => {
      const key = identify(row);
      if (!rowsBefore.has(key)) return [row];
      return rowsNow.has(key) ? [mergeValues(rowsBefore.get(key), row, rowsNow.get(key))] : [];
    });
    const firstKept = now.findIndex((row) => rowsBefore.has(identify(row)));
    const isNew = (row: unknown): boolean => ![rowsBefore, ourRows].some((known) => known.has(identify(row)));
    const split = Math.max(0, firstKept);
    return [...now.slice(0, split).filter(isNew), ...rows, ...now.slice(split).filter(isNew)];
  }

  function mergeValues(before: unknown, ours: unknown, now: unknown): unknown {
    if (Object.is(ours, before)) return now;
    if (Object.is(now, before)) return ours;
    if (merged.has(ours)) return merged.get(ours);
    // Only resources can be told apart, so any other array is one value.
    if (isRows(before) && isRows(ours) && isRows(now)) return mergeRows(before, ours, now);
    if (!isPlainObject(before) || !isPlainObject(ours) || !isPlainObject(now)) return ours;
    if (identify(ours) !== identify(before)) return ours;
    if (identify(now) !== identify(before)) return now;
    const fields: Members = {};
    merged.set(ours, fields);
    for (const name in { ...ours, ...now }) {
      const value = mergeValues(own(before, name), own(ours, name), own(now, name));
      if (value !== undefined) put(fields, name, value);
    }
    return fields;
  }

  return mergeValues(base, changed, current);
}
