import { collection, push } from '../../rest';
import { WRITES } from './model-writes';
import { inEnvelope, person } from './rest-server';

const itemsOf = (client) => collection(client, '/items');

/** An update by a collection, or the same by its URL with `cache.patch`. */
const update = (id, fields, variant) => (client, options) =>
  variant & 8
    ? itemsOf(client).update(id, fields, options)
    : client.patch(`/items/${id}`, fields, {
        ...options,
        optimistic: (cache) => cache.patch(`/items/${id}`, fields),
      });

/** The writes of `WRITES`, as an app sends them under `restApi()`. */
export const REST_WRITES = {
  append(step) {
    const write = WRITES.append(step);
    const { label } = write;
    const row = { id: `draft${step.number}`, user: step.user, label, title: 'new', likes: 0 };
    const optimistic = (cache) =>
      cache.updateAll({ list: '/items' }, (data) => inEnvelope(data, (rows) => [...rows, row]));
    return {
      ...write,
      send: (client, options) => client.post('/items', { label }, { ...options, optimistic }),
    };
  },
  like(step) {
    const { label, id } = step.target;
    const add = (row) =>
      row?.label === label && 'likes' in row ? { ...row, likes: row.likes + 4 ** step.number } : row;
    const optimistic = (cache) =>
      cache.updateAll(undefined, (data) =>
        inEnvelope(data, (rows) => (Array.isArray(rows) ? rows.map(add) : add(rows))),
      );
    return {
      ...WRITES.like(step),
      send: (client, options) => client.post(`/items/${id}/likes`, {}, { ...options, optimistic }),
    };
  },
  rename: (step) => ({
    ...WRITES.rename(step),
    send: update(step.target.id, { title: `title${step.number}` }, step.variant),
  }),
  assign(step) {
    const write = WRITES.assign(step);
    return { ...write, send: update(step.target.id, { owner: person(write.effects[0][1]) }, step.variant) };
  },
  remove: (step) => ({
    ...WRITES.remove(step),
    send: (client, options) => itemsOf(client).remove(step.target.id, options),
  }),
  create(step) {
    const write = WRITES.create(step);
    const draft = { user: step.user, title: 'new', likes: 0, owner: person('1') };
    const shown = write.isUnseen ? {} : { draft, into: { list: '/items' } };
    return {
      ...write,
      send: (client, options) => itemsOf(client).create({ label: write.label }, { ...options, ...shown }),
    };
  },
  // An array of resources is its entry's, so this shows only after a refetch.
  pin: (step) => ({
    ...WRITES.pin(step),
    isUnseen: true,
    send: (client, options) => collection(client, '/boards').update(1, { entryId: step.target.id }, options),
  }),
};

export function pushRest(client, server, kind, label) {
  if (kind === 'member') return push(client, '/boards/1', server.read('/boards/1'));
  push(client, `/items/${label}`, server.show(label).item);
  // A push adds no row to a list.
  if (kind === 'owner') void client.invalidate('/people');
}

/** Lets the server give out again the id of an item that the app knows to be gone. Older replies may still hold it. */
export function freeAnId({ server, writes }, unsettled) {
  const removal = writes.find(
    ({ isRemoval, outcome, label }) =>
      isRemoval &&
      outcome === 'confirmed' &&
      // Those of the first two have URLs of their own in the model.
      !/^[12]$/.test(label) &&
      server.labels.get(server.idOf(label)) === label &&
      !server.freeIds.includes(server.idOf(label)) &&
      !unsettled.some((write) => write.label === label),
  );
  if (removal) server.freeIds.push(server.idOf(removal.label));
}
