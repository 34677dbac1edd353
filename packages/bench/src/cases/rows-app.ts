// What the cases of the whole job share: rows as an API sends them, and each library set up as an app has it.
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { buildArrayModel, createClient, type Builder } from '@x/core';
import ky from 'ky';
import { z } from 'zod';
import { FRESH_FOR } from './filled';

export const Ticket = z.object({
  id: z.number(),
  title: z.string(),
  status: z.enum(['open', 'closed']),
  votes: z.number(),
  createdAt: z.string(),
  tags: z.array(z.string()),
  assignee: z.object({ id: z.number(), name: z.string() }),
});
export type Ticket = z.output<typeof Ticket>;

export const Tickets = z.array(Ticket);
export const ticketsModel = buildArrayModel(Ticket);

export const ticketOf = (id: number): Ticket => ({
  id,
  title: `Ticket ${id}: the export stops half way`,
  status: id % 3 ? 'open' : 'closed',
  votes: id % 17,
  createdAt: new Date(1.7e12 + id * 1e6).toISOString(),
  tags: ['export', id % 2 ? 'urgent' : 'later'],
  assignee: { id: id % 50, name: `User ${id % 50}` },
});

/** No request leaves the process: each side is given a `fetch`. */
export const BASE_URL = 'https://api.test';

export type Bytes = Uint8Array<ArrayBuffer>;

export const bytesOf = (data: unknown): Bytes => new TextEncoder().encode(JSON.stringify(data));

export const replyOf = (bytes: Bytes): Response =>
  new Response(bytes, { headers: { 'content-type': 'application/json' } });

export interface RowsApp {
  /** Subscribes, and gives the way to read what the reader was last told. */
  addReader(): () => Ticket[] | undefined;
  /** Asks the server, or joins the request under way. */
  load(): Promise<unknown>;
  dispose(): void;
}

export function ourApp(fetch: () => Promise<Response>, builder: Builder<Ticket[]>): RowsApp {
  const client = createClient({ baseUrl: BASE_URL, fetch, ttl: FRESH_FOR });
  return {
    addReader() {
      const watcher = client.watch(builder, '/tickets');
      let rows = watcher.getSnapshot().data;
      watcher.subscribe(({ data }) => (rows = data));
      return () => rows;
    },
    load: () => client.prefetch('/tickets', { forceCallApi: true }),
    dispose: client.dispose,
  };
}

export function tanStackApp(fetch: () => Promise<Response>, parse: (json: unknown) => Ticket[]): RowsApp {
  const client = new QueryClient();
  const api = ky.create({ prefixUrl: BASE_URL, fetch, retry: 0 });
  const query = {
    queryKey: ['/tickets'],
    queryFn: async ({ signal }: { signal: AbortSignal }) => parse(await api('tickets', { signal }).json()),
  };
  const leaves: (() => void)[] = [];
  return {
    addReader() {
      const observer = new QueryObserver(client, { ...query, staleTime: FRESH_FOR });
      let rows = observer.getCurrentResult().data;
      leaves.push(observer.subscribe(({ data }) => (rows = data)));
      return () => rows;
    },
    load: () => client.fetchQuery(query),
    dispose() {
      for (const leave of leaves) leave();
      client.clear();
    },
  };
}
