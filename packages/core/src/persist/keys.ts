import { FORMAT_VERSION } from '../ssr/saved-entry';
import type { Range } from './storage/backend';

// A key is `x:"name":"scope":version:kind:id`. The name and the scope are JSON strings, so that no prefix
// of one can be taken for another. The kinds sort with `write` last, which lets one range hold all reads.
export type Kind = 'entry' | 'record' | 'stale' | 'write';

const AFTER_NAME = /^((?:null|"(?:[^"\\]|\\.)*"):)(\d+):(?:([a-z]+):)?/;

export const namePrefix = (name: string): string => `x:${JSON.stringify(name)}:`;

export const scopePrefix = (name: string, scope: string | undefined): string =>
  `${namePrefix(name)}${JSON.stringify(scope ?? null)}:`;

export const keyOf = (prefix: string, kind: Kind, id: string): string =>
  `${prefix}${FORMAT_VERSION}:${kind}:${id}`;

/** The version of a write that the first release could not send whole. */
export const WRITE_VERSION = 2;

export const writeKeyOf = (prefix: string, version: number, id: string): string =>
  `${prefix}${version}:write:${id}`;

/** The keys of a scope's writes, of every version. */
export const writesOf = (prefix: string): Range => ({
  from: keyOf(prefix, 'write', ''),
  to: `${prefix}\uffff`,
});

export const startingWith = (prefix: string): Range => ({ from: prefix, to: `${prefix}\uffff` });

/** A stamp as text that sorts like the number. A write's id starts with it. */
export const sortable = (stamp: number): string => stamp.toFixed(4).padStart(19, '0');

export interface ParsedKey {
  prefix: string;
  formatVersion: number;
  kind: string | undefined;
  id: string;
}

/** Takes apart a key that starts with `start`, its name's prefix. */
export function parseKey(key: string, start: string): ParsedKey | undefined {
  const found = AFTER_NAME.exec(key.slice(start.length));
  if (!found) return undefined;
  const [whole, scope, formatVersion, kind] = found;
  return {
    prefix: start + scope,
    formatVersion: Number(formatVersion),
    kind,
    id: key.slice(start.length + whole.length),
  };
}

/** Whether this release reads the key as a write's. */
export const isWriteKey = ({ formatVersion, kind, id }: ParsedKey): boolean =>
  kind === 'write' &&
  (formatVersion === FORMAT_VERSION || (formatVersion === WRITE_VERSION && /^[\d.]+:/.test(id)));
