import { nextStamp } from '../time/stamps';
import { schedule } from '../time/tasks';
import type { Writes } from '../write/writes';
import { tellRecord } from './announce';
import type { ResourceRecord } from './record';
import type { RecordCache } from './record-cache';

/** Calls `run` after `delay`, and not before every request that is under way now has ended. */
function afterCurrentRequests(context: Writes, delay: number, run: () => void): void {
  const now = nextStamp();
  const isOlder = (stamp: number): boolean => stamp > 0 && stamp < now;
  const check = (): void => {
    for (const load of context.loads.values())
      if (isOlder(load.stamp)) return void schedule(context, 250, check);
    for (const write of context.unsettled)
      if (isOlder(write.sentAt)) return void schedule(context, 250, check);
    run();
  };
  if (delay) schedule(context, delay, check);
  else check();
}

/**
 * Lets go of those records that nothing holds. Each stays for `grace`, and until the requests under way
 * have ended, since their replies may be older than it is.
 */
export function letGo(cache: RecordCache, candidates: ResourceRecord[], grace = 0): void {
  const records = candidates.filter((record) => !record.views && !record.layers && ++record.leases);
  if (!records.length) return;
  afterCurrentRequests(cache.context, grace, () => {
    for (const record of records) {
      const ofType = cache.records.get(record.type);
      if (--record.leases || record.views || record.layers || ofType?.get(record.id!) !== record) continue;
      ofType.delete(record.id!);
      if (!ofType.size) cache.records.delete(record.type);
      if (record.stamp || record.deletedAt) tellRecord(cache, record, undefined);
    }
  });
}

/** How long a record that came by a push or a write can be found before any entry shows it. */
export function graceOf({ context }: RecordCache): number {
  return Math.min(5000, context.readDefaults.gcTime) || 1;
}
