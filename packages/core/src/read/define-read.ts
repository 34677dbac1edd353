import type { DataOf } from '../url/route-checks';
import type { KeptParams, KeptUrl, Read, ReadDefinition } from './read-types';
import type { MaybeUrl, UnknownMeta } from './types';

/**
 * Defines a read once, for hooks, loaders, optimistic changes and matches. It is a plain object, and may be spread.
 *
 * @example
 * const ticket = (id: number) => defineRead({ builder: ticketBuilder, url: path`/tickets/${id}`, ttl: 60_000 });
 */
export function defineRead<
  Data = unknown,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
  Input = 'builder' extends Given ? unknown : Data,
  Url extends MaybeUrl = string,
  IsPrevented extends boolean = false,
>(
  read: ReadDefinition<Data, Meta, Route, Given, Input, Url, IsPrevented>,
): Read<DataOf<Route, Given, Data>, Input, Meta, KeptUrl<Url, Given>, IsPrevented, KeptParams<Route, Given>>;
export function defineRead(read: object): object {
  return { ...read };
}
