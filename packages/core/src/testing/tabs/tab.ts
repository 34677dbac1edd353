import { createClient, watchPages } from '../..';
import { collection, jsonApi } from '../../jsonapi';
import { persist } from '../../persist';
import { collection as restCollection, restApi } from '../../rest';
import { syncTabs } from '../../tabs';
import { createNetwork, JSON_API } from '../network';

export const FEED = '/notes?view=feed';
export const URLS = ['/notes', '/notes/1', '/notes/2', FEED];

const JSON_API_FORMAT = jsonApi();
const REST_FORMAT = restApi({ '/notes/{id}': ['first'] });

export const formatOf = ({ isJsonApi, isRest }) =>
  isJsonApi ? JSON_API_FORMAT : isRest ? REST_FORMAT : undefined;

/** Sends a write as an app would that shows it at once. */
function send(client, { isJsonApi, isRest }, { kind, id, label, title, user, key }) {
  const options = { offline: true, tag: key, headers: { 'idempotency-key': key } };
  if (isRest && kind === 'rename' && key.at(-1) % 2) {
    const optimistic = (cache) => cache.patch(`/notes/${id}`, { title });
    return client.patch(`/notes/${id}`, { title }, { ...options, optimistic });
  }
  if (isJsonApi || isRest) {
    const notes = isRest ? restCollection(client, '/notes') : collection(client, 'notes');
    if (kind === 'rename') return notes.update(id, { title }, options);
    if (kind === 'remove') return notes.remove(id, options);
    return notes.create({ label, title }, { ...options, into: { exact: '/notes' }, draft: { user } });
  }
  const retitle = (note) => (note.label === label ? { ...note, title } : note);
  const optimistic = (cache) => {
    const add = (notes) =>
      notes.some((note) => note.label === label) ? notes : [...notes, { id: label, label, title, user }];
    if (kind === 'create') return cache.update('/notes', add);
    if (kind === 'remove')
      return cache.updateAll({ list: '/notes' }, (notes) => notes.filter((note) => note.label !== label));
    cache.updateAll('/notes', (data) => (Array.isArray(data) ? data.map(retitle) : retitle(data)));
  };
  if (kind === 'create') return client.post('/notes', { label, title }, { ...options, optimistic });
  if (kind === 'remove') return client.delete(`/notes/${id}`, { ...options, optimistic });
  return client.patch(`/notes/${id}`, { title }, { ...options, optimistic });
}

/** One page load. `world` has the settings, the browser and the session. */
export function openTab(world, name, log) {
  const { isJsonApi, maxEntries, browser, session } = world;
  const watchers = new Map();
  const network = createNetwork(isJsonApi ? JSON_API : undefined, (request) => {
    request.tab = tab;
    request.server = tab.server;
    log(`  ${name} sent ${request.method} ${request.url} ${request.headers.get('idempotency-key') ?? ''}`);
  });
  const client = createClient({
    ...network.options,
    format: formatOf(world),
    scope: world.server.user,
    plugins: [persist({ storage: browser.storage }), syncTabs()],
    ttl: world.ttl,
    retry: 0,
    timeout: 0,
    maxEntries,
    async headers() {
      if (session.isTokenServiceDown) throw new Error('No token');
      return { authorization: `${tab.token}` };
    },
    async onUnauthorized() {
      if (!session.isTokenServiceDown) tab.token = session.token;
      return !session.isTokenServiceDown;
    },
    onError: (error, about) => world.onReport(tab, error, about),
  });

  const tab = {
    name,
    client,
    network,
    watchers,
    server: world.server,
    token: session.token,
    /** The writes that this page has made or shown, and has not seen fail. */
    own: new Set(),
    /** Dehydrated states on their way to it. */
    states: [],
    send: (write) => send(client, world, write),
    toggle(url) {
      if (watchers.has(url)) return void (watchers.get(url).stop(), watchers.delete(url));
      const watcher = url === FEED ? watchPages(client, url) : client.watch(url);
      watchers.set(url, { ...watcher, stop: watcher.subscribe(() => {}) });
    },
  };
  const keys = new Map();
  client.on(({ type, id, status }) => {
    if (type === 'clear') {
      tab.server = world.server;
      tab.own.clear();
    }
    if (type !== 'write') return;
    if (!keys.has(id)) keys.set(id, client.writes().find((write) => write.id === id)?.tag);
    const write = world.writes.find(({ key }) => key === keys.get(id));
    if (write && status === 'confirmed') write.isConfirmed = true;
    if (status === 'failed') tab.own.delete(write);
    // An updater is a function, so only a collection's change shows again.
    else if (write && formatOf(world)) tab.own.add(write);
  });
  return tab;
}
