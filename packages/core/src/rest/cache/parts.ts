import { itemsOf, withItem, type Few } from '../../data/few';
import { isSameList, put, type Members } from '../../data/objects';
import { isBeingRemoved, type ResourceRecord } from '../../records/record';
import { copyMembers, type Holder } from '../identity/holder';

/** How some parts came to be in an entry. */
export interface Origin {
  /** The stamp at which they were known to be there. */
  since: number;
  /** They have the values of the entry's own reply, which only newer ones replace. */
  isOwn: boolean;
}

/** A `Holder` as one entry shows it. A resource's is called a copy. */
export class Part {
  /** The members that it shows of the server's truth, with a `Part` for each `Holder`. */
  truth: Members;
  /** The same with the layers on top. */
  shown: Members;
  /** What readers were last given. */
  value: unknown;
  /** What has changed since `value` was built: some of its parts, or `true` for anything. */
  changed: Few<Part> | true;
  /** The records that it would show, if the cache had enough of them. */
  declare awaited?: ResourceRecord[] | undefined;
  /** It is a row that has been found to be deleted. */
  declare hasLeft?: true;

  constructor(
    readonly shape: Holder,
    readonly parent: Part | undefined,
    /** Its member's name, or its index. */
    readonly name: string | number,
    readonly record: ResourceRecord | undefined,
    readonly origin: Origin,
  ) {
    this.truth = this.shown = shape.members;
    this.value = shape.value;
    this.changed = shape.value ? undefined : true;
  }
}

export type Copy = Part & { record: ResourceRecord };

export function markChanged(part: Part): void {
  part.changed = true;
  for (let child = part; child.parent; child = child.parent) {
    const { parent } = child;
    if (parent.changed !== true) parent.changed = withItem(parent.changed, child);
  }
}

/** The copy that a row is, or that its envelopes wrap. */
export function copyIn(row: unknown): Copy | undefined {
  if (!(row instanceof Part)) return undefined;
  const { wraps } = row.shape;
  return row.record ? (row as Copy) : wraps === undefined ? undefined : copyIn(row.truth[wraps]);
}

export function isRow({ parent, name }: Part): boolean {
  return !!parent && (Array.isArray(parent.truth) || (parent.shape.wraps === name && isRow(parent)));
}

export function isGone(row: unknown, showsLayers: boolean): boolean {
  const copy = copyIn(row);
  return (
    !!copy && (copy.record.deletedAt > copy.origin.since || (showsLayers && isBeingRemoved(copy.record)))
  );
}

/** The data of a part, which is its last `value` if that is equal. */
function assemble(part: Part, members: Members, showsLayers: boolean): unknown {
  const before = part.value as Members | undefined;
  const valueOf = (member: unknown): unknown =>
    !(member instanceof Part) ? member : showsLayers ? build(member) : buildTruth(member);
  if (Array.isArray(members)) {
    const rows = members.filter((row) => !isGone(row, showsLayers)).map(valueOf);
    return Array.isArray(before) && isSameList(before, rows) ? before : rows;
  }
  const next = copyMembers(members);
  let isSame = !!before;
  let count = 0;
  for (const name in members) {
    if (members[name] instanceof Part) put(next, name, valueOf(members[name]));
    isSame &&= Object.is(next[name], before![name]) && Object.hasOwn(before!, name);
    count++;
  }
  return isSame && Object.keys(before!).length === count ? before : next;
}

/** A long list with no row missing only has to look at those that changed. */
function replaceRows(part: Part, changed: Few<Part>): unknown[] | undefined {
  const before = part.value;
  if (!Array.isArray(before) || before.length !== part.shown.length) return undefined;
  let rows = before;
  for (const row of itemsOf(changed)) {
    if (isGone(row, true)) return undefined;
    const index = row.name as number;
    if (build(row) !== before[index]) (rows === before ? (rows = before.slice()) : rows)[index] = row.value;
  }
  return rows;
}

/** What readers see of a part. */
export function build(part: Part): unknown {
  const { changed } = part;
  if (!changed) return part.value;
  part.changed = undefined;
  return (part.value = (changed !== true && replaceRows(part, changed)) || assemble(part, part.shown, true));
}

export const buildTruth = (part: Part): unknown => assemble(part, part.truth, false);
