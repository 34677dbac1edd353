import type {
  Builder,
  DataOf,
  IfReadable,
  IfTyped,
  Infer,
  MaybeUrl,
  NoUrl,
  ReadParams,
  Routed,
  RouteOf,
  State,
} from '@x/core';
import { contextOf, type UnknownMeta } from '@x/core/internal';
import {
  useContext,
  useEffect,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
  useTransition,
} from 'react';
import { ClientContext, requireClient, type ClientOption } from '../provider/client-context';
import { useClearWhileHidden } from '../provider/use-clear-while-hidden';
import { createGroup, type Member } from './group';
import { commitSuspended, obstacleTo, resumeSuspended } from './suspension';
import { throwIfAny } from './throw-obstacle';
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

/** A read from `defineRead` always has `builder` in its type, as an optional member. */
type DataIn<Read> = Read extends { builder: Builder<infer Data> }
  ? Data
  : '~input' extends keyof Read
    ? Read extends { builder?: Builder<infer Data> | undefined }
      ? Data
      : unknown
    : Read extends { url: infer Url }
      ? DataOf<RouteOf<Url>, keyof Read>
      : unknown;
type MetaIn<Read> = Read extends { metaBuilder: Builder<infer Meta> }
  ? Meta
  : '~input' extends keyof Read
    ? Read extends { metaBuilder?: undefined }
      ? UnknownMeta
      : Read extends { metaBuilder?: Builder<infer Meta> | undefined }
        ? Meta
        : UnknownMeta
    : UnknownMeta;
type CanIdle<Read> = Read extends { url: string; preventGetData?: false } ? false : true;

export type StatesOf<Reads extends readonly (DataRequest | NoUrl)[]> = {
  -readonly [Index in keyof Reads]: State<
    DataIn<Exclude<Reads[Index], NoUrl>>,
    MetaIn<Exclude<Reads[Index], NoUrl>>,
    CanIdle<Reads[Index]>
  >;
};

export type SuspenseStatesOf<Reads extends readonly DataRequest[]> = {
  -readonly [Index in keyof Reads]: SuspenseState<DataIn<Reads[Index]>, MetaIn<Reads[Index]>>;
};

type Checked<Read> = Read extends { url: infer Url }
  ? IfTyped<
      RouteOf<Url>,
      Omit<Read, 'url' | 'params'> & {
        url: IfReadable<RouteOf<Url>, keyof Read, Url>;
        params?: unknown;
      } & ReadParams<RouteOf<Url>, keyof Read>,
      Read
    >
  : Read;

/** `Reads`, each held to its route. `Route` is inferred only to tell whether any has one. */
export type CheckedReads<Reads, Route> = IfTyped<
  Route,
  NoInfer<{ [Index in keyof Reads]: Checked<Reads[Index]> }>,
  Reads
> &
  Infer<Route, readonly { url: Routed<Route> }[]>;

function useGroup(
  reads: readonly (DataRequest | NoUrl)[],
  shared: ClientOption | undefined,
  resume?: typeof resumeSuspended,
): [Member[], State[]] {
  const provided = useContext(ClientContext);
  const [group] = useState(createGroup);
  const members = group.prepare(
    reads.map((read) => ({
      context: contextOf(requireClient((read || undefined)?.client ?? shared?.client ?? provided)),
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
export function useAllData<const Reads extends readonly (DataRequest | NoUrl)[], Route = unknown>(
  reads: CheckedReads<Reads, Route>,
  options?: ClientOption,
): StatesOf<Reads> {
  return useGroup(reads as Reads, options)[1] as StatesOf<Reads>;
}

/** `useAllData` with each `data` defined. All the reads start before it suspends, so there is no waterfall. */
export function useSuspenseAllData<
  const Reads extends readonly (DataRequest & { url: string; preventGetData?: false })[],
  Route = unknown,
>(reads: CheckedReads<Reads, Route>, options?: ClientOption): SuspenseStatesOf<Reads> {
  const [members, states] = useGroup(reads as Reads, options, resumeSuspended);
  useEffect(() => members.forEach(({ connection, read }) => commitSuspended(connection, read)));
  const [, renderUrgently] = useTransition();
  throwIfAny(
    members.map(({ connection, read, untracked }) => obstacleTo(connection, read, untracked, renderUrgently)),
  );
  return states as SuspenseStatesOf<Reads>;
}
