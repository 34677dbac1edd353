import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';

/** A request whose body has been read, and the response to it. */
export interface Exchange {
  method: string;
  /** Without `/api`. */
  path: string;
  query: URLSearchParams;
  headers: IncomingMessage['headers'];
  bytes: Buffer;
  body: unknown;
  response: ServerResponse;
}

const MAX_BODY_BYTES = 2 ** 20;

/** Thrown by a route to answer with a JSON:API error document. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly code?: string,
  ) {
    super(detail);
  }
}

export async function readExchange(request: IncomingMessage, response: ServerResponse): Promise<Exchange> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) throw new Refusal(413, 'The body is larger than 1 MiB.');

  const bytes = Buffer.concat(chunks);
  const url = new URL(request.url ?? '/', 'http://localhost');
  return {
    method: request.method ?? 'GET',
    path: url.pathname.slice('/api'.length) || '/',
    query: url.searchParams,
    headers: request.headers,
    bytes,
    body: parseBody(bytes.toString()),
    response,
  };
}

function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text || undefined;
  }
}

export function objectBody({ body = {} }: Exchange): Record<string, unknown> {
  if (typeof body !== 'object' || !body || Array.isArray(body)) {
    throw new Refusal(400, 'The body must be a JSON object.');
  }
  return { ...body };
}

export function numberParameter(
  { query }: Exchange,
  name: string,
  { fallback, max }: { fallback: number; max: number },
) {
  const value = Number(query.get(name) ?? fallback);
  if (!(value >= 0 && value <= max)) throw new Refusal(400, `"${name}" must be a number from 0 to ${max}.`);
  return value;
}

export function sendJson(response: ServerResponse, value: unknown, status = 200, type = 'application/json') {
  response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' });
  response.end(JSON.stringify(value));
}

export function sendRefusal(response: ServerResponse, { status, code, message }: Refusal) {
  const error = { status: String(status), code, title: STATUS_CODES[status], detail: message };
  sendJson(response, { errors: [error] }, status, 'application/vnd.api+json');
}
