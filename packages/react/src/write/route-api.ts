import type { Builder, DeleteOptions, GetOptions, PartOf, WriteOptions } from '@x/core';

/** `Members` as the last parameter, which may be left out if they all may. */
type OptionsParameter<Options, Members> =
  Record<never, never> extends Members ? [options?: Options & Members] : [options: Options & Members];

type ParamsMember<Params> =
  Record<never, never> extends Params ? { params?: Params | undefined } : { params: Params };
type BodyMember<Body> = undefined extends Body ? { body?: Body } : { body: Body };

type Send<Reply, Params, Body> = <Result = Reply>(
  ...given: [undefined, Record<never, never>] extends [Body, Params]
    ? [body?: Body, options?: WriteOptions<Result, Reply> & ParamsMember<Params>]
    : [body: Body, ...OptionsParameter<WriteOptions<Result, Reply>, ParamsMember<Params>>]
) => Promise<Result>;

interface Calls<Reply, Params, Body> {
  get: <Result = Reply>(
    ...given: OptionsParameter<GetOptions & { builder?: Builder<Result, Reply> }, ParamsMember<Params>>
  ) => Promise<Result>;
  post: Send<Reply, Params, Body>;
  put: Send<Reply, Params, Body>;
  patch: Send<Reply, Params, Body>;
  delete: <Result = Reply>(
    ...given: OptionsParameter<DeleteOptions<Result, Reply>, ParamsMember<Params> & BodyMember<Body>>
  ) => Promise<Result>;
}

/** `Api` for a typed URL. It has only the functions whose methods the path has. */
export type RouteApi<Route> = {
  [
    Method in keyof Calls<never, never, never> as Route extends Record<Method, undefined>
      ? never
      : `${Method}Data`
  ]: Calls<
    PartOf<Route, Method, 'data'>,
    PartOf<Route, Method, 'params'>,
    PartOf<Route, Method, 'body'>
  >[Method];
};
