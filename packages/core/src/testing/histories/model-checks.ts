import { contextOf } from '../../client/context';
import { deserialize } from '../../jsonapi';

function fail(message, value) {
  throw new Error(`${message}: ${JSON.stringify(value)}`);
}

/** A member that the board's own reply did not hold comes from the cache, and is only as fresh as that. */
function isAdopted(client, url, label) {
  return contextOf(client).entries.get(url).view.meta?.held.includes(label) === false;
}

/** Pairs of a fact and the value that `data` shows for it. */
function factsIn({ client, server, writes }, url, data) {
  const isBoard = url.startsWith('/boards');
  const rows = isBoard ? data.items : [data].flat();
  const labelOf = (row) =>
    row.label ?? server.labels.get(row.id) ?? writes.find((write) => write.temporaryId === row.id)?.label;
  const shown = [];
  if (isBoard || Array.isArray(data)) {
    for (const label of new Set([...server.labels.values(), ...writes.map((write) => write.label)]))
      shown.push([
        `${isBoard ? 'member' : 'exists'}:${label}`,
        rows.filter((row) => labelOf(row) === label).length,
      ]);
  }
  for (const row of rows) {
    if (!labelOf(row) || (row.user ?? server.user) !== server.user) fail(`${url} shows a stranger`, row);
    // A row that is only linked to, and fields that the URL does not ask for, are nobody's promise.
    if (!row.label) continue;
    shown.push([`title:${row.label}`, row.title]);
    if (url.includes('fields')) continue;
    if (row.owner) shown.push([`owner:${row.label}`, row.owner.id]);
    if (isAdopted(client, url, row.label)) continue;
    for (const { number, effects } of writes) {
      const [[fact]] = effects;
      if (fact.startsWith(`like:${row.label}:`)) shown.push([fact, Math.floor(row.likes / 4 ** number) % 4]);
    }
  }
  return shown;
}

/**
 * Nothing is missing or doubled: each fact is as the last unsettled write has it, or else is a value that
 * the server has had since the last change that the client knows of.
 */
export function checkShown(world, url, data) {
  const { client, server, writes, firstLoads, pushed } = world;
  const unsettledIds = client.writes().map(({ id }) => id);
  const byLabel = new Map();
  for (const write of writes) byLabel.set(write.label, [...(byLabel.get(write.label) ?? []), write]);
  const isUnsettled = (write) => unsettledIds.includes(write.id);
  const isConfirmed = (write) => !isUnsettled(write) && write.outcome === 'confirmed';

  for (const [fact, value] of factsIn(world, url, data)) {
    const [kind, label] = fact.split(':');
    const about = byLabel.get(label) ?? [];
    const isFirstLoad = (write) => write.isAdditive && firstLoads.get(url)?.includes(write);
    // Until a create is answered, nothing ties the server's row to the temporary one.
    const create = about.find((write) => write.isCreate && !isConfirmed(write));
    // Nor after it has failed, in the moment before the writes that wait for its id fail too.
    const isUntied =
      create &&
      (isUnsettled(create)
        ? create.isUnseen || isFirstLoad(create)
        : kind !== 'exists' || about.some(isUnsettled));
    if (isUntied && kind !== 'member') continue;

    let oldest = pushed.get(fact) ?? 0;
    let allowed;
    let mayDouble = false;
    for (const write of about) {
      const index = write.effects.findIndex(([changed]) => changed === fact);
      if (index < 0 || write.isUnseen) continue;
      if (isUnsettled(write)) allowed = [write.effects[index][1]];
      else if (isConfirmed(write)) oldest = Math.max(oldest, write.places[index]);
      mayDouble ||= isFirstLoad(write);
    }
    allowed ??= server.historyOf(fact).slice(oldest);
    if (mayDouble) allowed.push(2);
    if (kind === 'exists' || kind === 'member') {
      if (about.some((write) => write.isRemoval && (isUnsettled(write) || isConfirmed(write)))) allowed = [0];
      else if (about.some((write) => write.isRemoval && write.places)) allowed.push(0);
    }
    if (!allowed.includes(value)) fail(`${url} shows ${fact} = ${value}, but it must be one of`, allowed);
  }
}

/** No ETag describes a title that only `push` has brought. */
export function checkDropsEtags(client, title) {
  for (const { url, data } of client.inspect()) {
    const { etag } = contextOf(client).entries.get(url);
    if (etag && [data].flat().some((row) => row.title === title)) fail(`${url} keeps its ETag`, etag);
  }
}

/** `shown` may know more fields than the server's reply holds, but no other values or rows. */
function holdsAll(shown, sent) {
  if (typeof sent !== 'object' || !sent || !shown) return shown === sent;
  return shown.length === sent.length && Object.keys(sent).every((name) => holdsAll(shown[name], sent[name]));
}

/** At rest, each entry is what the server would send, and each write ended as the server said. */
export function checkEqualsServer({ client, server, writes }) {
  for (const { url, data, layers, fetching } of client.inspect()) {
    const body = server.read(url);
    if (!body) continue;
    const truth = server.isJsonApi ? deserialize(body).data : body;
    truth.items &&= truth.items.map((row) => (isAdopted(client, url, row.label) ? { id: row.id } : row));
    if (!holdsAll(data, truth))
      throw new Error(`At rest ${url} is ${JSON.stringify(data)}, not ${JSON.stringify(truth)}`);
    if (layers.length || fetching) throw new Error(`At rest ${url} has a layer or a request`);
  }
  for (const write of writes) {
    if ('result' in write !== (write.outcome === 'confirmed') || 'result' in write === 'error' in write)
      throw new Error(`Write ${write.number} settled wrongly`);
  }
}

/** What a client still holds once nothing is watched and every deadline has passed. */
export function leftoversOf(client) {
  const context = contextOf(client);
  const { entries, groups, openLayers, loads, unsettled, queues, onReconnect, pending } = context;
  const { records, layered, touched } = context.format.cache ?? {};
  const parts = {
    entries,
    groups,
    openLayers,
    loads,
    unsettled,
    queues,
    onReconnect,
    pending,
    records,
    layered,
    touched,
  };
  return Object.keys(parts).filter((name) => parts[name]?.size);
}
