import type { Few } from '../data/few';
import type { Members } from '../data/objects';
import type { ChangeCause } from '../read/reads';
import type { Entry, Layer, LayerOwner } from '../store/entry';

/** A resource's values by name. What they mean is for its format to say. */
export type Fields = Members;

/** Names a resource. To the records both parts are opaque, and an id counts by its text. */
export interface Identity {
  type: string;
  id: string | number;
}

/** A language or a revision, say. Reads of different variants share no records. */
export type Variant = string | undefined;

/** Where incoming fields come from, and when they were true. */
export interface Arrival {
  cause: ChangeCause;
  stamp: number;
  /** The stamp of the moment that they arrived. */
  now: number;
  /** When the client last heard that they had changed, by a push or an invalidation. */
  heardAt?: number;
  /** A write's reply was true at some moment between this and `stamp`. */
  sentAt?: number | undefined;
  /** The fields that the write sent. */
  written?: Fields;
  /** Other fields for which its reply counts, where it may be older or newer than what the record has. */
  prevailing?: string[];
  /** That page drops its confirmed layers for this reply, so it needs the fields though the resource has since been deleted. */
  isForOwnPage?: boolean;
}

/** An optimistic change to one resource. It is idempotent, so a reply that holds it already does no harm. */
export interface RecordLayer {
  owner: LayerOwner;
  record: ResourceRecord;
  kind: 'change' | 'draft' | 'removal';
  apply(fields: Fields): Fields;
  /** A temporary id in its write has given way to the real one. Then `announce`. */
  reread?(): void;
}

/** One resource, stored once however many entries show it. */
export interface ResourceRecord {
  type: string;
  /** A resource without one is in no table, and belongs to one entry. */
  id: string | undefined;
  /** The server's truth, replaced and never changed. Absent if the resource was only ever linked to. */
  fields: Fields | undefined;
  /** The stamp of the newest field, and of all fields unless there are `stamps`. */
  stamp: number;
  stamps: Map<string, number> | undefined;
  /** When it was first known to exist, since its last deletion. */
  seenAt: number;
  /** When a value last changed here, or was said to have changed. */
  changedAt: number;
  /** Lists and linkage from before this stamp leave it out. */
  deletedAt: number;
  /** When a create got its id. A removal from before that is of the resource that had it. */
  reusedAt?: number;
  layers: RecordLayer[] | undefined;
  /** `fields` with the layers on top, once computed. */
  layered: Fields | undefined;
  /** For a field from a write, the earliest that its value may date from. Its stamp is the latest. */
  writtenSince: Map<string, number> | undefined;
  /** When this client's last write to it was sent, and answered. */
  lastWrite?: { sentAt: number; stamp: number };
  /** Confirmed values of fields that no reply has had, with their stamps. */
  unseen?: Map<string, [value: unknown, stamp: number]>;
  /** Replies from before this stamp may lack a change that the cache lacks too. */
  uncertainAt: number;
  views: Few<RecordView>;
  /** It stays while this is above 0, even in no view. */
  leases: number;
  /** A variant's record has its name, and the record of the reads without one. */
  variant?: string;
  plain?: ResourceRecord;
  /** A plain record stays for as long as it has any. Its layers and its deletion are theirs too. */
  variants?: Map<string, ResourceRecord>;
  /** What writes and pushes without a variant have said, with which a new variant's record begins. */
  forAll?: Pick<ResourceRecord, 'stamp' | 'stamps'> & { fields: Fields };
}

/** What an entry shows in place of the truth, which may already hold a write that is still a layer over it. */
export interface Freeze {
  fields: Map<ResourceRecord, Fields>;
  /** The records that need no freezing, as found for the arrival at `checkedAt`. */
  untouched: Set<ResourceRecord>;
  checkedAt: number;
  /** It hides a change, so the entry has to ask the server again. */
  needsRefetch: boolean;
}

/** How one entry shows records. Each format has its own kind, and a record stays while some view has it. */
export interface RecordView {
  readonly entry: Entry;
  readonly variant: Variant;
  freeze: Freeze | undefined;
  /** Which records it shows has to be worked out again. */
  needsRelink: boolean;
  /** Whether it shows the record's fields, and not just a link to it. */
  shows(record: ResourceRecord): boolean;
  hasRowOf(type: string): boolean;
  /** Notes that a record may have changed, and says whether the entry could show that. */
  touch(record: ResourceRecord, isRelinked: boolean): boolean;
  /** Called once all of a change's records have been touched. */
  catchUp?(): void;
  /** The records that it shows, and that the entry's updaters have left as they are. */
  untouchedRecords(): Set<ResourceRecord>;
}

/** A row that a create shows in a list until the list has it. */
export interface DraftLayer extends Layer {
  draft?: { record: ResourceRecord; row: Fields; isAtStart: boolean; suits(list: RecordView): boolean };
}

export function recordKeyOf({ type, id, variant }: ResourceRecord): string {
  return JSON.stringify(variant ? [type, id, variant] : [type, id]);
}

export function createRecord(type: string, id: string | undefined): ResourceRecord {
  return {
    type,
    id,
    fields: undefined,
    stamp: 0,
    stamps: undefined,
    seenAt: 0,
    changedAt: 0,
    deletedAt: 0,
    layers: undefined,
    layered: undefined,
    writtenSince: undefined,
    uncertainAt: 0,
    views: undefined,
    leases: 0,
  };
}

export function stampOf(record: Pick<ResourceRecord, 'stamp' | 'stamps'>, name: string): number {
  return record.stamps ? (record.stamps.get(name) ?? 0) : record.stamp;
}

export function withLayers(record: ResourceRecord, truth = record.fields): Fields | undefined {
  const { layers } = record;
  if (!layers) return truth;
  if (truth === record.fields && record.layered) return record.layered;
  const base = truth ?? (layers.some(({ kind }) => kind === 'draft') ? {} : undefined);
  const layered = base && layers.reduce((fields, layer) => layer.apply(fields), base);
  return truth === record.fields ? (record.layered = layered) : layered;
}

export function isBeingRemoved(record: ResourceRecord, afterWrite = 0): boolean {
  return !!record.layers?.some(
    ({ kind, owner }) => kind === 'removal' && owner.id > afterWrite && !isForFormer(record, owner),
  );
}

/** Whether a write was meant for the resource that had this one's id before. */
export const isForFormer = ({ reusedAt = 0 }: ResourceRecord, { sentAt }: LayerOwner): boolean =>
  sentAt > 0 && sentAt < reusedAt;
