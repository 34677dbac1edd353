import { itemsOf } from '../../data/few';
import { own } from '../../data/objects';
import type { Reply } from '../../format/format';
import { locate } from '../../http/address';
import { stampOf, withLayers, type Fields, type ResourceRecord } from '../../records/record';
import { findRecord, identityOf, realId } from '../../records/record-cache';
import { findKnown, variantOfWrite } from '../../records/variants';
import type { Write } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import { typeNamed, type LinkChange } from '../cache/effects';
import { parseRelatedUrl, type RelatedUrl } from '../cache/query-names';
import {
  hasType,
  identifierOf,
  isRef,
  isSameValue,
  Linkage,
  refsOf,
  type Ref,
  type UnlinkedResource,
} from '../document/linkage';
import { spellingOf } from '../document/names';
import { sentDocument, sentFields } from './sent';

/** What is found out about a write on its way. */
interface Notes {
  /** For each relationship that it sends, the linkage at its call and at its reply. Absent where unknown. */
  before: Map<string, (Linkage | undefined)[]>;
  reply?: Reply;
  /** The primary data of its reply. */
  answered: UnlinkedResource[];
}

const notesByWrite = /* @__PURE__ */ new WeakMap<Write, Notes>();

export function notesOn(write: Write): Notes {
  return notesByWrite.get(write) ?? notesByWrite.set(write, { before: new Map(), answered: [] }).get(write)!;
}

const linkagesIn = (fields: Fields | undefined): [string, Linkage][] =>
  Object.entries(fields ?? {}).filter((field): field is [string, Linkage] => field[1] instanceof Linkage);

/** Then a write that repeats the cached linkage may still change the server's. */
function mayBeOutdated(record: ResourceRecord, name: string): boolean {
  return [...itemsOf(record.views)].some(({ entry }) => entry.invalidAt > stampOf(record, name));
}

/** Called twice, since a read may show a write before its reply comes, and an earlier write may fail. */
export function noteLinkage(cache: JsonApiCache, write: Write, showsLayers: boolean): void {
  const variant = variantOfWrite(cache, write);
  const sent = write.method === 'POST' ? undefined : sentFields(cache, write);
  for (const [name] of linkagesIn(sent)) {
    const record =
      isRef(sent) && findKnown(cache, sent, variant, (fields) => own(fields, name) instanceof Linkage);
    const linkage =
      record && !mayBeOutdated(record, name)
        ? (own(showsLayers ? withLayers(record) : record.fields, name) as Linkage)
        : undefined;
    const { before } = notesOn(write);
    before.set(name, [...(before.get(name) ?? []), linkage]);
  }
}

/** The cached resources that a path may be the URL of, or else a guess. */
export function resourcesAt(
  cache: JsonApiCache,
  { path, folder, id }: Omit<RelatedUrl, 'name' | 'isLinkage'>,
): Ref[] {
  const named = typeNamed(cache, folder);
  const ids = [id, path, locate(cache.context, path)?.path ?? path];
  const found = (named ? [named] : [...cache.records.keys()]).flatMap(
    (type) => ids.map((each) => ({ type, id: each })).find((ref) => findRecord(cache, ref)) ?? [],
  );
  return found.length ? found : [{ type: named ?? folder, id }];
}

/** The resource that a collection's write is about. */
export function targetOf(cache: JsonApiCache, { plan: { change } }: Write): Ref | undefined {
  return isRef(change) ? { type: change.type, id: realId(cache, change.id) } : undefined;
}

const withRealIds = (cache: JsonApiCache, refs: Ref[]): Ref[] =>
  refs.map((ref) => ({ ...ref, id: realId(cache, ref.id) }));

