import { InfiniteQueryObserver } from '@tanstack/react-query';
import { watchPages } from '@x/core';
import { z } from 'zod';
import { demand, OURS, range, type Case, type Side } from '../measure';
import { itemOf, ourClient, tanStackClient, type Item } from './filled';
import { heapUsed } from './memory';

const ROWS = 20;
const pageOf = async (page: number): Promise<Item[]> => range(ROWS).map((row) => itemOf(page * ROWS + row));

export const addPage: Case = {
  title: `Add page {n} to a list, at ${ROWS} rows a page`,
  size: 100,
  grows: 'work',
  sides: {
    async [OURS](size) {
      const client = ourClient(0, { fetcher: ({ url }) => pageOf(Number(url.split('=')[1])) });
      let builds = 0;
      const list = watchPages(client, (rows: Item[]) => (builds++, rows), '/items?page=0', {
        next: ({ data }) => ({ params: { page: data[0]!.id / ROWS + 1 } }),
      });
      list.subscribe(() => {});
      await list.refresh();
      for (let page = 2; page < size; page++) await list.loadMore();
      builds = 0;
      return {
        run: list.loadMore,
        check: () =>
          demand(list.getSnapshot().data!.length === size * ROWS && builds === 1, 'just that page was built'),
        dispose: client.dispose,
      };
    },
    async 'TanStack Query'(size) {
      const client = tanStackClient(0);
      const list = new InfiniteQueryObserver(client, {
        queryKey: ['/items'],
        queryFn: ({ pageParam }) => pageOf(pageParam),
        initialPageParam: 0,
        getNextPageParam: (_rows, _pages, page) => page + 1,
      });
      const unsubscribe = list.subscribe(() => {});
      await list.refetch();
      for (let page = 2; page < size; page++) await list.fetchNextPage();
      let rows: Item[] = [];
      return {
        run: async () => (rows = (await list.fetchNextPage()).data!.pages.flat()),
        check: () => demand(rows.length === size * ROWS, 'every row is there'),
        dispose: () => (unsubscribe(), client.clear()),
      };
    },
  },
};

const numberOf = (rows: Item[]): number => rows[0]!.id / ROWS;

const Rows = z.array(z.object({ id: z.number(), name: z.string() }));

interface ListOptions {
  hasPrev?: boolean;
  maxPages?: number;
  schema?: typeof Rows;
}

/** A list whose subscriber reads its rows at each change, as a page does. */
function ourList(options: ListOptions) {
  const client = ourClient(0, { fetcher: ({ url }) => pageOf(Number(url.split('=')[1])) });
  const list = watchPages<Item[]>(client, options.schema, '/items?page=0', {
    next: ({ data }) => ({ params: { page: numberOf(data) + 1 } }),
    prev: ({ data }) => options.hasPrev && { params: { page: numberOf(data) - 1 } },
    maxPages: options.maxPages,
  });
  const shown = { rows: [] as Item[] };
  function start(): Promise<void> {
    list.subscribe(({ data = [] }) => (shown.rows = data));
    return list.refresh();
  }
  return { client, list, shown, start };
}

function loadingSides(isEarlier: boolean, schema?: typeof Rows): Record<string, Side> {
  const isWhole = (rows: Item[], size: number): boolean =>
    rows.length === size * ROWS && rows.every(({ id }, index) => id === rows[0]!.id + index);
  return {
    [OURS](size) {
      const { client, list, shown, start } = ourList({ hasPrev: isEarlier, schema });
      return {
        async run() {
          await start();
          for (let page = 1; page < size; page++) await (isEarlier ? list.loadEarlier() : list.loadMore());
        },
        check: () => demand(isWhole(shown.rows, size), 'every row is there, in order'),
        dispose: client.dispose,
      };
    },
    'TanStack Query'(size) {
      const client = tanStackClient(0);
      const list = new InfiniteQueryObserver(client, {
        queryKey: ['/items'],
        queryFn: async ({ pageParam }) =>
          schema ? schema.parse(await pageOf(pageParam)) : pageOf(pageParam),
        initialPageParam: 0,
        getNextPageParam: (rows) => numberOf(rows) + 1,
        getPreviousPageParam: (rows) => (isEarlier ? numberOf(rows) - 1 : undefined),
      });
      let rows: Item[] = [];
      let unsubscribe = (): void => {};
      return {
        async run() {
          unsubscribe = list.subscribe(() => {});
          await list.refetch();
          for (let page = 1; page < size; page++) {
            const { data } = await (isEarlier ? list.fetchPreviousPage() : list.fetchNextPage());
            // Several times faster than `flat`.
            rows = ([] as Item[]).concat(...data!.pages);
          }
        },
        check: () => demand(isWhole(rows, size), 'every row is there, in order'),
        dispose: () => (unsubscribe(), client.clear()),
      };
    },
  };
}

export const loadPages: Case = {
  title: `Load {n} pages of ${ROWS} rows through a zod schema, one after another`,
  size: 100,
  grows: 'work',
  sides: loadingSides(false, Rows),
};

export const loadEarlierPages: Case = {
  title: `Load {n} pages of ${ROWS} rows, towards the start`,
  size: 100,
  grows: 'work',
  sides: loadingSides(true),
};

function scrolling(hasPrev: boolean): Side {
  return (size) => {
    const { client, list, shown, start } = ourList({ hasPrev, maxPages: 5 });
    let page = 1;
    let growth = 0;
    async function scrollTo(end: number): Promise<number> {
      for (; page < end; page++) await list.loadMore();
      return heapUsed();
    }
    return {
      async run() {
        await start();
        const early = await scrollTo(size / 10);
        growth = (await scrollTo(size)) - early;
      },
      check: () =>
        demand(
          shown.rows.length === 5 * ROWS && shown.rows.at(-1)!.id === size * ROWS - 1,
          'the last pages show',
        ),
      figure: () => growth / 1000,
      dispose: client.dispose,
    };
  };
}

export const scroll: Case = {
  title: 'Heap growth over the last nine tenths of {n} pages, with `maxPages: 5`',
  size: 10_000,
  grows: 'no',
  unit: 'kB',
  rounds: 3,
  sides: { [OURS]: scrolling(true), 'with no `prev`': scrolling(false) },
};
