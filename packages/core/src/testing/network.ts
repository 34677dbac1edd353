/** Lets every promise that can settle do so. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

export const JSON_API = 'application/vnd.api+json';

const encoder = new TextEncoder();

/** Stands in for ky. Each request waits in `open` until the test answers or cuts it, or the client aborts it. */
export function createNetwork(mediaType = 'application/json', onRequest = undefined) {
  const open = [];

  function ky(href, { method, headers, body, signal }) {
    return new Promise((resolve, reject) => {
      const close = () => open.includes(request) && open.splice(open.indexOf(request), 1);
      const request = {
        method,
        url: decodeURI(href.replace('http://api.test', '')),
        headers,
        signal,
        body: typeof body === 'string' ? JSON.parse(body) : body,
        answer: (status, content = undefined, extra = {}) =>
          request.answerText(status, content === undefined ? '' : JSON.stringify(content), extra),
        answerText(status, text, extra = {}) {
          close();
          const bytes = encoder.encode(text);
          const values = { 'content-type': mediaType, ...extra };
          const sent = new Map(Object.entries(values));
          // A real `Response` would be most of the cost of a history.
          resolve({
            status,
            ok: status < 300,
            headers: Object.assign(sent, { get: (name) => values[name] ?? null }),
            arrayBuffer: async () => bytes.buffer,
          });
        },
        cut() {
          close();
          reject(new TypeError('socket hang up'));
        },
      };
      signal.addEventListener('abort', close);
      open.push(request);
      onRequest?.(request);
    });
  }

  return { open, options: { baseUrl: 'http://api.test', ky } };
}
