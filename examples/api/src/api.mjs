/** @import { IncomingMessage, ServerResponse } from 'node:http' */
/** @import { Exchange } from './exchange.mjs' */
/** @import { Api, LoggedRequest, Switches } from './index.mjs' */
import { objectBody, readExchange, Refusal, sendJson, sendRefusal } from './exchange.mjs';
import { createResources } from './resources/resources.mjs';
import { createAuth } from './routes/auth.mjs';
import { createChat } from './routes/chat.mjs';
import { sendDownload } from './routes/download.mjs';
import { createEvents } from './routes/events.mjs';
import { runGraphql } from './routes/graphql.mjs';
import { createTicker } from './routes/ticker.mjs';
import { createSwitches } from './switches.mjs';

const MAX_LOGGED = 10_000;

/**
 * @param {Partial<Switches>} [initialSwitches]
 * @returns {Promise<Api>}
 */
export async function createApi(initialSwitches = {}) {
  const switches = createSwitches(initialSwitches);
  const events = createEvents();
  /** @type {LoggedRequest[]} */
  const requests = [];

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

  /** @param {Exchange} exchange */
  async function control(exchange) {
    const route = `${exchange.method} ${exchange.path}`;
    if (route === 'GET /control/requests') return requests;
    if (route === 'PATCH /control/switches') switches.set(objectBody(exchange));
    else if (route === 'POST /control/expire-tokens') state.auth.expire();
    else if (route === 'POST /control/reset') await reset();
    else if (route !== 'GET /control/switches') throw new Refusal(404, `There is no route ${route}.`);
    return switches.current;
  }

  /**
   * @param {Exchange} exchange
   * @param {string} url
   */
  function log({ method, body, headers, response }, url) {
    /** @type {LoggedRequest} */
    const entry = {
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

  /**
   * @param {IncomingMessage} request
   * @param {ServerResponse} response
   */
  async function answer(request, response) {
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
