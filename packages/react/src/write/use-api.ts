import type { Builder, DeleteOptions, GetOptions, Infer, MaybeUrl, Routed, WriteOptions } from '@x/core';
import { useMemo } from 'react';
import { useClient, type ClientOption } from '../provider/client-context';
import type { RouteApi } from './route-api';

/** The requests that can be made to one URL. Each rejects with its error. */
export interface Api<Data = unknown> {
  /** Always asks the server. The reply updates the cache. */
  getData: <Result = Data>(options?: GetOptions & { builder?: Builder<Result> }) => Promise<Result>;
  /** `client.post` to this URL. */
  postData: <Result = Data>(body?: unknown, options?: WriteOptions<Result>) => Promise<Result>;
  /** `client.put` to this URL. */
  putData: <Result = Data>(body?: unknown, options?: WriteOptions<Result>) => Promise<Result>;
  /** `client.patch` to this URL. */
  patchData: <Result = Data>(body?: unknown, options?: WriteOptions<Result>) => Promise<Result>;
  /** `client.delete` to this URL. */
  deleteData: <Result = unknown>(options?: DeleteOptions<Result>) => Promise<Result>;
}

/** Functions that read and write one URL. They keep their identity for as long as the URL does. */
export function useApi<Data = unknown, Route = unknown>(
  url: MaybeUrl & Infer<Route, Routed<Route>>,
  options?: ClientOption,
): unknown extends Route ? Api<Data> : RouteApi<Route>;
export function useApi(url: MaybeUrl, options?: ClientOption): Api {
  const client = useClient(options);
  // The client names the fault if one is called while there is no URL.
  const target = url as string;
  return useMemo(
    () => ({
      getData: ({ builder, ...rest } = {}) => client.get(builder, target, { ...rest, forceCallApi: true }),
      postData: (body, given) => client.post(target, body, given),
      putData: (body, given) => client.put(target, body, given),
      patchData: (body, given) => client.patch(target, body, given),
      deleteData: (given) => client.delete(target, given),
    }),
    [client, target],
  );
}
