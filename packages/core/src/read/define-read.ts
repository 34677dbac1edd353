import type { Builder } from '../model/builder';
import type { ReadOptions, UnknownMeta } from './types';

/** A read as one plain object, from `defineRead`. */
export interface Read<Data = unknown, Meta = UnknownMeta> extends ReadOptions<Data, Meta> {
  /** A function or a schema. */
  builder?: Builder<Data> | undefined;
  url: string;
}

/**
 * Defines a read once, for hooks, loaders, optimistic changes and matches. It is a plain object, and may be spread.
 *
 * @example
 * const ticket = (id: number) => defineRead({ builder: ticketBuilder, url: path`/tickets/${id}`, ttl: 60_000 });
 */
export function defineRead<Data = unknown, Meta = UnknownMeta>(read: Read<Data, Meta>): Read<Data, Meta> {
  return { ...read };
}
