import fc from 'fast-check';
import { expect, it } from 'vitest';
import { watchPages } from '../..';
import { settled } from '../../testing/network';
import { collection, push } from '..';
import { createBlog } from '../testing/blog';

const URLS = [
  '/nodes/0?include=one',
  '/nodes/0?include=many.one',
  '/nodes/0?include=many.many',
  '/nodes/1?include=many&filter[many]=1',
  '/nodes/1?include=many,one&lang=es',
  '/nodes/1/many?include=one',
  '/nodes?include=one.many',
  '/nodes?include=many&lang=es',
];
const PAGED = '/feed?include=one';
const MOST_REQUESTS = 150;

/** A server with no data: each reply is drawn anew, so it contradicts the last and itself. */
function randomServer(draw) {
  // Gaps and failures end a loop by chance, so some servers have none.
  const gaps = [0, 0, 1, 3][draw(4)];
  const isGap = () => draw(12) < gaps;
  const known = draw(3);
  let fresh = 10;
  const some = (make) => (isGap() ? [] : Array.from({ length: 1 + draw(2) }, make));
  const ref = () => ({ type: 'nodes', id: `${draw(3) < known ? draw(4) : fresh++}` });
  const node = (identifier) => ({
    ...identifier,
    attributes: { n: draw(3) },
    relationships: {
      ...(!isGap() && { one: { data: isGap() ? null : ref() } }),
      ...(!isGap() && { many: { data: some(ref) } }),
    },
  });

  function include(nodes, [name, ...deeper]) {
    if (!name) return [];
    const refs = nodes.flatMap(({ relationships }) => relationships[name]?.data ?? []);
    const found = refs.filter(() => !isGap()).map(node);
    return [...found, ...include(found, deeper)];
  }

  function documentFor(url) {
    const id = /^\/nodes\/(\d+)(\?|$)/.exec(url)?.[1];
    const data = id ? node({ type: 'nodes', id }) : some(() => node({ type: 'nodes', id: `${draw(3)}` }));
    const paths = /include=([^&]*)/.exec(url)?.[1].split(',') ?? [];
    const included = paths.flatMap((path) => include([data].flat(), path.split('.')));
    return { data, included, links: url === PAGED ? { next: '/feed?page=2' } : undefined };
  }

  function answer(request) {
    if (isGap()) request.answer(422, { errors: [{}] });
    else if (request.method !== 'GET' && draw(2)) request.answer(draw(2) ? 202 : 204);
    else if (request.headers.has('if-none-match') && draw(2)) request.answer(304);
    else request.answer(200, documentFor(request.url), { etag: `"${fresh++}"` });
  }

  return { ref, documentFor, answer };
}

async function play(numbers) {
  const draw = (count) => numbers.next().value % count;
  const server = randomServer(draw);
  const { client, network } = createBlog({ variant: ({ url }) => /lang=(\w+)/.exec(url)?.[1] });
  const nodes = collection(client, 'nodes');
  const list = watchPages(client, PAGED);
  for (const url of URLS) if (draw(3)) client.watch(url).subscribe(() => {});
  list.subscribe(() => {});
  const inputs = [
    () => list.loadMore(),
    () => client.invalidate(URLS[draw(URLS.length)]),
    () => push(client, server.documentFor(`/nodes/${draw(4)}`)),
    () => nodes.update(draw(4), { one: server.ref() }),
    () => nodes.addTo(draw(4), 'many', server.ref()),
    () => nodes.create({ one: server.ref() }, { into: '/nodes' }),
  ];

  for (let turn = 0; turn < 4; turn++) {
    if (turn) Promise.resolve(inputs[draw(inputs.length)]()).catch(() => {});
    let requests = 0;
    for (await settled(); network.open.length; await settled()) {
      expect(++requests).toBeLessThan(MOST_REQUESTS);
      server.answer(network.open[draw(network.open.length)]);
    }
  }
  client.dispose();
}

it('guarantee 12: requests end though every reply is drawn at random', async () => {
  const numbers = fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat(119))));
  await fc.assert(fc.asyncProperty(numbers, play), { seed: 1, numRuns: 60 });
}, 120_000);
