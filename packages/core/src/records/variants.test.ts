import { describe, expect, it } from 'vitest';
import { dehydrate, hydrate } from '..';
import { collection, jsonApi, push } from '../jsonapi';
import { ada, article, bob, createBlog, idsOf, tag } from '../jsonapi/testing/blog';
import { failureOf } from '../testing/stage';

const variant = ({ url }) => /^\/(en|es)\//.exec(url)?.[1];
const titled = (title, likes = 0) => article('1', { title, likes }, { author: ada, tags: [tag('a')] });
const titlesIn = (...pages) => pages.map(({ data }) => data.title);
const SPANISH = { headers: { 'Accept-Language': 'es' } };

async function createLanguages() {
  const blog = createBlog({ variant });
  const en = await blog.watch('/en/articles/1', { data: titled('Hello') });
  const es = await blog.watch('/es/articles/1', { data: titled('Hola') });
  return { ...blog, en, es, spanish: collection(blog.client, 'articles', { url: '/es/articles' }) };
}

describe('reads of different variants', () => {
  it('share no records, while those of one variant do', async () => {
    const { watch, en, es } = await createLanguages();
    const plain = await watch('/articles/1', { data: titled('Plain') });
    await watch('/es/articles', { data: [titled('Buenas')] });
    expect(titlesIn(en, es, plain)).toEqual(['Hello', 'Buenas', 'Plain']);
  });

  it("are by default those with another Accept-Language of the call's own, in set too", async () => {
    const { client, watch, answer } = createBlog();
    const plain = await watch('/articles/1', { data: titled('Hello') });
    void client.get('/articles', SPANISH);
    await answer('GET /articles', 200, { data: [titled('Hola')] });
    client.set('/articles/1', { type: 'articles', id: '1', title: 'Buenas' }, SPANISH);
    expect([plain.data.title, client.peek('/articles', SPANISH)[0].title]).toEqual(['Hello', 'Buenas']);
  });

  it('take no new member from each other', async () => {
    const { client, watch, open } = createBlog({ variant });
    await watch('/en/people/bob', { data: bob });
    await watch('/es/articles/1', { data: titled('Hola'), included: [ada] });
    push(client, { data: article('1', {}, { author: bob }) });
    expect(await open()).toEqual(['GET /es/articles/1']);
  });

  it('stay apart through dehydrate and hydrate', async () => {
    const state = dehydrate((await createLanguages()).client);
    const { client, watch } = createBlog({ variant });
    hydrate(client, state);
    await watch('/es/articles', { data: [titled('Buenas')] });
    expect(['en', 'es'].map((each) => client.peek(`/${each}/articles/1`).title)).toEqual(['Hello', 'Buenas']);
  });

  it('leave no record behind', async () => {
    const { en, es, wait, countRecords } = await createLanguages();
    for (const { stop } of [en, es]) stop();
    await wait(3_600_000);
    expect(countRecords()).toBe(0);
  });
});

describe('a write with a variant', () => {
  it('changes that one, and makes the others stale', async () => {
    const { spanish, answer, open, en, es } = await createLanguages();
    void spanish.update('1', { title: 'Buenas' });
    expect([titlesIn(en, es), spanish.peek('1').title]).toEqual([['Hello', 'Buenas'], 'Buenas']);
    await answer('PATCH /es/articles/1', 204);
    expect([titlesIn(en, es), await open()]).toEqual([['Hello', 'Buenas'], ['GET /en/articles/1']]);
  });

  it('removes that one alone', async () => {
    const blog = await createLanguages();
    const lists = [
      await blog.watch('/en/top', { data: [titled('Hello')] }),
      await blog.watch('/es/top', { data: [titled('Hola')] }),
    ];
    void blog.spanish.remove('1');
    await blog.answer('DELETE /es/articles/1', 204);
    expect(lists.map(({ data }) => data.length)).toEqual([1, 0]);
    expect(await blog.open()).toEqual(['GET /en/articles/1', 'GET /en/top']);
  });

  it('makes the others stale even if only its URL names the resource', async () => {
    const { client, answer, open } = await createLanguages();
    void client.delete('/es/articles/1');
    await answer('DELETE /es/articles/1', 204);
    expect(await open()).toEqual(['GET /en/articles/1']);
  });

  it("replaces another variant's first load that began before it", async () => {
    const { client, watch, answer, open } = createBlog({ variant });
    await watch('/en/articles/1');
    void collection(client, 'articles', { url: '/es/articles' }).update('1', { likes: 1 });
    await answer('PATCH /es/articles/1', 204);
    await answer('GET /en/articles/1', 200, { data: titled('Hello') });
    expect(await open()).toEqual(['GET /en/articles/1']);
  });

  it("shows its draft only in that variant's lists", async () => {
    const { spanish, watch } = await createLanguages();
    const lists = [await watch('/en/top', { data: [] }), await watch('/es/top', { data: [] })];
    void failureOf(spanish.create({ title: 'Nuevo' }, { into: ({ url }) => url.endsWith('top') }));
    expect(lists.map(({ data }) => data.length)).toEqual([0, 1]);
  });
});

