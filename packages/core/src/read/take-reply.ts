import { shareParsed } from '../data/share-parsed';
import { emit } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { plainPayload, type Reply } from '../format/format';
import type { Entry, Payload } from '../store/entry';
import { overlapsLayer, takeData, viewOf } from '../store/view';
import { nextStamp } from '../time/stamps';
import type { Reads } from './reads';

/** The payloads whose data is just what `JSON.parse` would give. */
const parsedPayloads = /* @__PURE__ */ new WeakSet<Payload>();

function takePlain(reads: Reads, entry: Entry, reply: Reply, stamp: number): void {
  const payload = plainPayload(reply);
  // A fetcher's reply has no status.
  const isParsed = reply.status && !reply.parsed && !reads.options.parseJson;
  if (isParsed && parsedPayloads.has(entry.payload!))
    payload.data = shareParsed(entry.payload!.data, payload.data);
  takeData(reads, entry, payload, stamp);
  if (isParsed) parsedPayloads.add(entry.payload!);
}

/** Takes a reply in, unless it may or may not hold a write that is shown as a layer. */
export function takeReply(reads: Reads, entry: Entry, reply: Reply, stamp: number): boolean {
  const overlapsWrite = overlapsLayer(entry, stamp);
  const isTaken = !overlapsWrite || !entry.stamp;
  const previous = reads.listeners.size ? viewOf(entry)?.data : undefined;

  if (isTaken) tellPlugins(reads, 'entryChanging', entry, 'reply');
  if (isTaken && reply.isUnchanged) {
    const { etag, source, payload } = entry;
    source?.reconfirm(stamp);
    takeData(reads, entry, source ?? { ...payload!, links: reply.links ?? payload!.links }, stamp);
    entry.etag = etag;
  } else if (isTaken) {
    const source = reply.parsed ? undefined : reads.format.takeReply?.(entry, reply, stamp);
    if (source) takeData(reads, entry, source, stamp);
    else takePlain(reads, entry, reply, stamp);
    entry.etag = reply.etag;
    entry.servedUrl = reply.servedUrl;
  }
  if (overlapsWrite) {
    entry.isSetAside = true;
    entry.invalidAt = nextStamp();
    entry.error = undefined;
  }
  if (isTaken) tellPlugins(reads, 'entryChanged', entry, 'reply');
  if (reads.listeners.size) emit(reads, 'success', entry, { data: viewOf(entry)?.data, previous });
  return isTaken;
}
