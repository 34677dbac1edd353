import { isObject, isPlainObject, put, type Members } from '../../data/objects';
import { httpError, ParseError, type ErrorSubject } from '../../errors/errors';
import type { Reply } from '../../format/format';
import type { Links } from '../../store/entry';
import { errorsIn } from './error-objects';
import { flatten } from './flatten';
import { hasType, mergeRelationships, type UnlinkedResource } from './linkage';
import { camelCase, renameKeys, vocabularyOf, type Vocabularies } from './names';

export const MEDIA_TYPE = 'application/vnd.api+json';

/** A document with each resource flat and there once, but not yet linked. */
export interface ParsedDocument {
  primary: UnlinkedResource | UnlinkedResource[] | null;
  resources: UnlinkedResource[];
  /** Those with an id, by type and then id. */
  index: Map<string, Map<string, UnlinkedResource>>;
  /** Those whose `$meta` was on a bare identifier, and so is no part of the resource. */
  annotated: Set<UnlinkedResource>;
  meta: Members | undefined;
  links: Links | undefined;
}

/** Why this is no JSON:API document, if it is none. */
function faultOf(document: unknown): string | undefined {
  if (!isPlainObject(document)) return 'it is not an object';
  const { data, meta, links } = document;
  if (data === undefined)
    return isObject(meta ?? links) || errorsIn(document) ? undefined : 'it has no data, errors or meta';
  return data === null || (Array.isArray(data) ? data.every(hasType) : hasType(data))
    ? undefined
    : 'its data is not made of resources with a type';
}

/** Without the media type's word, `{ token, meta }` and the like are plain JSON. */
export function isDocumentReply({ body, mediaType }: Reply): boolean {
  if (body === null || body === undefined) return false;
  if (mediaType?.toLowerCase().includes(MEDIA_TYPE)) return true;
  if (faultOf(body)) return false;
  const names = Object.keys(body);
  return (
    names.includes('data') || names.every((name) => /^(@.*|errors|meta|links|jsonapi|included)$/.test(name))
  );
}

function linksOf(sent: unknown): Links | undefined {
  if (!isPlainObject(sent)) return undefined;
  const links: Links = {};
  for (const [name, link] of Object.entries(sent)) {
    const href = isObject(link) ? link.href : link;
    if (typeof href === 'string' && name[0] !== '@') put(links, name, href);
  }
  return links;
}

/** Throws a `ParseError` for what is no document, and an `HttpError` for an error document. */
export function parseDocument(
  document: unknown,
  vocabularies: Vocabularies,
  isDeep: boolean | undefined,
  subject?: ErrorSubject,
  status?: number,
): ParsedDocument {
  const fault = faultOf(document);
  if (fault) throw new ParseError(`not a JSON:API document: ${fault}`, subject);
  const { data = null, included, meta, links } = document as Members;
  const errors = data === null && errorsIn(document);
  if (errors)
    throw httpError(
      subject,
      undefined,
      document,
      errors.map((error) => ({ ...error, status: error.status ?? status })),
    );

  const resources: UnlinkedResource[] = [];
  const index: ParsedDocument['index'] = new Map();
  const annotated = new Set<UnlinkedResource>();

  function add(resource: Members & { type: string }): UnlinkedResource {
    const { type } = resource;
    const fields = flatten(resource, vocabularyOf(vocabularies, type), isDeep);
    const isAnnotated = !!fields.$meta && !(resource.attributes ?? resource.relationships ?? resource.links);
    if (fields.id !== undefined) {
      let ofType = index.get(type);
      if (!ofType) index.set(type, (ofType = new Map()));
      const earlier = ofType.get(fields.id);
      if (earlier) {
        if (isAnnotated && earlier.$meta && !annotated.has(earlier)) return earlier;
        if (fields.$meta) annotated[isAnnotated ? 'add' : 'delete'](earlier);
        if (earlier.$relationships)
          fields.$relationships = mergeRelationships(earlier.$relationships, fields.$relationships);
        for (const name in fields) put(earlier, name, fields[name]);
        return earlier;
      }
      ofType.set(fields.id, fields);
    }
    if (isAnnotated) annotated.add(fields);
    resources.push(fields);
    return fields;
  }

  // Primary data last, so that it wins over an included copy.
  for (const resource of Array.isArray(included) ? included : [included])
    if (hasType(resource)) add(resource);
  const primary = Array.isArray(data) ? data.map(add) : hasType(data) ? add(data) : null;
  return {
    primary,
    resources,
    index,
    annotated,
    meta: isPlainObject(meta) ? (renameKeys(meta, camelCase, isDeep) as Members) : undefined,
    links: linksOf(links),
  };
}
