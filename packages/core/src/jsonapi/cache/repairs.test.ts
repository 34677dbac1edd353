import { describe, expect, it } from 'vitest';
import { push } from '..';
import { watchPages } from '../..';
import { ada, article, bob, createBlog, idsOf, resource, tag } from '../testing/blog';

const person = (id) => resource('people', id, { name: id });
const by = (id) => ({ data: article('1', {}, { author: person(id) }), included: [person(id)] });

/** Each includes another part of its comment, so neither can be shown from the other's reply. */
function postWith(id, included) {
  const related = { author: person(`by-${id}`), file: resource('files', `of-${id}`, { size: 1 }) };
  const comment = resource('comments', id, { body: id }, related);
  return { data: article('1', {}, { comments: [comment] }), included: [comment, related[included]] };
}
const [AUTHORS, FILES] = ['author', 'file'].map((name) => `/articles/1?include=comments.${name}`);

describe('guarantee 12: entries never keep each other refetching', () => {
  it('when two URLs always disagree, and each ends with whole data', async () => {
    const { watch, drain } = createBlog();
    const bodies = { [AUTHORS]: postWith('a', 'author'), [FILES]: postWith('b', 'file') };
    const [authors, files] = [await watch(AUTHORS, bodies[AUTHORS]), await watch(FILES, bodies[FILES])];
    expect(await drain((url) => bodies[url])).toEqual([AUTHORS, FILES]);
    expect([authors.data.comments[0].author.name, files.data.comments[0].file.size]).toEqual(['by-a', 1]);
  });

  it('when every reply names a comment that none had before', async () => {
    const { watch, drain } = createBlog();
    let count = 0;
    const bodyFor = (url) => postWith(`${count++}`, url.split('.')[1]);
    for (const url of [AUTHORS, FILES]) await watch(url, bodyFor(url));
    expect(await drain(bodyFor)).toHaveLength(2);
  });

  it('when a 304 is what disagrees', async () => {
    const { watch, answer, drain } = createBlog();
    const authors = await watch(AUTHORS);
    await watch(FILES, postWith('b', 'file'));
    await answer(`GET ${AUTHORS}`, 200, postWith('a', 'author'), { etag: '"a"' });
    await answer(`GET ${AUTHORS}`, 304);
    expect(await drain(() => postWith('b', 'file'))).toEqual([FILES]);
    expect(authors.data.comments[0].author.name).toBe('by-a');
  });

  it('when the pages of one list disagree, and only one of them asks', async () => {
    const { client, answer, drain } = createBlog();
    let count = 0;
    const bodyFor = (url) =>
      url === '/feed?include=author'
        ? { ...by(`${count}`), data: [by(`${count}`).data], links: { next: '/feed?page=2' } }
        : { data: [by(`${++count}`).data] };
    const list = watchPages(client, '/feed?include=author');
    list.subscribe(() => {});
    await answer('GET /feed?include=author', 200, bodyFor('/feed?include=author'));
    void list.loadMore();
    expect((await drain(bodyFor)).length).toBeLessThanOrEqual(5);
  });

  it.each([200, 304])('when a newer reply overtakes each repair, which is a %i', async (status) => {
    const { watch, request, answer, open } = createBlog();
    const authors = await watch(AUTHORS);
    const files = await watch(FILES, postWith('b', 'file'));
    await answer(`GET ${AUTHORS}`, 200, postWith('a', 'author'), { etag: '"a"' });
    const repair = await request(`GET ${AUTHORS}`);
    const reply = status === 200 ? [200, postWith('a', 'author')] : [304];
    void files.refresh();
    await answer(`GET ${FILES}`, 200, postWith('b', 'file'));
    repair.answer(...reply);

    const second = await request(`GET ${AUTHORS}`);
    void files.refresh();
    await answer(`GET ${FILES}`, 200, postWith('b', 'file'));
    second.answer(...reply);
    expect(await open()).toEqual([]);
    expect([authors.data.comments[0].author.name, files.data.comments[0].file.size]).toEqual(['by-a', 1]);
  });

  it('and an entry that gave up follows the next read that settles the matter', async () => {
    const { watch, drain, answer } = createBlog();
    const bodies = { [AUTHORS]: postWith('a', 'author'), [FILES]: postWith('b', 'file') };
    const [authors, files] = [await watch(AUTHORS, bodies[AUTHORS]), await watch(FILES, bodies[FILES])];
    await drain((url) => bodies[url]);
    void files.refresh();
    await answer(`GET ${FILES}`, 200, bodies[FILES]);
    expect(await drain(() => postWith('b', 'author'))).toEqual([AUTHORS]);
    expect(authors.data.comments[0].author.name).toBe('by-b');
  });
});

