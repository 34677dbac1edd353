import type { components, paths } from '@octokit/openapi-types';
import { createClient, definePages, defineRead, urls, type State } from '@x/core';
import {
  Data,
  useAllData,
  useApi,
  useData,
  useInfiniteData,
  useMutation,
  useSuspenseAllData,
  useSuspenseData,
  useSuspenseInfiniteData,
  withData,
  type DataRequest,
} from '@x/react';
import { describe, expectTypeOf, it } from 'vitest';
import { z } from 'zod';

type Issue = components['schemas']['issue'];
type Wanted = 'loading' | 'success' | 'error';
const url = urls<paths>();
const list = url('/repos/{owner}/{repo}/issues', { owner: 'a', repo: 'b' });
const one = url('/repos/{owner}/{repo}/issues/{issue_number}', { owner: 'a', repo: 'b', issue_number: 1 });
const search = url('/search/issues');
const count = defineRead({ builder: z.number(), url: '/count' });
declare const id: string | undefined;
declare const isOpen: boolean;

describe('the reading hooks', () => {
  it('take a read', function Test() {
    const { data, loading, error } = useData(count, { client: createClient() });
    if (!loading && !error) expectTypeOf(data).toBeNumber();
    expectTypeOf(useData(isOpen && count).status).toEqualTypeOf<Wanted | 'idle'>();
    expectTypeOf(useSuspenseData(count).data).toBeNumber();
    // @ts-expect-error a suspending read must be there
    useSuspenseData(isOpen && count);
  });

  it('take a typed URL, which may be absent', function Test() {
    expectTypeOf(useData(one).status).toEqualTypeOf<Wanted>();
    expectTypeOf(useData(id && one).data).toEqualTypeOf<Issue | undefined>();
    expectTypeOf(useSuspenseData((issue) => issue.title, one).data).toBeString();
    // @ts-expect-error there is no such state
    useData(list, { params: { state: 'opn' } });
    // @ts-expect-error a search needs its query
    useSuspenseData(search);
  });

  it("give a list the rows of a path's data, or those that rows() picks", function Test() {
    const found = definePages({ url: search, params: { q: 'a' }, rows: (page) => page.items });
    expectTypeOf(useInfiniteData(list).data).toEqualTypeOf<Issue[] | undefined>();
    expectTypeOf(useInfiniteData(defineRead({ url: list })).data).toEqualTypeOf<Issue[] | undefined>();
    expectTypeOf(useSuspenseInfiniteData(found).data[0]!.score).toBeNumber();
    expectTypeOf(
      useInfiniteData(search, { params: { q: 'a' }, rows: (page) => page.items }).data![0]!.score,
    ).toBeNumber();
  });
});

describe('useAllData', () => {
  it('types each read and each typed URL', function Test() {
    const [first, second, third] = useAllData([
      count,
      { url: list, params: { state: 'open' } },
      isOpen && count,
    ]);
    expectTypeOf(first.status).toEqualTypeOf<Wanted>();
    expectTypeOf(first.meta).toEqualTypeOf<Record<string, unknown> | undefined>();
    expectTypeOf(second.data).toEqualTypeOf<Issue[] | undefined>();
    expectTypeOf(third.data).toEqualTypeOf<number | undefined>();
    expectTypeOf(third.status).toEqualTypeOf<Wanted | 'idle'>();
    expectTypeOf(useSuspenseAllData([count, { url: one }])[0].data).toBeNumber();
  });

  it('checks each against its own path', function Test() {
    useAllData([{ url: one }, { url: '/plain', params: { any: 1 } }]);
    // @ts-expect-error there is no such state
    useAllData([{ url: one }, { url: list, params: { state: 'opn' } }]);
    // @ts-expect-error a search needs its query
    useSuspenseAllData([{ url: search }]);
  });

  it("can be wrapped by an app's own hook", function Test() {
    const useReads = <const Reads extends readonly DataRequest[]>(reads: Reads) => useAllData(reads);
    expectTypeOf(useReads([count])[0].data).toEqualTypeOf<number | undefined>();
  });
});

describe('the writing hooks', () => {
  it("useApi has the path's methods, each with its own types", function Test() {
    const api = useApi(id && list);
    expectTypeOf<keyof typeof api>().toEqualTypeOf<'getData' | 'postData'>();
    expectTypeOf(api.getData({ params: { state: 'open' } })).toEqualTypeOf<Promise<Issue[]>>();
    expectTypeOf(api.postData({ title: 'New' })).toEqualTypeOf<Promise<Issue>>();
    expectTypeOf(api.postData({ title: 'New' }, { builder: (issue) => issue.number })).resolves.toBeNumber();
    // @ts-expect-error the body is missing
    void api.postData();
    // @ts-expect-error a search needs its query
    void useApi(search).getData();
  });

  it("useMutation has the write's result", function Test() {
    const { data } = useMutation((title: string) => createClient().post(list, { title }));
    expectTypeOf(data).toEqualTypeOf<Issue | undefined>();
  });
});

describe('the components', () => {
  it('Data takes a read or a typed URL', () => [
    <Data {...count}>{({ data }) => expectTypeOf(data).toEqualTypeOf<number | undefined>()}</Data>,
    <Data url={one}>{({ data }) => expectTypeOf(data).toEqualTypeOf<Issue | undefined>()}</Data>,
    // @ts-expect-error there is no such state
    <Data url={list} params={{ state: 'opn' }} children={() => null} />,
  ]);

  it('withData holds them to what the component takes', () => {
    const Title = ({ data }: State<Issue>) => data?.title;
    withData(Title, () => ({ url: one }));
    withData(
      ({ data }: State<number>) => data,
      () => isOpen && count,
    );
    // @ts-expect-error a list is no issue
    withData(Title, () => ({ url: list }));
    // @ts-expect-error nor is a count
    withData(Title, () => count);
  });
});
