import { createClient, type Client } from '@x/core';
import { collection, jsonApi, push } from '@x/core/jsonapi';
import { collection as restCollection, restApi } from '@x/core/rest';
import { demand, nextTask, OURS, range, type Case } from '../measure';
import { heapUsed } from './memory';

interface Note {
  id: string;
  type: 'notes';
  text: string;
}

const baseUrl = 'http://127.0.0.1';

const reply = (status: number, body: object): Response =>
  new Response(JSON.stringify(body), { status, headers: { 'content-type': 'application/vnd.api+json' } });

const FORMATS = {
  'JSON:API': {
    format: jsonApi,
    notesOf: (client: Client) => collection<Note>(client, 'notes'),
    rowIn: (body: object) => (body as { data: object }).data,
    reply,
  },
  REST: {
    format: () => restApi({ '/notes/{id}': [] }),
    notesOf: (client: Client) => restCollection<Note>(client, '/notes'),
    rowIn: (body: object) => body,
    reply: (status: number, body: object) => Response.json('data' in body ? body.data : body, { status }),
  },
};

function queueOfCreates(name: keyof typeof FORMATS, outcome: 'sent' | 'refused'): Case {
  const { format, notesOf, rowIn, reply } = FORMATS[name];
  return {
    title: `Queue {n} offline ${name} creates into a watched list, until all are ${outcome}, on a mock fetch`,
    size: 300,
    grows: 'work',
    rounds: 7,
    sides: {
      async [OURS](size) {
        const saved: object[] = [];
        let posts = 0;
        const client = createClient({
          baseUrl,
          format: format(),
          onError: () => {},
          async fetch(input) {
            const request = input as Request;
            if (request.method === 'GET') return reply(200, { data: saved });
            const data = rowIn((await request.json()) as object);
            const id = `${++posts}`;
            if (outcome === 'refused') return reply(422, { errors: [{ detail: 'No' }] });
            saved.push({ ...data, id });
            return reply(201, { data: saved.at(-1) });
          },
        });
        const notes = notesOf(client);
        let rows: Note[] = [];
        let longest = 0;
        await client.get('/notes');
        client.watch<Note[]>('/notes').subscribe(({ data = [] }) => {
          rows = data;
          longest = Math.max(longest, data.length);
        });
        await client.get('/notes');
        return {
          async run() {
            client.setOnline(false);
            const writes = range(size).map((turn) =>
              notes.create({ text: `Note ${turn}` }, { offline: true, into: '/notes' }),
            );
            client.setOnline(true);
            await Promise.allSettled(writes);
            await client.get('/notes');
          },
          check() {
            demand(posts === size && longest === size, 'every draft showed and was sent');
            demand(
              rows.length === saved.length && rows.every(({ id }, index) => id === `${index + 1}`),
              "the list has the server's rows",
            );
          },
          dispose: client.dispose,
        };
      },
    },
  };
}

export const createsSent = queueOfCreates('JSON:API', 'sent');
export const createsRefused = queueOfCreates('JSON:API', 'refused');
export const restCreatesSent = queueOfCreates('REST', 'sent');
export const restCreatesRefused = queueOfCreates('REST', 'refused');

export const pushesInOutage: Case = {
  title: 'Heap growth from {n} pushes that no entry shows, while one offline write keeps failing',
  size: 100_000,
  grows: 'no',
  unit: 'kB',
  rounds: 3,
  sides: {
    async [OURS](size) {
      let attempts = 0;
      let growth = 0;
      const client = createClient({
        baseUrl,
        format: jsonApi(),
        // Which also cuts the time for which a pushed resource can be found.
        gcTime: 10,
        onError: () => {},
        fetch: async () => (attempts++, new Response(null, { status: 503 })),
      });
      const notes = collection<Note>(client, 'notes');
      notes.update('stuck', { text: 'Unsent' }, { offline: true, retryDelay: 50 }).catch(() => {});
      while (!attempts) await nextTask();
      return {
        async run() {
          const before = await heapUsed();
          for (const id of range(size))
            push(client, { data: { type: 'notes', id: `${id}`, attributes: { text: `Note ${id}` } } });
          const wanted = attempts + 10;
          while (attempts < wanted) await nextTask();
          growth = (await heapUsed()) - before;
        },
        check: () =>
          demand(
            client.writes().length === 1 && !notes.peek(0) && !notes.peek(size - 1),
            'the write still waits, and the pushed resources went',
          ),
        figure: () => growth / 1000,
        dispose: client.dispose,
      };
    },
  },
};
