import { itemsOf } from '../../data/few';
import { isSameList, type Members } from '../../data/objects';
import { changedRun, replaceRun } from '../../data/runs';
import { isBeingRemoved, type DraftLayer, type Fields } from '../../records/record';
import { nextStamp } from '../../time/stamps';
import type { Address } from '../identity/addresses';
import { Holder } from '../identity/holder';
import { templateOf } from '../identity/templates';
import type { RestCache } from './cache';
import { mount, unmount, type CopyHost } from './copies';
import { livingFields } from './follow';
import { build, buildTruth, copyIn, isGone, Part } from './parts';

type Draft = NonNullable<DraftLayer['draft']>;

/** The arrays that are in no other, and in no resource but a page that has a URL of its own. */
function listsIn(part: unknown, isPage: boolean): Part[] {
  if (!(part instanceof Part) || (part.record && !isPage)) return [];
  return Array.isArray(part.truth)
    ? [part]
    : Object.values(part.truth).flatMap((each) => listsIn(each, false));
}

export function listWithRowOf(root: Part, type: string): Part | undefined {
  const { record } = root;
  return listsIn(root, !!record && type === `${record.type.split('?')[0]}${record.id}/`).find(({ truth }) =>
    (truth as unknown as unknown[]).some((row) => copyIn(row)?.record.type === type),
  );
}

function listFor(cache: RestCache, root: Part, type: string): Part | undefined {
  const template = templateOf(cache.templates, type);
  const lists = listsIn(root, false).filter(
    ({ shape: { listOf } }) => listOf && (!template || listOf.includes(template)),
  );
  const isWrapped = ({ name }: Part): boolean => cache.envelope.includes(name as string);
  return (
    listWithRowOf(root, type) ?? lists.find(isWrapped) ?? lists.find(({ truth }) => truth.length) ?? lists[0]
  );
}

/** Once the server has answered, the row is its reply, with what that leaves out and the list needs. */
function fieldsOf({ record, row }: Draft, list: Part): Fields {
  const real = record.stamp ? livingFields(record) : undefined;
  if (!real) return row;
  const sibling = copyIn(list.truth[0])?.truth;
  const isBare = Object.keys(row).filter((name) => Object.hasOwn(real, name)).length < 2;
  const needed = Object.entries(row).filter(([name]) => (sibling ? Object.hasOwn(sibling, name) : isBare));
  return { ...real, ...Object.fromEntries(needed), ...real };
}

/** A row in the envelopes that its sibling has. */
function wrapLike(sibling: unknown, row: Holder): Holder {
  const wraps = sibling instanceof Holder ? sibling.wraps : undefined;
  if (wraps === undefined) return row;
  return Object.assign(new Holder({ [wraps]: wrapLike((sibling as Holder).members[wraps], row) }), { wraps });
}

/** `data` with `rows` in the place of a list. */
function withRows(data: unknown, { parent, name }: Part, rows: unknown): unknown {
  if (!parent) return rows;
  return withRows(data, parent, { ...(valueAt(data, parent) as Members), [name]: rows });
}

const valueAt = (data: unknown, { parent, name }: Part): unknown =>
  parent ? (valueAt(data, parent) as Members)[name] : data;

/** One create's row in a list. */
interface Slot {
  list: Part;
  row: Part;
  owner: DraftLayer['owner'];
  isAtStart: boolean;
}

/**
 * The rows that creates show in an entry, until its reply has them. A long queue of creates changes one at a
 * time, so nothing is worked out again for the others.
 */
export class DraftRows {
  /** One of each for each of the entry's layers. */
  #drafts: (Draft | undefined)[] = [];
  #slots: (Slot | undefined)[] = [];
  #last: { inputs: unknown[]; data: unknown } | undefined;

  constructor(readonly host: CopyHost) {}

  /** Follows the entry's layers. `previous` are the rows over its last reply. */
  update(root: Part, previous?: DraftRows): void {
    const { host } = this;
    const layers = (host.entry.layers ?? []) as DraftLayer[];
    const drafts = layers.map(({ draft }) => draft);
    const run = changedRun(this.#drafts, drafts);
    const old = this.#slotsByDraft(run.start, run.oldEnd);
    const replaced = previous && previous.#slotsByDraft(0, Infinity);
    const lists = new Map<string, Part | undefined>();

    const slots = layers.slice(run.start, run.end).map(({ draft, owner }): Slot | undefined => {
      const kept = old.get(draft);
      if (!draft || old.delete(draft)) return kept;
      const { type, id } = draft.record as Address;
      if (!lists.has(type)) lists.set(type, listFor(host.cache, root, type));
      const list = lists.get(type);
      if (!list || !draft.suits(host)) return undefined;
      const shape = wrapLike(list.shape.members[0], new Holder(fieldsOf(draft, list), { type, id }));
      const { stamp, deletedAt, reusedAt = 0 } = draft.record;
      // The server may have given it the id of a resource that was deleted meanwhile.
      const since = Math.max(owner.sentAt || nextStamp(), reusedAt, stamp > deletedAt ? deletedAt : 0);
      const mounting = { host, origin: { since, isOwn: false } };
      const row = mount(mounting, shape, undefined, 0, replaced?.get(draft)?.row);
      return { list, row, owner, isAtStart: draft.isAtStart };
    });
    this.#drafts = drafts;
    this.#slots = replaceRun(this.#slots, run, slots);
    for (const slot of old.values()) if (slot) unmount(host, slot.row);
  }

  #slotsByDraft(start: number, end: number): Map<Draft | undefined, Slot | undefined> {
    return new Map(this.#slots.slice(start, end).map((slot, at) => [this.#drafts[start + at], slot]));
  }

  #isShown({ list, row, owner }: Slot, showsLayers: boolean): boolean {
    const { record } = copyIn(row)!;
    const isListed = (other: Part | undefined): boolean =>
      !!other &&
      (other.parent === list ? !isGone(other, showsLayers) : !other.parent?.record && isListed(other.parent));
    // A removal from before the create is one that the create undoes.
    const isHidden = showsLayers ? isBeingRemoved(record, owner.id) : !owner.confirmedAt;
    return (
      !isHidden &&
      record.deletedAt <= row.origin.since &&
      ![...itemsOf(this.host.copies.get(record))].some(isListed)
    );
  }

  /** Gives `data` with the rows in their lists. Without layers, only those of confirmed creates. */
  addTo(data: unknown, showsLayers: boolean): unknown {
    const added: { list: Part; first: unknown[]; last: unknown[] }[] = [];
    const inputs = [data];
    for (const slot of this.#slots) {
      // Only a row that shows is built, and whatever could hide it marks it as changed.
      if (!slot || ((slot.row.changed || !showsLayers) && !this.#isShown(slot, showsLayers))) continue;
      const { list, row, isAtStart } = slot;
      let rows = added.find((each) => each.list === list);
      if (!rows) added.push((rows = { list, first: [], last: [] }));
      const value = showsLayers ? build(row) : buildTruth(row);
      (isAtStart ? rows.first : rows.last).push(value);
      inputs.push(value);
    }
    if (this.#last && isSameList(this.#last.inputs, inputs)) return this.#last.data;
    for (const { list, first, last } of added)
      data = withRows(data, list, first.reverse().concat(valueAt(data, list), last));
    if (showsLayers) this.#last = { inputs, data };
    return data;
  }
}
