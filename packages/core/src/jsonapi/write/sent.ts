import { isObject, put, type Members } from '../../data/objects';
import { findRecord } from '../../records/record-cache';
import { withVariants } from '../../records/variants';
import { fromJson } from '../../url/body';
import type { Write } from '../../write/writes';
import type { JsonApiCache } from '../cache/cache';
import { flatten, linkageOf } from '../document/flatten';
import { hasType, isRef, Linkage, type Ref, type UnlinkedResource } from '../document/linkage';
import { TAKEN_NAME, vocabularyOf } from '../document/names';
import { MEDIA_TYPE } from '../document/parse';

/** The resource of a request document, as the cache would hold it. Our own spelling teaches nothing. */
export function fieldsIn(cache: JsonApiCache, document: unknown): UnlinkedResource | undefined {
  const resource = isObject(document) && document.data;
  if (!hasType(resource)) return undefined;
  const vocabulary = vocabularyOf(new Map(), resource.type);
  // A field that kept its wire name, because another has the camelCase one, keeps it when sent alone.
  for (const { fields } of withVariants(findRecord(cache, resource as Members & Ref))) {
    for (const wire in fields)
      if (!TAKEN_NAME.test(wire))
        vocabulary.byWire.set(wire, { wire, name: wire, isRelationship: false, isContested: false });
  }
  // A write's meta is a message to the server, and no part of the resource.
  const sent = flatten({ ...resource, meta: undefined }, vocabulary, cache.options.deep);
  for (const [wire, relationship] of Object.entries(Object(resource.relationships) as Members)) {
    const { data } = Object(relationship) as Members;
    const name = vocabulary.byWire.get(wire)?.name;
    if (!name || [data ?? []].flat().every(isRef)) continue;
    const linkage = linkageOf(relationship) ?? new Linkage(null);
    linkage.hasLocalIds = true;
    put(sent, name, linkage);
  }
  return sent;
}

/** From the text that is sent, which stays as it was if the app changes its object afterwards. */
export function sentDocument({ context }: JsonApiCache, { call: { body } }: Write): Members | undefined {
  return body?.mediaType === MEDIA_TYPE ? (fromJson(context, body.content as string) as Members) : undefined;
}

export function sentFields(cache: JsonApiCache, write: Write): UnlinkedResource | undefined {
  return write.method === 'DELETE' ? undefined : fieldsIn(cache, sentDocument(cache, write));
}
