import type { DataError } from '../errors/errors';
import type { Reply } from '../format/format';
import type { Call } from '../http/call';
import type { ReadFormat, ReadHooks, Reads } from '../read/reads';
import type { Entry, Layer, LayerOwner, Payload } from '../store/entry';
import type { Match } from '../url/match';
import type { DeleteOptions, PendingWrite } from './types';

/** What a collection, or storage, adds to a write. */
export interface WritePlan {
  /** A queue that it joins beside its path's: that of the resource which it changes. */
  queue?: string;
  /** In place of the default matches. */
  invalidates?: Match[];
  /** The id that stands for the resource it creates, until the server gives the real one. */
  temporaryId?: string;
  /** The id that the server gave it. */
  createdId?: string;
  idempotencyKey?: string;
  /** It comes from storage, and does not wait for the plugins to be ready. */
  isRestored?: boolean;
  /** The stamp of the call, if that was on an earlier page or in another tab. */
  calledAt?: number;
  /** What `show` shows, as JSON from which its format can make the plan again. */
  change?: unknown;
  /** What `cache.patch` shows, each like `change`. */
  patches?: unknown[];
  /** Once a DELETE is confirmed: the entries that its `cache.patch` changed. */
  patched?: Set<Entry>;
  /** Sends its attempts, where the client has no `fetch` of its own. */
  fetch?: Call['fetch'];
  /** Shows the change. */
  show?(write: Write): void;
  /** Called in the batch that settles it; with no reply, it failed. */
  settle?(write: Write, reply: Reply | undefined, mayHaveApplied: boolean): void;
}

export interface Write extends PendingWrite, LayerOwner {
  options: DeleteOptions;
  plan: WritePlan;
  call: Call;
  calledAt: number;
  /** An attempt failed, so the server may have it whatever the last one says. */
  isRepeated?: boolean;
  layers: Layer[];
  /** What shows and settles the plan's `patches`. */
  patchPlans: WritePlan[];
  /** The names of the queues that it is in, each with whether its place there is shared. */
  queues: Map<string, boolean>;
  /** It is sent once all of these have resolved, and fails if one rejects. */
  blockers: unknown[];
  /** Resolves once it has settled, and the plugins have dealt with that. */
  gone: Promise<unknown>;
  /** What `writes()` last gave for it. */
  summary?: PendingWrite;
  setStatus(status: PendingWrite['status']): void;
}

/** Writes that go in call order. Those in shared places do not wait for each other. */
export interface Queue {
  /** Resolves once every write that has joined has settled, even those ahead of one that was aborted. */
  all: Promise<unknown>;
  /** The same, up to the last write whose place is not shared. */
  unshared: Promise<unknown> | undefined;
}

/** What plugins hear of writes. */
export interface WriteHooks extends ReadHooks {
  /** A write was accepted. It is not sent until the promise settles. */
  writeQueued?(write: Write): Promise<unknown> | void;
  /** An attempt is about to begin. It waits for the promise. */
  writeDue?(write: Write): Promise<unknown> | void;
  /** A queued write's temporary id was replaced in its URL or body. */
  writeRewritten?(write: Write): void;
  /** Confirmed, refused or aborted. The writes behind it wait for the promise. */
  writeSettled?(write: Write): Promise<unknown> | void;
}

export interface WriteFormat extends ReadFormat {
  /** Called before a write is shown or queued, and again if stored writes were restored meanwhile. */
  prepareWrite?(write: Write): void;
  /** Gives `undefined` for a reply that is not in the format. */
  takeWriteReply?(write: Write, reply: Reply): Payload | undefined;
  /** A call of `cache.patch` as JSON, if there is anything to patch. Throws for bad arguments. */
  describePatch?(resource: unknown, fields: unknown): unknown;
  /** What shows and settles a `change` or a patch, or `undefined` if that is corrupt. */
  restorePlan?(change: unknown): WritePlan | undefined;
  settleWrite?(write: Write, error: DataError | undefined): void;
  /** What else a settled write that may have taken effect makes stale by default. */
  staleAfter?(write: Write): { entries: Entry[]; matches: Match[] };
}

/** What writing needs. That includes all of reading, since a write makes entries refetch. */
export interface Writes extends Reads {
  format: WriteFormat;
  plugins: WriteHooks[];
  /** In call order. */
  unsettled: Set<Write>;
  /** Those that were on the wire at a sign-out, and still are. No other attempt follows. */
  lastAttempts: Set<Write>;
  /** By name: mostly a path. */
  queues: Map<string, Queue>;
  writeCount: number;
}
