import { itemsOf } from '../../data/few';
import { isObject, isPlainObject, put, type Members } from '../../data/objects';
import { ParseError } from '../../errors/errors';
import { isJustMade, leaveToServer, MOST_SKEW } from '../../read/other-clocks';
import { announce } from '../../records/announce';
import { recordKeyOf, type ResourceRecord } from '../../records/record';
import { ensureRecord } from '../../records/record-cache';
import { graceOf, letGo } from '../../records/retention';
import {
  hasSavedStamps,
  mergeSaved,
  recordAt,
  saveStamps,
  type RestoreRules,
  type SavedStamps,
} from '../../records/saved';
import { afterBatch } from '../../store/batch';
import type { Entry } from '../../store/entry';
import { nextStamp, notInFuture } from '../../time/stamps';
import type { Address } from '../identity/addresses';
import { copyMembers, Holder, type Resource } from '../identity/holder';
import { BodyReader } from '../identity/read-body';
import type { RestCache } from './cache';
import { addMarks, staleAt, type MarkedRecord } from './marks';
import { dateDeletion, noteCreation } from './reused-ids';
import { readShape, treeFor } from './take';
import type { SavedTree, Tree } from './tree';

interface SavedHolder {
  address?: Address | undefined;
  /** With a `SavedHolder` in each member that `held` names. */
  fields: Members;
  held?: string[] | undefined;
}

/** A record as JSON. */
interface SavedRecord extends SavedHolder, SavedStamps {
  broughtAt?: Record<string, number> | undefined;
  staleAt?: number | undefined;
  createSentAt?: number | undefined;
  createdAt?: number | undefined;
  deleteSentAt?: number | undefined;
}

function saveHolder({ members, address }: Holder): SavedHolder {
  const held = Object.keys(members).filter((name) => members[name] instanceof Holder);
  if (!held.length) return { address, fields: members };
  const fields = copyMembers(members);
  for (const name of held) put(fields, name, saveHolder(members[name] as Holder));
  return { address, fields, held };
}

const corrupt = (): Error => new ParseError('A saved REST record is corrupt, or is in another format');

function openHolder(saved: unknown): Holder {
  const { address, fields, held = [] } = Object(saved) as SavedHolder;
  const isWhole =
    Array.isArray(held) &&
    (address === undefined
      ? isObject(fields)
      : isPlainObject(fields) && typeof address?.type === 'string' && typeof address.id === 'string');
  if (!isWhole) throw corrupt();
  const members = held.length ? copyMembers(fields) : fields;
  for (const name of held) put(members, name, openHolder(fields[name]));
  return new Holder(members, address);
}

export function saveRecord(cache: RestCache, key: string): SavedRecord | undefined {
  const record: MarkedRecord | undefined = recordAt(cache, key);
  if (!record || !(record.stamp || record.deletedAt || record.staleAt)) return undefined;
  const { type, id, fields, stamp, broughtAt, createSentAt, createdAt, deleteSentAt } = record;
  return {
    ...saveHolder(new Holder(stamp ? fields! : {}, { type, id: id! })),
    ...saveStamps(record),
    broughtAt: broughtAt && Object.fromEntries(broughtAt),
    staleAt: staleAt(record) || undefined,
    createSentAt,
    createdAt,
    deleteSentAt,
  };
}

