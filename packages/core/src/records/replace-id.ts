import { decode, encode } from '../url/encode';
import type { UrlRules } from '../url/request';
import { pathBelow } from './resource-path';

/** A string, with the colon that makes it a name, or a number. */
const JSON_TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|-?\d[\d.e+-]*/gi;
/** A segment, or a value in the query, after what begins it. */
const URL_TOKEN = /([/=,])([^/?&=,]+)/g;

/** One of ours, which no other text has by chance. Any other counts only as a whole segment or value. */
export const isRandomId = (id: string): boolean => /^tmp-[\w-]{20,}$/.test(id);

const textOf = (token: string): string => (token[0] === '"' ? (JSON.parse(token) as string) : token);

/** Whatever in a request may be a temporary id. */
export function idsIn(url: string, json: string, texts: unknown[]): Set<unknown> {
  const decoded = [...url.matchAll(URL_TOKEN)].map(([, , token]) => decode(token!));
  const values = [...json.matchAll(JSON_TOKEN)].map(([token, text]) => textOf(text ?? token));
  return new Set([
    ...decoded,
    ...values,
    ...texts,
    ...([url, json, ...texts].join().match(/tmp-[\w-]+/g) ?? []),
  ]);
}

/** Puts a real id in the place of a temporary one. `value` is that id as the server's JSON has it. */
export function replacer(
  rules: UrlRules,
  temporary: string,
  id: string,
  value: string | number,
): Record<'inUrl' | 'inJson' | 'inText', (text: string) => string> {
  const isRandom = isRandomId(temporary);
  const within = (text: string, real: string): string =>
    isRandom ? text.replaceAll(temporary, () => real) : text;
  return {
    inUrl: (url) =>
      within(
        url.replace(URL_TOKEN, (found, start: string, token: string, at: number) => {
          if (decode(token) !== temporary) return found;
          const before = url.slice(0, at);
          return start + (start === '/' && !before.includes('?') ? pathBelow(rules, before, id) : encode(id));
        }),
        encode(id),
      ),
    inJson: (json) =>
      json.replace(JSON_TOKEN, (token, text: string | undefined, colon: string = '') => {
        if (textOf(text ?? token) !== temporary) return within(token, JSON.stringify(id).slice(1, -1));
        // A number that the app has turned into text stays text.
        const isText = colon || (text && !Number.isNaN(Number(temporary)));
        return JSON.stringify(isText ? String(value) : value) + colon;
      }),
    inText: (text) => (text === temporary ? String(value) : within(text, id)),
  };
}
