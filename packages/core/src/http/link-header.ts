import { own, put } from '../data/objects';
import type { Links } from '../store/entry';

// A URL, or a parameter with a quoted or a bare value (RFC 8288).
const TOKEN = /<([^<>]*)>|;\s*([^\s=;,<]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^\s;,]*))/g;

/** The links of a `Link` header by relation. The first of each relation counts. */
export function parseLinkHeader(header: string | null): Links | undefined {
  if (!header) return undefined;
  const links: Links = {};
  let destination: string | undefined;
  for (const [, url, name, quoted, bare] of header.matchAll(TOKEN)) {
    if (url !== undefined) destination = url.trim();
    else if (destination !== undefined && name!.toLowerCase() === 'rel') {
      for (const relation of (quoted ?? bare!).toLowerCase().match(/\S+/g) ?? []) {
        if (own(links, relation) === undefined) put(links, relation, destination);
      }
      destination = undefined;
    }
  }
  return links;
}
