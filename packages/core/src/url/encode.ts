/** `encodeURIComponent`, but half a surrogate pair becomes U+FFFD, as in `URL`, and does not throw. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));
}

/** `decodeURIComponent`, but text that is not encoded properly stays as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
