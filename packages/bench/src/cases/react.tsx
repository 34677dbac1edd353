import { QueryClientProvider, useQuery } from '@tanstack/react-query';
import { createClient } from '@x/core';
import { jsonApi, push as pushDocument } from '@x/core/jsonapi';
import { DataProvider, useData } from '@x/react';
import type { ComponentType, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import useSWR, { SWRConfig } from 'swr';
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

type Row = ComponentType<{ id: number }>;

const rowsOf = (size: number, Row: Row): ReactNode => range(size).map((id) => <Row key={id} id={id} />);

/** `flushSync` also runs the effects, so subscribing and leaving are part of the time. */
function mounting(size: number, tree: ReactNode, dispose?: () => unknown): Trial {
  const container = document.createElement('div');
  const root = createRoot(container);
  let text: string | null = null;
  const show = (): void => flushSync(() => root.render(<div>{tree}</div>));
  return {
    stay: show,
    run() {
      show();
      text = container.textContent;
      flushSync(() => root.unmount());
    },
    check: () =>
      demand(
        text ===
          range(size)
            .map((id) => itemOf(id).name)
            .join(''),
        'every component showed its item',
      ),
    dispose,
  };
}

export const mount: Case = {
  title: 'Mount and unmount {n} components on cached data',
  size: 2000,
  grows: 'work',
  rounds: 15,
  needsDom: true,
  alsoInChromium: true,
  sides: {
    [OURS](size) {
      const [client, urls] = [ourClient(size, { fetcher: neverFetch }), urlsOf(size)];
      const Row: Row = ({ id }) => <p>{useData<Item>(urls[id]!).data?.name}</p>;
      return mounting(size, <DataProvider client={client}>{rowsOf(size, Row)}</DataProvider>, client.dispose);
    },
    'TanStack Query'(size) {
      const [client, keys] = [tanStackClient(size), keysOf(size)];
      const Row: Row = ({ id }) => (
        <p>{useQuery({ queryKey: keys[id]!, queryFn: neverFetch, staleTime: FRESH_FOR }).data?.name}</p>
      );
      return mounting(
        size,
        <QueryClientProvider client={client}>{rowsOf(size, Row)}</QueryClientProvider>,
        () => client.clear(),
      );
    },
    SWR(size) {
      const urls = urlsOf(size);
      const cache = new Map(urls.map((url, id) => [url, { data: itemOf(id) }]));
      const Row: Row = ({ id }) => <p>{useSWR(urls[id]!, neverFetch).data?.name}</p>;
      return mounting(
        size,
        <SWRConfig value={{ provider: () => cache, revalidateIfStale: false }}>
          {rowsOf(size, Row)}
        </SWRConfig>,
      );
    },
    'RTK Query'(size) {
      const { api, store, dispose } = rtkStore(size);
      const Row: Row = ({ id }) => <p>{api.useItemQuery(id).data?.name}</p>;
      return mounting(size, <Provider store={store}>{rowsOf(size, Row)}</Provider>, dispose);
    },
    'React alone'(size) {
      const items = range(size).map(itemOf);
      const Row: Row = ({ id }) => <p>{items[id]!.name}</p>;
      return mounting(size, rowsOf(size, Row));
    },
  },
};

const PUSHES = 200;
const documentOf = (id: number, name: string): unknown => ({
  data: { type: 'items', id: `${id}`, attributes: { name } },
});

export const push: Case = {
  title: `Push ${PUSHES} records, each shown by one of 1,000 components, among {n} entries`,
  size: 10_000,
  grows: 'cache',
  rounds: 7,
  needsDom: true,
  sides: {
    async [OURS](size) {
      const mounted = Math.min(size, 1000);
      const client = createClient({
        format: jsonApi(),
        maxEntries: Infinity,
        ttl: FRESH_FOR,
        fetcher: async ({ url }) => documentOf(Number(url.split('/')[2]), 'old'),
      });
      await Promise.all(urlsOf(size).map((url) => client.get(url)));
      let renders = 0;
      const Row: Row = ({ id }) => {
        renders++;
        return <p>{useData<Item>(`/items/${id}`).data?.name}</p>;
      };
      const container = document.createElement('div');
      const root = createRoot(container);
      flushSync(() => root.render(<DataProvider client={client}>{rowsOf(mounted, Row)}</DataProvider>));
      renders = 0;
      return {
        run: () =>
          range(PUSHES).forEach((turn) =>
            flushSync(() => pushDocument(client, documentOf(turn % mounted, `new ${turn}`))),
          ),
        check: () =>
          demand(
            renders === PUSHES && container.textContent.includes(`new ${PUSHES - 1}`),
            'one render for each push',
          ),
        dispose: () => (root.unmount(), client.dispose()),
      };
    },
  },
};
