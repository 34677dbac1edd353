import type { Builder, MaybeUrl, State } from '@x/core';
import { contextOf, type UnknownMeta } from '@x/core/internal';
import { useContext, useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { ClientContext, requireClient, type ClientOption } from '../provider/client-context';
import { useClearWhileHidden } from '../provider/use-clear-while-hidden';
import { createGroup, type Member } from './group';
import { commitSuspended, obstacleTo, resumeSuspended, throwIfAny } from './suspension';
import type { UseDataOptions } from './use-data';
import type { SuspenseState } from './use-suspense-data';

/** One read of a list. It takes no callbacks, whose parameters could not be typed. */
export interface DataRequest extends Omit<
  UseDataOptions<unknown, unknown>,
  'onSuccess' | 'onProgress' | 'refetchInterval'
> {
  /** A function or a schema, as for `useData`. */
  builder?: Builder | undefined;
  /** `null`, `undefined` or `false` means "not yet". */
  url: MaybeUrl;
  /** Milliseconds between polls. @defaultValue false */
  refetchInterval?: number | false | undefined;
}

type DataOf<Read> = Read extends { builder: Builder<infer Data> } ? Data : unknown;
type MetaOf<Read> = Read extends { metaBuilder: Builder<infer Meta> } ? Meta : UnknownMeta;
type CanIdle<Read> = Read extends { url: string; preventGetData?: false } ? false : true;

export type StatesOf<Reads extends readonly DataRequest[]> = {
  -readonly [Index in keyof Reads]: State<DataOf<Reads[Index]>, MetaOf<Reads[Index]>, CanIdle<Reads[Index]>>;
};

export type SuspenseStatesOf<Reads extends readonly DataRequest[]> = {
  -readonly [Index in keyof Reads]: SuspenseState<DataOf<Reads[Index]>, MetaOf<Reads[Index]>>;
};

function useGroup(
  reads: readonly DataRequest[],
  shared: ClientOption | undefined,
  resume?: typeof resumeSuspended,
): [Member[], State[]] {
  const provided = useContext(ClientContext);
  const [group] = useState(createGroup);
  const members = group.prepare(
    reads.map((read) => ({
      context: contextOf(requireClient(read?.client ?? shared?.client ?? provided)),
      given: [read && { ...read, url: read.url }],
    })),
    !!resume,
  );
  for (const { connection, read } of members) resume?.(connection.context, read);

  useClearWhileHidden(group.contextsOf(members));
  useInsertionEffect(() => group.commit(members));
  useEffect(() => group.move());
  const states = useSyncExternalStore(
    group.subscribe,
    () => group.statesOf(members),
    () => group.statesOf(members, true),
  );
  return [members, states];
}

/**
 * Several reads, started together. The list may change its length between renders.
 *
 * @example
 * const [user, posts] = useAllData([{ builder: userBuilder, url: '/me' }, { url: '/posts' }]);
 */
export function useAllData<const Reads extends readonly DataRequest[]>(
  reads: Reads,
  options?: ClientOption,
): StatesOf<Reads> {
  return useGroup(reads, options)[1] as StatesOf<Reads>;
}

/** `useAllData` with each `data` defined. All the reads start before it suspends, so there is no waterfall. */
export function useSuspenseAllData<
  const Reads extends readonly (DataRequest & { url: string; preventGetData?: false })[],
>(reads: Reads, options?: ClientOption): SuspenseStatesOf<Reads> {
  const [members, states] = useGroup(reads, options, resumeSuspended);
  useEffect(() => members.forEach(({ connection, read }) => commitSuspended(connection, read)));
  throwIfAny(members.map(({ connection, read, untracked }) => obstacleTo(connection, read, untracked)));
  return states as SuspenseStatesOf<Reads>;
}
