import type { PluginHooks } from '../../client/context';
import { describe } from '../../errors/errors';
import { report } from '../../events/events';
import { listenToBrowser } from '../../read/wake';
import { FORMAT_VERSION } from '../../ssr/saved-entry';
import { nextStamp } from '../../time/stamps';
import { schedule } from '../../time/tasks';
import { addHeaders } from '../../url/headers';
import type { Write } from '../../write/writes';
import { keyOf, sortable, WRITE_VERSION, writeKeyOf } from '../keys';
import type { Session } from '../session';
import { adopt } from './adopt';
import { readNotes, saveNotes } from './blind-notes';
import { trackOwnership } from './ownership';
import { foreignPlaces, hold, orderOf, type Held, type Place, type Places } from './places';
import { saveBody } from './stored-body';
import { KEPT_HEADERS, needsNewVersion, saveWrite } from './stored-write';
import { awaitStoring } from './storing';
import { createTurns } from './turns';

/** How long the writes of a page that has gone are left for its reload, which shows them again. */
const RELOAD_TIME = 3000;

export interface Outbox extends Required<
  Pick<PluginHooks, 'writeQueued' | 'writeDue' | 'writeRewritten' | 'writeSettled'>
> {
  /** Takes over the stored writes that no living client has, given all the keys in the store. */
  open(storedKeys: string[]): Promise<void>;
  /** The keys of the writes that this client has stored. */
  keys: Set<string>;
  stop(): void;
}

/** Keeps `offline` writes in the store from before they are sent until they are taken or refused. */
export function createOutbox(session: Session): Outbox {
  const { context, access, prefix, storedRecords } = session;
  const places: Places = {
    session,
    held: [],
    byWrite: new WeakMap(),
    keys: new Set(),
    lastOrder: 0,
    adopting: Promise.resolve(),
    orders: new WeakMap(),
    onChange: new Set(),
  };
  const { held, byWrite, keys } = places;
  /** Writes that are being stored with a real id. Each says whether that worked. */
  const rewrites = new Set<Promise<boolean>>();
  const adoptLater = (): void => void access.attempt(adopt(places, ownership));
  const startedAt = context.scheduler.now();
  const ownership = trackOwnership(prefix, {
    onOwnerGone() {
      for (const resume of places.onChange) resume();
      // A client that has only just started may itself be that reload.
      if (context.scheduler.now() - startedAt < RELOAD_TIME) adoptLater();
      else if (!session.isOver) schedule(context, RELOAD_TIME, adoptLater);
    },
    onNews(order) {
      places.lastOrder = Math.max(places.lastOrder, Math.abs(order));
      places.seesNewVersion ||= order < 0;
      if (!order) for (const resume of places.onChange) resume();
    },
  });
  let hasReportedHeaders = false;

  if (ownership) {
    context.onReconnect.add(adoptLater);
    listenToBrowser(context);
  }

  function nextPlace(write: Write, ahead: Place | undefined): Place {
    const last = Math.max(places.lastOrder, ...readNotes(prefix).map(({ order }) => order));
    const order = (places.lastOrder = Math.max(nextStamp(), last + 1 / 1024));
    const id = `${sortable(order)}:${write.call.idempotencyKey}`;
    // Behind one that an old tab cannot see, it must not see this one either, or it would send it out of turn.
    const isNew = needsNewVersion(write) || ahead?.version === WRITE_VERSION || places.seesNewVersion;
    const version = isNew ? WRITE_VERSION : FORMAT_VERSION;
    ownership?.tell(isNew ? -order : order);
    return { key: writeKeyOf(prefix, version, id), id, version };
  }

  async function store(item: Held): Promise<void> {
    const { write } = item;
    const saving = saveBody(write.call.body?.content);
    const body = saving instanceof Promise ? await saving : saving;
    // Not by `isOver`, since a client that is disposed leaves its writes to the next.
    const isWanted = (): boolean => byWrite.has(write) && (!session.isOver || context.isDisposed);
    const save = (): unknown =>
      isWanted() &&
      access.save(
        [[item.key, saveWrite(write, body, session.isOver ? undefined : ownership?.claim(), item.before)]],
        true,
      );
    try {
      await save();
    } catch (error) {
      if ((error as Error | undefined)?.name !== 'QuotaExceededError' || !isWanted()) throw error;
      // Cached reads can be fetched again, and a write cannot.
      storedRecords.clear();
      await access.wipe({ from: keyOf(prefix, 'entry', ''), to: keyOf(prefix, 'write', '') });
      await save();
    }
  }

  /** Without its `If-Match` or the like, it would be another request. */
  function reportHeaders(write: Write): void {
    const names = [...addHeaders(new Headers(), write.options.headers).keys()].filter(
      (name) => name !== 'idempotency-key' && !KEPT_HEADERS.includes(name),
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
    ownership?.tell(0);
    if (!keys.size) ownership?.release();
  }

  /** Calls from before the store opened are later than what it held, even if the clock has been set back. */
  function moveBehind(last: Place): void {
    if (!held[0] || orderOf(last) < Math.max(orderOf(held[0]), Date.now())) return;
    held.forEach((item, index) => {
      const { key } = item;
      keys.add(Object.assign(item, nextPlace(item.write, held[index - 1] ?? last)).key);
      void access.attempt(store(item).then(() => remove(key)));
    });
  }

  return {
    keys,
    async open(storedKeys) {
      const last = foreignPlaces(places, storedKeys).at(-1);
      if (last) {
        moveBehind(last);
        await adopt(places, ownership);
      }
      places.isOpen = true;
      // They matter only to writes that are stored already.
      if (!last && !held.length) saveNotes(prefix, []);
    },
    writeQueued(write) {
      // It waits here, and not by itself for the network, so a long queue makes one probe.
      if (write.plan.isRestored) return held[held.lastIndexOf(byWrite.get(write)!) - 1]?.write.gone;
      if (!write.options.offline)
        return void places.orders.set(write, Math.max(write.calledAt, places.lastOrder));
      reportHeaders(write);
      const item = { ...nextPlace(write, held.at(-1)), write };
      places.orders.set(write, orderOf(item));
      hold(places, item);
      return awaitStoring(session, write, store(item));
    },
    writeDue: createTurns(places, ownership),
    writeRewritten(write) {
      const item = byWrite.get(write);
      if (!item) return;
      const storing = store(item);
      const rewrite = storing.then(
        () => true,
        () => false,
      );
      rewrites.add(rewrite);
      void rewrite.then(() => rewrites.delete(rewrite));
      void access.attempt(storing);
    },
    writeSettled(write) {
      const item = byWrite.get(write);
      if (!item) return undefined;
      byWrite.delete(write);
      const wasHanging = access.isHanging;
      const removal = access.attempt(remove(item.key, !!write.plan.temporaryId), !wasHanging);
      // It keeps its place until then, or the next could be sent and a reload would repeat this one after it.
      const leave = (): void => void held.splice(held.indexOf(item), 1);
      return wasHanging ? leave() : removal.then(leave);
    },
    stop() {
      // The app has dropped these, a moment too late for `writeSettled`.
      const dropped = context.isDisposed ? held.filter(({ write }) => write.call.aborter.aborted) : [];
      for (const { key, write } of dropped) if (byWrite.delete(write)) void access.attempt(remove(key));
      context.onReconnect.delete(adoptLater);
      ownership?.stop();
    },
  };
}
