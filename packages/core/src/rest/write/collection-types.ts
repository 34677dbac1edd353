import type { Match } from '../../url/match';
import type { WriteOptions } from '../../write/types';

/** Some of a resource's fields. */
export type FieldsInput<Item> = { [Name in keyof Item]?: Item[Name] | undefined };

export interface CollectionOptions {
  /** How `update` is sent. With `'PUT'` the fields still go as they are given. @defaultValue 'PATCH' */
  method?: 'PATCH' | 'PUT' | undefined;
  /** A member to send the fields in: `'ticket'` sends `{ ticket: fields }`. */
  wrap?: string | undefined;
}

export interface CreateOptions<Item, Result = Item> extends WriteOptions<Result> {
  /** The lists in which a row shows at once, with a temporary id. */
  into?: Match | undefined;
  /** Fields of that row which are not sent, since the server fills them in. It may give the temporary id. */
  draft?: FieldsInput<Item> | undefined;
  /** Where in the lists the row shows. @defaultValue 'end' */
  at?: 'start' | 'end' | undefined;
}

/** Writes the resources of one list. Each write is tagged with the resource's id. */
export interface Collection<Item = Record<string, unknown>> {
  /** Sends a POST to the list, and resolves to the resource. Writes to the temporary id wait for the real one. */
  create<Result = Item>(fields: FieldsInput<Item>, options?: CreateOptions<Item, Result>): Promise<Result>;
  /** Sends the fields to the resource's own URL, and shows them at once in every copy. A 204 resolves to `null`. */
  update<Result = Item | null>(
    id: string | number,
    fields: FieldsInput<Item>,
    options?: WriteOptions<Result>,
  ): Promise<Result>;
  /** Sends a DELETE. The resource leaves every array at once. */
  remove<Result = unknown>(id: string | number, options?: WriteOptions<Result>): Promise<Result>;
  /** All the fields that the cache has of the resource, with its optimistic changes. */
  peek(id: string | number): Item | undefined;
  /** Invalidates every entry that shows the resource, or without an id any of the collection's. */
  invalidate(id?: string | number): Promise<void>;
  /** A React key for a row, which stays the same when its temporary id gives way to the real one. */
  keyOf(id: string | number): string;
}
