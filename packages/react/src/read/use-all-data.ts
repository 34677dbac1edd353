import type { Builder, MaybeUrl, State } from '@x/core';
import { contextOf, type UnknownMeta } from '@x/core/internal';
import { useContext, useEffect, useState, useSyncExternalStore } from 'react';
import { ClientContext, requireClient, type ClientOption } from '../provider/client-context';
import { createGroup, type Member } from './group';
import { renderHabits } from './render-habits';
import { commitSuspended, resumeSuspended, suspend } from './suspension';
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
    reads.map(({ builder, url, client, ...options }) => ({
      context: contextOf(requireClient(client ?? shared?.client ?? provided)),
      given: [builder, url, options],
    })),
  );
  for (const { context, read } of members) resume?.(context, read);

  let serverStates: State[] | undefined;
  useEffect(() => group.switchTo(members));
  const states = useSyncExternalStore(
    group.subscribe,
    () => group.statesOf(members),
    () => (serverStates ??= group.statesOf(members, true)),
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
  useEffect(() => {
    for (const { context, read, isNew } of members) if (isNew) commitSuspended(context, read.request!.key);
  });
  const obstacles = members.flatMap(
    ({ context, read }, index) => suspend(context, read, states[index]!, renderHabits) ?? [],
  );
  // Each reply wakes the render, so that the first failure need not wait for the slowest read.
  if (obstacles.length)
    throw obstacles.find((obstacle) => obstacle instanceof Error) ?? Promise.race(obstacles);
  return states as SuspenseStatesOf<Reads>;
}
