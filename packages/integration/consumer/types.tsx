// A library built on the packages. Nothing is annotated, so its declarations must name our types.
import type { paths } from '@octokit/openapi-types';
import {
  buildArrayModel,
  buildObjectModel,
  createClient,
  definePages,
  defineRead,
  dehydrate,
  HttpError,
  urls,
  watchPages,
  type ReadUrl,
} from '@x/core';
import { collection, deserialize, jsonApi, rel, serialize } from '@x/core/jsonapi';
import { logger } from '@x/core/logger';
import { indexedDbStorage, persist } from '@x/core/persist';
import { callApiMiddleware } from '@x/core/redux';
import { collection as restCollection, restApi } from '@x/core/rest';
import { syncTabs } from '@x/core/tabs';
import {
  Data,
  DataProvider,
  StateContainer,
  useAllData,
  useApi,
  useData,
  useInfiniteData,
  useMutation,
  useSuspenseAllData,
  useSuspenseData,
  useSuspenseInfiniteData,
  useWrites,
  withData,
} from '@x/react';
import { Devtools } from '@x/react/devtools';
import ky1 from 'ky';
import ky2 from 'ky-2';
import { z } from 'zod';

const User = z.object({ id: z.string(), name: z.string() });

export const userBuilder = buildObjectModel(User, (user) => ({ ...user, initial: user.name.charAt(0) }));
export const usersBuilder = buildArrayModel(User);

export const format = jsonApi();
export const plugins = [logger()];
export const client = createClient({ baseUrl: '/api', format, plugins });
export const clientsWithKy = [createClient({ ky: ky1.create({}) }), createClient({ ky: ky2.create({}) })];
export const middleware = callApiMiddleware(client);
export const { watch, get, ensure, prefetch, set, key, post, inspect } = client;
export const peekEntry = client.peek;

export const watcher = client.watch(userBuilder, '/users/1');
export const idleWatcher = client.watch(userBuilder, null);
export const { subscribe, update, preview } = watcher;
export const snapshot = watcher.getSnapshot();
export const pages = watchPages(client, usersBuilder, '/users');
export const pagesSnapshot = pages.getSnapshot();

export const users = collection<{ id: string; name: string }>(client, 'users');
export const { create, peek } = users;
export const restClient = createClient({ format: restApi({ '/users/{id}': ['author'] }) });
export const restUsers = restCollection<{ id: number; name: string }>(restClient, '/users');
export const { create: createUser, update: updateUser, keyOf } = restUsers;
export const author = rel({ type: 'users', id: '1' });
export const sent = serialize({ type: 'posts', author });
export const received = deserialize({ data: null });
export const toHttpError = (error: unknown) => (error instanceof HttpError ? error : undefined);

export const useUser = (id: string) => useData(userBuilder, `/users/${id}`);
export const useMaybeUser = (id?: string) => useData(userBuilder, id && `/users/${id}`);
export const useSuspendedUser = () => useSuspenseData(userBuilder, '/users/1');
export const useUsers = () => useInfiniteData(usersBuilder, '/users');
export const useBoth = () => useAllData([{ builder: userBuilder, url: '/users/1' }, { url: '/ticker' }]);
export const useSuspendedList = () => useSuspenseAllData([{ builder: userBuilder, url: '/users/1' }]);
export const useUsersApi = () => useApi('/users');
export const useRename = () => useMutation((name: string) => users.update('1', { name }));
export const usePending = () => useWrites('/users');
export function useLoadedUser() {
  const state = useUser('1');
  return state.status === 'success' ? state : undefined;
}

export const user = (id?: string) => defineRead({ builder: userBuilder, url: id && `/users/${id}` });
export const userPages = definePages({ builder: usersBuilder, url: '/users', maxPages: 2 });
export const spreadPages = { ...userPages, ttl: 1 };
export const cachedName: string | undefined = client.peek(userPages)?.[0]?.name;
export const useSuspendedUsers = () => useSuspenseInfiniteData(userPages);
export const me: ReadUrl<{ name: string }> = '/me';
export const url = urls<paths>();
export const gists = url('/gists');
export const gistsRead = defineRead({ url: gists, params: { per_page: 5 } });
export const useGistsApi = () => useApi(gists);
export const useGistId = (): string | undefined => useData(gistsRead).data?.[0]?.id;

export const UserName = withData(
  ({ data }: { id: string; data: { name: string } | undefined }) => <p>{data?.name}</p>,
  ({ id }: { id: string }) => ({ builder: userBuilder, url: `/users/${id}` }),
);

export function Initial() {
  const { data, loading, error } = useUser('1');
  if (loading) return null;
  if (error) return <p>{error.status}</p>;
  return <p>{data.initial}</p>;
}

export const app = (
  <DataProvider client={client} state={dehydrate(client)}>
    <Data builder={userBuilder} url="/users/1">
      {(state) => <StateContainer state={state}>{(user) => user.initial}</StateContainer>}
    </Data>
    <Devtools />
  </DataProvider>
);

// A type that failed to resolve would be `any`, and these would compile.
// @ts-expect-error The builder gives no such field.
export const missing = snapshot.data?.surname;
// @ts-expect-error A gist needs its files.
void client.post(gists, {});
// @ts-expect-error A ttl is a number.
createClient({ ttl: '30s' });
// @ts-expect-error The option takes an instance, not its options.
createClient({ ky: { retry: 0 } });

declare const session: { email: string; ttl: number } | undefined;
export const scoped = createClient({ scope: session?.email, fetch: async ({ url }) => new Response(url) });
export const scopedRead = scoped.get('/me', { ttl: session?.ttl });
export const stored = [persist({ storage: indexedDbStorage(), name: session?.email }), syncTabs()];
