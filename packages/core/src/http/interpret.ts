import { isObject } from '../data/objects';
import { describe, httpError, type ErrorSubject } from '../errors/errors';
import type { Reply } from '../format/format';
import { hasNativeFetch } from '../host/platform';
import type { Call } from './call';
import { decodeText, parseText } from './decode';
import { errorDetailsOf } from './error-details';
import type { Http } from './http';
import { parseLinkHeader } from './link-header';
import { essenceOf } from './media-type';
import type { Served } from './transport';

type Bytes = Uint8Array<ArrayBuffer>;

/** A `Response` for the option `parse`, whose body is still to be read. */
function reopen(response: Response, bytes: Bytes, subject: ErrorSubject): Response {
  const { status, headers } = response;
  if (hasNativeFetch()) return new Response(bytes.length ? bytes : null, { status, headers });
  // React Native's can be read twice, but takes bytes for Latin-1.
  return Object.assign(response.clone(), {
    text: async () => decodeText(bytes, headers.get('content-type') ?? '', subject),
    clone: () => reopen(response, bytes, subject),
  });
}

const latin1 = (bytes: Bytes): string => bytes.reduce((all, byte) => all + String.fromCharCode(byte), '');

/** Whether a body is HTML, whatever its encoding and its `Content-Type`. */
function isPage(bytes: Bytes): boolean {
  const start = latin1(bytes.subarray(0, 2048).filter(Boolean));
  return /^[^[{"]*(<[^]*)?<(!doctype html|html|head|body|meta|script|title|form|div|h1|p|br)\b/i.test(start);
}

/** Turns a whole reply into its data, or throws the error that it stands for. */
export async function interpret(
  http: Http,
  call: Call,
  { response, servedUrl }: Served,
  bytes: Bytes,
): Promise<Reply> {
  const { subject, options } = call;
  const { status, headers } = response;
  const mediaType = headers.get('content-type') ?? '';

  if (!response.ok) {
    let body: unknown;
    try {
      body = decodeText(bytes, mediaType, subject);
      body = parseText(body as string, subject, http.options.parseJson);
    } catch {
      // The body stays as far as it could be read.
    }
    throw httpError(subject, status, body, errorDetailsOf(http, call, body, response));
  }

  const reply: Reply = {
    status,
    mediaType,
    etag: headers.get('etag') ?? undefined,
    links: parseLinkHeader(headers.get('link')),
    servedUrl,
  };
  call.gotPage = !call.isRead && status === 200 && (essenceOf(mediaType).includes('html') || isPage(bytes));
  if (options.parse) {
    const copy = Object.defineProperties(reopen(response, bytes, subject), {
      url: { value: response.url },
      statusText: { value: response.statusText },
      headers: {
        get() {
          // What is made of a header, such as X-Total-Count, can change under the same ETag.
          reply.etag = undefined;
          return headers;
        },
      },
    });
    const parsed = await options.parse(copy);
    if (!isObject(parsed) || !('data' in parsed)) {
      throw new TypeError(describe(subject, 'option "parse" must give { data, meta?, links? }'));
    }
    reply.parsed = { data: parsed.data ?? null, meta: parsed.meta, links: parsed.links ?? reply.links };
  } else {
    let text: string | undefined;
    try {
      reply.body = parseText((text = decodeText(bytes, mediaType, subject)), subject, http.options.parseJson);
    } catch (error) {
      // Many servers confirm a write with a word, such as "Created". A Wi-Fi portal's page confirms nothing.
      if (call.isRead || essenceOf(mediaType) !== 'text/plain' || isPage(bytes)) throw error;
      // Text that is not UTF-8 is most likely Latin-1, and no reason to fail a write that took effect.
      reply.body = text ?? latin1(bytes);
    }
  }
  return reply;
}
