import { createClient } from '@x/core';
import { collectGarbage, demand, OURS, range, type Case, type Trial } from '../measure';
import { itemOf, ourClient, tanStackClient, type Item } from './filled';

export async function heapUsed(): Promise<number> {
  await collectGarbage();
  await collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** The data is made beforehand, so it does not count. The keys do. */
function weighing(
  size: number,
  add: (url: string, item: Item) => unknown,
  count: () => number,
  dispose: () => unknown,
): Trial {
  const items = range(size).map(itemOf);
  let bytes = 0;
  return {
    async run() {
      const before = await heapUsed();
      for (const item of items) await add(`/items/${item.id}`, item);
      bytes = (await heapUsed()) - before;
    },
    check: () => demand(count() === items.length, 'every entry is cached'),
    figure: () => bytes / size,
    dispose,
  };
}

export const heap: Case = {
  title: 'Heap for each of {n} fetched entries, beyond its data',
  size: 10_000,
  grows: 'cache',
  unit: 'B',
  rounds: 5,
  sides: {
    [OURS](size) {
      const client = ourClient(0);
      return weighing(
        size,
        (url, item) => client.get(url, { fetcher: async () => item }),
        () => client.inspect().length,
        client.dispose,
      );
    },
    'TanStack Query'(size) {
      const client = tanStackClient(0);
      let next: Item;
      // It keeps each query's function, so one serves for all.
      const queryFn = async (): Promise<Item> => next;
      const add = (url: string, item: Item): unknown => (
        (next = item),
        client.fetchQuery({ queryKey: [url], queryFn })
      );
      return weighing(
        size,
        add,
        () => client.getQueryCache().getAll().length,
        () => client.clear(),
      );
    },
  },
};

export const churn: Case = {
  title: 'Heap growth over the last nine tenths of {n} different URLs',
  size: 1_000_000,
  grows: 'no',
  unit: 'kB',
  rounds: 3,
  sides: {
    [OURS](size) {
      let requests = 0;
      let growth = 0;
      const client = createClient({ fetcher: async () => itemOf(requests++) });
      const getUpTo = async (end: number): Promise<number> => {
        while (requests < end) await client.get(`/users/${requests}/items?page=1`);
        return heapUsed();
      };
      return {
        async run() {
          const early = await getUpTo(size / 10);
          growth = (await getUpTo(size)) - early;
        },
        check: () =>
          demand(requests === size && client.inspect().length === Math.min(size, 10_000), 'maxEntries holds'),
        figure: () => growth / 1000,
        dispose: client.dispose,
      };
    },
  },
};
