// What a call's signature makes of a typed URL. `Route` is inferred from the URL, and stays `unknown` for a
// plain string or under explicit type arguments, when nothing is checked. `Given` is the names of the options
// that the call gave, with those of its read.
import type { Infer, InferNames } from '../options/inference';
import type { Operation, Routed } from './route';

/** A method that the route says nothing of is not checked. */
type OperationOf<Route, Method> = Method extends keyof Route ? Route[Method] : Operation;

/** The `data`, `params` or `body` of a route's method. */
export type PartOf<Route, Method, Part extends keyof Operation> =
  OperationOf<Route, Method> extends Record<Part, infer Type> ? Type : Operation[Part];

type QueryFault<Route, Method extends string, Given> =
  OperationOf<Route, Method> extends undefined
    ? `This path has no ${Uppercase<Method>}`
    : 'params' extends Given
      ? never
      : Record<never, never> extends PartOf<Route, Method, 'params'>
        ? never
        : 'This path needs the option params';

/** `Allowed`; or else a sentence that the compiler will quote, since no URL is assignable to it. */
export type IfReadable<Route, Given, Allowed> = unknown extends Route
  ? Allowed
  : 'method' extends Given
    ? Allowed
    : [QueryFault<Route, 'get', Given>] extends [never]
      ? Allowed
      : QueryFault<Route, 'get', Given>;

/** Any string, from which `Route` is inferred. */
export type UrlOf<Route> = unknown extends Route ? string : string & Routed<Route>;

/** The URL of a read. `Absent` is what else it may be. */
export type ReadableUrl<Route, Given, Absent = never> = IfReadable<Route, Given, UrlOf<Route> | Absent>;

/** Adds `Check` for a typed URL. A literal `unknown` in the first branch would be inferred as `Route`. */
export type IfTyped<Route, Check, Unchecked = unknown> = unknown extends Route ? Unchecked : Check;

/** What a route adds to the options of a call by `Method`. */
export type ParamsOption<Route, Method, Given extends PropertyKey> = IfTyped<
  Route,
  { params?: PartOf<Route, Method, 'params'> | undefined } & InferNames<Given>
>;

/** What a route adds to a read's options. */
export type ReadParams<Route, Given extends PropertyKey> = IfTyped<
  Route,
  'method' extends Given
    ? unknown
    : { params?: PartOf<Route, 'get', 'params'> | undefined } & InferNames<Given>
>;

/** A read's data: the route's, unless there is a builder or a `method`. */
export type DataOf<Route, Given, Data = unknown> = unknown extends Route
  ? Data
  : [Given & ('builder' | 'method')] extends [never]
    ? PartOf<Route, 'get', 'data'>
    : Data;

type WriteFault<Route, Method extends string, Given, Sent> = [QueryFault<Route, Method, Given>] extends [
  never,
]
  ? undefined extends PartOf<Route, Method, 'body'>
    ? never
    : symbol extends Sent
      ? never
      : 'body' extends Given
        ? never
        : `This ${Uppercase<Method>} needs a body`
  : QueryFault<Route, Method, Given>;

/** The URL of a write. `Sent` includes `symbol` if it has a body, as for `Unless`. */
export type WritableUrl<Route, Method extends string, Given, Sent = undefined> = unknown extends Route
  ? string
  : [WriteFault<Route, Method, Given, Sent>] extends [never]
    ? UrlOf<Route>
    : WriteFault<Route, Method, Given, Sent>;

/** The body of a write, from which `Sent` is inferred. */
export type BodyOf<Route, Method, Sent = symbol> = PartOf<Route, Method, 'body'> & Infer<Sent>;

/** What a write resolves to: the route's reply, unless there is a builder. */
export type ResultOf<Route, Method, Given, Result> = unknown extends Route
  ? Result
  : 'builder' extends Given
    ? Result
    : PartOf<Route, Method, 'data'>;
