import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { ZenStackClient } from '@zenstackhq/orm';
import { SqlJsDialect } from '@zenstackhq/orm/dialects/sql.js';
import { RestApiHandler } from '@zenstackhq/server/api';
import initSqlJs from 'sql.js';
import { schema } from './schema';

async function createDatabase() {
  const sqlJs = new (await initSqlJs()).Database();
  const database = new ZenStackClient(schema, { dialect: new SqlJsDialect({ sqlJs }) });
  await database.$pushSchema();
  await database.user.createMany({
    data: [
      { id: 'ada', name: 'Ada' },
      { id: 'bob', name: 'Bob' },
    ],
  });
  await database.post.createMany({
    data: ['a', 'b', 'c', 'd', 'e'].map((id, place) => ({
      id,
      title: `Post ${id}`,
      viewCount: place,
      authorId: place < 3 ? 'ada' : 'bob',
    })),
  });
  await database.comment.createMany({
    data: [1, 2, 3].map((id) => ({ id, body: `Comment ${id}`, flagged: id === 2, postId: 'a' })),
  });
  return database;
}

function queryOf({ searchParams }: URL): Record<string, string[]> {
  return Object.fromEntries([...searchParams.keys()].map((name) => [name, searchParams.getAll(name)]));
}

/** ZenStack's JSON:API handler on a loopback port, over a small blog in memory. */
export async function startZenStack() {
  const database = await createDatabase();
  const requests: string[] = [];
  const server = createServer();
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api`;
  const handler = new RestApiHandler({ schema, endpoint: baseUrl });

  server.on('request', async (request, response) => {
    const url = new URL(request.url!, baseUrl);
    const path = url.pathname.slice('/api'.length);
    const sent = await text(request);
    requests.push(`${request.method} ${decodeURIComponent(path + url.search)}`);
    const { status, body } = await handler.handleRequest({
      client: database,
      method: request.method!,
      path,
      query: queryOf(url),
      requestBody: sent ? JSON.parse(sent) : undefined,
    });
    response.writeHead(status, { 'content-type': 'application/vnd.api+json' }).end(JSON.stringify(body));
  });

  async function close(): Promise<void> {
    server.closeAllConnections();
    await new Promise((closed) => server.close(closed));
    await database.$disconnect();
  }
  return { baseUrl, database, requests, close };
}
