/** Makes a key the map's latest. If that leaves more than `most`, the oldest goes, and its value is returned. */
export function keepLatest<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  value: Value,
  most: number,
): Value | undefined {
  map.delete(key);
  if (map.set(key, value).size <= most) return undefined;
  const [[oldest, dropped]] = map as unknown as [[Key, Value]];
  map.delete(oldest);
  return dropped;
}
