// Fortune ships no types, so it is loaded here with those of the part that is used.
import { createRequire } from 'node:module';

export type Fields = Record<string, unknown>;

interface Change {
  create?: Record<string, Fields[]>;
  update?: Record<string, Fields[]>;
  delete?: Record<string, string[]>;
}

export interface Store {
  adapter: { find(type: string, ids: unknown[] | null, options?: object): Promise<Fields[]> };
  create(type: string, records: Fields[]): Promise<unknown>;
  on(event: 'change', listener: (change: Change) => void): void;
}

export interface HookContext {
  request: { method: string; type: string };
  transaction: Store['adapter'];
}

interface ParsedRequest {
  method: string;
  type: string;
  ids: string[] | null;
  uriObject: { query?: Record<string, unknown> };
  options: { limit?: number; sort?: Record<string, boolean> };
}

interface Serializer {
  processRequest(...request: unknown[]): ParsedRequest | Promise<ParsedRequest>;
  showError(error: Error): void;
  showResponse(response: object, request: object, records: object[]): { payload: unknown };
}

const require = createRequire(import.meta.url);

export const fortune: {
  (recordTypes: object, options: object): Store;
  adapters: { memory: unknown };
  errors: { UnprocessableError: new (message: string) => Error };
} = require('fortune');

export const fortuneHttp: {
  (store: Store, options: object): (request: object, response: object) => Promise<{ payload?: Buffer }>;
  instantiateSerializer(store: Store, serializer: unknown, options: object): Serializer;
} = require('fortune-http');

export const jsonApi: (base: unknown) => new () => Serializer = require('fortune-json-api');
