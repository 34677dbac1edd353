import type { DataError } from '@x/core';
import { contextOf, errorsOf, report, toError } from '@x/core/internal';
import {
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { ClientContext, type ClientOption } from '../provider/client-context';
import { useClearWhileHidden } from '../provider/use-clear-while-hidden';

export interface UseMutationOptions<Result, Variables> extends ClientOption {
  /** Called after each call that succeeds, even if the component is gone by then. */
  onSuccess?: ((data: Result, variables: Variables) => unknown) | undefined;
  /** Called after each call that fails, even if the component is gone by then. */
  onError?: ((error: DataError, variables: Variables) => unknown) | undefined;
  /** Called after `onSuccess` or `onError`; on an abort, with neither data nor error. */
  onSettled?:
    ((data: Result | undefined, error: DataError | undefined, variables: Variables) => unknown) | undefined;
}

/** `variables`, `data` and the errors are those of the latest call. */
export interface Mutation<Result, Variables, Rest extends unknown[] = []> {
  /** Calls the function. Never rejects: a failure is the state's `error`, and the result is `undefined`. */
  mutate: (variables: Variables, ...rest: Rest) => Promise<Result | undefined>;
  /** Calls the function, and rejects with its error. */
  mutateAsync: (variables: Variables, ...rest: Rest) => Promise<Result>;
  /** Some call has not settled. */
  pending: boolean;
  /** The call's first argument. */
  variables: Variables | undefined;
  /** What the function resolved to. */
  data: Result | undefined;
  /** What it threw. An abort is no error. */
  error: DataError | undefined;
  /** One for each error object that the server sent. */
  errors: DataError[];
  /** Forgets every call so far. */
  reset: () => void;
}

type Outcome<Result, Variables> = Omit<Mutation<Result, Variables>, 'mutate' | 'mutateAsync' | 'reset'>;

const AT_REST: Outcome<never, never> = {
  pending: false,
  variables: undefined,
  data: undefined,
  error: undefined,
  errors: [],
};

interface Store<Value> {
  get(): Value;
  set(value: Value): void;
  subscribe(listener: () => void): () => void;
}

/** A value with one listener, its component. */
function createStore<Value>(value: Value): Store<Value> {
  let onChange: (() => void) | undefined;
  return {
    get: () => value,
    set(next) {
      value = next;
      onChange?.();
    },
    subscribe(listener) {
      onChange = listener;
      return () => (onChange = undefined);
    },
  };
}

/**
 * The state of any async function, usually a write. The functions that it gives keep their identity.
 *
 * @example
 * const { mutate, pending, errors } = useMutation((title: string) => articles.update(id, { title }));
 */
export function useMutation<Result, Variables = void, Rest extends unknown[] = []>(
  run: (variables: Variables, ...rest: Rest) => Promise<Result> | Result,
  options?: UseMutationOptions<NoInfer<Result>, NoInfer<Variables>>,
): Mutation<Result, Variables, Rest> {
  const provided = useContext(ClientContext);
  const client = options?.client ?? provided;
  // Not React's state, whose changes a form action or a transition would hold back until the call has settled.
  const [store] = useState(() => createStore<Outcome<Result, Variables>>(AT_REST));
  const outcome = useSyncExternalStore(store.subscribe, store.get, store.get);
  const latest = useRef({ run, options, client });
  // The earliest effect, so that a child's effect already calls this render's function.
  useInsertionEffect(() => {
    latest.current = { run, options, client };
  });

  const [actions] = useState(() => {
    const unsettled = new Set<object>();
    let lastCall: object | undefined;

    async function callBack(callback: () => unknown): Promise<void> {
      try {
        await callback();
      } catch (error) {
        if (latest.current.client) report(contextOf(latest.current.client), error);
        else console.error(error);
      }
    }

    async function mutateAsync(variables: Variables, ...rest: Rest): Promise<Result> {
      const call = (lastCall = {});
      const settle = (result: Partial<Outcome<Result, Variables>>): void => {
        if (!unsettled.delete(call)) return;
        const change = { ...(call === lastCall && result), pending: unsettled.size > 0 };
        store.set({ ...store.get(), ...change });
      };
      unsettled.add(call);
      store.set({ ...AT_REST, pending: true, variables });
      try {
        const data = await latest.current.run(variables, ...rest);
        settle({ data });
        void callBack(() => latest.current.options?.onSuccess?.(data, variables));
        void callBack(() => latest.current.options?.onSettled?.(data, undefined, variables));
        return data;
      } catch (thrown) {
        const error = toError(thrown);
        const isAbort = error.name === 'AbortError';
        settle(isAbort ? {} : { error, errors: errorsOf(error) });
        if (!isAbort) void callBack(() => latest.current.options?.onError?.(error, variables));
        void callBack(() =>
          latest.current.options?.onSettled?.(undefined, isAbort ? undefined : error, variables),
        );
        throw error;
      }
    }

    return {
      mutateAsync,
      mutate: (variables: Variables, ...rest: Rest) => mutateAsync(variables, ...rest).catch(() => undefined),
      reset(): void {
        unsettled.clear();
        store.set(AT_REST);
      },
    };
  });

  // What was typed and answered before a sign-out is old data too.
  const isAtRest = outcome === AT_REST;
  useEffect(
    () => (isAtRest ? undefined : client?.on(({ type }) => type === 'clear' && actions.reset())),
    [client, actions, isAtRest],
  );
  useClearWhileHidden(client && contextOf(client), actions.reset);

  return useMemo(() => ({ ...outcome, ...actions }), [outcome, actions]);
}
