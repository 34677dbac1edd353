import { onAbort } from '../http/abortable';
import { reasonFor } from '../http/aborter';
import type { Call, Progress } from '../http/call';

function responseOf(xhr: XMLHttpRequest): Response {
  const { status, statusText, responseURL } = xhr;
  const headers = new Headers();
  for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+):(.*)$/gm))
    headers.append(name!, value!.trim());
  const body = [204, 205, 304].includes(status) ? null : (xhr.response as ArrayBuffer | null);
  const response = new Response(body, { status, statusText, headers });
  return Object.defineProperty(response, 'url', { value: responseURL });
}

/** A `fetch` that tells how much of the body has gone up. The real one cannot, over HTTP/1.1 or in most browsers. */
export function xhrFetch(onProgress: (progress: Progress) => void): NonNullable<Call['fetch']> {
  return async (request, given, signal) => {
    const { method, url, headers, credentials } = request;
    // `XMLHttpRequest` cannot be kept from sending cookies to the page's own origin.
    if (credentials === 'omit' && url.startsWith(`${globalThis.location?.origin}/`)) return fetch(request);
    // The app's own body where possible, since a large file is then never read into memory.
    const body = (given ?? (await request.blob())) as XMLHttpRequestBodyInit;
    if (signal.aborted) throw reasonFor(signal);
    const xhr = new XMLHttpRequest();
    xhr.open(method, url);
    xhr.responseType = 'arraybuffer';
    // React Native's default is `true`, which its `fetch` leaves alone too.
    if (credentials !== 'same-origin') xhr.withCredentials = credentials === 'include';
    headers.forEach((value, name) => {
      // A form is encoded anew, with another boundary.
      if (name !== 'content-type' || !(body instanceof FormData)) xhr.setRequestHeader(name, value);
    });
    xhr.upload.onprogress = ({ loaded, total, lengthComputable }) =>
      onProgress({ loaded, total: lengthComputable ? total : undefined });

    await new Promise((resolve, reject) => {
      xhr.onload = resolve;
      xhr.onerror = xhr.onabort = xhr.ontimeout = () => reject(new TypeError('the upload was cut off'));
      xhr.send(body);
      onAbort(signal, () => xhr.abort());
    });
    return responseOf(xhr);
  };
}
