import type { ServerResponse } from 'node:http';

/** Server-sent events: each change goes to everyone who is listening. */
export function createEvents() {
  const listeners = new Set<ServerResponse>();

  return {
    subscribe(response: ServerResponse) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
      response.write('retry: 1000\n\n');
      listeners.add(response);
      response.on('close', () => listeners.delete(response));
    },

    send(name: string, document: unknown) {
      for (const response of listeners)
        response.write(`event: ${name}\ndata: ${JSON.stringify(document)}\n\n`);
    },
  };
}
