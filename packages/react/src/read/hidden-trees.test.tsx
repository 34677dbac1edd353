import { act } from '@testing-library/react';
import * as React from 'react';
import { memo, Suspense, useEffect, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import {
  useAllData,
  useData,
  useInfiniteData,
  useMutation,
  useSuspenseAllData,
  useSuspenseData,
  useWrites,
} from '../index';
import { Boundary, expectOnConsole, reply, setUp, turns, until } from '../testing/app';
import { sleep } from '../testing/random-tree';

const READERS = {
  useData: (options) => useData('/me', options).data,
  useDataKeepingPrevious: (options) => useData('/me', { keepPrevious: true, ...options }).data,
  useAllData: (options) => useAllData([{ url: '/me', ...options }])[0].data,
  useInfiniteData: (options) => useInfiniteData('/me', { rows: (name) => [name], ...options }).data,
  useSuspenseData: (options) => useSuspenseData('/me', options).data,
  useSuspenseAllData: (options) => useSuspenseAllData([{ url: '/me', ...options }])[0].data,
};
const SUSPENDING = Object.entries(READERS).filter(([name]) => name.includes('Suspense'));

/** A tab whose component nothing but its own hook renders again. `commits` has what each commit showed. */
function setUpTab(useText, options?, isShown = true) {
  const app = setUp(() => 'old', options);
  const commits = [];
  const Text = memo(function Text() {
    const text = String(useText(app.client) ?? '-');
    useLayoutEffect(() => void commits.push(text));
    return <p>{text}</p>;
  });
  const tab = (isShown) => (
    <React.Activity mode={isShown ? 'visible' : 'hidden'}>
      <Boundary>
        <Suspense fallback="waiting">
          <Text />
        </Suspense>
      </Boundary>
    </React.Activity>
  );
  const page = app.mount(tab(isShown), { act: false });
  const show = (isShown = true) => flushSync(() => page.update(tab(isShown)));
  async function hide() {
    await page.shows('old');
    await turns();
    show(false);
    await turns();
    app.server.answer = () => 'new';
    commits.length = 0;
  }
  return { ...app, page, commits, show, hide };
}

describe.skipIf(!React.Activity)('guarantee 9: a tree that was hidden across a sign-out', () => {
  describe.each(Object.entries(READERS))('%s', (_name, useText) => {
    test.each([
      [true, 0],
      [true, 10],
      [false, 0],
      [false, 30],
    ])('with refetch %s, shown %i turns later, commits only the new data', async (refetch, delay) => {
      const { client, page, commits, show, hide } = setUpTab(() => useText());
      await hide();
      client.clear({ refetch });
      if (delay) await turns(delay);
      show();
      await page.shows('new');
      expect(commits).not.toContain('old');
    });

    test('of a client that was given as an option commits only the new data', async () => {
      const other = setUp(() => 'old');
      const { page, commits, show, hide } = setUpTab(() => useText({ client: other.client }));
      await hide();
      other.server.answer = () => 'new';
      other.client.clear();
      show();
      await page.shows('new');
      expect(commits).not.toContain('old');
    });

    test('that was rendered ahead and never shown commits only the new data', async () => {
      const { client, server, page, commits, show } = setUpTab(() => useText(), {}, false);
      client.set('/me', 'old');
      await until(() => page.container.textContent.includes('old'));
      server.answer = () => 'new';
      client.clear();
      show();
      await page.shows('new');
      expect(commits).not.toContain('old');
    });

    test('asks nothing after `refetch: false`, and loads after the next sign-in', async () => {
      const { client, server, page, show, hide } = setUpTab(() => useText());
      await hide();
      client.clear({ refetch: false });
      await turns(30);
      expect(server.requests).toHaveLength(1);
      client.clear();
      show();
      await page.shows('new');
    });
  });

  describe.each(SUSPENDING)('%s behind a boundary that nothing renders again', (_name, useText) => {
    const Text = () => String(useText());
    const FALLBACKS = { 'a text': 'waiting', 'an element': <p>waiting</p> };

    describe.each(Object.entries(FALLBACKS))('with %s as its fallback', (_kind, fallback) => {
      const content = <Suspense fallback={fallback} children={<Text />} />;
      const tab = (mode) => <React.Activity mode={mode}>{content}</React.Activity>;

      test.each([1, 2, 4, 30])('loads only when shown, %i turns after `refetch: false`', async (delay) => {
        const { client, server, mount } = setUp(() => 'old');
        const page = mount(tab('visible'), { act: false });
        await page.shows('old');
        flushSync(() => page.update(tab('hidden')));
        await turns();
        server.answer = () => 'new';
        client.clear({ refetch: false });
        await turns(delay);
        expect(server.requests).toHaveLength(1);
        page.update(tab('visible'));
        await page.shows('new');
        expect(server.requests).toHaveLength(2);
      });

      // A production build has no `act()`.
      const withAct = test.runIf(React.act);

      withAct.each(['async', 'sync'])('loads when shown under %s act()', async (kind) => {
        const { client, server, mount } = setUp(() => 'old');
        const page = mount(tab('visible'));
        await page.shows('old');
        page.update(tab('hidden'));
        server.answer = () => 'new';
        const signOut = () => client.clear({ refetch: false });
        if (kind === 'sync') act(signOut);
        else await act(async () => signOut());
        await act(() => turns());
        expect(server.requests).toHaveLength(1);
        await act(async () => page.update(tab('visible')));
        await page.shows('new');
      });

      withAct('loads when shown under act(), in a root that is not on the page', async () => {
        const { client, server, mount } = setUp(() => 'old');
        const page = mount(tab('visible'));
        page.container.remove();
        await page.shows('old');
        page.update(tab('hidden'));
        server.answer = () => 'new';
        await act(async () => client.clear({ refetch: false }));
        for (let count = 0; count < 5; count++) await act(() => sleep(40));
        expect(server.requests).toHaveLength(1);
        await act(async () => page.update(tab('visible')));
        for (let count = 0; count < 2; count++) await act(() => sleep(40));
        expect(page.text()).toBe('new');
      });
    });
  });

  describe.each(SUSPENDING)('%s after `refetch: false`, outside act()', (_name, useText) => {
    const Text = () => String(useText());
    const content = (fallback) => <Suspense fallback={fallback} children={<Text />} />;
    const tab = (mode, children) => <React.Activity mode={mode}>{children}</React.Activity>;

    async function signOutWhileHidden(pageFor) {
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
      const { client, server, mount } = setUp(() => 'old');
      const page = mount(pageFor('visible'), { act: false });
      await page.shows('old');
      await turns();
      flushSync(() => page.update(pageFor('hidden')));
      server.answer = () => 'new';
      client.clear({ refetch: false });
      await sleep(30);
      return { page, server };
    }

    test('asks nothing when its parent renders, or another tab is shown', async () => {
      const pageFor = (mode, other = 'hidden') => (
        <>
          {tab(mode, content('waiting'))}
          {tab(other, 'help')}
        </>
      );
      const { page, server } = await signOutWhileHidden(pageFor);
      page.update(pageFor('hidden', 'visible'));
      await page.shows('help');
      await sleep(100);
      expect(server.requests).toHaveLength(1);
      page.update(pageFor('visible'));
      await page.shows('new');
    });

    test('loads when it is shown with no render and no change on the page', async () => {
      const fixed = content(null);
      const { page, server } = await signOutWhileHidden((mode) => tab(mode, fixed));
      expect(server.requests).toHaveLength(1);
      page.update(tab('visible', fixed));
      await expect.poll(page.text, { timeout: 4000 }).toBe('new');
    });

    test('loads when a transition shows it below a boundary that is not hidden', async () => {
      const pageFor = (mode) => <Suspense fallback="waiting">{tab(mode, <Text />)}</Suspense>;
      const { page, server } = await signOutWhileHidden(pageFor);
      await sleep(100);
      expect(server.requests).toHaveLength(1);
      React.startTransition(() => page.update(pageFor('visible')));
      await expect.poll(page.text, { timeout: 4000 }).toBe('new');
    });

    test('that was rendered ahead and never shown asks nothing either', async () => {
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
      const { client, server, mount } = setUp(() => 'new');
      client.set('/me', 'old');
      const page = mount(tab('hidden', content(<p>waiting</p>)), { act: false });
      await sleep(30);
      client.clear({ refetch: false });
      await sleep(30);
      page.update(tab('hidden', content(<p>waiting</p>)));
      await sleep(100);
      expect(server.requests).toEqual([]);
      page.update(tab('visible', content(<p>waiting</p>)));
      await page.shows('new');
    });

    test('comes to rest while hidden, and still loads at a click', async () => {
      const onRender = vi.fn();
      const Counted = () => (onRender(), String(useText()));
      const fixed = <Suspense children={<Counted />} />;
      const { page, server } = await signOutWhileHidden((mode) => tab(mode, fixed));
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
      window.dispatchEvent(new Event('click'));
      // In steps, since React renders on a clock of its own.
      async function passMinutes(count) {
        for (let step = 0; step < count * 30; step++)
          await vi.advanceTimersByTimeAsync(2000).then(() => turns(2));
      }
      await passMinutes(2);
      onRender.mockClear();
      await passMinutes(2);
      expect([onRender.mock.calls.length, server.requests.length]).toEqual([0, 1]);
      window.dispatchEvent(new Event('click'));
      flushSync(() => page.update(tab('visible', fixed)));
      await vi.advanceTimersByTimeAsync(1000);
      vi.useRealTimers();
      await page.shows('new');
    });
  });

  test.each(SUSPENDING)('%s does not sign out again for its 401', async (_name, useText) => {
    expectOnConsole(/401/);
    const onUnauthorized = vi.fn(() => (client.clear(), false));
    const { client, server, onError, hide } = setUpTab(() => useText(), { onUnauthorized });
    await hide();
    server.answer = () => reply({}, 401);
    client.clear();
    await until(() => onError.mock.calls.length);
    expect([onUnauthorized.mock.calls.length, server.requests.length]).toEqual([0, 2]);
  });

  let once;
  test.each([
    [
      'a mutation',
      function useSaved() {
        const { data, mutate } = useMutation((text) => text);
        useEffect(() => void (once() && mutate('old')), [mutate]);
        return data;
      },
    ],
    [
      'an unsent write',
      function useUnsent(client) {
        useEffect(() => {
          client.setOnline(false);
          if (once()) client.post('/notes', {}, { tag: 'old', offline: true }).catch(() => {});
        }, [client]);
        return useWrites()[0]?.tag;
      },
    ],
  ])('forgets %s', async (_kind, useText) => {
    once = vi.fn().mockReturnValueOnce(true);
    const { client, page, commits, show, hide } = setUpTab(useText);
    await hide();
    client.clear();
    show();
    expect([page.text(), commits]).toEqual(['-', ['-']]);
  });

  test('is let go when it is unmounted while hidden', async () => {
    let weak;
    const { page, hide } = setUpTab(function useText() {
      const state = useData('/me');
      weak = new WeakRef(state.refresh);
      return state.data;
    });
    await hide();
    flushSync(() => page.update(null));
    for (let round = 0; round < 3; round++) await turns(2).then(() => (page.update(round), gc()));
    expect(weak.deref()).toBeUndefined();
  });
});

describe.skipIf(!React.Activity).each(SUSPENDING)(
  'a tab with %s that was hidden past gcTime',
  (_name, useText) => {
    test.each(['as it was', 'after a render while hidden'])('loads when it is shown %s', async (how) => {
      let render;
      function useRendered() {
        render = React.useReducer((count) => count + 1, 0)[1];
        return useText();
      }
      const { client, page, show, hide } = setUpTab(useRendered, { ttl: 0, gcTime: 0 });
      await hide();
      await until(() => !client.inspect().length);
      if (how !== 'as it was') render();
      show();
      await page.shows('new');
    });
  },
);

test('a component that is shown renders no more for a sign-out than its fields ask', async () => {
  const { client, mount } = setUp();
  const onRender = vi.fn();
  const Idle = () => (onRender(), useData(null).status);
  await mount(<Idle />, { act: false }).shows('idle');
  onRender.mockClear();
  client.clear();
  await turns();
  expect(onRender).not.toHaveBeenCalled();
});
