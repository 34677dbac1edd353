import { afterBatch } from '../store/batch';
import { nextStamp } from '../time/stamps';
import { schedule } from '../time/tasks';
import type { Writes } from '../write/writes';
import { tellRecord } from './announce';
import type { ResourceRecord } from './record';
import type { RecordCache, Release } from './record-cache';

const CHECK_INTERVAL = 250;
/** With more writes waiting than this, looking at them all for each one that settles would be quadratic. */
const MOST_CHECKED_AT_ONCE = 100;

/** When the oldest attempt that may still be answered began. One that has failed will bring no reply. */
function oldestAttempt({ loads, unsettled }: Writes): number {
  let oldest = Infinity;
  for (const { stamp, retriedAt } of loads.values())
    if (stamp) oldest = Math.min(oldest, Math.max(stamp, retriedAt));
  for (const { sentAt, isRepeated } of unsettled)
    if (sentAt && !isRepeated) oldest = Math.min(oldest, sentAt);
  return oldest;
}

function free(cache: RecordCache, record: ResourceRecord): void {
  if (record.leases || record.views || record.layers || record.variants) return;
  const { type, id, plain, variant } = record;
  const ofType = cache.records.get(type);
  if (ofType?.get(id!) !== (plain ?? record) || (plain && plain.variants?.get(variant!) !== record)) return;
  if (plain) {
    plain.variants!.delete(variant!);
    if (!plain.variants!.size) plain.variants = undefined;
    letGo(cache, [plain]);
  } else {
    ofType.delete(id!);
    if (!ofType.size) cache.records.delete(type);
  }
  if (record.stamp || record.deletedAt) tellRecord(cache, record, undefined);
}

function endLease(cache: RecordCache, record: ResourceRecord): void {
  const { deletedAt } = record;
  // A repeated write may get its first reply again, which still links to what has been deleted since.
  const earlier =
    deletedAt && [...cache.context.unsettled].find(({ sentAt }) => sentAt && sentAt < deletedAt);
  if (earlier) return void earlier.gone.then(() => endLease(cache, record));
  record.leases--;
  free(cache, record);
}

/** Ends the leases that no attempt is older than. All the others share one timer. */
function endDueLeases(cache: RecordCache): void {
  const { context, releases } = cache;
  const oldest = oldestAttempt(context);
  const isHeld = ({ at }: Release): boolean => at > oldest;
  for (const release of releases) {
    if (isHeld(release)) break;
    releases.delete(release);
    for (const record of release.records) endLease(cache, record);
  }
  if (releases.size) checkLater(cache);
}

function checkLater(cache: RecordCache): void {
  cache.nextRelease ??= schedule(cache.context, CHECK_INTERVAL, () => {
    cache.nextRelease = undefined;
    endDueLeases(cache);
  });
}

/**
 * Lets go of those records that nothing holds. Each stays for `grace`, and until the attempts under way
 * have ended, since their replies may be older than it is.
 */
export function letGo(cache: RecordCache, candidates: ResourceRecord[], grace = 0): void {
  const records = candidates.filter((record) => !record.views && !record.layers && ++record.leases);
  if (!records.length) return;
  const release = { at: nextStamp(), records };
  const queue = (): void => {
    cache.releases.add(release);
    if (cache.context.unsettled.size > MOST_CHECKED_AT_ONCE) checkLater(cache);
    else if (!cache.nextRelease) endDueLeases(cache);
  };
  if (grace) schedule(cache.context, grace, queue);
  else queue();
}

/** Keeps records until the batch ends, even if all that show them now let go. */
export function holdThroughBatch(cache: RecordCache, records: ResourceRecord[]): void {
  for (const record of records) record.leases++;
  afterBatch(cache.context, () => records.forEach((record) => endLease(cache, record)));
}

/** How long a record that came by a push or a write can be found before any entry shows it. */
export function graceOf({ context }: RecordCache): number {
  return Math.min(5000, context.readDefaults.gcTime) || 1;
}
