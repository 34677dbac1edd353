import { createQueryNormalizer } from '@normy/react-query';
import { QueryClient } from '@tanstack/react-query';
import { createClient } from '@x/core';
import { collection, push, restApi } from '@x/core/rest';
import { demand, OURS, range, type Case, type Side } from '../measure';

interface Ticket {
  id: string;
  title: string;
  assignee: { id: string; name: string };
}

const NORMY = 'TanStack Query + normy';
const format = restApi({ '/tickets/{id}': [], '/users/{id}': ['assignee'] });

/** normy needs ids that are unique across types, and by default strings. */
const ticketOf = (id: number, user = id): object => ({
  id: `t${id}`,
  title: `Ticket ${id}`,
  body: `The text of ticket ${id}. `.repeat(3),
  votes: id,
  isOpen: id % 2 === 0,
  createdAt: '2026-01-01T00:00:00Z',
  assignee: { id: `u${user}`, name: `User ${user}`, email: `user${user}@example.com` },
});

function normyClient(): { client: QueryClient; normalizer: ReturnType<typeof createQueryNormalizer> } {
  const client = new QueryClient();
  const normalizer = createQueryNormalizer(client);
  normalizer.subscribe();
  return { client, normalizer };
}

interface Reading {
  nameOf(id: string): unknown;
  dispose?(): void;
}

/** Half are tickets, each with an assignee of its own. */
function reading(read: (text: string) => Promise<Reading>): Side {
  return (size) => {
    const text = JSON.stringify(range(size / 2).map((id) => ticketOf(id)));
    const last = size / 2 - 1;
    let result: Reading;
    return {
      run: async () => (result = await read(text)),
      check: () => demand(result.nameOf(`u${last}`) === `User ${last}`, 'the last assignee is known'),
      dispose: () => result.dispose?.(),
    };
  };
}

export const restIntake: Case = {
  title: 'Parse {n} plain REST resources through the normalized cache',
  size: 10_000,
  grows: 'work',
  yardstick: 'JSON.parse',
  sides: {
    [OURS]: reading(async (text) => {
      const client = createClient({ format, fetcher: async () => JSON.parse(text) });
      await client.get('/tickets');
      const users = collection<Ticket['assignee']>(client, '/users');
      return { nameOf: (id) => users.peek(id)?.name, dispose: client.dispose };
    }),
    [NORMY]: reading(async (text) => {
      const { client, normalizer } = normyClient();
      await client.fetchQuery({ queryKey: ['/tickets'], queryFn: async () => JSON.parse(text) });
      return {
        nameOf: (id) => normalizer.getObjectById<Ticket['assignee']>(id)?.name,
        dispose: () => client.clear(),
      };
    }),
    'JSON.parse': reading(async (text) => {
      const tickets = JSON.parse(text) as Ticket[];
      return { nameOf: () => tickets.at(-1)!.assignee.name };
    }),
  },
};

const PAGE = 10;
const RENAMES = 100;

/** Lists of ten tickets. The first ticket of the first three has the user who is renamed. */
const listsOf = (size: number): [url: string, tickets: object[]][] =>
  range(size / PAGE).map((page) => [
    `/tickets?page=${page}`,
    range(PAGE).map((row) => ticketOf(page * PAGE + row, page < 3 && !row ? 0 : page * PAGE + row)),
  ]);

function renaming(rename: (name: string) => void, read: (url: string) => unknown): ReturnType<Side> {
  const nameIn = (page: number): unknown => (read(`/tickets?page=${page}`) as Ticket[])[0]!.assignee.name;
  let shown: unknown[] = [];
  return {
    run() {
      for (const turn of range(RENAMES)) {
        rename(`Name ${turn}`);
        shown = [0, 1].map(nameIn);
      }
    },
    check: () =>
      demand(shown.every((name) => name === `Name ${RENAMES - 1}`) && shown.length, 'the copies changed'),
  };
}

export const restChange: Case = {
  title: `Rename a user in three lists ${RENAMES} times, among {n} plain REST tickets`,
  size: 1000,
  grows: 'cache',
  rounds: 9,
  sides: {
    [OURS](size) {
      const client = createClient({ format });
      for (const [url, tickets] of listsOf(size)) client.set(url, tickets);
      return renaming((name) => push(client, '/users/u0', { name }), client.peek);
    },
    [NORMY](size) {
      const { client, normalizer } = normyClient();
      for (const [url, tickets] of listsOf(size)) client.setQueryData([url], tickets);
      return renaming(
        (name) => normalizer.setNormalizedData({ id: 'u0', name }),
        (url) => client.getQueryData([url]),
      );
    },
  },
};
