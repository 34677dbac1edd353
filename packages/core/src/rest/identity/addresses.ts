import type { Identity } from '../../records/record';
import { decode } from '../../url/encode';
import { canonicalUrl, pathOf, type UrlRules } from '../../url/request';

/** A resource's own URL, decoded: `id` is what ends its path, and `type` is all the rest. */
export interface Address extends Identity {
  id: string;
}

/** One spelling for a path. A slash inside a segment stays apart from those between them. */
export const plainPath = (path: string): string => decode(path.replace(/%2f/gi, '%252F'));

/** A URL that the server wrote, which may start with the path of `baseUrl`, or have lost TLS behind a proxy. */
function withoutBase(rules: UrlRules, url: string): string {
  const base = rules.absoluteBase ?? rules.baseUrl ?? '';
  const start = [base.replace(/^https:/, 'http:'), base.replace(/^\w+:\/\/[^/]*/, '')].find((spelling) =>
    url.startsWith(`${spelling}/`),
  );
  return canonicalUrl(rules, url.slice(start?.length));
}

/** For objects that carry their own URL. Its query counts, and so does a fragment, which names a part. */
export function toAddress(rules: UrlRules, written: string): Address {
  const url = withoutBase(rules, written);
  const path = pathOf(url);
  const cut = path.lastIndexOf('/') + 1;
  const ending = (/\?.*/.exec(url)?.[0] ?? '') + (/#.+/.exec(written)?.[0] ?? '');
  return { type: plainPath(path.slice(0, cut)) + ending, id: decode(path.slice(cut)) };
}

/** Whether `url` is the resource's own, or lies below it. */
export const isAtOrBelow = (url: string, { type, id }: Identity): boolean =>
  `${decode(pathOf(url))}/`.startsWith(`${type}${id}/`);
