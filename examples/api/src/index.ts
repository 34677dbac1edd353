export { createApi, type Api, type LoggedRequest } from './api';
export { serveApp, servePages, type AppOptions } from './serve/app';
export { listen, startApi, type Listening, type RunningApi, type StartOptions } from './serve/listen';
export type { Switches } from './switches';
