import type { Middleware } from 'redux';
import { contextOf } from '../client/context';
import type { Client } from '../client/types';
import { isObject } from '../data/objects';
import { abortError, toError } from '../errors/errors';
import { serializeError, toSerializable } from './serializable';

export type { SerializedError } from './serializable';

/** An action for `callApiMiddleware`. Its other members are copied to the three actions that it causes. */
export type CallApiAction<StoreState = unknown> = {
  types: readonly [request: string, success: string, failure: string];
  /** With `false`, nothing is asked and nothing is dispatched. */
  shouldCallAPI?: (state: StoreState) => boolean;
  [rest: string]: unknown;
} & ({ url: string; callAPI?: undefined } | { callAPI: () => Promise<unknown>; url?: undefined });

/** What the middleware adds to a store's `dispatch`. It resolves to the last action dispatched, if any. */
export type CallApiDispatch = <StoreState>(
  action: CallApiAction<StoreState>,
) => Promise<{ type: string } | undefined>;

/** Redux's own type, since that is how `configureStore` learns what `dispatch` takes. */
export type CallApiMiddleware = Middleware<CallApiDispatch>;

function faultOf({ types, url, callAPI, shouldCallAPI }: Record<string, unknown>): string | undefined {
  if (!Array.isArray(types) || types.length !== 3 || !types.every((type) => typeof type === 'string')) {
    return '"types" must be three strings: request, success and failure';
  }
  if ((url === undefined) === (callAPI === undefined)) return 'it needs either "url" or "callAPI"';
  if (url !== undefined && typeof url !== 'string') return '"url" must be a string';
  if (callAPI !== undefined && typeof callAPI !== 'function') return '"callAPI" must be a function';
  if (shouldCallAPI !== undefined && typeof shouldCallAPI !== 'function')
    return '"shouldCallAPI" must be a function';
}

/**
 * Redux middleware for actions of the form `{ types, url | callAPI, shouldCallAPI?, ...rest }`. Reads by
 * `url` go through the cache. Put it before middleware that expects every action to have a `type`.
 *
 * @example
 * configureStore({ reducer, middleware: (defaults) => defaults().prepend(callApiMiddleware(client)) });
 */
export function callApiMiddleware(client: Client): CallApiMiddleware {
  const context = contextOf(client);
  return (store) => (next) => (action) => {
    // An action with a `type` is an ordinary one, even if it has a member named `types`.
    const isOurs =
      isObject(action) &&
      action.types !== undefined &&
      (action.type === undefined || !!(action.url ?? action.callAPI));
    if (!isOurs) return next(action);
    const fault = faultOf(action);
    if (fault) throw new TypeError(`Malformed API action: ${fault}`);

    const { types, url, callAPI, shouldCallAPI, ...rest } = action as CallApiAction;
    const [request, success, failure] = types;
    if (shouldCallAPI && !shouldCallAPI(store.getState())) return Promise.resolve();

    const dispatch = (type: string, members?: object): unknown => {
      const result = { ...rest, ...members, type };
      store.dispatch(result);
      return result;
    };
    dispatch(request);
    const { clearedAt } = context;
    const fail = (error: unknown): unknown => dispatch(failure, { error: serializeError(toError(error)) });
    return (async () => toSerializable(await (callAPI ? callAPI() : client.get(url))))().then(
      (data) =>
        context.clearedAt === clearedAt
          ? dispatch(success, { data })
          : fail(abortError(url ? { method: 'GET', url } : undefined, 'the cache was cleared')),
      fail,
    );
  };
}
