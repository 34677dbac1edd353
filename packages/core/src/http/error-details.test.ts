import { describe, expect, it } from 'vitest';
import * as core from '..';
import { jsonApi } from '../jsonapi';
import { createStage, failureOf } from '../testing/stage';

const PROBLEM = { 'content-type': 'application/problem+json; charset=utf-8' };

async function failing(options, ...reply) {
  const { client, answer, reported } = createStage(options);
  const failure = failureOf(client.post('/t'));
  await answer('POST /t', ...reply);
  return { error: await failure, reported };
}

describe('parseError', () => {
  it('gives one HttpError for each fault, and cannot replace the status', async () => {
    const parseError = (body, { status }) =>
      Object.entries(body).map(([field, detail]) => ({ field, detail, code: `E${status}`, status: 200 }));
    const { error } = await failing({ parseError }, 422, { first_name: 'blank', age: 'low' });
    expect(error.errors).toMatchObject([
      { name: 'HttpError', status: 422, field: 'first_name', detail: 'blank', code: 'E422' },
      { name: 'HttpError', status: 422, field: 'age', detail: 'low', code: 'E422' },
    ]);
    expect([error.errors[0] === error, error.message]).toEqual([true, expect.stringContaining('blank')]);
  });

  it('comes before the format, which has its turn where it gives none', async () => {
    const body = { errors: [{ detail: 'from the format' }] };
    const parseError = (_, { status }) => (status === 400 ? [{ detail: 'from the app' }] : undefined);
    const options = { parseError, format: jsonApi() };
    expect((await failing(options, 400, body)).error.detail).toBe('from the app');
    expect((await failing(options, 422, body)).error.detail).toBe('from the format');
  });

  it.each([
    ['throws', (body) => body.no.such],
    ['gives no array', () => ({ detail: 'one' })],
    ['gives strings', () => ['one']],
    ['is async', async () => Promise.reject(new Error('late'))],
  ])("that %s is reported by name, and the reply's own error stands", async (_, parseError) => {
    const { error, reported } = await failing({ parseError }, 409, { title: 'Taken' }, PROBLEM);
    expect(error).toMatchObject({ name: 'HttpError', status: 409, title: 'Taken', body: { title: 'Taken' } });
    expect(reported.map(({ message }) => message)).toEqual([
      expect.stringContaining('POST /t: option "parseError" failed on a 409 reply'),
      error.message,
    ]);
  });
});

describe('a problem document', () => {
  it.each([undefined, () => [], () => undefined])(
    'fills title and detail, with parseError %s',
    async (parseError) => {
      const body = { title: 'No credit', detail: 'It costs 50', status: 200, name: 'Other' };
      const { error } = await failing({ parseError }, 403, body, PROBLEM);
      expect(error).toMatchObject({
        name: 'HttpError',
        status: 403,
        title: 'No credit',
        detail: 'It costs 50',
      });
      expect(error.errors).toEqual([error]);
    },
  );

  it('counts only under its media type, and only its strings', async () => {
    expect((await failing({}, 403, { title: 'A post' })).error.title).toBeUndefined();
    const { error } = await failing({}, 403, { title: 'No', detail: ['a'] }, PROBLEM);
    expect([error.title, error.detail]).toEqual(['No', undefined]);
  });
});

it('a failure with no class of its own is a plain Error, with its request', async () => {
  const { client, answer } = createStage();
  const cancelled = failureOf(client.get('/a'));
  client.cancel();
  const thrown = failureOf(client.get('/b', { fetcher: () => Promise.reject('no') }));
  const list = core.watchPages(client, '/c', { next: () => 'https://elsewhere.test/c' });
  list.subscribe(() => {});
  await answer('GET /c', 200, [1]);
  await list.loadMore();
  const errors = [await cancelled, await thrown, list.getSnapshot().error];
  expect(errors.map(({ constructor, name, url }) => [constructor, name, url])).toEqual([
    [Error, 'AbortError', '/a'],
    [Error, 'Error', '/b'],
    [Error, 'Error', '/c'],
  ]);
});
