import { ignore } from '../data/ignore';
import { batch } from '../store/batch';
import type { Entry } from '../store/entry';
import type { Writes } from './writes';

/** An entry under another write's change asks only when that has settled, which for an `offline` one may take days. */
async function putOffRefetch(writes: Writes, entry: Entry): Promise<unknown> {
  if (!entry.observers || entry.stamp > entry.invalidAt) return;
  const others = [...writes.unsettled].filter((write) => entry.layers?.some(({ owner }) => owner === write));
  if (others.some(({ options }) => options.offline)) return;
  await Promise.all(others.map(({ gone }) => gone));
  return writes.loads.get(entry)?.done;
}

/** Runs `change` as a batch, and gives the end of the refetches that it caused. That never rejects. */
export function refetchesOf(writes: Writes, change: () => void): Promise<void> {
  const waits: Promise<unknown>[] = [];
  writes.onInvalidate = (entries, refetched) =>
    waits.push(refetched.then(() => Promise.all(entries.map((entry) => putOffRefetch(writes, entry)))));
  try {
    batch(writes, change);
  } finally {
    writes.onInvalidate = undefined;
  }
  return Promise.allSettled(waits).then(ignore);
}
