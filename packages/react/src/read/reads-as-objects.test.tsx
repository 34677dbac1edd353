import { createClient, definePages, defineRead } from '@x/core';
import { Suspense } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  Data,
  useAllData,
  useData,
  useFetching,
  useInfiniteData,
  useMutation,
  useSuspenseAllData,
  useSuspenseData,
  useSuspenseInfiniteData,
  withData,
} from '../index';
import { Boundary, reply, setUp, turns } from '../testing/app';

const { signal } = new AbortController();
// With options that most readers have no use for.
const names = definePages({
  builder: ({ name }) => [name],
  url: '/a',
  params: { v: 1 },
  maxPages: 3,
  signal,
});
const Shown = ({ data }) => data?.join() ?? 'none';

const READERS = {
  useData: ({ read }) => <Shown data={useData(read).data} />,
  useAllData: ({ read }) => <Shown data={useAllData([read])[0].data} />,
  useInfiniteData: ({ read }) => <Shown data={useInfiniteData(read, { ttl: 5000 }).data} />,
  Data: ({ read }) => <Data {...read}>{({ data }) => <Shown data={data} />}</Data>,
  withData: withData(Shown, ({ read }) => read),
};
const SUSPENDING_READERS = {
  useSuspenseData: ({ read }) => <Shown data={useSuspenseData(read).data} />,
  useSuspenseAllData: ({ read }) => <Shown data={useSuspenseAllData([read])[0].data} />,
  useSuspenseInfiniteData: ({ read }) => <Shown data={useSuspenseInfiniteData(read).data} />,
};

describe.each(Object.entries({ ...READERS, ...SUSPENDING_READERS }))('%s', (name, Reader) => {
  const tree = (read) => (
    <Boundary>
      <Suspense fallback="none">
        <Reader read={read} />
      </Suspense>
    </Boundary>
  );

  test('takes a read, made anew in each render, and asks once', async () => {
    const { mount, server } = setUp();
    const page = mount(tree(names), { strict: true });
    await page.shows('/a?v=1');
    page.update(tree({ ...names }));
    await turns();
    expect(server.requests).toEqual(['/a?v=1']);
  });

  test('loses evicted data at once, and loads it again', async () => {
    const { mount, client, server } = setUp(() => ({ name: 'new' }));
    server.hold();
    client.set(names, { name: 'old' });
    const page = mount(tree(names), { act: false });
    await page.shows('old');
    await turns();
    void client.evict(names);
    await page.shows('none');
    server.open();
    await page.shows('new');
    expect(server.requests).toHaveLength(1);
  });

  test('keeps a deleted resource while mounted, and does not show it on a new mount', async () => {
    const { mount, client, server } = setUp(() => ({ name: 'again' }));
    server.hold((line) => !line.startsWith('DELETE'));
    client.set(names, { name: 'old' });
    const mounted = mount(tree(names));
    await client.delete('/a');
    mounted.update(tree(names));
    const late = mount(tree(names), { act: false });
    await late.shows('none');
    expect(mounted.text()).toBe('old');
    server.open();
    await late.shows('again');
  });

  if (name in READERS)
    test.each([null, undefined, false])('is idle for %s', async (read) => {
      const { mount, server } = setUp();
      const page = mount(tree(read));
      await turns();
      expect([page.text(), server.requests]).toEqual(['none', []]);
    });
});

test("a read's client is used, unless the options name another", () => {
  const { mount, client } = setUp();
  const other = createClient();
  onTestFinished(other.dispose);
  client.set('/a', 'provided');
  other.set('/a', 'other');
  const read = defineRead({ url: '/a', client: other });
  const Both = () => `${useData(read, { ttl: 5000 }).data} ${useData(read, { client }).data}`;
  expect(mount(<Both />).text()).toBe('other provided');
});

describe('useFetching', () => {
  test('follows the matching requests, and renders only when their number changes', async () => {
    const { mount, client, server } = setUp(() => reply({}, 500));
    server.hold();
    const rendered = [];
    const Count = () => (rendered.push(useFetching('/a')), String(rendered.at(-1)));
    const page = mount(<Count />, { act: false });
    await page.shows('0');
    for (const url of ['/a/1', '/a/2', '/b']) void client.prefetch(url);
    await page.shows('2');
    await server.deliver('/b');
    await turns();
    await server.deliver('/a/1');
    await page.shows('1');
    client.clear();
    await page.shows('0');
    expect(rendered).toEqual([0, 2, 1, 0]);
  });

  test('counts a request that a render started, with no warning', async () => {
    const { mount, client, server } = setUp();
    server.hold();
    const Count = () => String(useFetching());
    const Eager = () => void client.prefetch('/a');
    const page = mount([<Count key="count" />], { act: false });
    await page.shows('0');
    await turns();
    page.update([<Count key="count" />, <Eager key="eager" />]);
    await page.shows('1');
  });
});

test.each([
  ['a success', () => 'done', [['success'], ['done', undefined, 7]]],
  [
    'a failure',
    () => Promise.reject(new RangeError('no')),
    [['error'], [undefined, new RangeError('no'), 7]],
  ],
  ['an abort', () => Promise.reject(new DOMException('left', 'AbortError')), [[undefined, undefined, 7]]],
])('onSettled follows %s, even if the callback before it throws', async (_, run, expected) => {
  const { mount } = setUp();
  const calls = [];
  const throwing = (name) => () => calls.push([name]).no.such;
  function Button() {
    const options = { onSuccess: throwing('success'), onError: throwing('error') };
    const { mutate } = useMutation(run, { ...options, onSettled: (...given) => calls.push(given) });
    return <button onClick={() => mutate(7)}>go</button>;
  }
  const page = mount(<Button />, { act: false });
  await page.shows('go');
  page.click();
  await turns();
  expect(calls).toEqual(expected);
});