describe('without a variant', () => {
  it('a write shows in all, even one that loads meanwhile, and is taken back in all', async () => {
    const { articles, watch, answer, en, es } = await createLanguages();
    void failureOf(articles.update('1', { likes: 1 }));
    const plain = await watch('/articles/1', { data: titled('Plain') });
    const likes = () => [en, es, plain].map(({ data }) => data.likes);
    expect(likes()).toEqual([1, 1, 1]);
    await answer('PATCH /articles/1', 422);
    expect(likes()).toEqual([0, 0, 0]);
  });

  it("a write's reply changes all, but for what it only repeats of one", async () => {
    const { articles, answer, open, en, es } = await createLanguages();
    void articles.update('1', { rank: 1 });
    await answer('PATCH /articles/1', 200, { data: article('1', { title: 'Hello', rank: 1, likes: 7 }) });
    expect([en.data, es.data]).toMatchObject([
      { title: 'Hello', rank: 1, likes: 7 },
      { title: 'Hola', rank: 1, likes: 7 },
    ]);
    expect(await open()).toEqual([]);
  });

  it('a new member and a removal reach all', async () => {
    const { client, articles, answer, en, es } = await createLanguages();
    void articles.addTo('1', 'tags', tag('b'));
    await answer('POST /articles/1/relationships/tags', 204);
    void collection(client, 'tags').remove('a');
    await answer('DELETE /tags/a', 204);
    expect([en, es].map(({ data }) => idsOf(data.tags))).toEqual([['b'], ['b']]);
  });

  it('a push reaches all, and an older first load does not undo it', async () => {
    const { client, watch, answer } = createBlog({ variant });
    const en = await watch('/en/articles/1', { data: titled('Hello') });
    const es = await watch('/es/articles/1');
    push(client, { data: article('1', { likes: 5 }) });
    await answer('GET /es/articles/1', 200, { data: titled('Hola') });
    expect([en.data, es.data]).toMatchObject([
      { title: 'Hello', likes: 5 },
      { title: 'Hola', likes: 5 },
    ]);
  });

  it("a draft shows in every variant's list, and keeps a variant's change when its id comes", async () => {
    const { articles, spanish, watch, answer } = await createLanguages();
    const lists = [await watch('/en/top', { data: [] }), await watch('/es/top', { data: [] })];
    void articles.create({ title: 'New' }, { into: ({ url }) => url.endsWith('top') });
    void failureOf(spanish.update(lists[1].data[0].id, { title: 'Nuevo' }));
    await answer('POST /articles', 201, { data: article('9', { title: 'New' }) });
    expect(lists.map(({ data }) => data)).toMatchObject([
      [{ id: '9', title: 'New' }],
      [{ id: '9', title: 'Nuevo' }],
    ]);
  });

  it('a collection finds a resource, and invalidates it, in any', async () => {
    const { articles, open } = await createLanguages();
    void articles.invalidate('1');
    expect([articles.peek('1').title, await open()]).toEqual([
      'Hello',
      ['GET /en/articles/1', 'GET /es/articles/1'],
    ]);
  });
});

describe('the option variant', () => {
  it("is given the URL, the method and the call's own headers", async () => {
    const seen = [];
    const { articles, watch } = createBlog(
      { variant: ({ url, method, headers }) => void seen.push([url, method, [...headers]]) },
      { headers: { authorization: 'secret' } },
    );
    await watch('/articles?a=1', { data: [] });
    void failureOf(articles.remove('1', SPANISH));
    expect(seen).toEqual([
      ['/articles?a=1', 'GET', []],
      ['/articles/1', 'DELETE', [['accept-language', 'es']]],
    ]);
  });

  it('must be a function that gives a string', async () => {
    expect(() => jsonApi({ variant: 'en' })).toThrow(/"variant" must be a function/);
    const { client, articles, watch } = createBlog({ variant: () => 1 });
    const page = await watch('/articles', { data: [] });
    expect(page.getSnapshot().error.message).toMatch(/"variant" must give a string/);
    expect(() => articles.remove('1')).toThrow(/"variant" must give a string/);
    expect(client.writes()).toEqual([]);
  });
});