function restoreMarks(cache: RestCache, saved: SavedRecord, rules: RestoreRules | undefined): ResourceRecord {
  const { context, lastWritten } = cache;
  const record = ensureRecord(cache, saved.address!, saved.variant);
  // It may have left the cache since a write, which older data from elsewhere lacks.
  const written = lastWritten.size
    ? (lastWritten.get(recordKeyOf(record)) as MarkedRecord | undefined)
    : undefined;
  if (written && written !== record) addMarks(cache, record, written.broughtAt ?? [], written.staleAt);

  // A server's own marks are from before the state that it sent.
  if (!rules?.isFromServer && (saved.broughtAt || saved.staleAt)) {
    const brought = Object.entries(saved.broughtAt ?? {});
    addMarks(
      cache,
      record,
      brought.map(([name, at]) => [name, notInFuture(at)]),
      notInFuture(saved.staleAt ?? 0),
    );
  }
  // By a clock that runs ahead, a state from before a write would pass for a later one.
  if (
    rules?.isFromServer &&
    staleAt(record) > Math.max(0, saved.stamp - MOST_SKEW) &&
    !isJustMade(saved.stamp)
  ) {
    afterBatch(context, () => {
      for (const { entry } of [...itemsOf(record.views)])
        if (entry.origin === 'restore' && entry.stamp > entry.invalidAt) leaveToServer(context, entry);
    });
  }
  return record;
}

/** One tab may have created a resource with the id of one that the other deleted. It may change `saved.deletedAt`. */
function tellIdsApart(cache: RestCache, saved: SavedRecord, fields: Members): void {
  const { createSentAt = 0, createdAt = 0, deletedAt = 0, deleteSentAt } = saved;
  if (Math.max(createdAt, deletedAt) <= cache.context.clearedAt) return;
  const record: MarkedRecord = ensureRecord(cache, saved.address!, saved.variant);
  const ours = record.createdAt ?? 0;
  // One from before the clock was set back would outrank every DELETE to come.
  if (createdAt > ours && createdAt < nextStamp())
    noteCreation(cache, record, fields, createSentAt, createdAt);
  else if (createdAt < ours && deletedAt)
    saved.deletedAt = dateDeletion(record, { ...saved, fields, deletedAt });
  if (saved.deletedAt! > record.deletedAt) record.deleteSentAt = deleteSentAt;
}

/** If one record is corrupt it throws, and takes in none. Call it inside a batch. */
export function restoreRecords(cache: RestCache, list: unknown[], rules?: RestoreRules): void {
  const opened = new Map(list.map((saved) => [saved as SavedRecord, openHolder(saved) as Resource]));
  for (const [saved, { address }] of opened) {
    const { broughtAt = {}, staleAt = 0, createSentAt = 0, createdAt = 0, deleteSentAt = 0 } = saved;
    const areStamps =
      isObject(broughtAt) &&
      [staleAt, createSentAt, createdAt, deleteSentAt, ...Object.values(broughtAt)].every(Number.isFinite);
    if (!address || !hasSavedStamps(saved) || !areStamps) throw corrupt();
  }
  if (!rules?.isFromServer) for (const [saved, { members }] of opened) tellIdsApart(cache, saved, members);
  mergeSaved(cache, [...opened.keys()], (saved) => [saved.address!, opened.get(saved)!.members], rules);

  const marked = [...opened.keys()]
    .filter(({ stamp, staleAt = 0 }) => Math.max(stamp, staleAt) > cache.context.clearedAt)
    .map((saved) => restoreMarks(cache, saved, rules));
  announce(cache);
  letGo(cache, marked, graceOf(cache));
}

/** The saved data is read like a reply, so it follows the templates of the release that opens it. */
export function restoreTree(cache: RestCache, entry: Entry, saved: unknown, stamp: number): Tree {
  const { format, data, links, variant, reply } = saved as SavedTree;
  if (format !== 'rest' || !isObject(data) || typeof (variant ?? '') !== 'string')
    throw new ParseError('the saved entry is corrupt, or is in another format', entry);
  const reader = new BodyReader(cache, entry);
  const tree = treeFor(cache, entry, variant, reader);
  tree.take(readShape(reader, data) ?? new Holder(data, undefined, data), links, {
    origin: { since: stamp, isOwn: true },
    arrival: { cause: 'restore', stamp, now: nextStamp() },
    // The records that came with it know better when each field was true.
    pick: (record, { members }) => (record.stamp ? undefined : members),
  });
  if (isObject(reply)) tree.reply = reply;
  if (tree.outdatedAt > entry.invalidAt) afterBatch(cache.context, () => leaveToServer(cache.context, entry));
  return tree;
}
