import { Readable } from 'node:stream';
import { Refusal, type Exchange } from '../exchange';
import { fortuneHttp } from './fortune';
import { serializer, serializerOptions } from './serializer';
import { createStore } from './store';

interface Reply {
  status: number;
  payload: Buffer | undefined;
}

/** The JSON:API routes, answered by Fortune. `announce` is told of every change. */
export async function createResources(announce: (name: string, document: unknown) => void) {
  const store = await createStore();
  const listener = fortuneHttp(store, {
    serializers: [[serializer, serializerOptions()]],
    settings: { useCompression: false },
  });
  const documents = fortuneHttp.instantiateSerializer(store, serializer, serializerOptions());

  store.on('change', async ({ create = {}, update = {}, delete: removed = {} }) => {
    for (const [type, ids] of Object.entries(removed)) {
      announce('deleted', { data: ids.map((id) => ({ type: `${type}s`, id })) });
    }
    for (const [name, changes] of Object.entries({ created: create, updated: update })) {
      for (const [type, changed] of Object.entries(changes)) {
        const ids = changed.map(({ id }) => id);
        const records = await store.adapter.find(type, ids);
        // With no ids in the request, Fortune gives `data` as an array whatever its length.
        const request = { meta: { type } };
        if (records.length) announce(name, documents.showResponse({ meta: {} }, request, records).payload);
      }
    }
  });

  /** Resolves to the reply that was sent, unless it was an error. */
  async function forward({
    method,
    path,
    query,
    headers,
    bytes,
    response,
  }: Exchange): Promise<Reply | undefined> {
    // Fortune reads "+" as itself, where URLSearchParams means a space.
    const search = query.size ? `?${query.toString().replaceAll('+', '%20')}` : '';
    const request = Object.assign(Readable.from([bytes]), {
      method,
      url: `/api${path}${search}`,
      headers: { ...headers, 'content-length': String(bytes.length) },
    });
    try {
      const { payload } = await listener(request, response);
      return { status: response.statusCode, payload };
    } catch (error) {
      // Fortune rejects after it has sent its own error document.
      if (!response.headersSent) throw error;
    }
  }

  const writesByKey = new Map<string, { request: string; reply: Promise<Reply | undefined> }>();

  /** A write that repeats the `Idempotency-Key` of one that succeeded gets the same reply, and changes nothing. */
  async function answer(exchange: Exchange) {
    const key = exchange.headers['idempotency-key']?.toString();
    if (!key || exchange.method === 'GET') return void (await forward(exchange));

    const request = `${exchange.method} ${exchange.path} ${exchange.bytes}`;
    const earlier = writesByKey.get(key);
    if (earlier && earlier.request !== request) {
      throw new Refusal(
        422,
        'This Idempotency-Key was used for a different request.',
        'idempotency_key_reused',
      );
    }
    const reply = Promise.resolve(earlier?.reply).then((sent) => {
      if (!sent) return forward(exchange);
      exchange.response.writeHead(sent.status, {
        'Idempotent-Replayed': 'true',
        ...(sent.payload?.length ? { 'Content-Type': 'application/vnd.api+json' } : {}),
      });
      exchange.response.end(sent.payload);
      return sent;
    });
    writesByKey.set(key, { request, reply });
    await reply;
  }

  return { store, answer };
}
