import { isObject, type Members } from '../data/objects';
import { LimitError, ParseError, toError, type ErrorSubject } from '../errors/errors';

const MAX_DEPTH = 512;
/** Nothing but `[` for this many characters is still parsed in little memory. */
const SMALL_BODY = 2 ** 20;

const ESCAPES: string[] = [];

/** For a host with no `TextDecoder`, such as React Native. Like a strict one, it throws on invalid bytes. */
function decodeWithoutDecoder(bytes: Uint8Array): string {
  let escaped = '';
  for (const byte of bytes) escaped += ESCAPES[byte] ??= `%${byte.toString(16).padStart(2, '0')}`;
  return decodeURIComponent(escaped).replace(/^\uFEFF/, '');
}

function decoderFor(charset: string): TextDecoder | undefined {
  try {
    return new TextDecoder(charset, { fatal: true });
  } catch {
    return undefined;
  }
}

let utf8: TextDecoder | undefined;

function decodeUtf8(bytes: Uint8Array): string {
  return (utf8 ??= decoderFor('utf-8'))?.decode(bytes) ?? decodeWithoutDecoder(bytes);
}

/** What the first bytes show: a byte-order mark, or the zero half of an ASCII character in UTF-16. */
function markedCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

export function decodeText(bytes: Uint8Array, mediaType: string, subject: ErrorSubject): string {
  const declared = /charset\s*=\s*["']?([\w.:-]+)/i.exec(mediaType)?.[1]!.toLowerCase();
  // `TextDecoder` takes ASCII for windows-1252, which would garble UTF-8 without a word.
  let charset = markedCharset(bytes) ?? declared?.replace(/^(us-)?ascii$/, 'utf-8') ?? 'utf-8';
  const decoder = charset === 'utf-8' ? undefined : decoderFor(charset);
  if (!decoder && charset !== 'utf-8') charset = `utf-8 (its charset, ${charset}, is unknown)`;
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses "€" and the curly quotes.
    return decoder ? decoder.decode(bytes, { stream: true }) + decoder.decode() : decodeUtf8(bytes);
  } catch (cause) {
    throw new ParseError(`the body is not valid ${charset}`, subject, { cause });
  }
}

/** Looks at the text, because parsing megabytes of `[` first would take gigabytes. */
function isTooDeep(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      while (++index < text.length && text[index] !== '"') if (text[index] === '\\') index++;
    } else if (character === '[' || character === '{') {
      if (++depth > MAX_DEPTH) return true;
    } else if (character === ']' || character === '}') {
      depth--;
    }
  }
  return false;
}

/** Far quicker than a look at the text, for a body that was small enough to parse first. */
function nestsDeeper(value: Members, levels: number): boolean {
  if (!levels) return true;
  if (Array.isArray(value)) {
    for (const row of value) if (isObject(row) && nestsDeeper(row, levels - 1)) return true;
  } else {
    for (const name in value) {
      const member = value[name];
      if (isObject(member) && nestsDeeper(member, levels - 1)) return true;
    }
  }
  return false;
}

/** Reads JSON whatever the content type says, since servers and proxies often get that wrong. */
export function parseText(
  text: string,
  subject: ErrorSubject,
  parseJson: (text: string) => unknown = JSON.parse,
): unknown {
  const start = text.trimStart();
  if (!start) return null;
  if (start[0] === '<') {
    const kind = /^<\?xml/.test(start) && !/<html/i.test(start) ? 'XML' : 'HTML';
    throw new ParseError(`the body is ${kind}, not JSON`, subject);
  }
  function checkDepth(): void {
    if (isTooDeep(start))
      throw new LimitError(`the body is nested more than ${MAX_DEPTH} levels deep`, subject);
  }
  const isParsedFirst = parseJson === JSON.parse && start.length < SMALL_BODY;
  if (!isParsedFirst) checkDepth();
  let value: unknown;
  try {
    value = parseJson(start);
  } catch (cause) {
    checkDepth();
    throw new ParseError(`the body is not valid JSON (${toError(cause).message})`, subject, { cause });
  }
  if (isParsedFirst && isObject(value) && nestsDeeper(value, MAX_DEPTH)) checkDepth();
  return value;
}
