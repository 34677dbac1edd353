import { saveEntry } from '../../ssr/saved-entry';
import { entryJson, exactJson } from '../../ssr/saved-json';
import type { Entry } from '../../store/entry';
import { confirmedViewOf } from '../../store/view';
import { digest } from '../../url/digest';
import { keyOf } from '../keys';
import type { Session } from '../session';
import type { Change } from '../storage/backend';
import { RECORD_GRACE } from './sweep';

const versionMember = ({ version }: Session): string =>
  version === undefined ? '' : `"version":${JSON.stringify(version)},`;

/** Each set of fields has its own item, so that a sparse copy never erases what another entry or tab needs. */
export function recordKey({ prefix }: Session, id: string, record: unknown): string {
  const { attributes, relationships } = (record as { resource: Record<string, object | undefined> }).resource;
  const names = Object.keys({ ...attributes, ...relationships }).sort();
  return keyOf(prefix, 'record', `${id}:${digest(JSON.stringify(names)).slice(0, 14)}`);
}

export function recordChange(session: Session, id: string, record: unknown): Change {
  const text = `{${versionMember(session)}"savedAt":${Date.now()},"record":${exactJson(record)}}`;
  return [recordKey(session, id, record), text];
}

/**
 * The items that store an entry: the records that the store may lack, then the entry. A reply also renews
 * those that another tab may be about to sweep. Throws if the data is not JSON.
 */
export function entryChanges(session: Session, entry: Entry, isReply: boolean): Change[] {
  const { context, storedRecords } = session;
  const now = Date.now();
  const { saved, records } = saveEntry(entry);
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
