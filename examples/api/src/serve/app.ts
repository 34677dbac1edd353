import { execFile } from 'node:child_process';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import sirv from 'sirv';
import { createApi, type Api } from '../api';
import { listen, type Listening, type RunningApi, type StartOptions } from './listen';

export interface AppOptions extends StartOptions {
  /** The folder with the app's `index.html`. */
  root: string | URL;
  /** Serves a production build, made once in each process, in place of Vite's development server. */
  production?: boolean;
}

interface Pages {
  serve: RequestListener;
  close?: () => Promise<void>;
}

const builds = new Map<string, Promise<unknown>>();

async function builtPages(root: string): Promise<Pages> {
  if (!builds.has(root)) {
    // In a process of its own, because Vite sets NODE_ENV for the whole of the process that it runs in.
    const vite = join(createRequire(import.meta.url).resolve('vite/package.json'), '../bin/vite.js');
    const options = { cwd: root, env: { ...process.env, NODE_ENV: 'production' } };
    builds.set(root, promisify(execFile)(process.execPath, [vite, 'build', '--outDir', 'dist'], options));
  }
  await builds.get(root);
  return { serve: sirv(join(root, 'dist'), { single: true, etag: true }) };
}

/** `server` carries Vite's hot updates too, so that no second port is needed. */
async function developmentPages(root: string, server: Server): Promise<Pages> {
  const { createServer: createVite } = await import('vite');
  const vite = await createVite({
    root,
    logLevel: 'warn',
    server: { middlewareMode: true, hmr: { server } },
  });
  return { serve: vite.middlewares, close: () => vite.close() };
}

/** A Vite app and an API of your own, on one port. The pages answer whatever `handler` passes on. */
export async function servePages(
  { root, port, production = false }: Omit<AppOptions, 'switches'>,
  handler: Api['handler'],
): Promise<Listening> {
  const folder = resolve(root instanceof URL ? fileURLToPath(root) : root);
  const server = createServer();
  const pages = await (production ? builtPages(folder) : developmentPages(folder, server));
  server.on('request', (request, response) =>
    handler(request, response, () => pages.serve(request, response)),
  );

  const { origin, close } = await listen(server, port);
  return {
    origin,
    async close() {
      await pages.close?.();
      await close();
    },
  };
}

/** A Vite app and the API, on one port. */
export async function serveApp({ switches, ...options }: AppOptions): Promise<RunningApi> {
  const api = await createApi(switches);
  const listening = await servePages(options, api.handler);
  return { ...api, ...listening, baseUrl: `${listening.origin}/api` };
}
