import type { PluginHooks } from '../../client/context';
import { ignore } from '../../data/ignore';
import { describe, ParseError } from '../../errors/errors';
import { report } from '../../events/events';
import { invalidateEntries } from '../../read/invalidate';
import { listenToBrowser } from '../../read/wake';
import { batch } from '../../store/batch';
import { nextStamp } from '../../time/stamps';
import { schedule } from '../../time/tasks';
import { addHeaders } from '../../url/headers';
import type { Write, WritePlan } from '../../write/writes';
import { keyOf, sortable, startingWith } from '../keys';
import type { Session } from '../session';
import { reasonOf } from '../storage/access';
import { trackOwnership } from './ownership';
import { parseWrite, planOf, resendWrite, saveWrite, textTypeOf, type StoredWrite } from './stored-write';

/** How long the writes of a page that has gone are left for its reload, which keeps them ahead of its new ones. */
const RELOAD_TIME = 3000;

export interface Outbox extends Required<
  Pick<PluginHooks, 'writeQueued' | 'writeRewritten' | 'writeSettled'>
> {
  /** Sends the stored writes that no living client has. `stored` saves reading them. */
  adopt(stored?: [string, unknown][]): Promise<void>;
  /** The keys of the writes that this client has stored. */
  keys: Set<string>;
  stop(): void;
}

