import type { Context } from '../client/context';
import { withItem, withoutItem, type Few } from '../data/few';
import { ignore } from '../data/ignore';
import { abandon } from '../read/load';
import { createEntry, type Entry, type Observer, type Payload } from '../store/entry';
import { joinList } from '../store/join-list';
import { rest, retain } from '../store/retention';
import { ensureEntry } from '../store/store';
import { addLayer, forgetData, takeData, viewOf } from '../store/view';
import type { PageRequest } from './next-page';

/** What a slot needs of its list. */
export interface SlotOwner {
  context: Context;
  key: string;
  /** The slots of all the client's lists, by the key of their entry. */
  slotsByKey: Map<string, Few<Slot>>;
  /** Its entry, or its copy, may have changed. */
  slotChanged(slot: Slot): void;
  slotInvalidated(slot: Slot): Promise<unknown> | void;
  wake: Observer['wake'];
}

/**
 * A page's place in a list. When the page's entry takes in other data, the slot shows a copy of the old,
 * until the list knows that the new fits between its neighbours.
 */
export class Slot implements Observer {
  readonly isListed = true;
  /** An entry outside the store. It has no stamp, so nothing saves it. */
  copy: Entry | undefined;
  /** Only `set` has changed the entry since the copy was made. */
  isOnlySet = false;
  /** Its data has been read as part of a run of pages. */
  isPlaced = false;
  /** The view that the list's readers were last told of. */
  seen: Payload | undefined;
  #copiedStamp = 0;
  #observed: Entry | undefined;

  /** The page that the list's URL names is at `position` 0. */
  constructor(
    readonly owner: SlotOwner,
    readonly request: PageRequest,
    public position: number,
  ) {
    owner.slotsByKey.set(request.key, withItem(owner.slotsByKey.get(request.key), this));
  }

  get entry(): Entry | undefined {
    return this.#observed ?? this.owner.context.entries.get(this.request.key);
  }

  /** That of the data which it shows. */
  get stamp(): number {
    return this.copy ? this.#copiedStamp : (this.entry?.stamp ?? 0);
  }

  /** The entry, or its copy under the same optimistic changes. */
  shown(): Entry | undefined {
    const { copy, entry } = this;
    for (const layer of (copy && entry?.layers) ?? [])
      if (!layer.entries.has(copy!) && !layer.isFolded) addLayer(this.owner.context, copy!, layer);
    return copy ?? entry;
  }

  /** Call it before the entry takes in other data. */
  keepCopy(isSet: boolean): void {
    const { context } = this.owner;
    const entry = this.entry!;
    this.isOnlySet = isSet && (this.isOnlySet || !this.copy);
    if (this.copy) return void this.shown();
    const copy = createEntry(entry);
    const { source, layers = [] } = entry;
    copy.layers = [...layers];
    for (const layer of layers) layer.entries.add(copy);
    copy.view = viewOf(entry);
    copy.derived = entry.derived ??= {};
    copy.observers = { ...IDLE, sync: () => this.sync() };
    const content = source && context.format.restoreDocument!(copy, source.save().document, entry.stamp);
    takeData(context, copy, content ?? entry.payload!, 0);
    this.copy = copy;
    this.#copiedStamp = entry.stamp;
  }

  dropCopy(): void {
    if (this.copy) forgetData(this.copy);
    this.copy = undefined;
  }

  /** Call it inside a batch. */
  observe(): Entry {
    if (this.#observed) return this.#observed;
    const { context, key } = this.owner;
    const entry = (this.#observed = ensureEntry(context, this.request));
    entry.observers = withItem(entry.observers, this);
    retain(context, entry);
    joinList(context, entry, key);
    return entry;
  }

  unobserve(): void {
    const entry = this.#observed;
    if (!entry) return;
    this.#observed = undefined;
    entry.observers = withoutItem(entry.observers, this);
    rest(this.owner.context, entry);
    abandon(this.owner.context, entry);
  }

  end(): void {
    const { slotsByKey } = this.owner;
    if (!withoutItem(slotsByKey.get(this.request.key), this)) slotsByKey.delete(this.request.key);
    this.isPlaced = false;
    this.dropCopy();
    this.unobserve();
  }

  sync(): void {
    this.owner.slotChanged(this);
  }

  revalidate(): Promise<unknown> | void {
    return this.owner.slotInvalidated(this);
  }

  wake(signal: Parameters<Observer['wake']>[0]): void {
    this.owner.wake(signal);
  }

  settled(): void {}
  endDebounce(): void {}
  silence(): void {}
  progress(): void {}
}

/** A copy never asks for anything: the refresh that it would cause would make another copy. */
const IDLE: Observer = {
  isListed: true,
  sync: ignore,
  settled: ignore,
  revalidate: ignore,
  endDebounce: ignore,
  silence: ignore,
  progress: ignore,
  wake: ignore,
};
