import { QueryObserver } from '@tanstack/react-query';
import { mutate, SWRConfig } from 'swr';
import { demand, OURS, range, type Case, type Trial } from '../measure';
import {
  FRESH_FOR,
  itemOf,
  keysOf,
  neverFetch,
  ourClient,
  rtkStore,
  tanStackClient,
  urlsOf,
  type Item,
} from './filled';

const swrCache = SWRConfig.defaultValue.cache;
const emptySwr = (): void => [...swrCache.keys()].forEach((key) => swrCache.delete(key));
const sumBelow = (size: number): number => (size * (size - 1)) / 2;

/** Times `work` for each id, and checks that the ids it got back add up. */
function summing(size: number, passes: number, work: (id: number) => number, dispose?: () => unknown): Trial {
  let sum = 0;
  return {
    run() {
      for (let pass = 0; pass < passes; pass++) for (let id = 0; id < size; id++) sum += work(id);
    },
    check: () => demand(sum === passes * sumBelow(size), 'every item was read'),
    dispose,
  };
}

export const peek: Case = {
  title: 'Read each of {n} keys 20 times',
  size: 10_000,
  grows: 'work',
  yardstick: 'Map',
  sides: {
    [OURS](size) {
      const [client, urls] = [ourClient(size), urlsOf(size)];
      return summing(size, 20, (id) => client.peek<Item>(urls[id]!)!.id, client.dispose);
    },
    'TanStack Query'(size) {
      const [client, keys] = [tanStackClient(size), keysOf(size)];
      return summing(
        size,
        20,
        (id) => client.getQueryData<Item>(keys[id]!)!.id,
        () => client.clear(),
      );
    },
    async SWR(size) {
      const urls = urlsOf(size);
      await Promise.all(urls.map((url, id) => mutate(url, itemOf(id), false)));
      return summing(size, 20, (id) => (swrCache.get(urls[id]!)!.data as Item).id, emptySwr);
    },
    'RTK Query'(size) {
      const { api, store, dispose } = rtkStore(size);
      const selectors = range(size).map((id) => api.endpoints.item.select(id));
      return summing(size, 20, (id) => selectors[id]!(store.getState()).data!.id, dispose);
    },
    Map(size) {
      const [map, urls] = [new Map(urlsOf(size).map((url, id) => [url, itemOf(id)])), urlsOf(size)];
      return summing(size, 20, (id) => map.get(urls[id]!)!.id);
    },
  },
};

function setting(
  size: number,
  setAll: (items: Item[]) => unknown,
  read: (id: number) => unknown,
  dispose?: () => unknown,
): Trial {
  const items = range(size).map(itemOf);
  return {
    run: () => setAll(items),
    check: () =>
      demand(
        items.every(({ id }) => (read(id) as Item).id === id),
        'every item was set',
      ),
    dispose,
  };
}

export const set: Case = {
  title: 'Set {n} new keys',
  size: 10_000,
  grows: 'work',
  yardstick: 'Map',
  sides: {
    [OURS](size) {
      const [client, urls] = [ourClient(0), urlsOf(size)];
      const setAll = (items: Item[]): void => items.forEach((item, id) => client.set(urls[id]!, item));
      return setting(size, setAll, (id) => client.peek(urls[id]!), client.dispose);
    },
    'TanStack Query'(size) {
      const [client, keys] = [tanStackClient(0), keysOf(size)];
      const setAll = (items: Item[]): void =>
        items.forEach((item, id) => client.setQueryData(keys[id]!, item));
      return setting(
        size,
        setAll,
        (id) => client.getQueryData(keys[id]!),
        () => client.clear(),
      );
    },
    SWR(size) {
      const urls = urlsOf(size);
      const setAll = (items: Item[]): unknown =>
        Promise.all(items.map((item, id) => mutate(urls[id]!, item, false)));
      return setting(size, setAll, (id) => swrCache.get(urls[id]!)!.data, emptySwr);
    },
    'RTK Query'(size) {
      const { api, store, fill, dispose } = rtkStore(0);
      return setting(size, fill, (id) => api.endpoints.item.select(id)(store.getState()).data, dispose);
    },
    Map(size) {
      const [map, urls] = [new Map<string, Item>(), urlsOf(size)];
      return setting(
        size,
        (items) => items.forEach((item, id) => map.set(urls[id]!, item)),
        (id) => map.get(urls[id]!),
      );
    },
  },
};

/** All subscribe, and then all leave. `watch` gives the id that it saw and its unsubscribe. */
function watching(size: number, watch: (id: number) => [number, () => void], dispose: () => unknown): Trial {
  let watchers: ReturnType<typeof watch>[] = [];
  return {
    run() {
      watchers = range(size).map(watch);
      for (const [, unsubscribe] of watchers) unsubscribe();
    },
    check: () =>
      demand(
        watchers.length === size && watchers.every(([seen], id) => seen === id),
        'every watcher saw its item',
      ),
    dispose,
  };
}

export const watch: Case = {
  title: 'Watch, subscribe and unsubscribe {n} cached keys',
  size: 10_000,
  grows: 'work',
  yardstick: 'TanStack Query',
  sides: {
    [OURS](size) {
      const [client, urls] = [ourClient(size, { fetcher: neverFetch }), urlsOf(size)];
      const watchOne = (id: number): [number, () => void] => {
        let seen = NaN;
        const unsubscribe = client.watch<Item>(urls[id]!).subscribe(({ data }) => (seen = data!.id));
        return [seen, unsubscribe];
      };
      return watching(size, watchOne, client.dispose);
    },
    'TanStack Query'(size) {
      const [client, keys] = [tanStackClient(size), keysOf(size)];
      const watchOne = (id: number): [number, () => void] => {
        const observer = new QueryObserver(client, {
          queryKey: keys[id]!,
          queryFn: neverFetch,
          staleTime: FRESH_FOR,
        });
        const unsubscribe = observer.subscribe(() => {});
        return [observer.getCurrentResult().data!.id, unsubscribe];
      };
      return watching(size, watchOne, () => client.clear());
    },
  },
};
