// An app's own functions around the client's, which the checks of typed URLs must leave alone.
import {
  createClient,
  defineRead,
  type Builder,
  type Client,
  type Read,
  type ReadOptions,
  type Watcher,
} from '@x/core';
import { describe, expectTypeOf, it } from 'vitest';

const client = createClient();

describe("the client's methods", () => {
  it('take generic URLs, builders, options and reads', () => {
    function wrap<Data, Url extends string, Options extends ReadOptions<Data>>(
      builder: Builder<Data>,
      url: Url,
      options: Options,
      read: Read<Data, Data>,
      data: Data,
    ) {
      const watchers: [Watcher<Data>, Watcher<Data, Record<string, unknown>, false>] = [
        client.watch(builder, url, options),
        client.watch(builder, url),
      ];
      const loads: Promise<Data>[] = [
        client.get(read),
        client.get<Data>(url),
        client.get(defineRead({ builder, url })),
      ];
      client.set(url, data);
      client.set(read, data);
      void client.post(url, data, { optimistic: (cache) => cache.update(url, (old: Data) => old) });
      return [watchers, loads];
    }
    expectTypeOf(wrap).toBeFunction();
  });

  it('infer their result from where it goes', () => {
    const counts: Promise<number>[] = [client.get('/count'), client.post('/count')];
    expectTypeOf(counts).items.resolves.toBeNumber();
  });

  it('take any as a plain URL', () => {
    expectTypeOf(client.get(JSON.parse('"/a"'))).resolves.toBeUnknown();
    expectTypeOf(client.post(JSON.parse('"/a"'))).resolves.toBeUnknown();
  });

  it('can be forwarded to, chosen by name and stood in for', () => {
    const save = (...given: Parameters<Client['post']>) => client.post(...given);
    const send = (method: 'post' | 'put') => client[method]<number>('/a', {});
    const standIn: Pick<Client, 'post'> = { post: (url, body, options) => client.post(url, body, options) };
    expectTypeOf(save('/a', { a: 1 }, { offline: true })).resolves.toBeUnknown();
    expectTypeOf(send('put')).resolves.toBeNumber();
    expectTypeOf(standIn.post<number>('/a')).resolves.toBeNumber();
    expectTypeOf(client.get).toExtend<(url: string) => Promise<unknown>>();
  });
});

describe('Builder', () => {
  it("infers a function's result beside an app's other arguments", () => {
    const orElse = <Data>(_builder: Builder<Data>, fallback: Data) => fallback;
    expectTypeOf(orElse((data) => (data ? String(data) : null), null)).toEqualTypeOf<string | null>();
  });

  it('infers the result of a function that has members', () => {
    const remembered = Object.assign((data: unknown) => (data ? Number(data) : null), { cache: new Map() });
    expectTypeOf(client.get(remembered, '/a')).resolves.toEqualTypeOf<number | null>();
  });
});
