import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createClient } from '../..';
import { createNetwork, JSON_API, settled } from '../../testing/network';
import { collection, jsonApi, push } from '..';

const person = (id) => ({ type: 'people', id: String(id) });
const authorOf = (id) => (id === undefined ? undefined : { author: { data: person(id) } });
const note = (id, author) => ({
  type: 'notes',
  id,
  attributes: { text: id },
  relationships: authorOf(author),
});

/** What a reader can tell, without the temporary ids, which differ between clients. */
const seen = (rows) => rows.map(({ text, author, parent }) => [text, author?.id, author?.name, parent?.text]);

/** With `isWhole`, each step is followed by a change that relinks the whole list. */
async function play(steps, isWhole) {
  const network = createNetwork(JSON_API);
  const client = createClient({ ...network.options, format: jsonApi(), onError() {} });
  const notes = collection(client, 'notes');
  const reading = client.get('/notes');
  await settled();
  const named = (id) => ({ ...person(id), attributes: { name: `Name ${id}` } });
  network.open[0].answer(200, { data: [note('a', 0), note('b', 1)], included: [named(0)] });
  await reading;
  push(client, { data: [named(1), named(2)] });
  const shown = [];
  const ids = [];

  for (const [index, { kind, author, target, at, hasOwnId, isRefused }] of steps.entries()) {
    const options = { offline: true, invalidates: [] };
    const id = ids[target % ids.length];
    const fields = { author: author === undefined ? undefined : person(author) };
    const request = network.open.find(({ method }) => method !== 'GET');
    let write;
    if (kind === 'create' || kind === 'child') {
      const parent = kind === 'child' && id ? { type: 'notes', id } : undefined;
      const own = { text: `new ${index}`, id: hasOwnId ? `own-${index}` : undefined, parent };
      write = notes.create({ ...fields, ...own }, { ...options, into: '/notes', at });
      ids.push(client.writes().at(-1).tag);
    } else if (kind === 'answer' && request) {
      const data = request.method === 'POST' && { id: `real-${index}`, ...request.body.data };
      request.answer(isRefused ? 422 : data ? 201 : 204, data ? { data } : undefined);
    } else if (kind !== 'answer' && id) {
      write = kind === 'remove' ? notes.remove(id, options) : notes.update(id, fields, options);
    }
    write?.catch(() => {});
    await settled();
    if (isWhole)
      push(client, { data: { ...note('a'), relationships: { other: { data: person(100 + index) } } } });
    shown.push(seen(client.peek('/notes')));
  }
  client.dispose();
  return shown;
}

it('shows the same drafts whether they are followed one by one or the whole list is relinked', async () => {
  const step = fc.record({
    kind: fc.constantFrom('create', 'create', 'child', 'answer', 'answer', 'answer', 'update', 'remove'),
    author: fc.option(fc.nat(3), { nil: undefined }),
    target: fc.nat(5),
    at: fc.constantFrom('start', 'end'),
    hasOwnId: fc.boolean(),
    isRefused: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 20 }), async (steps) => {
      expect(await play(steps, false)).toEqual(await play(steps, true));
    }),
    { seed: 1, numRuns: 150 },
  );
}, 60_000);

it('puts a change in the right row after the app has sorted the list in place', async () => {
  const fetcher = async () => ({ data: ['a', 'b', 'c'].map((id) => note(id)) });
  const client = createClient({ format: jsonApi(), fetcher });
  (await client.get('/notes')).reverse();
  push(client, { data: { ...note('a'), attributes: { text: 'new' } } });
  expect(client.peek('/notes').map(({ text }) => text)).toEqual(['new', 'b', 'c']);
  client.dispose();
});
