import { inspect, isDeepStrictEqual } from 'node:util';
import { contextOf } from '../../client/context';
import { deserialize } from '../../jsonapi';
import { checkOwn, isRumour, languageOf, passesFilter } from './model-quirks';
import { checkShape, restRowsOf } from './rest-server';

const textOf = (value) => inspect(value, { depth: 3, breakLength: Infinity, compact: true });

function fail(message, value) {
  throw new Error(`${message}: ${textOf(value)}`);
}

/** A member that the board's own reply did not hold comes from the cache, and is only as fresh as that. */
function isAdopted(client, url, label) {
  return contextOf(client).entries.get(url).view.meta?.held.includes(label) === false;
}

/** Pairs of a fact and the value that `data` shows for it. */
function factsIn({ client, server, writes }, url, data) {
  const isBoard = url.startsWith('/boards');
  const rows = server.isRest
    ? restRowsOf(data).filter(Boolean)
    : (data.items ?? (isRumour(url) ? [] : [data].flat()));
  if (server.isRest) checkShape(url, rows);
  checkOwn(url, rows);
  const labelOf = (row) =>
    row.label ?? server.labels.get(row.id) ?? writes.find((write) => write.temporaryId === row.id)?.label;
  const shown = [];
  // Who owns what is an inverse, which only has to be right at rest.
  if (isBoard || (Array.isArray(data.results ?? data) && !url.startsWith('/people'))) {
    for (const label of new Set([...server.labels.values(), ...writes.map((write) => write.label)])) {
      const count = rows.filter((row) => labelOf(row) === label).length;
      if (passesFilter(url, label)) shown.push([`${isBoard ? 'member' : 'exists'}:${label}`, count]);
      // Only the server knows that what the app adds does not pass its filter.
      else if (count && !writes.some((write) => write.label === label && (write.isMembership || write.isNew)))
        fail(`${url} shows what its filter leaves out`, label);
    }
  }
  for (const row of rows) {
    if (!labelOf(row) || (row.user ?? server.user) !== server.user) fail(`${url} shows a stranger`, row);
    // A row that is only linked to, and fields that the URL does not ask for, are nobody's promise.
    if (!row.label) continue;
    shown.push([`title:${row.label}`, row.title]);
    if (url.includes('fields')) continue;
    if (languageOf({ url }) && row.caption) shown.push([`caption:${row.label}`, row.caption]);
    // A copy keeps an owner that it cannot replace, and then its entry is stale.
    const mayKeep = server.isRest && client.inspect().some((entry) => entry.url === url && entry.stale);
    if (row.owner?.id && !mayKeep && !(server.isRest && url.includes('owner=id')))
      shown.push([`owner:${row.label}`, row.owner.id]);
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
        ? create.isUnseen || isFirstLoad(create) || url.startsWith('/people')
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

/** A first load is excused only for as long as it is under the write's layer, or one that this was folded into. */
export function endExcuses({ client, firstLoads }, url, layerIds) {
  const [lowest] = contextOf(client).entries.get(url).layers ?? [];
  const isUnder = ({ id, outcome }) =>
    layerIds.includes(id) || (outcome === 'confirmed' && lowest?.isFolded && id < lowest.owner.id);
  firstLoads.set(url, firstLoads.get(url)?.filter(isUnder));
}

/** No ETag describes a title that only `push` has brought. */
export function checkDropsEtags(client, title) {
  for (const { url, data } of client.inspect()) {
    const { etag } = contextOf(client).entries.get(url);
    if (etag && [data].flat().some((row) => row.title === title)) fail(`${url} keeps its ETag`, etag);
  }
}

/** `shown` may know more fields than the server's reply holds, but no other values or rows. */
function holdsAll(shown, sent, seen = new Set()) {
  if (typeof sent !== 'object' || !sent || !shown) return shown === sent;
  // An item and its owner point at each other.
  if (seen.has(sent)) return shown.id === sent.id;
  seen.add(sent);
  return (
    shown.length === sent.length && Object.keys(sent).every((name) => holdsAll(shown[name], sent[name], seen))
  );
}

/** At rest, each entry is what the server would send, and each write ended as the server said. */
export function checkEqualsServer({ client, server, writes }) {
  for (const { url, data, layers, fetching } of client.inspect()) {
    const body = server.read(url);
    if (!body) continue;
    if (layers.length || fetching) throw new Error(`At rest ${url} has a layer or a request`);
    if (isRumour(url)) {
      if (!data.sources[0][url.split('.')[1]].isWhole) fail(`At rest ${url} lacks what it includes`, data);
      continue;
    }
    if (server.isRest && !isDeepStrictEqual(data, body))
      throw new Error(`At rest ${url} is ${textOf(data)}, not ${textOf(body)}`);
    const truth = server.isJsonApi ? deserialize(body).data : body;
    truth.items &&= truth.items.map((row) => (isAdopted(client, url, row.label) ? { id: row.id } : row));
    if (!holdsAll(data, truth)) throw new Error(`At rest ${url} is ${textOf(data)}, not ${textOf(truth)}`);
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
  const { records, layered, touched, related, releases, repairs } =
    context.format.cache ?? context.format.restCache ?? {};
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
    related,
    releases,
    repairs: repairs?.pending,
  };
  return Object.keys(parts).filter((name) => parts[name]?.size);
}