/** Keeps `offline` writes in the store from before they are sent until they are answered. */
export function createOutbox(session: Session, clearedAt: number): Outbox {
  const { context, access, prefix, storedRecords } = session;
  const start = keyOf(prefix, 'write', '');
  const places = new WeakMap<WritePlan, { key: string; hadLayers?: boolean }>();
  /** One that could not be removed stays here, so that this client does not send it again. */
  const keys = new Set<string>();
  /** Writes that are being stored with a real id. Each says whether that worked. */
  const rewrites = new Set<Promise<boolean>>();
  const adoptLater = (): void => void access.attempt(adopt());
  const startedAt = context.scheduler.now();
  const ownership = trackOwnership(prefix, () => {
    // A client that has only just started may itself be that reload.
    if (context.scheduler.now() - startedAt < RELOAD_TIME) adoptLater();
    else if (!session.isOver) schedule(context, RELOAD_TIME, adoptLater);
  });
  let lastOrder = 0;
  let hasReportedHeaders = false;

  if (ownership) {
    context.onReconnect.add(adoptLater);
    listenToBrowser(context);
  }

  async function store(write: Write): Promise<void> {
    const { key, hadLayers } = places.get(write.plan)!;
    const save = (): Promise<unknown> =>
      access.save([[key, saveWrite(write, ownership?.claim(), hadLayers)]], true);
    try {
      await save();
    } catch (error) {
      const isWanted = (): boolean => !session.isOver && context.unsettled.has(write);
      if ((error as Error | undefined)?.name !== 'QuotaExceededError' || !isWanted()) throw error;
      // Cached reads can be fetched again, and a write cannot.
      storedRecords.clear();
      await access.wipe({ from: keyOf(prefix, 'entry', ''), to: start });
      if (isWanted()) await save();
    }
  }

  function reportUnstored(write: Write, cause: unknown): void {
    const message = `the write could not be stored, and will not survive a reload (${reasonOf(cause)})`;
    // A `TypeError` is the fault of the write's own body or tag.
    if (!(cause instanceof TypeError)) access.noteFailureReported();
    report(context, new Error(describe(write, message), { cause }), write, { body: write.body });
  }

  /** Without its `If-Match` or the like, it would be another request. */
  function reportHeaders(write: Write): void {
    const names = [...addHeaders(new Headers(), write.options.headers).keys()].filter(
      (name) => name !== 'idempotency-key' && !(name === 'content-type' && textTypeOf(write)),
    );
    if (hasReportedHeaders || !names.length) return;
    hasReportedHeaders = true;
    const message = `header values are never stored, so after a reload it is sent without ${names.join(', ')}`;
    report(context, new Error(describe(write, message)), write);
  }

  async function remove(key: string, isCreate?: boolean): Promise<void> {
    // A create's item is all that ties its temporary id to the real one, until those that name it have that.
    if (isCreate && rewrites.size && !(await Promise.all(rewrites)).every(Boolean)) return;
    await access.save([[key, undefined]]);
    keys.delete(key);
    if (!keys.size) ownership?.release();
  }

  /** The writes that are not this client's, in order. Corrupt ones are reported and removed. */
  function foreignWrites(stored: [string, unknown][]): [string, StoredWrite][] {
    const first = start + sortable(clearedAt);
    const found: [string, StoredWrite][] = [];
    for (const [key, text] of stored) {
      if (!key.startsWith(start) || key < first || keys.has(key) || session.isOver) continue;
      const write = parseWrite(text);
      if (write) {
        found.push([key, write]);
      } else {
        keys.add(key);
        void access.attempt(remove(key));
        report(context, new ParseError(`The stored write ${key} is corrupt, and was dropped`), undefined, {
          body: text,
        });
      }
    }
    return found.sort(([one], [other]) => (one < other ? -1 : 1));
  }

  async function resend(found: [string, StoredWrite][]): Promise<unknown> {
    let left = found.length;
    let lacksChanges = false;
    const claims: Promise<unknown>[] = [];
    batch(context, () => {
      for (const [key, stored] of found) {
        const plan = planOf(stored);
        plan.settle = (_write, _reply, mayHaveApplied) => {
          lacksChanges ||= mayHaveApplied && !!stored.hadLayers;
          // Which entries the lost layers covered is not known.
          if (!--left && lacksChanges) {
            void invalidateEntries(context, [...context.entries.values()], 'after writes', [undefined]);
          }
        };
        places.set(plan, { key, hadLayers: stored.hadLayers });
        keys.add(key);
        lastOrder = Math.max(lastOrder, parseFloat(key.slice(start.length)) || 0);
        if (ownership)
          claims.push(access.save([[key, JSON.stringify({ ...stored, owner: ownership.claim() })]], true));
        // A failure is reported, with the body.
        resendWrite(context, stored, plan).catch(ignore);
      }
    });
    return Promise.all(claims);
  }

  async function adopt(stored?: [string, unknown][]): Promise<void> {
    if (session.isOver) return;
    const read = (): Promise<[string, unknown][]> => access.read(startingWith(start));
    const seen = foreignWrites(stored ?? (await read()));
    if (!seen.length) return;
    if (!ownership) return void (await resend(seen));

    await ownership.inTurn(async (findLiving) => {
      // An owner takes its lock before it stores, so one that is in the store first and has no lock then is gone.
      const owners = new Set(foreignWrites(await read()).map(([, { owner }]) => owner));
      for (const owner of await findLiving()) owners.delete(owner);
      // Read again, since it may have finished its writes before it went.
      if (owners.size) await resend(foreignWrites(await read()).filter(([, { owner }]) => owners.has(owner)));
    });
  }

  return {
    adopt,
    keys,
    writeQueued(write) {
      if (!write.options.offline || write.plan.isRestored) return undefined;
      reportHeaders(write);
      // After those that were restored, even if the clock has been set back.
      lastOrder = Math.max(nextStamp(), lastOrder + 1 / 1024);
      const key = `${start}${sortable(lastOrder)}:${write.call.idempotencyKey}`;
      places.set(write.plan, { key });
      keys.add(key);
      return access.inTime(store(write)).catch((cause: unknown) => reportUnstored(write, cause));
    },
    writeRewritten(write) {
      if (!places.has(write.plan)) return;
      const storing = store(write);
      const rewrite = storing.then(
        () => true,
        () => false,
      );
      rewrites.add(rewrite);
      void rewrite.then(() => rewrites.delete(rewrite));
      void access.attempt(storing);
    },
    writeSettled(write) {
      const key = places.get(write.plan)?.key;
      if (key === undefined) return undefined;
      const wasHanging = access.isHanging;
      const removal = access.attempt(remove(key, !!write.plan.temporaryId), !wasHanging);
      return wasHanging ? undefined : removal;
    },
    stop() {
      context.onReconnect.delete(adoptLater);
      ownership?.stop();
    },
  };
}