describe('a real change is still followed', () => {
  it('each time that a poll of another entry finds one', async () => {
    const { watch, answer, drain } = createBlog();
    const page = await watch('/articles/1?include=author', by('0'));
    const bare = await watch('/articles/1', { data: by('0').data });
    for (const id of '12345') {
      void bare.refresh();
      await answer('GET /articles/1', 200, { data: by(id).data });
      await drain(() => by(id));
      expect(page.data.author.name).toBe(id);
    }
  });

  it('when the refetch comes from a replica that lags, and after a newer reply', async () => {
    const { watch, request, answer, drain } = createBlog();
    const page = await watch('/articles/1?include=author', by('0'));
    const bare = await watch('/articles/1', { data: by('1').data });
    const refetch = await request('GET /articles/1?include=author');
    void bare.refresh();
    await answer('GET /articles/1', 200, { data: by('1').data });
    refetch.answer(200, by('0'));
    await drain(() => by('1'));
    expect(page.data.author.name).toBe('1');
  });

  it('when each push comes before the reply to the last refetch', async () => {
    const { client, watch, request, drain } = createBlog();
    const page = await watch('/articles/1?include=author', by('0'));
    push(client, { data: by('1').data });
    for (const id of [1, 2, 3, 4]) {
      const refetch = await request('GET /articles/1?include=author');
      push(client, { data: by(`${id + 1}`).data });
      refetch.answer(200, by(`${id}`));
    }
    await drain(() => by('5'));
    expect(page.data.author.name).toBe('5');
  });
});

describe('a new member gets its fields where the reply left out', () => {
  it.each([
    ['a missing one', '/articles/1', [tag('a'), { type: 'unknown', id: 'missing' }], [tag('a')]],
    ['a missing one that was alone', '/articles/1?include=tags', [{ type: 'unknown', id: 'missing' }], []],
    ['one that this user may not see', '/articles/1?include=tags', [tag('a'), tag('secret')], [tag('a')]],
    ['the only one', '/articles/1?include=tags', [tag('secret')], []],
  ])('%s', async (_name, url, tags, included) => {
    const { articles, watch, answer, drain } = createBlog();
    const page = await watch(url, { data: article('1', {}, { tags }), included });
    void articles.addTo('1', 'tags', { type: 'tags', id: 'b' });
    await answer('POST /articles/1/relationships/tags', 204);
    const body = { data: article('1', {}, { tags: [...tags, tag('b')] }), included: [...included, tag('b')] };
    expect(await drain(() => body)).toEqual([url]);
    expect([idsOf(page.data.tags), page.data.tags.at(-1).label]).toEqual([[...idsOf(tags), 'b'], '#b']);
  });

  it('but not where the reply held some by chance', async () => {
    const { client, watch, open } = createBlog();
    const friend = (friends) => resource('people', 'ada', {}, { friends });
    await watch('/people', { data: [friend([bob, person('eve')]), bob] });
    push(client, { data: friend([ada, bob, person('new')]) });
    expect(await open()).toEqual([]);
  });
});
