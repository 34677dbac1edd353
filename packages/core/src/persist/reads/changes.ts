import { ignore } from '../../data/ignore';
import { earliestStamp, unsureStamps } from '../../read/other-clocks';
import type { SavedStamps } from '../../records/saved';
import { saveEntry } from '../../ssr/saved-entry';
import { entryJson, exactJson } from '../../ssr/saved-json';
import type { Entry } from '../../store/entry';
import { confirmedViewOf } from '../../store/view';
import { digest } from '../../url/digest';
import { toSelector } from '../../url/match';
import { pathOf } from '../../url/request';
import { selects } from '../../url/selector';
import type { Write } from '../../write/writes';
import { keyOf, startingWith } from '../keys';
import type { Session } from '../session';
import type { Change } from '../storage/backend';
import { RECORD_GRACE } from './sweep';
import { noteOfWrite } from './unstored-writes';

const versionMember = ({ version }: Session): string =>
  version === undefined ? '' : `"version":${JSON.stringify(version)},`;

/**
 * Each set of fields has its own item, so that a sparse copy never erases what another entry or tab needs. So has
 * what a write left, which a tab that has not heard of it would otherwise replace with an older copy.
 */
function recordKey({ prefix }: Session, id: string, record: unknown, isWritten?: boolean): string {
  const { resource, fields, stamps } = record as SavedStamps & {
    resource?: Record<string, object | undefined>;
    fields?: object;
  };
  const names = Object.keys({ ...fields, ...resource?.attributes, ...resource?.relationships }).sort();
  const unwritten = isWritten ? Object.keys(stamps ?? {}).sort() : undefined;
  return keyOf(
    prefix,
    'record',
    `${id}:${digest(JSON.stringify(unwritten ? [names, unwritten] : names)).slice(0, 14)}`,
  );
}

function recordChange(session: Session, id: string, record: unknown, isWritten?: boolean): Change {
  const text = `{${versionMember(session)}"savedAt":${Date.now()},"record":${exactJson(record)}}`;
  return [recordKey(session, id, record, isWritten), text];
}

/** The item for a record that changed. `written` is its last state after a write, if it had one. */
export function recordChanges(
  session: Session,
  id: string,
  written: unknown,
  onFault: (cause: unknown) => void,
): Change[] {
  const record = session.context.format.saveRecord!(id) ?? written;
  if (!record) return [];
  try {
    const change = recordChange(session, id, record, !!written);
    session.storedRecords.set(id, Date.now());
    return [change];
  } catch (cause) {
    session.storedRecords.delete(id);
    onFault(cause);
    return [[recordKey(session, id, record), undefined]];
  }
}

/** Saves those of the written records that another tab has stored, since its copy is out of date now, and notes the rest. */
export async function saveIfStored(
  session: Session,
  written: [id: string, record: unknown][],
): Promise<void> {
  const { access, prefix } = session;
  const start = keyOf(prefix, 'record', '');
  const keys = await access.keys(startingWith(start));
  const stored = new Set(keys.map((key) => key.slice(start.length, key.lastIndexOf(':'))));
  if (session.isOver && !session.context.isDisposed) return;
  await access.save(
    written.flatMap(([id, record]) =>
      stored.has(id) ? recordChanges(session, id, record, ignore) : [noteOfWrite(session, id, record)],
    ),
  );
}

/** Under a format an updater's change is not stored, so a resource moved to the trash would come back as it was. */
function lacksDeletion({ context }: Session, entry: Entry): boolean {
  const layers = entry.source ? (entry.layers ?? []) : [];
  return layers.some(({ owner, apply }) => {
    const { method, url, confirmedAt, plan } = owner as Write;
    const path = apply && confirmedAt && method === 'DELETE' && !plan.invalidates && pathOf(url);
    return !!path && selects(toSelector(context, path), entry);
  });
}

/**
 * The items that store an entry: the records that the store may lack, then the entry. A reply also renews
 * those that another tab may be about to sweep. Throws if the data is not JSON.
 */
export function entryChanges(session: Session, entry: Entry, isReply: boolean): Change[] {
  const { context, storedRecords } = session;
  if (lacksDeletion(session, entry)) return [[keyOf(session.prefix, 'entry', entry.key), undefined]];
  const now = Date.now();
  const { saved, records } = saveEntry(entry);
  // With a stamp that passes for ours, it would outrank the invalidation of another tab's write.
  if (unsureStamps.get(entry) === entry.stamp) saved.stamp = earliestStamp(entry, session.wipedAt);
  // Its refetch may not come before a reload, which must not take back what the server has confirmed.
  if (!entry.source && entry.layers?.length) saved.data = confirmedViewOf(entry)!.data;
  const needs = records.length ? `,"records":${JSON.stringify(records)}` : '';
  const text = `{${versionMember(session)}"entry":${entryJson(saved)}${needs}}`;
  const lacking = records.filter((id) => {
    const writtenAt = storedRecords.get(id);
    return !writtenAt || (isReply && now - writtenAt > RECORD_GRACE / 2);
  });
  const changes = lacking.map((id) => recordChange(session, id, context.format.saveRecord!(id)));
  for (const id of lacking) storedRecords.set(id, now);
  changes.push([keyOf(session.prefix, 'entry', entry.key), text]);
  return changes;
}
