import type { Context, PluginHooks } from '../client/context';
import { itemsOf, type Few } from '../data/few';
import { afterBatch, batch } from '../store/batch';
import type { Entry } from '../store/entry';
import { viewOf } from '../store/view';
import { addSlot, headRequest, isWanted, replaceSlots, saveSoon, stopAwaiting, type List } from './list';
import type { ListRead } from './list-read';
import { NEXT } from './next-page';
import { review } from './review';
import { saveList } from './saved-list';
import { Slot } from './slot';
import { Trail } from './trail';
import { keepUp } from './upkeep';
import { allowMending, refresh, soon } from './work';

/** One client's lists, by the key of their head. */
interface Lists {
  byKey: Map<string, List>;
  slotsByKey: Map<string, Few<Slot>>;
}

const listsByClient = /* @__PURE__ */ new WeakMap<Context, Lists>();

const isShown = ({ slots }: List, slot: Slot): boolean => slots[slot.position - slots[0]!.position] === slot;

function hooksFor({ byKey, slotsByKey }: Lists): PluginHooks {
  // A list's copy of a page has the page's key.
  const slotsOf = (entry: Entry): Slot[] =>
    [...itemsOf(slotsByKey.get(entry.key))].filter((slot) => slot.isPlaced && slot.entry === entry);
  return {
    entryChanging(entry, cause) {
      for (const slot of entry.stamp ? slotsOf(entry) : []) {
        const list = slot.owner as List;
        if (list.slots.length === 1 && !list.work) continue;
        slot.keepCopy(cause === 'set');
        if (isShown(list, slot)) list.replaced.add(slot);
        list.isStuck = false;
        list.needsReview = true;
      }
    },
    entryChanged(entry) {
      // The seams are saved with the head.
      for (const { owner } of slotsOf(entry)) if (owner.key !== entry.key) afterSave(owner as List);
    },
    entryLeaving(entry) {
      const headed = byKey.get(entry.key);
      if (headed) endList(headed);
      for (const slot of slotsOf(entry)) {
        const list = slot.owner as List;
        // Storage can give the page back.
        if (list.context.readStored) putAway(list);
        else lose(list, slot);
      }
    },
    entryDiscarded(entry) {
      const headed = byKey.get(entry.key);
      if (headed) endList(headed);
      for (const slot of slotsOf(entry)) lose(slot.owner as List, slot);
    },
    writeSettled() {
      for (const list of byKey.values()) if (list.isStuck && !list.error) retry(list);
    },
    cleared() {
      for (const list of byKey.values()) endList(list);
    },
  };
}

/** Two lists may each hold the other's head, and would tell each other for ever. */
const saving = /* @__PURE__ */ new Set<List>();

function afterSave(list: List): void {
  if (saving.has(list)) return;
  saving.add(list);
  saveSoon(list);
  saving.delete(list);
}

export function retry(list: List): void {
  allowMending(list);
  list.changed();
}

/** Leaves only the list's saved form, from which its next reader takes it up. */
function putAway(list: List): void {
  const head = list.context.entries.get(list.key);
  const saved = head?.savePages?.();
  endList(list);
  if (head) head.savePages = () => saved;
}

/** The page's data has left the cache, so the list ends before it. */
function lose(list: List, slot: Slot): void {
  if (!isShown(list, slot) || list.isEnded) return;
  const index = slot.position - list.slots[0]!.position;
  if (!index) return endList(list);
  stopAwaiting(list);
  replaceSlots(list, list.slots.slice(0, index));
  list.changed();
}

function createList(context: Context, { slotsByKey }: Lists, read: ListRead): List {
  const sync = (): void => keepUp(list);
  const list: List = {
    context,
    key: read.request.key,
    slotsByKey,
    read,
    users: new Set(),
    slots: [],
    keys: new Set(),
    replaced: new Set(),
    incoming: new Set(),
    awaited: [],
    recalled: undefined,
    lastLinks: new Map(),
    trail: new Trail(),
    dropped: [],
    revision: 0,
    error: undefined,
    needsReview: true,
    needsAgeCheck: false,
    brokenAt: undefined,
    isStuck: false,
    hasRefreshedUnasked: false,
    work: undefined,
    step: undefined,
    isRefreshing: false,
    wants: new Set(),
    due: undefined,
    followed: undefined,
    waiters: [[], []],
    isEnded: false,
    save: () => saveList(list),
    changed: () => afterBatch(context, sync),
    slotChanged(slot) {
      if (isShown(list, slot) && !list.isEnded) {
        const entry = slot.shown();
        const view = entry && viewOf(entry);
        if (view !== slot.seen || entry?.layers) list.revision++;
        if (slot.seen && !slot.entry?.stamp) lose(list, slot);
        slot.seen = view;
      } else if (slot !== list.recalled) return;
      list.needsReview = true;
      list.changed();
    },
    slotInvalidated(slot) {
      // Whether to ask for the first page is up to its watchers. The list follows when the batch ends.
      if (slot !== list.slots[0] && isWanted(list)) refresh(list, 'invalidated');
      return Promise.resolve().then(() => soon(list));
    },
    wake(signal) {
      if ((list.isStuck || list.hasRefreshedUnasked) && list.read.options[signal]) retry(list);
    },
  };
  addSlot(list, new Slot(list, headRequest(read), 0), NEXT);
  return list;
}

/** The list for a read, made if need be. Unless its head has data, the caller must `attach` to it. */
export function ensureList(context: Context, read: ListRead): List {
  let lists = listsByClient.get(context);
  if (!lists) {
    listsByClient.set(context, (lists = { byKey: new Map(), slotsByKey: new Map() }));
    context.plugins.push(hooksFor(lists));
  }
  let list = lists.byKey.get(read.request.key);
  if (!list) lists.byKey.set(read.request.key, (list = createList(context, lists, read)));
  return list;
}

/** The list for a read as it is now, if its head has data or a watcher. */
export function readList(context: Context, read: ListRead): List | undefined {
  const { key } = read.request;
  const hasData = context.entries.get(key)?.stamp;
  const list = hasData ? ensureList(context, read) : listsByClient.get(context)?.byKey.get(key);
  if (list) review(list, read);
  return list;
}

/** Its readers start anew, from the page that its URL names. */
export function endList(list: List): void {
  const { context, key } = list;
  if (list.isEnded) return;
  list.isEnded = true;
  listsByClient.get(context)!.byKey.delete(key);
  const head = context.entries.get(key);
  if (head?.savePages === list.save) head.savePages = undefined;
  batch(context, () => {
    stopAwaiting(list);
    for (const slot of [...list.incoming, ...list.slots]) slot.end();
    list.changed();
  });
}
