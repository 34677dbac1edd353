// The model server's facts as a plain REST API sends them: in envelopes, embedded, in part, and with ids as numbers.

export const REST_URLS = [
  '/items',
  '/items/1',
  '/items?sort=id',
  '/boards/1',
  '/items?fields=title',
  '/items?owner=id',
  '/people/2/items',
  '/home',
];

export const REST_API = {
  '/items/{id}': ['/people/{id}/items', 'item', 'entries'],
  '/people/{id}': ['owner'],
  '/boards/{id}': ['board'],
};

export const person = (id) => ({ id, name: `person${id}` });

/** The member that holds the rows or the one item, where the reply is not that itself. */
const wrapperIn = (data) => ['results', 'entries', 'data', 'item'].find((name) => name in data);

export function restRowsOf(data) {
  return [wrapperIn(data) && !Array.isArray(data) ? data[wrapperIn(data)] : data].flat();
}

/** `change` gets the rows, or the one item. */
export function inEnvelope(data, change) {
  const name = !Array.isArray(data) && wrapperIn(data);
  return name ? { ...data, [name]: change(data[name]) } : change(data);
}

/** `item` gives all of an item's fields. */
export function readRest(url, { item, listed, board, ownerOf, labels }) {
  const shaped = (label) => {
    const { likes, owner, ...summary } = item(label);
    return url.includes('fields')
      ? summary
      : { ...summary, likes, owner: url.includes('owner=id') ? owner.id : owner };
  };
  const one = (id) => listed.includes(labels.get(id)) && shaped(labels.get(id));
  if (url === '/home') return { item: one('2') || null };
  if (url === '/items/1') return one('1') ? { data: one('1') } : undefined;
  if (url === '/boards/1') return { id: 1, entries: board.map(shaped) };
  if (url === '/people/2/items') return listed.filter((label) => ownerOf(label) === '2').map(shaped);
  return url.includes('sort') ? { results: listed.map(shaped) } : listed.map(shaped);
}

/** A copy has the keys of its own reply. Only a row that the app added may have others. */
export function checkShape(url, rows) {
  const keys = url.includes('fields') ? 'id,user,label,title' : 'id,user,label,title,likes,owner';
  for (const row of rows.filter(({ label }) => !label.startsWith('new'))) {
    const owner =
      url.includes('fields') ||
      (url.includes('owner=id') ? typeof row.owner === 'string' : `${Object.keys(row.owner)}` === 'id,name');
    if (`${Object.keys(row)}` !== keys || !owner)
      throw new Error(`${url} has another shape: ${JSON.stringify(row)}`);
  }
}
