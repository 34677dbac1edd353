import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { createClient } from '../../index';

/** A server for one test. `handle` is given the response, the request as recorded, and its number from 1. */
export async function serve(handle) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const request = { method, url, headers, body: '', isClosed: false };
    response.on('close', () => (request.isClosed = true));
    for await (const chunk of incoming.setEncoding('utf8')) request.body += chunk;
    handle(response, request, requests.push(request));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, close };
}

/** A server and a client of it. */
export async function connect(handle, options = {}) {
  const server = await serve(handle);
  const reported = [];
  const client = createClient({
    baseUrl: server.origin,
    retryDelay: 0,
    onError: (error) => reported.push(error),
    ...options,
  });
  onTestFinished(client.dispose);
  return { ...server, client, reported };
}

export function json(response, body, status = 200, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

export const rejectionOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`resolved with ${JSON.stringify(value)}`)),
    (error) => error,
  );

/** Long enough for a busy machine; a passing test does not wait for it. */
export const PATIENCE = { timeout: 20_000 };
