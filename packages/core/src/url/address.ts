import { encode } from './encode';

/** A whole URL, without its fragment. */
export interface Address {
  /** In lower case, without the colon. */
  scheme: string;
  /** With its port, unless that is the default. Absent in a URL such as `data:,1`. */
  host: string | undefined;
  /** With its `@`, or empty. */
  credentials: string;
  path: string;
  /** With its `?`, or empty. */
  query: string;
}

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?([^?#]*)(\?[^#]*)?/i;

export const isWebScheme = (scheme: string): boolean => scheme === 'http' || scheme === 'https';

/** Unlike `URL.origin`, this tells apart custom schemes such as `capacitor://localhost`. */
export const originOf = ({ scheme, host = '' }: Address): string => `${scheme}://${host}`;

export function hrefOf({ scheme, credentials, host, path, query }: Address): string {
  return `${scheme}:${host === undefined ? '' : `//${credentials}${host}`}${path}${query}`;
}

/** Nearly every request goes to the same host as the one before. */
let lastHost: [root: string, host: string | undefined] | undefined;

/** The platform knows how to spell international names and IP addresses. It is shown nothing else. */
function webHost(scheme: string, written: string): string | undefined {
  const root = `${scheme}://${written}/`;
  if (lastHost?.[0] === root) return lastHost[1];
  try {
    const host = /\/\/([^/]+)/.exec(new URL(root).href)?.[1];
    lastHost = [root, host?.toLowerCase().replace(scheme === 'http' ? /:80$/ : /:443$/, '')];
    return lastHost[1];
  } catch {
    return undefined;
  }
}

function withoutDotSegments(path: string): string {
  const segments: string[] = [];
  const written = path.split('/').slice(1);
  written.forEach((segment, index) => {
    const dots = segment.replace(/%2e/gi, '.');
    if (dots === '..') segments.pop();
    if (dots !== '.' && dots !== '..') segments.push(segment);
    else if (index === written.length - 1) segments.push('');
  });
  return `/${segments.join('/')}`;
}

/**
 * Resolves a URL as browsers do, or gives `undefined` if it is none. The platform's `URL` cannot be asked
 * where a token may go: React Native's finds a host in the path, and joins a link to its base as text.
 */
export function resolveUrl(url: string, base?: Address): Address | undefined {
  const trimmed = /[!-\uffff](.*[!-\uffff])?/s.exec(url)?.[0] ?? '';
  const [, named, written = '', query] = PARTS.exec(trimmed.replace(/[\t\n\r]/g, ''))!;
  const scheme = named?.toLowerCase() ?? base?.scheme;
  if (!scheme) return undefined;
  const isWeb = isWebScheme(scheme);
  const isRelative = !named || (isWeb && scheme === base?.scheme);
  let path = isWeb ? written.replaceAll('\\', '/') : written;
  const authority = (!isWeb ? /^\/\/([^/]*)/ : isRelative ? /^\/\/+([^/]*)/ : /^\/*([^/]*)/).exec(path);
  const address: Address = { scheme, host: undefined, credentials: '', path, query: query ?? '' };

  if (authority) {
    const parts = authority[1]!.split('@');
    const host = parts.pop()!;
    address.host = isWeb ? webHost(scheme, host) : host;
    if (address.host === undefined) return undefined;
    // Network stacks disagree on which of several `@` ends the credentials.
    if (parts.length) address.credentials = `${parts.join('%40')}@`;
    path = path.slice(authority[0].length);
  } else if (!isRelative) {
    return address;
  } else {
    if (base?.host === undefined) return undefined;
    address.host = base.host;
    address.credentials = base.credentials;
    if (!path) address.query = query ?? base.query;
    if (path[0] !== '/') path = path ? base.path.slice(0, base.path.lastIndexOf('/') + 1) + path : base.path;
  }
  address.path = withoutDotSegments(path).replace(/[^!-~]+|["<>`{}]/g, encode);
  return address;
}
