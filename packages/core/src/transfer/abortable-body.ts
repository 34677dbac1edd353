import { NetworkError, toError } from '../errors/errors';
import { onAbort } from '../http/abortable';
import type { Call } from '../http/call';
import { discardBody } from '../http/read-bytes';

/** `new Response()` cannot be told where it came from, nor can its clones. */
function comingFrom(source: Response, copy: Response): Response {
  const { url, redirected, type, headers } = source;
  const clone = (): Response => comingFrom(source, Response.prototype.clone.call(copy));
  const members = Object.entries({ url, redirected, type, headers, clone });
  for (const [name, value] of members) Object.defineProperty(copy, name, { value });
  return copy;
}

/**
 * The response, with a body that fails as soon as the call is aborted. The signal is not enough: it reaches
 * `fetch` through objects that may be collected once the headers are in, and the app's own may ignore it.
 */
export function withAbortableBody(response: Response, call: Call, onEnd: () => void): Response {
  const { status, statusText, headers } = response;
  // React Native has read the whole body by now.
  const reader = status === 204 || status === 205 ? undefined : response.body?.getReader?.();
  if (!reader) {
    onEnd();
    return response;
  }
  const source: UnderlyingDefaultSource<Uint8Array> = {
    start(controller) {
      onAbort(call.aborter, () => {
        controller.error(call.aborter.reason);
        discardBody(reader);
        onEnd();
      });
    },
    async pull(controller) {
      try {
        const { done, value } = await reader.read();
        if (!done) return controller.enqueue(value);
        controller.close();
      } catch (cause) {
        const reason = toError(cause).message;
        controller.error(new NetworkError(`the connection failed (${reason})`, call.subject, { cause }));
      }
      onEnd();
    },
    cancel() {
      discardBody(reader);
      onEnd();
    },
  };
  // Nothing is read ahead, so nothing that came before a sign-out can be read after it.
  const body = new ReadableStream(source, { highWaterMark: 0 });
  return comingFrom(response, new Response(body, { status, statusText, headers }));
}
