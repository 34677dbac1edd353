import * as v from 'valibot';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { buildArrayModel, buildObjectModel } from '../index';

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

const toDate = (text) => new Date(text);
const zodRow = (z) =>
  z.object({
    at: z.coerce.date(),
    tags: z.array(z.string()).default([]),
    note: z.string().optional(),
    n: z.number(),
    gone: z.string(),
  });
const miniRow = mini.object({
  at: mini.coerce.date(),
  tags: mini._default(mini.array(mini.string()), []),
  note: mini.optional(mini.string()),
  n: mini.number(),
  gone: mini.string(),
});
const valibotRow = (optional) =>
  v.object({
    at: v.pipe(v.string(), v.transform(toDate)),
    tags: optional(v.array(v.string()), () => []),
    note: v.optional(v.string()),
    n: v.number(),
    gone: v.pipe(
      v.any(),
      v.transform((text) => text.trim()),
    ),
  });

const row = Object.freeze({ at: '2020-01-01', n: 'x', extra: { a: 1 } });

describe("a lenient model's mismatch", () => {
  it.each([
    ['zod 4', zodRow(z)],
    ['zod 4, refined and nullable', zodRow(z).refine(Boolean).nullable()],
    ['zod 3', zodRow(z3)],
    ['zod 3, refined and nullable', zodRow(z3).refine(Boolean).nullable()],
    ['zod/mini', miniRow],
    ['zod/mini, nullable', mini.nullable(miniRow)],
    ['valibot', valibotRow(v.optional)],
    [
      'valibot, exact, checked and nullable',
      v.nullable(v.pipe(valibotRow(v.exactOptional), v.check(Boolean))),
    ],
  ])('converts the valid fields, and leaves the rest as it came: %s', (_name, schema) => {
    const expected = { at: toDate(row.at), tags: [], n: 'x', extra: { a: 1 } };
    expect(buildObjectModel(schema)(row)).toStrictEqual(expected);
    expect(buildArrayModel(schema, ({ at }) => at.getUTCFullYear())([row])).toEqual([2020]);
    expect(console.error).toHaveBeenCalledTimes(2);
  });

  it('converts fields that are only wrong together', () => {
    const Span = z
      .object({ from: z.coerce.date(), to: z.coerce.date() })
      .refine(({ from, to }) => from < to, { path: ['to'] });
    const { from, to } = buildObjectModel(Span)({ from: '2021-01-01', to: '2020-01-01' });
    expect([from, to]).toEqual([toDate('2021-01-01'), toDate('2020-01-01')]);
  });

  it('leaves a field with a fault inside it whole', () => {
    const inner = { at: '2020-01-01', n: 'x' };
    expect(buildObjectModel(z.object({ inner: zodRow(z) }))({ inner }).inner).toBe(inner);
  });

  it.each([[null], ['text'], [[row]]])('leaves %j as it came, which is no object', (data) => {
    expect(buildObjectModel(zodRow(z))(data)).toBe(data);
  });

  it('leaves all as it came where the schema shows no fields', () => {
    const opaque = { '~standard': { validate: () => ({ issues: [{ message: 'no' }] }) } };
    for (const schema of [opaque, z.union([zodRow(z), z.string()])])
      expect(buildObjectModel(schema)(row)).toBe(row);
  });

  it('keeps a key named __proto__ as data', () => {
    const built = buildObjectModel(zodRow(z))(JSON.parse('{"__proto__":{"isAdmin":true}}'));
    expect([Object.keys(built), built.isAdmin]).toEqual([['__proto__', 'tags'], undefined]);
  });
});
