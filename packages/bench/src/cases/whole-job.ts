// From the bytes of a reply to validated rows in each reader's hands.
import { InfiniteQueryObserver, QueryClient } from '@tanstack/react-query';
import { createClient, watchPages, type Builder } from '@x/core';
import ky from 'ky';
import { demand, OURS, range, type Case, type Trial } from '../measure';
import {
  BASE_URL,
  bytesOf,
  ourApp,
  replyOf,
  tanStackApp,
  ticketOf,
  Tickets,
  ticketsModel,
  type RowsApp,
  type Ticket,
} from './rows-app';

const READERS = 20;
const WHOLE_JOB = { size: 2000, grows: 'work', rounds: 61, isHeadline: true, alsoInChromium: true } as const;

/** An app, and the way to change what its server answers. */
type Job = (app: RowsApp, serve: (rows: Ticket[]) => void, rows: Ticket[]) => Trial | Promise<Trial>;

function sidesOf(job: Job, builder: Builder<Ticket[]> = Tickets, parse = Tickets.parse): Case['sides'] {
  const sideOf = (create: (fetch: () => Promise<Response>) => RowsApp) => (size: number) => {
    const rows = range(size).map(ticketOf);
    let bytes = bytesOf(rows);
    const app = create(async () => replyOf(bytes));
    return job(app, (next) => (bytes = bytesOf(next)), rows);
  };
  return {
    [OURS]: sideOf((fetch) => ourApp(fetch, builder)),
    'TanStack Query': sideOf((fetch) => tanStackApp(fetch, parse)),
  };
}

export const firstLoad: Case = {
  ...WHOLE_JOB,
  title: 'Load {n} rows for the first time',
  sides: sidesOf(({ addReader, load, dispose }, _serve, rows) => {
    let read: () => Ticket[] | undefined;
    return {
      run: () => ((read = addReader()), load()),
      check: () => demand(JSON.stringify(read()) === JSON.stringify(rows), 'the reader shows the rows'),
      dispose,
    };
  }),
};

/** The readers show the first reply before the clock starts. */
function refetching(readerCount: number, hasChange = true): Job {
  return async ({ addReader, load, dispose }, serve, rows) => {
    const readers = range(readerCount).map(addReader);
    await load();
    const before = readers[0]!()!;
    const changedId = hasChange ? rows.length / 2 : -1;
    serve(rows.map((row) => (row.id === changedId ? { ...row, title: 'Changed' } : row)));
    const isRight = (row: Ticket, id: number): boolean =>
      id === changedId ? row.title === 'Changed' : row === before[id];
    return {
      run: load,
      check: () =>
        demand(
          readers.every((read) => read()!.length === rows.length && read()!.every(isRight)),
          'just the changed row is new, for every reader',
        ),
      dispose,
    };
  };
}

export const refetchSchema: Case = {
  ...WHOLE_JOB,
  title: 'Refetch {n} rows with one changed',
  sides: sidesOf(refetching(1)),
};

export const refetchModel: Case = {
  ...WHOLE_JOB,
  title: 'The same with `buildArrayModel`',
  sides: sidesOf(refetching(1), ticketsModel),
};

export const refetchReaders: Case = {
  ...WHOLE_JOB,
  title: `The same with a bare schema and ${READERS} readers`,
  sides: sidesOf(refetching(READERS)),
};

const Transformed = Tickets.transform((rows) => rows);

export const refetchWhole: Case = {
  ...WHOLE_JOB,
  title: 'The same with a schema that has to see all rows at once',
  sides: sidesOf(refetching(1), Transformed, Transformed.parse),
};

export const poll: Case = {
  ...WHOLE_JOB,
  title: 'Poll {n} unchanged rows, with no ETag',
  sides: sidesOf(refetching(1, false)),
};

export const newReaders: Case = {
  ...WHOLE_JOB,
  title: `Add ${READERS} readers to {n} cached rows`,
  grows: 'cache',
  sides: sidesOf(async ({ addReader, load, dispose }, _serve, rows) => {
    addReader();
    await load();
    let readers: (() => Ticket[] | undefined)[] = [];
    return {
      run: () => (readers = range(READERS).map(addReader)),
      check: () =>
        demand(
          readers.length === READERS && readers.every((read) => read()?.length === rows.length),
          'every reader shows the rows',
        ),
      dispose,
    };
  }),
};

const ROWS = 20;

/** `open` subscribes, and gives the steps that load the first page and each later one. */
function paging(
  open: (
    fetch: (request: RequestInfo | URL) => Promise<Response>,
    show: (rows: Ticket[]) => void,
  ) => { first(): Promise<unknown>; more(): Promise<unknown>; dispose(): void },
): (size: number) => Trial {
  return (size) => {
    const pages = range(size).map((page) => bytesOf(range(ROWS).map((row) => ticketOf(page * ROWS + row))));
    let shown: Ticket[] = [];
    const { first, more, dispose } = open(
      async (request) => replyOf(pages[Number((request as Request).url.split('=')[1])]!),
      (rows) => (shown = rows),
    );
    return {
      async run() {
        await first();
        for (let page = 1; page < size; page++) await more();
      },
      check: () =>
        demand(
          shown.length === size * ROWS && shown.every(({ id }, index) => id === index),
          'every row is there, in order',
        ),
      dispose,
    };
  };
}

const pageAfter = (rows: Ticket[]): number => rows[0]!.id / ROWS + 1;

export const pages: Case = {
  ...WHOLE_JOB,
  title: `Load {n} pages of ${ROWS} rows`,
  size: 100,
  rounds: 25,
  sides: {
    [OURS]: paging((fetch, show) => {
      const client = createClient({ baseUrl: BASE_URL, fetch });
      const list = watchPages(client, Tickets, '/tickets?page=0', {
        next: ({ data }) => ({ params: { page: pageAfter(data) } }),
      });
      return {
        first: () => (list.subscribe(({ data = [] }) => show(data)), list.refresh()),
        more: list.loadMore,
        dispose: client.dispose,
      };
    }),
    'TanStack Query': paging((fetch, show) => {
      const client = new QueryClient();
      const api = ky.create({ prefixUrl: BASE_URL, fetch, retry: 0 });
      const list = new InfiniteQueryObserver(client, {
        queryKey: ['/tickets'],
        queryFn: async ({ pageParam, signal }) =>
          Tickets.parse(await api(`tickets?page=${pageParam}`, { signal }).json()),
        initialPageParam: 0,
        getNextPageParam: pageAfter,
      });
      let leave = (): void => {};
      // Several times faster than `flat`.
      const join = ({ data }: { data?: { pages: Ticket[][] } }): void =>
        show(([] as Ticket[]).concat(...data!.pages));
      return {
        first: () => ((leave = list.subscribe(() => {})), list.refetch().then(join)),
        more: () => list.fetchNextPage().then(join),
        dispose: () => (leave(), client.clear()),
      };
    }),
  },
};
