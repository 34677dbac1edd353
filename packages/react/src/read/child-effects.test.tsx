import { useEffect, useLayoutEffect } from 'react';
import { describe, expect, test } from 'vitest';
import { useAllData, useData, useInfiniteData, useSuspenseData } from '../index';
import { echo, setUp, turns } from '../testing/app';

const HOOKS = {
  useData,
  useSuspenseData,
  useAllData: (url) => useAllData([{ url }])[0],
  useInfiniteData: (url) => useInfiniteData(url, { rows: (page) => [page] }),
};

describe.each(
  [useEffect, useLayoutEffect].map((useHook, index) => [['effect', 'layout effect'][index], useHook]),
)("a child's %s, in the commit that changed the URL", (_kind, useHook) => {
  function Child({ url, act }) {
    useHook(() => void (url === '/b' && act()), [url, act]);
    return null;
  }

  test.each(Object.entries(HOOKS))('refreshes the new URL of %s', async (_name, useRead) => {
    const { mount, client, server } = setUp();
    for (const url of ['/a', '/b']) client.set(url, { name: url });
    const Parent = ({ url }) => <Child url={url} act={useRead(url).refresh} />;
    mount(<Parent url="/a" />).update(<Parent url="/b" />);
    await turns();
    expect(server.requests).toEqual(['/b']);
  });

  test('loads more of the new list', async () => {
    const { mount, client, server } = setUp(echo);
    for (const url of ['/a', '/b']) client.set(url, { next: `${url}/more` });
    function Parent({ url }) {
      const { loadMore } = useInfiniteData(url, { rows: () => [], next: ({ data }) => data.next });
      return <Child url={url} act={loadMore} />;
    }
    mount(<Parent url="/a" />).update(<Parent url="/b" />);
    await turns();
    expect(server.requests).toEqual(['/b/more']);
  });
});
