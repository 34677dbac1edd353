import { demand, OURS, range, type Case, type Trial } from '../measure';
import { itemOf, keysOf, ourClient, tanStackClient, urlsOf, type Item } from './filled';

function getting(size: number, get: (id: number) => Promise<Item>, dispose?: () => unknown): Trial {
  let items: Item[] = [];
  return {
    run: async () => (items = await Promise.all(range(size).map(get))),
    check: () =>
      demand(items.length === size && items.every((item, id) => item.id === id), 'every item arrived'),
    dispose,
  };
}

const instantly = async (url: string): Promise<Item> => itemOf(Number(url.slice('/items/'.length)));

export const get: Case = {
  title: 'Get {n} keys at once from an instant fetcher',
  size: 10_000,
  grows: 'work',
  yardstick: 'TanStack Query',
  sides: {
    [OURS](size) {
      const [client, urls] = [ourClient(0, { fetcher: ({ url }) => instantly(url) }), urlsOf(size)];
      return getting(size, (id) => client.get(urls[id]!), client.dispose);
    },
    'TanStack Query'(size) {
      const [client, keys] = [tanStackClient(0), keysOf(size)];
      const queryFn = ({ queryKey }: { queryKey: string[] }): Promise<Item> => instantly(queryKey[0]!);
      return getting(
        size,
        (id) => client.fetchQuery({ queryKey: keys[id]!, queryFn }),
        () => client.clear(),
      );
    },
  },
};

const INVALIDATIONS = 20;

function invalidating(
  invalidate: (id: number) => Promise<void>,
  countStale: () => number,
  dispose: () => unknown,
): Trial {
  return {
    async run() {
      for (let id = 0; id < INVALIDATIONS; id++) await invalidate(id);
    },
    check: () => demand(countStale() === INVALIDATIONS, 'just those keys went stale'),
    dispose,
  };
}

export const invalidate: Case = {
  title: `Invalidate one key among {n}, ${INVALIDATIONS} times`,
  size: 20_000,
  grows: 'cache',
  rounds: 7,
  sides: {
    [OURS](size) {
      const client = ourClient(size);
      const countStale = (): number => client.inspect().filter(({ stale }) => stale).length;
      return invalidating((id) => client.invalidate(`/items/${id}`), countStale, client.dispose);
    },
    'TanStack Query'(size) {
      const client = tanStackClient(size);
      const countStale = (): number =>
        client
          .getQueryCache()
          .getAll()
          .filter(({ state }) => state.isInvalidated).length;
      return invalidating(
        (id) => client.invalidateQueries({ queryKey: [`/items/${id}`] }),
        countStale,
        () => client.clear(),
      );
    },
  },
};

/** The first reply is in the cache before the clock starts. */
async function refetching(
  size: number,
  load: (reply: () => Promise<Item[]>) => Promise<Item[]>,
  dispose: () => unknown,
): Promise<Trial> {
  const rowsOf = (): Item[] =>
    range(size).map((id) => ({ ...itemOf(id), tags: ['a', 'b'], owner: itemOf(id % 50) }));
  const [first, second] = [rowsOf(), rowsOf()].map((rows) => JSON.stringify(rows));
  const before = await load(async () => JSON.parse(first!));
  const changed = second!.replace('Item 0', 'Changed');
  let after: Item[] = [];
  return {
    run: async () => (after = await load(async () => JSON.parse(changed))),
    check: () =>
      demand(
        after.length === size && after.every((row, id) => (row === before[id]) === id > 0),
        'just the changed row is new',
      ),
    dispose,
  };
}

export const refetch: Case = {
  title: 'Parse a refetch of {n} rows with one changed, and keep the identity of the rest',
  size: 5000,
  grows: 'work',
  sides: {
    [OURS](size) {
      const client = ourClient(0);
      return refetching(
        size,
        (fetcher) => client.get('/items', { fetcher, forceCallApi: true }),
        client.dispose,
      );
    },
    'TanStack Query'(size) {
      const client = tanStackClient(0);
      const queryKey = ['/items'];
      const load = (queryFn: () => Promise<Item[]>): Promise<Item[]> =>
        client.fetchQuery({ queryKey, queryFn }).then(() => client.getQueryData(queryKey)!);
      return refetching(size, load, () => client.clear());
    },
  },
};
