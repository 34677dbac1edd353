import { beforeEach, describe, expect, it, vi } from 'vitest';
import { collection, jsonApi, push } from '.';
import { dehydrate, hydrate } from '..';
import {
  clientOf,
  fakeServer,
  memoryStorage,
  opened,
  pass,
  settle,
  unawaited,
  useFakeClock,
  watching,
} from '../persist/testing/world';
import { syncTabs } from '../tabs';
import { article, bob, idsOf, resource, tag } from './testing/blog';

const SPANISH = { headers: { 'Accept-Language': 'es' } };
const SOME = '/articles/1?filter[tags][hot]=1&include=tags';
const POSTS = '/people/bob/posts';

/** One article in two languages, whose tags can be filtered and whose searches give scores. */
function createServer() {
  const state = { titles: { en: 'Hello', es: 'Hola' }, likes: 0, hot: ['b'], posts: [] };
  const server = fakeServer(({ method, url, headers, body }) => {
    const language = headers.get('accept-language') ?? 'en';
    if (method === 'POST' && url === '/articles')
      return { data: article(`${state.posts.push(article('1'))}`) };
    if (method === 'POST') state.hot.push(body.data[0].id);
    if (method === 'PATCH') state.titles[language] = body.data.attributes.title;
    if (method !== 'GET') return new Response(null, { status: 204 });
    if (url === POSTS) return { data: state.posts };
    const tags = [...(url.includes('filter') ? [] : ['a']), ...state.hot].map(tag);
    const data = article('1', { title: state.titles[language], likes: state.likes }, { tags });
    return { data: { ...data, meta: { url } }, included: tags };
  });
  return Object.assign(server, { state });
}

const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 1 });

describe('in other tabs', () => {
  /** The first tab never hears from the second, so it has none of its entries. */
  async function createTabs(server = createServer()) {
    const name = crypto.randomUUID();
    const second = clientOf(server, { format: jsonApi(), plugins: [syncTabs({ name })] });
    const shown = {
      es: watching(second, '/articles/1', SPANISH),
      some: watching(second, SOME),
      posts: watching(second, POSTS),
    };
    await settle();
    const first = clientOf(server, { format: jsonApi(), plugins: [syncTabs({ name })] });
    return { server, first, second, shown, articles: collection(first, 'articles') };
  }

  it('variants, narrowed linkage and meta stay apart', async () => {
    const { first, second, shown } = await createTabs();
    const all = await first.get('/articles/1');
    await until(() => expect(second.peek('/articles/1')).toEqual(all));
    expect([shown.es().data.title, idsOf(shown.some().data.tags)]).toEqual(['Hola', ['b']]);
    expect(shown.some().data.$meta.url).toMatch('filter');
  });

  it('a push reaches every variant, with its meta', async () => {
    const { first, shown } = await createTabs();
    await first.get('/articles/1');
    push(first, { data: { ...article('1', { likes: 5 }), meta: { seen: 1 } } });
    await until(() => expect(shown.es().data).toMatchObject({ title: 'Hola', likes: 5, $meta: { seen: 1 } }));
  });

  it('a write makes stale the inverse, narrowed linkage and the other variants', async () => {
    const { server, articles, shown } = await createTabs();
    await articles.create({ author: bob });
    await until(() => expect(idsOf(shown.posts().data)).toEqual(['1']));
    await articles.addTo('1', 'tags', tag('c'));
    await until(() => expect(shown.some().data.tags.map(({ label }) => label)).toEqual(['#b', '#c']));
    server.state.likes = 7;
    await articles.update('1', { title: 'Buenas' }, SPANISH);
    await until(() => expect(shown.some().data).toMatchObject({ title: 'Hello', likes: 7 }));
    expect(shown.es().data.title).toBe('Buenas');
  });

  it('two URLs that disagree do not keep the tabs refetching', async () => {
    let count = 0;
    const server = fakeServer(({ url }) => {
      const [author, file] = ['people', 'files'].map((type) => resource(type, `${++count}`, { name: 'A' }));
      const comment = resource('comments', `${count}`, {}, { author, file });
      return {
        data: article('1', {}, { comments: [comment] }),
        included: [comment, url.endsWith('file') ? file : author],
      };
    });
    const name = crypto.randomUUID();
    const tabs = [0, 1].map(() => clientOf(server, { format: jsonApi(), plugins: [syncTabs({ name })] }));
    for (const [at, part] of ['author', 'file'].entries())
      watching(tabs[at], `/articles/1?include=comments.${part}`);
    // Messages arrive in order, so each mark that is heard ends a turn of theirs.
    for (let mark = 0; mark < 30; mark++) {
      tabs[mark % 2].set('/mark', mark);
      await until(() => expect(tabs[1 - (mark % 2)].peek('/mark')).toBe(mark));
      await settle();
    }
    expect(server.requests.length).toBeGreaterThan(2);
    expect(server.requests.length).toBeLessThanOrEqual(6);
  });
});

describe('after a reload', () => {
  beforeEach(() => void useFakeClock());

  async function createStored(act = () => {}) {
    const [storage, server] = [memoryStorage(), createServer()];
    const before = await opened(storage, server, { format: jsonApi() });
    const reads = [['/articles/1'], ['/articles/1', SPANISH], [SOME], [POSTS]];
    for (const read of reads) await before.get(...read);
    before.setOnline(false);
    act(collection(before, 'articles'));
    await pass(1000);
    before.dispose();
    const client = await opened(storage, server, { format: jsonApi(), online: false, ttl: 60_000 });
    const [en, es, some, posts] = reads.map((read) => watching(client, ...read));
    await settle();
    return { client, server, en, es, some, posts };
  }

  it('variants, narrowed linkage and meta are as they were', async () => {
    const { client, server, en, es, some } = await createStored();
    expect([en, es, some].map((state) => state().data)).toMatchObject([
      { title: 'Hello', tags: [{ id: 'a' }, { id: 'b' }], $meta: { url: '/articles/1' } },
      { title: 'Hola' },
      { tags: [{ id: 'b' }], $meta: { url: expect.stringContaining('filter') } },
    ]);
    expect([server.requests.length, client.reports]).toEqual([4, []]);
  });

  it('an offline write keeps its variant, and still makes the inverse stale', async () => {
    const { client, server, en, es, posts } = await createStored((articles) => {
      unawaited(articles.update('1', { title: 'Buenas' }, { ...SPANISH, offline: true }));
      unawaited(articles.create({ author: bob }, { offline: true }));
    });
    expect([en().data.title, es().data.title]).toEqual(['Hello', 'Buenas']);
    client.setOnline(true);
    await pass(1000);
    expect(server.state.titles).toEqual({ en: 'Hello', es: 'Buenas' });
    expect([en().data.title, es().data.title, idsOf(posts().data)]).toEqual(['Hello', 'Buenas', ['1']]);
  });
});

it('a state from before a write to a relationship neither undoes it nor counts as fresh', async () => {
  const server = createServer();
  const [source, client] = [0, 1].map(() => clientOf(server, { format: jsonApi(), ttl: 60_000 }));
  for (const url of [SOME, POSTS]) await source.get(url);
  await collection(client, 'articles').addTo('1', 'tags', tag('c'));
  await collection(client, 'articles').create({ author: bob });
  hydrate(client, dehydrate(source));
  expect(idsOf(client.peek(SOME).tags)).toEqual(['b', 'c']);
  expect(idsOf(await client.get(POSTS))).toEqual(['1']);
});
