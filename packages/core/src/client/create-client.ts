import { itemsOf } from '../data/few';
import { ignore } from '../data/ignore';
import { abortError } from '../errors/errors';
import { toWatchable } from '../read/binding';
import { ensure } from '../read/ensure';
import { evictEntries } from '../read/evict';
import { fill, get, toWanted } from '../read/get';
import { invalidateEntries } from '../read/invalidate';
import { endLoad } from '../read/load';
import { entryArguments } from '../read/options';
import { set } from '../read/set';
import { wake } from '../read/wake';
import { EntryWatcher } from '../read/watcher';
import { batch, notify } from '../store/batch';
import { select } from '../store/store';
import { viewOf } from '../store/view';
import { plainMatch, toSelector } from '../url/match';
import { toRequest, type KeyOptions } from '../url/request';
import { abortWrite } from '../write/drop';
import { startWrite } from '../write/write';
import { CONTEXT } from './context';
import { createContext } from './create-context';
import { countFetching, listEntries, listWrites } from './inspect';
import type { ClientOptions } from './options';
import { clear, dispose } from './reset';
import type { Client } from './types';

/**
 * Makes a cache with its own requests and timer. Make one for a browser app, and one for each request on
 * a server. A bad option throws at once, by name.
 *
 * @example
 * const client = createClient({ baseUrl: '/api', format: jsonApi() });
 */
export function createClient(options?: ClientOptions): Client {
  const context = createContext(options);
  const { entries } = context;

  const key = (target: unknown, given?: unknown): string =>
    toRequest(context, ...entryArguments<KeyOptions>(target, given || undefined)).key;

  const writer = (method: string) => (url: string, body?: unknown, given?: unknown) =>
    startWrite(context, method, url, body, given) as Promise<never>;

  const client: Client = {
    watch: ((...given: unknown[]) => toWatchable(new EntryWatcher(context, given))) as Client['watch'],
    get: (...given: unknown[]) => get(context, toWanted(context, given)),
    ensure: (...given: unknown[]) => ensure(context, toWanted(context, given)),
    prefetch: (target, given) => fill(context, toWanted(context, [target, given])).then(ignore, ignore),
    peek(target, given) {
      // Most URLs are their own key.
      const entry = (!given && entries.get(target as string)) || entries.get(key(target, given));
      return (entry && viewOf(entry)?.data) as never;
    },
    set: (target: unknown, value: unknown, given?: unknown) => set(context, target, value, given),
    invalidate: (match) =>
      invalidateEntries(context, select(context, toSelector(context, match)), 'now', [
        plainMatch(context, match),
      ]),
    evict: (match) =>
      evictEntries(context, select(context, toSelector(context, match)), plainMatch(context, match)),
    fetching: (match) => countFetching(context, match),
    cancel(match) {
      const selected = select(context, toSelector(context, match));
      batch(context, () => {
        for (const entry of selected) {
          for (const observer of itemsOf(entry.observers)) observer.endDebounce();
          notify(context, entry);
          if (context.loads.has(entry)) endLoad(context, entry, abortError(entry));
        }
      });
    },
    clear: (given) => clear(context, given),
    post: writer('POST'),
    put: writer('PUT'),
    patch: writer('PATCH'),
    delete: (url, given) => writer('DELETE')(url, undefined, given),
    writes: (match) => listWrites(context, match),
    abortWrite: (id) => abortWrite(context, id),
    key,
    setFocused(isFocused) {
      context.isFocused = isFocused;
      wake(context, 'refetchOnFocus');
    },
    setOnline(isOnline) {
      context.isOnline = isOnline;
      wake(context, 'refetchOnReconnect');
    },
    on(listener) {
      if (typeof listener !== 'function') throw new TypeError('The listener must be a function');
      // Its own function, so that the same listener can be added twice.
      const subscription: typeof listener = (event) => listener(event);
      context.listeners.add(subscription);
      return () => void context.listeners.delete(subscription);
    },
    inspect: () => listEntries(context),
    dispose: () => dispose(context),
  };
  return Object.assign(client, { [CONTEXT]: context });
}
