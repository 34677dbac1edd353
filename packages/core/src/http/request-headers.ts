import type { WireFormat } from '../format/format';
import { addHeaders, type HeaderValues } from '../url/headers';
import type { Call } from './call';
import { essenceOf } from './media-type';

/** An attempt's headers. Each source overrides the one before: the format, the client, the body, the call. */
export function headersFor(format: WireFormat, clientHeaders: HeaderValues | undefined, call: Call): Headers {
  const { subject, options, body, idempotencyKey } = call;
  // Some servers refuse a download to a client that asks only for JSON.
  const accept = call.wantsResponse ? '*/*' : format.accept;
  const headers = addHeaders(new Headers({ accept }), clientHeaders, subject);
  const clientType = headers.get('content-type');
  // The body knows its own type better than a client-wide header does, a form's boundary above all.
  if (body?.mediaType === undefined) {
    headers.delete('content-type');
  } else if (
    !clientType ||
    (body.mediaType !== 'application/json' && body.mediaType !== essenceOf(clientType))
  ) {
    headers.set('content-type', body.mediaType);
  }
  if (idempotencyKey) headers.set('idempotency-key', idempotencyKey);
  return addHeaders(headers, options.headers, subject);
}
