import type { IncomingMessage, ServerResponse } from 'node:http';
import { objectBody, readExchange, Refusal, sendJson, sendRefusal, type Exchange } from './exchange';
import { createResources } from './resources/resources';
import { createAuth } from './routes/auth';
import { createChat } from './routes/chat';
import { sendDownload } from './routes/download';
import { createEvents } from './routes/events';
import { runGraphql } from './routes/graphql';
import { createTicker } from './routes/ticker';
import { createSwitches, type Switches } from './switches';

export interface LoggedRequest {
  method: string;
  /** The path and query as sent, without `/api`. */
  url: string;
  /** Parsed if it is JSON; `undefined` if there is none. */
  body: unknown;
  contentType: string | undefined;
  idempotencyKey: string | undefined;
  /** `undefined` until it is answered. */
  status: number | undefined;
  /** The connection closed before the whole answer was sent. */
  aborted: boolean;
}

export interface Api {
  /** Answers requests under `/api`. Others go to `next`, or get a 404. Mount it at the root. */
  handler(request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  /** The latest 10,000 requests, oldest first, but for `/events` and `/control`. */
  requests: LoggedRequest[];
  /** Changes the given switches, and gives all of them. */
  setSwitches(changes: Partial<Switches>): Switches;
  /** Ends every access token. Refresh tokens go on working. */
  expireTokens(): void;
  /** Restores the data, switches and tokens, and empties the log. */
  reset(): Promise<void>;
}

const MAX_LOGGED = 10_000;

/** The API with no server of its own, to mount in yours. */
export async function createApi(initialSwitches: Partial<Switches> = {}): Promise<Api> {
  const switches = createSwitches(initialSwitches);
  const events = createEvents();
  const requests: LoggedRequest[] = [];

  const createState = async () => ({
    resources: await createResources(events.send),
    auth: createAuth(switches.current),
    tick: createTicker(),
    chat: createChat(),
  });
  let state = await createState();

  async function reset() {
    state = await createState();
    requests.length = 0;
    switches.reset();
  }

  async function control(exchange: Exchange) {
    const route = `${exchange.method} ${exchange.path}`;
    if (route === 'GET /control/requests') return requests;
    if (route === 'PATCH /control/switches') switches.set(objectBody(exchange));
    else if (route === 'POST /control/expire-tokens') state.auth.expire();
    else if (route === 'POST /control/reset') await reset();
    else if (route !== 'GET /control/switches') throw new Refusal(404, `There is no route ${route}.`);
    return switches.current;
  }

  function log({ method, body, headers, response }: Exchange, url: string) {
    const entry: LoggedRequest = {
      method,
      url: url.slice('/api'.length),
      body,
      contentType: headers['content-type'],
      idempotencyKey: headers['idempotency-key']?.toString(),
      status: undefined,
      aborted: false,
    };
    if (requests.push(entry) > MAX_LOGGED) requests.shift();
    response.on('finish', () => (entry.status = response.statusCode));
    response.on('close', () => (entry.aborted = entry.status === undefined));
  }

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const exchange = await readExchange(request, response);
    if (exchange.path.startsWith('/control/')) return sendJson(response, await control(exchange));
    if (exchange.path === '/events') return events.subscribe(response);

    // A request that is still waiting at a reset must not touch the new data.
    const { resources, auth, tick, chat } = state;
    log(exchange, request.url ?? '');
    if (!(await switches.disturb(exchange))) return;

    const isPrivate = exchange.path.startsWith('/private/');
    const path = isPrivate ? exchange.path.slice('/private'.length) : exchange.path;
    if (isPrivate || (switches.current.requireToken && !path.startsWith('/auth/'))) auth.identify(exchange);

    const thread = /^\/threads\/(\d+)\/messages$/.exec(path)?.[1];
    if (thread) return chat(exchange, Number(thread));

    switch (`${exchange.method} ${path}`) {
      case 'POST /auth/sign-in':
        return sendJson(response, auth.signIn(exchange));
      case 'POST /auth/renew':
        return sendJson(response, auth.renew(exchange));
      case 'GET /me':
        return sendJson(response, auth.identify(exchange));
      case 'GET /ticker':
        return sendJson(response, tick());
      case 'GET /download':
        return sendDownload(exchange);
      case 'POST /graphql':
        return sendJson(response, await runGraphql(resources.store, exchange));
      default:
        return resources.answer({ ...exchange, path });
    }
  }

  return {
    requests,
    reset,
    setSwitches: switches.set,
    expireTokens: () => state.auth.expire(),
    handler(request, response, next) {
      if (!/^\/api($|[/?])/.test(request.url ?? '')) {
        return next ? next() : sendRefusal(response, new Refusal(404, 'The API is under /api.'));
      }
      answer(request, response).catch((error) => {
        if (response.headersSent) response.destroy();
        else sendRefusal(response, error instanceof Refusal ? error : new Refusal(500, String(error)));
      });
    },
  };
}
