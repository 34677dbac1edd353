import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { createApi, type Api } from '../api';
import type { Switches } from '../switches';

export interface Listening {
  /** Such as `http://localhost:4310`. */
  origin: string;
  /** Stops the server, and cuts its connections. */
  close(): Promise<void>;
}

export interface RunningApi extends Api, Listening {
  /** `origin` and `/api`: a client's `baseUrl`. */
  baseUrl: string;
}

export interface StartOptions {
  /** A free port is used if this one is busy or not given. */
  port?: number;
  /** The switches to start with, and to go back to on `reset()`. */
  switches?: Partial<Switches>;
}

/** `localhost` may mean ::1 to a browser, which would then reach whatever else listens there. */
async function isTakenOnIpv6(port: number) {
  const probe = createServer();
  try {
    await once(probe.listen(port, '::1'), 'listening');
    await once(probe.close(), 'close');
    return false;
  } catch (error) {
    return Object(error).code === 'EADDRINUSE';
  }
}

/** Starts your own server on 127.0.0.1, at `port` or else a free one. */
export async function listen(server: Server, port = 0): Promise<Listening> {
  const wanted = port && !(await isTakenOnIpv6(port)) ? port : 0;
  try {
    await once(server.listen(wanted, '127.0.0.1'), 'listening');
  } catch (error) {
    if (!['EADDRINUSE', 'EACCES'].includes(Object(error).code)) throw error;
    await once(server.listen(0, '127.0.0.1'), 'listening');
  }
  return {
    origin: `http://localhost:${Object(server.address()).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** The API on its own server. */
export async function startApi({ port, switches }: StartOptions = {}): Promise<RunningApi> {
  const api = await createApi(switches);
  const listening = await listen(createServer(api.handler), port);
  return { ...api, ...listening, baseUrl: `${listening.origin}/api` };
}
