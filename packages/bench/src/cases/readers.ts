import { QueryObserver } from '@tanstack/react-query';
import { z } from 'zod';
import { demand, OURS, range, type Case, type Side } from '../measure';
import { FRESH_FOR, itemOf, ourClient, tanStackClient } from './filled';

const READERS = 20;
const Rows = z.array(z.object({ id: z.number(), name: z.string(), tags: z.array(z.string()) }));
type Rows = z.output<typeof Rows>;

interface Library {
  load(): Promise<unknown>;
  /** Subscribes, and gives the way to read what the reader shows. */
  addReader(): () => Rows | undefined;
  dispose(): void;
}

function ours(reply: () => unknown): Library {
  const client = ourClient(0, { fetcher: async () => reply() });
  return {
    load: () => client.prefetch('/items', { forceCallApi: true }),
    addReader() {
      const watcher = client.watch(Rows, '/items');
      watcher.subscribe(() => {});
      return () => watcher.getSnapshot().data;
    },
    dispose: client.dispose,
  };
}

function tanStack(reply: () => unknown): Library {
  const client = tanStackClient(0);
  const query = { queryKey: ['/items'], queryFn: async () => Rows.parse(reply()) };
  const leaves: (() => void)[] = [];
  return {
    load: () => client.fetchQuery(query),
    addReader() {
      const observer = new QueryObserver(client, { ...query, staleTime: FRESH_FOR });
      leaves.push(observer.subscribe(() => {}));
      return () => observer.getCurrentResult().data;
    },
    dispose() {
      for (const leave of leaves) leave();
      client.clear();
    },
  };
}

/** One reader shows the first reply before the clock starts. */
function sideOf(create: typeof ours, isRefetch: boolean): Side {
  return async (size) => {
    let text = JSON.stringify(range(size).map((id) => ({ ...itemOf(id), tags: ['a', 'b'] })));
    const { load, addReader, dispose } = create(() => JSON.parse(text));
    await load();
    let readers = range(isRefetch ? READERS : 1).map(addReader);
    text = text.replace('Item 0', 'Changed');
    return {
      run: () => (isRefetch ? load() : (readers = range(READERS).map(addReader))),
      check: () =>
        demand(
          readers.length === READERS &&
            readers.every(
              (read) => read()?.length === size && read()![0]!.name === (isRefetch ? 'Changed' : 'Item 0'),
            ),
          'every reader shows the rows',
        ),
      dispose,
    };
  };
}

export const sharedRefetch: Case = {
  title: `Refetch {n} rows with one changed, through a zod schema, for ${READERS} readers`,
  size: 2000,
  grows: 'work',
  sides: { [OURS]: sideOf(ours, true), 'TanStack Query': sideOf(tanStack, true) },
};

export const newReaders: Case = {
  title: `Add ${READERS} readers with a zod schema to {n} rows that are shown`,
  size: 2000,
  grows: 'cache',
  sides: { [OURS]: sideOf(ours, false), 'TanStack Query': sideOf(tanStack, false) },
};

export const leave: Case = {
  title: 'Subscribe {n} listeners to one watcher, and unsubscribe them',
  size: 10_000,
  grows: 'work',
  sides: {
    [OURS](size) {
      const client = ourClient(1);
      const watcher = client.watch('/items/0');
      let calls = 0;
      return {
        run() {
          for (const unsubscribe of range(size).map(() => watcher.subscribe(() => calls++))) unsubscribe();
        },
        check: () => demand(calls === size && !client.inspect()[0]!.watchers, 'each listener came and left'),
        dispose: client.dispose,
      };
    },
  },
};
