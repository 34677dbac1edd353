import type { Match } from '../../url/match';
import type { WriteOptions } from '../../write/types';
import type { Resource } from '../types';
import type { Relationship, TargetInput } from './serialize';

/** A field's value in a write: for a relationship, its targets' types and ids are enough. */
export type FieldInput<Value> = Value extends readonly { id: string }[]
  ? Value | readonly TargetInput[]
  : Value extends { id: string }
    ? Value | TargetInput
    : Value;

/** Some of a resource's fields. */
export type FieldsInput<Flat> = { [Name in keyof Flat]?: FieldInput<Flat[Name]> | Relationship | null };

export interface CollectionWriteOptions<Result = unknown> extends WriteOptions<Result> {
  /** Sent as the resource's `meta` by `create` and `update`, and as the document's by the others. */
  meta?: object | undefined;
}

export interface CreateOptions<Flat, Result = Flat> extends CollectionWriteOptions<Result> {
  /** The lists in which a row shows at once, with a temporary id. */
  into?: Match | undefined;
  /** Fields of that row which are not sent, since the server fills them in. */
  draft?: FieldsInput<Flat> | undefined;
  /** Where in the lists the row shows. @defaultValue 'end' */
  at?: 'start' | 'end' | undefined;
}

export interface CollectionOptions {
  /** Where the resources live. @defaultValue `/${type}` */
  url?: string | undefined;
}

/** Writes resources of one type. Each write is tagged with the resource's id, and resolves to the reply's data. */
export interface Collection<Flat = Resource> {
  /** Sends a POST, then invalidates the collection's lists. Writes to the temporary id wait for the real one. */
  create<Result = Flat>(fields: FieldsInput<Flat>, options?: CreateOptions<Flat, Result>): Promise<Result>;
  /** Sends a PATCH of just these fields, which show at once in every entry. An attribute refetches only filtered or sorted lists. */
  update<Result = Flat | null>(
    id: string | number,
    fields: FieldsInput<Flat>,
    options?: CollectionWriteOptions<Result>,
  ): Promise<Result>;
  /** Sends a DELETE. The resource leaves every list and relationship at once. */
  remove<Result = unknown>(id: string | number, options?: CollectionWriteOptions<Result>): Promise<Result>;
  /** Adds to a to-many relationship, and shows that at once. */
  addTo<Result = unknown>(
    id: string | number,
    name: keyof Flat & string,
    targets: TargetInput | readonly TargetInput[],
    options?: CollectionWriteOptions<Result>,
  ): Promise<Result>;
  /** Removes from a to-many relationship, and shows that at once. */
  removeFrom<Result = unknown>(
    id: string | number,
    name: keyof Flat & string,
    targets: TargetInput | readonly TargetInput[],
    options?: CollectionWriteOptions<Result>,
  ): Promise<Result>;
  /** The cached resource, with its optimistic changes. */
  peek(id: string | number): Flat | undefined;
  /** Invalidates every entry that shows the resource, or without an id any of the type. */
  invalidate(id?: string | number): Promise<void>;
  /** A React key for a row, which stays the same when its temporary id gives way to the real one. */
  keyOf(id: string | number): string;
}
