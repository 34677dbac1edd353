import { itemsOf } from '../data/few';
import { share } from '../data/share';
import type { Entry } from '../store/entry';
import type { Write, WritePlan } from '../write/writes';
import { planChange } from './layers';
import { stampOf, type Arrival, type Fields, type Identity, type ResourceRecord } from './record';
import type { RecordCache } from './record-cache';
import { withVariants } from './variants';

/** What a format does with a confirmed patch. */
export interface PatchRules {
  merge(record: ResourceRecord, fields: Fields, arrival: Arrival): void;
  /** The reply did not have the resource, so only the server knows what else has changed. */
  lacked(record: ResourceRecord, write: Write): void;
}

const only = (fields: Fields, isKept: (name: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => isKept(name)));

function showsLayers({ source }: Entry): boolean {
  const truth = source?.viewWithoutLayers().data;
  return share(truth, source?.view().data) !== truth;
}

/** What a DELETE patched, as for a move to the trash, is not hidden from new watchers. Call it while the patch is a layer. */
function notePatched({ plan, confirmedAt }: Write, patched: ResourceRecord): void {
  for (const record of withVariants(patched)) {
    // A reply that has the fields leaves the layer nothing to change.
    for (const { entry } of itemsOf(record.views))
      if (record.stamp >= confirmedAt || showsLayers(entry)) (plan.patched ??= new Set()).add(entry);
  }
}

/**
 * Lays fields over those that a resource has. Once confirmed they are the truth, where the reply does not
 * have them. `read` is called again then, since a temporary id in them may have been replaced.
 */
export function planPatch(
  cache: RecordCache,
  identity: Identity,
  read: () => Fields,
  rules: PatchRules,
): WritePlan {
  return planChange(cache, identity, (write) => {
    let changes = read();
    return {
      kind: 'change',
      isRelinking: Object.values(changes).some(cache.rules.isLink),
      apply: (fields) => ({ ...fields, ...only(changes, (name) => Object.hasOwn(fields, name)) }),
      reread: () => void (changes = read()),
      confirm({ record }) {
        const stamp = write.confirmedAt;
        // What was sent before a deletion is refused, but not if it is that very DELETE's.
        const sentAt = record.deletedAt === stamp ? stamp : write.sentAt;
        if (write.method === 'DELETE') notePatched(write, record);
        if (record.stamp < stamp && !write.options.invalidates) rules.lacked(record, write);
        const unanswered = only(read(), (name) => stampOf(record, name) < stamp || !isKnown(record, name));
        // What no reply has had may be a password. It shows only if an older reply turns out to have it.
        for (const name in unanswered)
          if (!isKnown(record, name)) (record.unseen ??= new Map()).set(name, [unanswered[name], stamp]);
        const written = only(unanswered, (name) => isKnown(record, name));
        if (Object.keys(written).length)
          rules.merge(record, written, { cause: 'write', stamp, now: stamp, sentAt, written });
      },
    };
  });
}

const isKnown = (record: ResourceRecord, name: string): boolean =>
  withVariants(record).some(({ stamp, fields }) => stamp && Object.hasOwn(fields!, name));
