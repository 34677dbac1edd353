import { servePages } from '@x/example-api';
import jsonServer from 'json-server';
import { createFiles } from './files';
import { sampleData } from './sample-data';
import { validation } from './validation';

/**
 * The app, with json-server under `/api`, on 127.0.0.1. Each request waits `latency` milliseconds, so that
 * you can see what shows before the server has answered.
 */
export function serveHelpdesk({ port = 0, production = false, latency = 400 }) {
  const api = jsonServer.create();
  api.use('/api', (_request, _response, next) => setTimeout(next, latency));
  api.use('/api', createFiles(), jsonServer.bodyParser, validation, jsonServer.router(sampleData()));
  return servePages({ root: new URL('..', import.meta.url), port, production }, api);
}
