import { checkJsonApiOptions } from '../options';
import type { Deserialized, DeserializeOptions } from '../types';
import { Linkage, type Ref } from './linkage';
import { parseDocument, type ParsedDocument } from './parse';

/** Replaces each linkage with its resources, in place. */
export function link({ primary, resources, index, meta, links }: ParsedDocument): Deserialized {
  const resolve = ({ type, id }: Ref): object => index.get(type)?.get(String(id)) ?? { id: String(id), type };
  for (const resource of resources) {
    for (const name in resource) {
      const value = resource[name];
      if (!(value instanceof Linkage)) continue;
      const { data } = value;
      resource[name] = Array.isArray(data) ? data.map(resolve) : data && resolve(data);
    }
  }
  return { data: primary, meta, links };
}

/**
 * Turns a JSON:API document into flat, linked resources, which may be cyclic. It changes nothing.
 * Throws an `HttpError` for an error document, and a `ParseError` for what is no JSON:API document.
 */
export function deserialize<Data = unknown>(
  document: unknown,
  options?: DeserializeOptions,
): Deserialized<Data> {
  return link(parseDocument(document, new Map(), checkJsonApiOptions(options).deep)) as Deserialized<Data>;
}