function changesByUrl(cache: JsonApiCache, write: Write, url: RelatedUrl): LinkChange[] {
  const data = [sentDocument(cache, write)?.data ?? []].flat();
  const members = url.isLinkage ? data.filter(isRef) : [];
  const kind = write.method === 'POST' ? 'add' : write.method === 'DELETE' && data.length ? 'remove' : 'set';
  const target = url.isLinkage ? targetOf(cache, write) : undefined;
  return (target ? [target] : resourcesAt(cache, url)).flatMap((owner) => {
    const spelling = spellingOf(cache.vocabularies.get(owner.type), url.name);
    // A POST to `/posts/1/comments` adds a comment, but one to `/posts/1/publish` links nothing.
    if (!url.isLinkage && !spelling?.isRelationship) return [];
    return {
      owner,
      name: spelling?.name ?? url.name,
      kind,
      members,
      linked: kind === 'remove' ? [] : members,
      unlinked: kind === 'set' ? undefined : kind === 'add' ? [] : members,
      isInRecord: !!target && members.length === data.length,
    };
  });
}

function changesByCreate(write: Write, sent: UnlinkedResource | undefined): LinkChange[] {
  const { reply, answered } = notesOn(write);
  const isNew = reply?.status === 201 || (!!sent && sent.id === undefined);
  // The server links some by itself, such as the author.
  const echo = isNew ? answered.find(({ type }) => type === (sent?.type ?? type)) : undefined;
  const created = { ...sent, ...echo };
  if (!hasType(created)) return [];
  const owner = { type: created.type, id: sent?.id ?? echo?.id ?? '' };
  return linkagesIn(created).flatMap(([name, linkage]) => {
    const members = refsOf(linkage);
    return members.length
      ? { owner, name, kind: 'set', members, linked: members, unlinked: [], isInRecord: true }
      : [];
  });
}

function changesByUpdate(cache: JsonApiCache, write: Write, sent: Fields & Ref): LinkChange[] {
  const { before, answered } = notesOn(write);
  const identities = (refs: Ref[]): Set<string> => new Set(refs.map((ref) => identityOf(cache, ref)));
  const lackedBy = (sets: Set<string>[]) => (ref: Ref) =>
    sets.some((set) => !set.has(identityOf(cache, ref)));
  const isCollection = !!targetOf(cache, write);

  return linkagesIn(sent).flatMap(([name, linkage]) => {
    const olds = before.get(name) ?? [undefined];
    const members = refsOf(linkage);
    // Only the reply can say which id a `lid` became.
    const isWhole = !linkage.hasLocalIds || answered.some((fields) => own(fields, name));
    // The same members with other meta, such as an image's `alt`, change what the relationship's URL gives.
    const saysMore = linkage.hasLocalIds || members.some(({ meta }) => meta);
    if (!saysMore && olds.every((old) => isSameValue(old, linkage))) return [];
    const known = olds.every((old) => !!old) ? olds.map((old) => withRealIds(cache, refsOf(old))) : undefined;
    return {
      owner: identifierOf(sent),
      name,
      kind: 'set',
      members,
      linked: known ? members.filter(lackedBy(known.map(identities))) : members,
      unlinked: known?.flat().filter(lackedBy([identities(members)])),
      isInRecord: isWhole && (isCollection || !!write.confirmedAt),
    };
  });
}

function changesBy(cache: JsonApiCache, write: Write): LinkChange[] {
  const url = parseRelatedUrl(write.url);
  if (url?.isLinkage) return changesByUrl(cache, write, url);
  const sent = sentFields(cache, write);
  if (write.method === 'POST')
    return [...changesByCreate(write, sent), ...(url ? changesByUrl(cache, write, url) : [])];
  return isRef(sent) ? changesByUpdate(cache, write, sent) : [];
}

/** Whether a resource has a to-one to that type, or a relationship that came as links alone and so may be one. */
function mayBelongToOne(fields: Fields | undefined, type: string): boolean {
  return (
    linkagesIn(fields).some(([, { data }]) => !Array.isArray(data) && data?.type === type) ||
    Object.keys(fields?.$relationships ?? {}).some((name) => !own(fields, name))
  );
}

/** The relationships that a settled write changed, or may have. */
export function linkChangesOf(cache: JsonApiCache, write: Write): LinkChange[] {
  const variant = variantOfWrite(cache, write);
  return changesBy(cache, write).map((change) => ({
    ...change,
    moved: change.linked.filter((member) =>
      findKnown(cache, member, variant, (fields) => mayBelongToOne(fields, change.owner.type)),
    ),
  }));
}
