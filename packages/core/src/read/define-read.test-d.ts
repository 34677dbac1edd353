import {
  buildArrayModel,
  buildObjectModel,
  createClient,
  definePages,
  defineRead,
  watchPages,
  type Read,
  type ReadUrl,
} from '@x/core';
import * as v from 'valibot';
import { describe, expectTypeOf, it } from 'vitest';
import { z } from 'zod';

const client = createClient();
const Ticket = z.object({ title: z.string(), due: z.string().transform((due) => new Date(due)) });
type Raw = { title: string; due: string };
type Built = { title: string; due: Date };
const ticket = defineRead({ builder: buildObjectModel(Ticket), url: '/tickets/1', ttl: 1 });
declare const isOpen: boolean;

describe('defineRead', () => {
  it("gives readers the builder's output", () => {
    expectTypeOf(client.get(ticket)).toEqualTypeOf<Promise<Built>>();
    expectTypeOf(client.ensure(ticket, { ttl: 2 })).toEqualTypeOf<Promise<Built>>();
    client.watch(ticket, { onSuccess: (data) => expectTypeOf(data).toEqualTypeOf<Built>() }).update(ticket);
    expectTypeOf(ticket).toExtend<Read<Built>>();
  });

  it("gives the cache the builder's input, whatever kind it is", () => {
    const url = '/a';
    expectTypeOf(client.peek(ticket)).toEqualTypeOf<Raw | undefined>();
    expectTypeOf(client.peek(defineRead({ url, builder: Ticket }))).toEqualTypeOf<Raw | undefined>();
    expectTypeOf(client.peek(defineRead({ url, builder: buildArrayModel(Ticket) }))).toEqualTypeOf<
      Raw[] | undefined
    >();
    expectTypeOf(
      client.peek(defineRead({ url, builder: v.pipe(v.string(), v.transform(Number)) })),
    ).toEqualTypeOf<string | undefined>();
    expectTypeOf(client.peek(defineRead({ url, builder: (raw: Raw) => raw.title }))).toEqualTypeOf<
      Raw | undefined
    >();
    expectTypeOf(client.peek(defineRead<Raw>({ url }))).toEqualTypeOf<Raw | undefined>();
    expectTypeOf(client.peek(defineRead({ url }))).toBeUnknown();
  });

  it('lets nothing else into the cache', () => {
    client.set(ticket, (old) => old && { ...old, due: '2030-01-01' });
    // @ts-expect-error that is the output
    client.set(ticket, { title: '', due: new Date() });
    // @ts-expect-error a part is not enough
    client.set(ticket, { title: '' });
    void client.post('/tickets', null, {
      optimistic(cache) {
        cache.updateAll(ticket, (old) => expectTypeOf(old).toEqualTypeOf<Raw>() && old);
        // @ts-expect-error nor from an updater
        cache.update(ticket, ({ title }) => ({ title }));
      },
    });
  });

  it('keeps its types when spread, but for those that are replaced', () => {
    expectTypeOf(client.peek(defineRead({ ...ticket, ttl: 2 }))).toEqualTypeOf<Raw | undefined>();
    expectTypeOf(client.peek({ ...ticket, ttl: 2 })).toEqualTypeOf<Raw | undefined>();
    expectTypeOf(client.get({ ...ticket, builder: z.number() })).toEqualTypeOf<Promise<number>>();
    expectTypeOf(client.watch(ticket, { metaBuilder: z.number() }).getSnapshot().meta).toEqualTypeOf<
      number | undefined
    >();
  });

  it('is idle only if it, or its URL, may be absent, or it may be prevented', () => {
    type Wanted = 'loading' | 'success' | 'error';
    const absent = defineRead({ url: isOpen && '/a' });
    const prevented = defineRead({ url: '/a', preventGetData: isOpen });
    expectTypeOf(client.watch(ticket).getSnapshot().status).toEqualTypeOf<Wanted>();
    expectTypeOf(client.watch(isOpen && ticket).getSnapshot().status).toEqualTypeOf<Wanted | 'idle'>();
    expectTypeOf(client.watch(absent).getSnapshot().status).toEqualTypeOf<Wanted | 'idle'>();
    expectTypeOf(client.watch(prevented).getSnapshot().status).toEqualTypeOf<Wanted | 'idle'>();
    // @ts-expect-error a promise cannot wait for a URL
    void client.get(absent);
  });

  it('takes its types from a typed URL, and still checks params that replace its own', () => {
    const url: ReadUrl<Raw[], { q: string }> = '/search';
    const found = defineRead({ url, params: { q: 'a' } });
    const count = defineRead({ url, params: { q: 'a' }, builder: (rows) => rows.length });
    expectTypeOf(client.get(found)).toEqualTypeOf<Promise<Raw[]>>();
    expectTypeOf(client.get(count)).toEqualTypeOf<Promise<number>>();
    expectTypeOf(client.peek(count)).toEqualTypeOf<Raw[] | undefined>();
    expectTypeOf(client.get(defineRead({ url, method: 'POST' }))).toEqualTypeOf<Promise<unknown>>();
    // @ts-expect-error the query is missing
    defineRead({ url });
    // @ts-expect-error it is text
    void client.get(found, { params: { q: 1 } });
  });
});

describe('definePages', () => {
  const feed = definePages({
    builder: z.object({ items: z.array(Ticket), next: z.string().nullable() }),
    url: '/feed',
    rows: (page) => page.items,
    next: (page) => page.data.next,
  });

  it('gives a list its rows, and the cache one page', () => {
    expectTypeOf(watchPages(client, feed).getSnapshot().data).toEqualTypeOf<Built[] | undefined>();
    expectTypeOf(client.peek(feed)).toEqualTypeOf<{ items: Raw[]; next: string | null } | undefined>();
  });

  it('alone takes the options of a list', () => {
    definePages({ url: '/feed', maxPages: 2 });
    // @ts-expect-error one read has no pages
    defineRead({ url: '/feed', maxPages: 2 });
  });
});
