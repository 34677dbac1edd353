import { collection } from '../../jsonapi';
import { SEEDS } from './model-server';

const boardOf = (client) => collection(client, 'boards');
const itemsOf = (client) => collection(client, 'items');

/** An updater for a list, an item or the board, that changes one item. */
const changing = (label, change) => (data) => {
  const each = (row) => (row.label === label ? change(row) : row);
  return Array.isArray(data)
    ? data.map(each)
    : data.items
      ? { ...data, items: data.items.map(each) }
      : each(data);
};

const plainRename = (client, { label, id }, title, options) =>
  client.patch(
    `/items/${id}`,
    { title },
    {
      ...options,
      optimistic: (cache) =>
        cache.updateAll(
          '/items',
          changing(label, (row) => ({ ...row, title })),
        ),
    },
  );

const plainRemove = (client, { label, id }, options) =>
  client.delete(`/items/${id}`, {
    ...options,
    optimistic: (cache) =>
      cache.updateAll({ list: '/items' }, (rows) => rows.filter((row) => row.label !== label)),
  });

/** The items that an app could write to. It may go on using a temporary id after the real one has come. */
export function targetsAmong(writes, usesRealIds) {
  const isRemoved = (label) =>
    writes.some((write) => write.label === label && write.isRemoval && !write.error);
  return [
    ...SEEDS.map((id) => ({ id, label: id })),
    ...writes
      .filter((write) => write.isCreate && !write.error)
      .map(({ label, temporaryId, result }) => ({
        label,
        id: (usesRealIds && result?.id) || temporaryId,
      })),
  ].filter(({ label }) => !isRemoved(label));
}

/**
 * The writes that a history can make. Each gives the item that it is about, what it does to the server's
 * facts, and how an app sends it. `isAdditive` marks those that would show twice if they were applied twice.
 */
export const WRITES = {
  append({ number, user, isJsonApi, variant }) {
    const label = `new${number}`;
    const row = { id: `draft${number}`, type: 'items', user, label, title: 'new', likes: 0 };
    const isOnBoard = isJsonApi && variant % 2;
    const optimistic = (cache) => {
      cache.updateAll({ list: '/items' }, (rows) => [...rows, row]);
      // Nothing in this write says whose the item is, so the app has to.
      cache.updateAll('/people', (data) => data);
      if (isOnBoard) cache.updateAll('/boards', (board) => ({ ...board, items: [...board.items, row] }));
    };
    return {
      label,
      isAdditive: true,
      isNew: true,
      effects: [[`exists:${label}`, 1], ...(isOnBoard ? [[`member:${label}`, 1]] : [])],
      send: (client, options) => client.post('/items', { label }, { ...options, optimistic }),
    };
  },
  like({ target: { label, id }, number }) {
    const add = changing(label, (row) => ('likes' in row ? { ...row, likes: row.likes + 4 ** number } : row));
    const optimistic = (cache) => cache.updateAll(undefined, add);
    return {
      label,
      isAdditive: true,
      effects: [[`like:${label}:${number}`, 1]],
      send: (client, options) => client.post(`/items/${id}/likes`, {}, { ...options, optimistic }),
    };
  },
  rename({ target, number, isJsonApi }) {
    const title = `title${number}`;
    return {
      label: target.label,
      effects: [[`title:${target.label}`, title]],
      send: (client, options) =>
        isJsonApi
          ? itemsOf(client).update(target.id, { title }, options)
          : plainRename(client, target, title, options),
    };
  },
  remove: ({ target, isJsonApi }) => ({
    label: target.label,
    isRemoval: true,
    effects: [
      [`exists:${target.label}`, 0],
      [`member:${target.label}`, 0],
    ],
    send: (client, options) =>
      isJsonApi ? itemsOf(client).remove(target.id, options) : plainRemove(client, target, options),
  }),
  create({ number, user, variant, hasQuirks }) {
    const label = `new${number}`;
    const draft = { user, title: 'new', likes: 0, owner: { type: 'people', id: '1' } };
    const isUnseen = variant % 4 === 0;
    return {
      label,
      isAdditive: true,
      isNew: true,
      isCreate: true,
      isUnseen,
      effects: [[`exists:${label}`, 1]],
      send: (client, options) =>
        itemsOf(client).create(
          hasQuirks ? { label, owner: draft.owner } : { label },
          isUnseen ? options : { ...options, draft, into: { list: '/items' } },
        ),
    };
  },
  assign({ target: { label, id }, variant }) {
    const owner = { type: 'people', id: String(1 + (variant % 3)) };
    return {
      label,
      effects: [[`owner:${label}`, owner.id]],
      send: (client, options) => itemsOf(client).update(id, { owner }, options),
    };
  },
  translate: ({ target: { label, id }, number }) => ({
    label,
    isTranslation: true,
    effects: [[`caption:${label}`, `caption${number}`]],
    send: (client, options) =>
      collection(client, 'items', { url: '/items?lang=es' }).update(
        id,
        { caption: `caption${number}` },
        options,
      ),
  }),
  pin: ({ target: { label, id }, variant }) => ({
    label,
    isMembership: true,
    effects: [[`member:${label}`, variant % 3 ? 1 : 0]],
    send: (client, options) =>
      boardOf(client)[variant % 3 ? 'addTo' : 'removeFrom']('1', 'items', { type: 'items', id }, options),
  }),
};
