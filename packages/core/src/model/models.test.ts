import * as valibot from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import * as zod4 from 'zod';
import * as mini from 'zod/mini';
import * as zod3 from 'zod3';
import { buildArrayModel, buildObjectModel, ValidationError } from '../index';
import { pass, setUp, runOnFakeClock } from '../read/testing/by-hand';

runOnFakeClock();

const toDate = (text) => new Date(text);
const libraries = [
  ['zod 4', zod4, zod4.string().transform(toDate), zod4.string().refine(async () => true)],
  ['zod 3', zod3, zod3.string().transform(toDate), zod3.string().refine(async () => true)],
  [
    'zod/mini',
    mini,
    mini.pipe(mini.string(), mini.transform(toDate)),
    mini.string().check(mini.refine(async () => true)),
  ],
  [
    'valibot',
    valibot,
    valibot.pipe(valibot.string(), valibot.transform(toDate)),
    valibot.pipeAsync(
      valibot.string(),
      valibot.checkAsync(async () => true),
    ),
  ],
];

describe.each(libraries)('builders with %s', (_name, library, date, asyncSchema) => {
  const User = library.object({ id: library.number(), name: library.string(), born: date });
  const good = { id: 1, name: 'a', born: '2000-01-01' };
  const bad = { ...good, id: 2, name: 5 };
  const withLabel = (user) => ({
    ...user,
    get label() {
      return `#${this.id} ${this.name}`;
    },
  });

  it('validate, then transform, and keep getters and Dates', async () => {
    const { follow, answer, reported } = setUp();
    const builder = buildObjectModel(User, withLabel);
    const [modelled, bare] = [follow(builder, '/a'), follow(User, '/a')];
    await answer(good);
    const user = { ...good, born: new Date(good.born) };
    expect([bare.state.data, modelled.state.data, reported]).toEqual([user, { ...user, label: '#1 a' }, []]);
    expect(Object.getOwnPropertyDescriptor(modelled.state.data, 'label').get).toBeDefined();
    expect(builder(good)).toEqual(modelled.state.data);
  });

  it('let a mismatch pass with its valid fields converted, and report it once for each reply', async () => {
    const { client, follow, answer, reported } = setUp();
    const builder = buildArrayModel(User, withLabel);
    const [watcher] = [follow(builder, '/a'), follow(builder, '/a')];
    await answer([good, bad]);
    await client.get(builder, '/a');
    expect(watcher.state).toMatchObject({
      status: 'success',
      data: [{ id: 1 }, { ...bad, born: toDate(bad.born), label: '#2 5' }],
    });
    expect(reported).toMatchObject([{ name: 'ValidationError', issues: [{ message: expect.any(String) }] }]);
    expect(reported[0].message).toMatch(/^GET \/a: .*1\.name: /);
    watcher.refresh();
    await answer([good, bad]);
    expect(reported).toHaveLength(2);
  });

  it.each([
    ['strict', buildObjectModel(User, undefined, { strict: true })],
    ['a bare schema', User],
    ['a transformer that then throws', buildObjectModel(User, ({ name }) => name.trim())],
    ['a list that is none', buildArrayModel(User)],
  ])('make a mismatch the error with %s', async (_name, builder) => {
    const { client, follow } = setUp();
    client.set('/a', bad);
    const { state } = follow(builder, '/a');
    expect(state).toMatchObject({ status: 'error', data: undefined, error: expect.any(ValidationError) });
    await expect(client.get(builder, '/a')).rejects.toBeInstanceOf(ValidationError);
    expect(client.peek('/a')).toBe(bad);
  });

  it('keep the output of an unchanged row', async () => {
    const { follow, answer } = setUp();
    const transformer = vi.fn((user) => new Map(Object.entries(user)));
    const watcher = follow(buildArrayModel(User, transformer), '/a');
    await answer([good]);
    const [first] = watcher.state.data;
    watcher.refresh();
    await answer([{ ...good, id: 0 }, good]);
    expect(watcher.state.data[1]).toBe(first);
    expect(transformer).toHaveBeenCalledTimes(2);
  });

  it('say so when the schema is async', () => {
    expect(() => buildObjectModel(asyncSchema)('a')).toThrow('must be synchronous');
  });
});

describe('builders', () => {
  it('fail for their own watcher only, and recover with the data', () => {
    const { client, follow } = setUp();
    client.set('/a', null);
    const [failing, other] = [follow((user) => user.name, '/a'), follow('/a')];
    expect([failing.state.status, other.state.status]).toEqual(['error', 'success']);
    client.set('/a', { name: 'a' });
    expect(failing.state).toMatchObject({ data: 'a', error: undefined });
  });

  it('run on the cached data when they change, with no request', () => {
    const { client, follow, requests } = setUp();
    client.set('/a', 2);
    const watcher = follow((count) => count * 2, '/a');
    watcher.update((count) => count * 3, '/a');
    expect([watcher.states.map(({ data }) => data), requests]).toEqual([[4, 6], []]);
  });

  it.each([async () => 1, buildObjectModel(zod4.any(), () => Promise.reject(new Error('later')))])(
    'must not be async',
    (builder) => {
      const { client, follow } = setUp();
      client.set('/a', 1);
      expect(follow(builder, '/a').state.error.message).toMatch(/^GET \/a: the builder is async/);
    },
  );

  it('give the cause when a transform within a zod schema throws', async () => {
    const { client, follow } = setUp();
    client.set('/a', '{');
    const { error } = follow(
      zod4.string().transform((text) => JSON.parse(text)),
      '/a',
    ).state;
    await pass();
    expect(error.message).toContain('the schema threw');
    expect(error.cause).toBeInstanceOf(SyntaxError);
  });

  it('report a mismatch to the console when called on their own', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(buildArrayModel(zod4.number())([1, 'a'])).toEqual([1, 'a']);
    expect(logged.mock.calls).toEqual([[expect.any(ValidationError)]]);
  });

  it('refuse bad arguments at once', () => {
    expect(() => buildObjectModel({})).toThrow('Standard Schema');
    expect(() => buildArrayModel(zod4.any(), { strict: true })).toThrow('transformer');
    expect(() => buildObjectModel(zod4.any(), undefined, { strict: 1 })).toThrow('"strict"');
  });
});
