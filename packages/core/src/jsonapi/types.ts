import type { VariantNamer } from '../records/record-cache';
import type { Links } from '../store/entry';

/** Names a resource. */
export interface Identifier {
  type: string;
  id: string;
}

/** A flat resource: `id`, `type`, then attributes and relationships under camelCase names. */
export interface Resource extends Identifier {
  /** The resource's meta, as this entry's reply had it, under that of later writes and pushes. */
  $meta?: Record<string, unknown>;
  /** The resource's own links, as sent. */
  $links?: Record<string, unknown>;
  /** All relationships as sent, if any has links or meta. */
  $relationships?: Record<string, unknown>;
  [field: string]: unknown;
}

export interface DeserializeOptions {
  /** Converts the keys inside values to camelCase too. @defaultValue false */
  deep?: boolean | undefined;
}

export interface JsonApiOptions extends DeserializeOptions {
  /** How a name that the server has not sent yet is spelled in a write. @defaultValue 'snake' */
  case?: 'snake' | 'kebab' | 'camel' | undefined;
  /**
   * Names the language or revision that a request is about. Reads of different variants share no records.
   * @defaultValue the call's own `Accept-Language`
   */
  variant?: VariantNamer | undefined;
}

export interface Deserialized<Data = unknown> {
  data: Data;
  meta: Record<string, unknown> | undefined;
  links: Links | undefined;
}

/** A request document. */
export interface Serialized {
  data: {
    type: string;
    id?: string;
    attributes?: Record<string, unknown>;
    relationships?: Record<string, { data: Identifier | Identifier[] | null }>;
  };
}
