import type { VariantNamer } from '../records/record-cache';

/**
 * For each resource's own URL, where else it comes: other URLs, and the names of members that hold it.
 *
 * @example { '/tickets/{id}': ['/users/{id}/tickets'], '/users/{id}': ['assignee', 'author'] }
 */
export type Templates = Readonly<Record<string, readonly string[]>>;

/**
 * Gives an object's own URL, which may be absolute, or `undefined` if it is no resource. `url` is the
 * request's, and `key` is the member that holds the object or its array.
 */
export type Identify<Item = Record<string, unknown>> = (
  object: Item,
  where: { url: string; key: string | undefined },
) => unknown;

export interface RestApiOptions {
  /** The members that may wrap a resource or rows. @defaultValue `['data', 'items', 'results']` */
  envelope?: readonly string[] | undefined;
  /** Reads of different variants, such as languages, share nothing. @defaultValue the call's own `Accept-Language` */
  variant?: VariantNamer | undefined;
}
