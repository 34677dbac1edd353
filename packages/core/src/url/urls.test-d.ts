import type { components, paths } from '@octokit/openapi-types';
import { createClient, prefetchPages, request, upload, urls, watchPages, type ReadUrl } from '@x/core';
import { describe, expectTypeOf, it } from 'vitest';
import { z } from 'zod';

type Issue = components['schemas']['issue'];
const client = createClient();
const url = urls<paths>();
const repository = { owner: 'a', repo: 'b' };
const list = url('/repos/{owner}/{repo}/issues', repository);
const one = url('/repos/{owner}/{repo}/issues/{issue_number}', { ...repository, issue_number: 1 });
const search = url('/search/issues');
const markdown = url('/markdown');

describe('urls', () => {
  it('gives a string, for a path that the API has and all of its values', () => {
    expectTypeOf(one).toExtend<string>();
    // @ts-expect-error there is no such path
    url('/repos');
    // @ts-expect-error the repository is missing
    url('/repos/{owner}/{repo}', { owner: 'a' });
    // @ts-expect-error an issue's number is a number
    url('/repos/{owner}/{repo}/issues/{issue_number}', { ...repository, issue_number: 'first' });
  });
});

describe('a read of a typed URL', () => {
  it("gives the path's data", () => {
    expectTypeOf(client.get(one)).toEqualTypeOf<Promise<Issue>>();
    expectTypeOf(client.ensure(list)).toEqualTypeOf<Promise<Issue[]>>();
    expectTypeOf(client.peek(one)).toEqualTypeOf<Issue | undefined>();
    expectTypeOf(client.watch(one).getSnapshot().data).toEqualTypeOf<Issue | undefined>();
    expectTypeOf(watchPages(client, list).getSnapshot().data).toEqualTypeOf<Issue[] | undefined>();
    client.watch(search, {
      params: { q: '' },
      onSuccess: (found) => expectTypeOf(found.total_count).toBeNumber(),
    });
  });

  it('gives that data to a function, and yields to a builder or a type argument', () => {
    expectTypeOf(client.get((issue) => issue.title, one)).toEqualTypeOf<Promise<string>>();
    expectTypeOf(client.get(z.number(), one)).toEqualTypeOf<Promise<number>>();
    expectTypeOf(client.get<number>(one)).toEqualTypeOf<Promise<number>>();
    // @ts-expect-error the function is for other data
    void client.get((count: number) => count, one);
  });

  it('checks its params', () => {
    void client.prefetch(list, { params: { state: 'open' } });
    // @ts-expect-error there is no such state
    void client.prefetch(list, { params: { state: 'opn' } });
    // @ts-expect-error there is no such parameter
    void prefetchPages(client, list, { params: { state: 'open', stat: 'open' } });
    // @ts-expect-error the path takes none
    client.key(one, { params: { state: 'open' } });
    // @ts-expect-error a search needs its query
    void client.get(search);
    // @ts-expect-error with a builder too
    void client.get(z.number(), search, { ttl: 1 });
  });

  it('needs a GET, unless it gives a method', () => {
    expectTypeOf(client.get(markdown, { method: 'POST', body: 1 })).toEqualTypeOf<Promise<unknown>>();
    void request(client, markdown, { method: 'POST' });
    // @ts-expect-error the path has no GET
    void client.get(markdown);
    // @ts-expect-error nor for a download
    void request(client, markdown);
  });

  it('keeps other data out of its entry, and out of its watcher', () => {
    client.set(one, (issue) => issue && { ...issue, title: 'New' });
    client.watch(one).update(one);
    // @ts-expect-error that is no issue
    client.set(one, { title: 'New' });
    // @ts-expect-error a list is no issue
    client.watch(one).update(list);
  });
});

describe('a write to a typed URL', () => {
  it("resolves to the path's reply, or to what a builder makes of it", () => {
    const body = { title: 'New' };
    expectTypeOf(client.post(list, body)).toEqualTypeOf<Promise<Issue>>();
    expectTypeOf(client.patch(one)).toExtend<Promise<Issue>>();
    expectTypeOf(client.post(list, body, { builder: (issue) => issue.number })).toEqualTypeOf<
      Promise<number>
    >();
    expectTypeOf(client.delete(url('/gists/{gist_id}', { gist_id: 'a' }))).toEqualTypeOf<Promise<null>>();
    expectTypeOf(client.post(markdown, { text: '' })).toEqualTypeOf<Promise<unknown>>();
  });

  it('checks its method and body', () => {
    const file = url('/repos/{owner}/{repo}/contents/{path}', { ...repository, path: 'a' });
    void client.delete(file, { body: { message: 'Remove', sha: 'a' } });
    // @ts-expect-error the path has no PUT
    void client.put(list, {});
    // @ts-expect-error the body is missing
    void client.post(list, undefined, { offline: true });
    // @ts-expect-error an issue has no such field
    void client.post(list, { title: 'New', label: 'bug' });
    // @ts-expect-error this DELETE needs a body
    void client.delete(file);
    // @ts-expect-error the body lacks its sha
    void client.delete(file, { body: { message: 'Remove' } });
  });

  it('types its optimistic changes, where a match holds one type', () => {
    void client.patch(one, undefined, {
      optimistic(cache) {
        cache.update(one, (issue) => expectTypeOf(issue).toEqualTypeOf<Issue>() && issue);
        cache.updateAll({ list }, (rows) => expectTypeOf(rows).toEqualTypeOf<Issue[]>() && rows);
        cache.patch(one, { title: 'New' });
        cache.patch('/plain', { any: 1 });
        // @ts-expect-error an issue has no such field
        cache.patch(one, { titel: 'New' });
        cache.updateAll(list, (data) => expectTypeOf(data).toBeUnknown());
      },
    });
  });

  it('is checked as an upload too, by its method', () => {
    const assets = url('/repos/{owner}/{repo}/releases/{release_id}/assets', {
      ...repository,
      release_id: 1,
    });
    const asset = upload(client, assets, new Blob(), { params: { name: 'a.zip' } });
    expectTypeOf(asset).toEqualTypeOf<Promise<components['schemas']['release-asset']>>();
    expectTypeOf(upload(client, one, {}, { method: 'PATCH' })).toExtend<Promise<Issue>>();
    expectTypeOf(upload<number>(client, '/a', new Blob(), { method: 'PUT' })).toEqualTypeOf<
      Promise<number>
    >();
    // @ts-expect-error an asset needs its name
    void upload(client, assets, new Blob());
  });
});

describe('ReadUrl', () => {
  const me: ReadUrl<{ name: string }, { full?: boolean }> = '/me';

  it('types reads, and leaves writes unchecked', () => {
    expectTypeOf(client.get(me, { params: { full: true } })).toEqualTypeOf<Promise<{ name: string }>>();
    expectTypeOf(client.put(me, 1)).toEqualTypeOf<Promise<unknown>>();
    // @ts-expect-error it is a boolean
    void client.get(me, { params: { full: 'yes' } });
  });

  it('stands for any typed URL that gives its data', () => {
    const load = <Data>(where: ReadUrl<Data>): Promise<Data> => client.get(where);
    expectTypeOf(load(one)).toEqualTypeOf<Promise<Issue>>();
  });
});
