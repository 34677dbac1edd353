// A person is renamed, who is embedded in the rows of three lists and has a page of their own.
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { createClient } from '@x/core';
import { restApi } from '@x/core/rest';
import ky from 'ky';
import { demand, nextTask, OURS, range, type Case, type Side } from '../measure';
import { FRESH_FOR } from './filled';
import { BASE_URL, bytesOf, replyOf, Ticket, ticketOf, Tickets, type Bytes } from './rows-app';

type User = Ticket['assignee'];
type Data = Ticket[] | User;

const USER = '/users/7';
const URLS = ['/tickets', '/tickets?status=open', `${USER}/tickets`, USER];
const NEW_NAME = 'Renamed';

const schemaOf = (url: string): typeof Tickets | typeof Ticket.shape.assignee =>
  url === USER ? Ticket.shape.assignee : Tickets;

/** Each URL's reply, made before the clock starts. */
function repliesOf(size: number, name: string): Map<string, Bytes> {
  const user = { id: 7, name };
  const all = range(size).map((id) => ({ ...ticketOf(id), ...(id % 50 === 7 && { assignee: user }) }));
  const open = all.filter(({ status }) => status === 'open');
  const data = [all, open, all.filter(({ assignee }) => assignee === user), user];
  return new Map(URLS.map((url, index) => [url, bytesOf(data[index])]));
}

interface App {
  rename(): Promise<unknown>;
  dispose(): void;
}

/** Watches every URL, and calls `show` with each change of its data. */
type Open = (fetch: typeof globalThis.fetch, show: (url: string, data: Data | undefined) => void) => App;

const ours: Open = (fetch, show) => {
  const format = restApi({ '/tickets/{id}': ['/users/{id}/tickets'], '/users/{id}': ['assignee'] });
  const client = createClient({ baseUrl: BASE_URL, fetch, format, ttl: FRESH_FOR });
  for (const url of URLS) client.watch<Data>(schemaOf(url), url).subscribe(({ data }) => show(url, data));
  return {
    rename: () => client.patch(USER, { name: NEW_NAME }, { awaitRefetch: true }),
    dispose: client.dispose,
  };
};

const tanStack: Open = (fetch, show) => {
  const client = new QueryClient();
  const api = ky.create({ prefixUrl: BASE_URL, fetch, retry: 0 });
  const leaves = URLS.map((url) =>
    new QueryObserver<Data>(client, {
      queryKey: [url === USER ? 'user' : 'tickets', url],
      queryFn: async ({ signal }) => schemaOf(url).parse(await api(url.slice(1), { signal }).json()),
      staleTime: FRESH_FOR,
    }).subscribe(({ data }) => show(url, data)),
  );
  return {
    async rename() {
      const user = await api.patch(USER.slice(1), { json: { name: NEW_NAME } }).json();
      client.setQueryData(['user', USER], schemaOf(USER).parse(user));
      await client.invalidateQueries({ queryKey: ['tickets'] });
    },
    dispose() {
      for (const leave of leaves) leave();
      client.clear();
    },
  };
};

const nameIn = (data: Data | undefined): string | undefined =>
  (Array.isArray(data) ? data.find(({ assignee }) => assignee.id === 7)?.assignee : data)?.name;

function sideOf(open: Open, countsRequests: boolean): Side {
  return async (size) => {
    const renamed = repliesOf(size, NEW_NAME);
    let replies = repliesOf(size, 'User 7');
    let requests = 0;
    let allRight = (): void => {};
    const names = new Map<string, string | undefined>();
    const showsAll = (name: string): boolean => URLS.every((url) => names.get(url) === name);
    const app = open(
      async (request) => {
        const { method, url } = request as Request;
        if (method === 'PATCH') replies = renamed;
        requests++;
        return replyOf(replies.get(url.slice(BASE_URL.length))!);
      },
      (url, data) => {
        names.set(url, nameIn(data));
        if (showsAll(NEW_NAME)) allRight();
      },
    );
    while (!showsAll('User 7')) await nextTask();
    requests = 0;
    let renaming: Promise<unknown>;
    return {
      run: () => new Promise<void>((resolve) => ((allRight = resolve), (renaming = app.rename()))),
      async check() {
        await renaming;
        demand(showsAll(NEW_NAME), 'every view shows the new name');
      },
      figure: countsRequests ? () => requests : undefined,
      dispose: app.dispose,
    };
  };
}

export const edit: Case = {
  title: 'Rename a person who is in three lists of up to {n} rows, until every view is right',
  size: 2000,
  grows: 'work',
  isHeadline: true,
  alsoInChromium: true,
  sides: { [OURS]: sideOf(ours, false), 'TanStack Query': sideOf(tanStack, false) },
};

export const editRequests: Case = {
  ...edit,
  title: 'The requests for that edit, its refetches included',
  grows: 'no',
  unit: 'requests',
  rounds: 1,
  sides: { [OURS]: sideOf(ours, true), 'TanStack Query': sideOf(tanStack, true) },
};
