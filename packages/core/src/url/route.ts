/** What one method of a path takes and gives. */
export interface Operation<Data = unknown, Params = object, Body = unknown> {
  data: Data;
  params: Params;
  /** It includes `undefined` if it may be left out. */
  body: Body;
}

/**
 * Carries a route: an `Operation` under each method's name in lower case, or `undefined` where the path lacks
 * that method. No string has the member, so a plain one fits wherever this is asked for.
 */
export interface Routed<Route> {
  readonly '~route'?: Route;
}

/**
 * A URL whose data and `params` are typed by hand. Writes to it are not checked.
 *
 * @example
 * const me: ReadUrl<User, { full?: boolean }> = '/me';
 */
export type ReadUrl<Data, Params = object> = string & Routed<{ get: Operation<Data, Params> }>;
