import type { DataError } from '../errors/errors';
import type { ChangeCause } from '../read/reads';
import type { Task } from '../time/tasks';
import type { Write, WriteHooks, Writes } from '../write/writes';
import {
  createRecord,
  type Fields,
  type Identity,
  type RecordView,
  type ResourceRecord,
  type Variant,
} from './record';

/** What plugins hear of records. */
export interface RecordHooks {
  /** A record changed or was deleted; without a cause, it left the cache. */
  recordChanged?(key: string, cause?: ChangeCause): void;
}

/** All that the records need to know of a format. */
export interface FieldRules {
  /** Whether a value names other resources, so that a change to it may change which ones an entry shows. */
  isLink(value: unknown): boolean;
  /** Whether a field only says which resource it is. */
  isIdentity(name: string): boolean;
  isSame(old: unknown, next: unknown): boolean;
  /** What a field holds once `next` has arrived: `old` itself if that changes nothing. */
  mergeValue(name: string, old: unknown, next: unknown): unknown;
  /** Sets a field in a copy, with whatever else follows from it. */
  setField(fields: Fields, name: string, value: unknown): void;
}

/** A create, known by the temporary id that other writes may name. */
export interface Creation {
  /** The server's id, once it gave one. */
  id?: string;
  /** The same, as the server's JSON has it. */
  value?: string | number;
  type: string;
  /** Its row's key for React. */
  key: string;
  /** Why there will be none. */
  failure?: DataError;
  waiting: { write: Write; resume(): void; fail(error: Error): void }[];
}

/** Records that nothing held at the stamp `at`. */
export interface Release {
  at: number;
  records: ResourceRecord[];
}

/**
 * Names the variant of a request, such as a language or a revision, or gives `undefined` for none.
 * `url` is without `baseUrl`, and `headers` are the call's own.
 */
export type VariantNamer = (request: {
  url: string;
  method: string;
  headers: Headers;
}) => string | null | undefined;

/** One client's resources, each stored once. A format makes and keeps it. */
export interface RecordCache {
  context: Writes & { plugins: (WriteHooks & RecordHooks)[] };
  rules: FieldRules;
  nameVariant: VariantNamer | undefined;
  writeVariants: WeakMap<Write, Variant>;
  /** The plain records, by type and then id. */
  records: Map<string, Map<string, ResourceRecord>>;
  layered: Set<ResourceRecord>;
  /** Replies to requests from after this stamp overlap no write, and need no second look. */
  writtenAt: number;
  /** The last few that writes changed, by key. They outlast their place in `records`, for old data that comes late. */
  lastWritten: Map<string, ResourceRecord>;
  /** By temporary id. */
  creations: Map<string, Creation>;
  /** The keys of the last rows that were created, by type and real id. */
  rowKeys: Map<string, string>;
  /** Views whose watchers have yet to hear of a change. */
  touched: Set<RecordView>;
  /** The fields that the last restored records were saved with. */
  restored: WeakMap<ResourceRecord, Fields>;
  /** Those that wait for older requests to end, and the timer that looks again. */
  releases: Set<Release>;
  nextRelease?: Task;
}

export function createRecordCache(
  context: RecordCache['context'],
  rules: FieldRules,
  nameVariant?: VariantNamer,
): RecordCache {
  return {
    context,
    rules,
    nameVariant,
    writeVariants: new WeakMap(),
    releases: new Set(),
    records: new Map(),
    layered: new Set(),
    writtenAt: 0,
    lastWritten: new Map(),
    creations: new Map(),
    rowKeys: new Map(),
    touched: new Set(),
    restored: new WeakMap(),
  };
}

export function clearRecords({
  records,
  layered,
  touched,
  lastWritten,
  releases,
  creations,
  rowKeys,
}: RecordCache): void {
  for (const part of [records, layered, touched, lastWritten, releases, rowKeys]) part.clear();
  // A form may outlive a sign-out. Its temporary id then names nothing, and must not be sent.
  const failure = new Error('the cache was cleared');
  for (const [temporary, { type, key }] of creations) {
    if (isCommonValue(temporary)) creations.delete(temporary);
    else creations.set(temporary, { type, key, failure, waiting: [] });
  }
}

/** An app's own temporary id such as -1, which a later request may well hold for another reason. */
export const isCommonValue = (id: string): boolean => /^-?\d{1,6}$/.test(id);

/** The server's id for a temporary one, once known; any other id as it is. */
export function realId(cache: RecordCache, id: string | number): string {
  const text = String(id);
  return (cache.creations.size && cache.creations.get(text)?.id) || text;
}

export function identityOf(cache: RecordCache, { type, id }: Identity): string {
  return JSON.stringify([type, realId(cache, id)]);
}

export function findRecord(
  cache: RecordCache,
  { type, id }: Identity,
  variant?: Variant,
): ResourceRecord | undefined {
  const plain = cache.records.get(type)?.get(realId(cache, id));
  return variant ? plain?.variants?.get(variant) : plain;
}

/** The caller must hold or lease the record. */
export function ensureRecord(
  cache: RecordCache,
  { type, id: given }: Identity,
  variant?: Variant,
): ResourceRecord {
  const id = realId(cache, given);
  let ofType = cache.records.get(type);
  if (!ofType) cache.records.set(type, (ofType = new Map()));
  let record = ofType.get(id);
  if (!record) ofType.set(id, (record = createRecord(type, id)));
  return variant ? inVariant(cache, record, variant) : record;
}

/** The same resource's record in another variant. A new one has all that applies to every variant. */
export function inVariant(cache: RecordCache, other: ResourceRecord, variant: Variant): ResourceRecord {
  const plain = other.plain ?? other;
  const known = variant ? plain.variants?.get(variant) : plain;
  if (known) return known;
  const { type, id, forAll, layers, deletedAt, uncertainAt, writtenSince } = plain;
  const record = Object.assign(createRecord(type, id), { variant, plain, layers, deletedAt, uncertainAt });
  if (forAll) {
    Object.assign(record, forAll, { changedAt: forAll.stamp });
    record.stamps &&= new Map(record.stamps);
    record.writtenSince = writtenSince && new Map(writtenSince);
  } else if (!plain.stamp) {
    // A draft's, which stand in for the server's.
    record.fields = plain.fields;
  }
  if (layers) cache.layered.add(record);
  (plain.variants ??= new Map()).set(variant!, record);
  return record;
}
