import type { Builder, InferInput } from '../model/builder';
import type { Infer, InferNames } from '../options/inference';
import type { Routed } from '../url/route';
import type { DataOf, IfReadable, PartOf, ReadParams, UrlOf } from '../url/route-checks';
import type { GetOptions, MaybeUrl, NoUrl, ReadOptions, UnknownMeta } from './types';

/** The route of a URL's type, if it has one. */
export type RouteOf<Url> = [Exclude<Url, NoUrl | ''>] extends [Routed<infer Route>] ? Route : unknown;

/**
 * A read from `defineRead`. `Data` is its builder's output, and `Input` what the cache holds for it.
 * Its callbacks are left out of the type, so that it can be spread under another builder.
 */
export interface Read<
  Data = unknown,
  Input = unknown,
  Meta = UnknownMeta,
  Url extends MaybeUrl = string,
  IsPrevented extends boolean = false,
  Params = object,
>
  extends Omit<GetOptions, 'method' | 'params'>, Pick<ReadOptions, 'debounce' | 'placeholder'> {
  url: Url;
  builder?: Builder<Data> | undefined;
  params?: Params | undefined;
  metaBuilder?: (UnknownMeta extends Meta ? never : Builder<Meta>) | undefined;
  preventGetData?: IsPrevented;
  /** Only carries a type. */
  readonly '~input'?: Input;
}

/** A read as an app writes it, less its `url`. */
export type ReadMembers<Data, Meta, Route, Given extends PropertyKey> = ReadOptions<
  DataOf<Route, Given, Data>,
  Meta
> & {
  /** A function or a schema. */
  builder?: Builder<Data, DataOf<Route, Exclude<Given, 'builder'>>> | undefined;
  /** Ends the wait of `get`, `ensure` or `prefetch`. */
  signal?: AbortSignal | undefined;
} & ReadParams<Route, Given> &
  InferNames<Given>;

/** Named, so that the compiler's messages do not spell it out. */
export type ReadObject<Data, Meta, Route, Given extends PropertyKey, More, Absent> = ReadMembers<
  Data,
  Meta,
  Route,
  Given
> &
  More & { url: UrlOf<Route> | Absent };

/** What a reader takes first where it has no builder. `More` is what it adds to a read. */
export type UrlOrRead<
  Data,
  Meta,
  Route,
  Given extends PropertyKey,
  More = unknown,
  Absent = never,
> = IfReadable<Route, Given, UrlOf<Route> | ReadObject<Data, Meta, Route, Given, More, Absent> | Absent>;

/** Infers what the cache holds for a read. */
export type InferCached<Input> = Infer<Input, { builder?: InferInput<Input>; '~input'?: Input }>;

/** What names an entry for `peek`, `set`, `key` and `cache.update`. */
export type EntryName<Route, Given extends PropertyKey, Input = unknown> = IfReadable<
  Route,
  Given,
  | UrlOf<Route>
  | (GetOptions & { url: UrlOf<Route>; builder?: unknown } & InferCached<Input> & InferNames<Given>)
>;

/** Infers from a match whose entries all hold one type. A bare path covers those below it too. */
export type InferMatched<Route, Given extends PropertyKey, Input> = Infer<
  Route,
  Record<'list' | 'exact' | 'url', UrlOf<Route>>
> &
  InferCached<Input> &
  InferNames<Given>;

/** `NoInfer`, which leaves no trace in the type. A value of the wrong type must not widen the read's. */
type Settled<Type> = [Type][Type extends unknown ? 0 : 0];

/** An entry's data as the cache holds it: the input of its read's builder, or else its route's data. */
export type CachedData<Route, Given, Input, Data> = 'url' extends Given
  ? Settled<
      unknown extends Route ? Input : unknown extends Input ? DataOf<Route, Exclude<Given, 'builder'>> : Input
    >
  : DataOf<Route, Given, Data>;

/** The `params` of a defined read. */
export type KeptParams<Route, Given> = 'method' extends Given ? object : PartOf<Route, 'get', 'params'>;

/** The `url` of a defined read. It keeps its route, unless the read gives `method`. */
export type KeptUrl<Url, Given> = Url extends string
  ? 'method' extends Given
    ? string
    : '~route' extends keyof Url
      ? Url
      : Url extends ''
        ? Url
        : string
  : Url;

/** The argument of `defineRead`, from which the type parameters of its result are inferred. */
export type ReadDefinition<
  Data,
  Meta,
  Route,
  Given extends PropertyKey,
  Input,
  Url,
  IsPrevented,
> = ReadMembers<Data, Meta, Route, Given> & {
  /** `null`, `undefined` or `false` means "not yet". */
  url: IfReadable<Route, Given, Url>;
  preventGetData?: IsPrevented | undefined;
} & Infer<Route, { url: UrlOf<Route> }> &
  InferCached<Input>;
