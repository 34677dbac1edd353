import { act } from '@testing-library/react';
import { dehydrate, prefetchPages } from '@x/core';
import { Suspense, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DataProvider, useInfiniteData, useSuspenseInfiniteData } from '../index';
import { Boundary, expectOnConsole, pageOf, reply, setUp, turns, until } from '../testing/app';

/** Pages 1 to 9 of one row each, linked both ways. */
function setUpPages(options = {}) {
  const failing = new Set();
  const app = setUp(({ query }) => {
    const page = Number(query.get('page') ?? 1);
    if (failing.has(page)) return reply({}, 500);
    const links = [page > 1 && `<?page=${page - 1}>; rel=prev`, page < 9 && `<?page=${page + 1}>; rel=next`];
    return reply([{ id: page }], 200, { link: links.filter(Boolean).join() });
  }, options);
  return { ...app, failing };
}

function listOf(useList) {
  const list = {
    state: undefined,
    List({ url = '/rows', ...options }) {
      const state = useList(url, options);
      useEffect(() => void (list.state = state));
      const { data, error, hasMore, hasEarlier, sentinelRef, earlierSentinelRef } = state;
      return (
        <p>
          <i id="top" ref={earlierSentinelRef} />
          {`${hasEarlier ? '<' : ''}${data?.map(({ id }) => id).join('') ?? '-'}${hasMore ? '>' : ''}${error ? '!' : ''}`}
          <i id="bottom" ref={sentinelRef} />
        </p>
      );
    },
    async load(name = 'loadMore') {
      await turns();
      await list.state[name]();
    },
  };
  return list;
}

/** An observer that reports on `observe`, and when `scrollTo` changes which sentinels are in view. */
function fakeViewport(...ids) {
  const reports = new Set();
  class Observer {
    constructor(callback) {
      this.callback = callback;
    }
    observe({ id }) {
      let last;
      this.report = () => {
        const isIntersecting = ids.includes(id);
        if (reports.has(this.report) && isIntersecting !== last) this.callback([{ isIntersecting }]);
        last = isIntersecting;
      };
      reports.add(this.report);
      setTimeout(this.report);
    }
    disconnect() {
      reports.delete(this.report);
    }
  }
  vi.stubGlobal('IntersectionObserver', Observer);
  return function scrollTo(...next) {
    ids = next;
    for (const report of [...reports]) report();
  };
}

describe.each([
  ['useInfiniteData', useInfiniteData],
  ['useSuspenseInfiniteData', useSuspenseInfiniteData],
])('%s', (_name, useList) => {
  const waiting = (children) => <Suspense fallback="wait">{children}</Suspense>;

  test.each([
    [{}, '123>'],
    [{ maxPages: 2 }, '<23>'],
  ])(
    'with %o has its pages in the first render after a remount or a change of URL',
    async (options, text) => {
      const { mount, server } = setUpPages();
      const { List, load } = listOf(useList);
      const page = mount(waiting(<List {...options} />), { strict: true, act: false });
      await page.shows('1>');
      await load();
      await load();
      for (const [other, shown] of [
        ['detail', 'detail'],
        [<List url="/rows?page=7" {...options} />, '<7>'],
      ]) {
        page.update(waiting(other));
        await page.shows(shown);
        page.update(waiting(<List {...options} />));
        await until(() => page.text() !== shown);
        expect(page.text()).toBe(text);
      }
      expect(server.requests).toHaveLength(4);
    },
  );

  test('shows two components the same pages, and a reset', async () => {
    const { mount } = setUpPages();
    const { List, load } = listOf(useList);
    const page = mount(waiting([1, 2].map((key) => <List key={key} url="/rows?page=5" />)), { act: false });
    await page.shows('<5><5>');
    await load('loadEarlier');
    await page.shows('<45><45>');
    await load('reset');
    await page.shows('<5><5>');
  });

  test.each([
    ['as the server had it', {}, undefined, '123>'],
    ['in a window', { maxPages: 2 }, undefined, '<23>'],
    ['though the browser has more pages', {}, 5, '123>'],
    ['though the browser has fewer', {}, 1, '123>'],
    ['though the browser is elsewhere', { maxPages: 2 }, 6, '<23>'],
  ])('hydrates a list %s', async (_how, options, ownPages, text) => {
    const { List } = listOf(useList);
    const [origin, browser] = [setUpPages(), setUpPages()];
    await prefetchPages(origin.client, '/rows', { ...options, pages: 3 });
    const container = document.createElement('div');
    container.innerHTML = renderToString(waiting(<List client={origin.client} {...options} />));
    const state = dehydrate(origin.client);
    expect(pageOf(container).text()).toBe(text);

    if (ownPages) await prefetchPages(browser.client, '/rows', { ...options, pages: ownPages });
    browser.server.requests.length = 0;
    const onRecoverableError = vi.fn();
    const tree = (
      <DataProvider client={browser.client} state={state}>
        {waiting(<List {...options} />)}
      </DataProvider>
    );
    const root = hydrateRoot(container, tree, { onRecoverableError });
    onTestFinished(() => root.unmount());
    await until(() => browser.client.inspect().some(({ watchers }) => watchers));
    await turns();
    expect([onRecoverableError.mock.calls, browser.server.requests]).toEqual([[], []]);
    if (!ownPages) expect(pageOf(container).text()).toBe(text);
  });
});

describe('useSuspenseInfiniteData', () => {
  function mountSuspending(app, options = {}) {
    const { List, load } = listOf(useSuspenseInfiniteData);
    const tree = (
      <Boundary>
        <Suspense fallback="wait">
          <List {...options} />
        </Suspense>
      </Boundary>
    );
    return { page: app.mount(tree, { act: false }), load };
  }

  test.each([{}, { ttl: 0 }, { forceCallApi: true }])(
    'with %o suspends for the first page only',
    async (options) => {
      const app = setUpPages();
      app.server.hold();
      const { page, load } = mountSuspending(app, options);
      await page.shows('wait');
      await app.server.deliver('/rows');
      await page.shows('1>');
      void load();
      await until(() => app.server.held().length);
      await turns();
      expect(page.text()).toBe('1>');
      app.server.open();
      await page.shows('12>');
      expect(app.server.requests).toEqual(['/rows', '/rows?page=2']);
    },
  );

  test('throws the failure of the first page, and keeps its rows past that of another', async () => {
    expectOnConsole(/error occurred|HttpError|TypeError/);
    const app = setUpPages();
    app.failing.add(1).add(2);
    const { page, load } = mountSuspending(app);
    await page.shows('failed 500');
    app.failing.delete(1);
    page.click();
    await page.shows('1>');
    await load();
    await page.shows('1>!');
    app.failing.clear();
    await load();
    await page.shows('12>');
  });

  test('throws for a page that has no rows', async () => {
    expectOnConsole(/error occurred|HttpError|TypeError/);
    const app = setUp(() => ({ items: [] }));
    const { page } = mountSuspending(app);
    await until(() => /"rows"/.test(page.text()));
    expect(app.server.requests).toHaveLength(1);
  });

  test('suspends on the earliest page kept, where that is too old to show', async () => {
    const app = setUpPages({ ttl: 0, staleWhileRevalidate: 0 });
    await prefetchPages(app.client, '/rows', { pages: 4, maxPages: 2 });
    app.server.requests.length = 0;
    const { page } = mountSuspending(app, { maxPages: 2 });
    await page.shows('<34>');
    await turns();
    expect(new Set(app.server.requests)).toEqual(new Set(['/rows?page=3', '/rows?page=4']));
  });

  test('starts anew after a sign-out', async () => {
    const app = setUpPages();
    const { page, load } = mountSuspending(app, { maxPages: 1 });
    await page.shows('1>');
    await load();
    await page.shows('<2>');
    app.client.clear();
    await page.shows('1>');
  });
});

describe('the sentinels', () => {
  async function mountAt(url, options, ...inView) {
    const scrollTo = fakeViewport(...inView);
    const app = setUpPages();
    const { List } = listOf(useInfiniteData);
    return { ...app, scrollTo, page: app.mount(<List url={url} {...options} />) };
  }

  test('load towards the start while the earlier one is in view', async () => {
    const { page, server } = await mountAt('/rows?page=4', {}, 'top');
    await page.shows('1234>');
    expect(server.requests).toHaveLength(4);
  });

  test('go on under maxPages, though the number of pages stays the same, and back', async () => {
    const { page, scrollTo } = await mountAt('/rows', { maxPages: 2 }, 'bottom');
    for (let round = 0; round < 3; round++) {
      await page.shows('<89');
      await turns();
      act(() => scrollTo('top'));
      await page.shows('12>');
      await turns();
      act(() => scrollTo('bottom'));
    }
  });

  test('guarantee 12: come to rest where maxPages pages do not fill the view', async () => {
    const { server } = await mountAt('/rows?page=5', { maxPages: 2 }, 'top', 'bottom');
    await turns(200);
    server.requests.length = 0;
    await turns(50);
    expect(server.requests).toEqual([]);
  });

  test.each([
    ['are empty', () => [], {}, 25],
    ['repeat their rows', () => [{ id: 1 }], {}, 26],
    ['each push another out', (page) => [{ id: page }], { maxPages: 1 }, 26],
  ])(
    'guarantee 12: come to rest on endless pages that %s, until a scroll',
    async (_how, rowsOf, options, count) => {
      const scrollTo = fakeViewport('bottom');
      const { mount, server } = setUp(({ query }) => {
        const page = Number(query.get('page') ?? 1);
        return reply(rowsOf(page), 200, { link: `<?page=${page + 1}>; rel=next` });
      });
      const { List } = listOf(useInfiniteData);
      mount(<List {...options} />, { act: false });
      await until(() => server.requests.length >= count);
      await turns(50);
      expect(server.requests).toHaveLength(count);
      scrollTo();
      scrollTo('bottom');
      await until(() => server.requests.length > 30);
    },
  );

  test('go on for as long as the list grows', async () => {
    fakeViewport('bottom');
    const { mount, server } = setUp(({ query }) => {
      const page = Number(query.get('page') ?? 1);
      return reply([{ id: page }], 200, page < 40 ? { link: `<?page=${page + 1}>; rel=next` } : {});
    });
    const { List } = listOf(useInfiniteData);
    const page = mount(<List />, { act: false });
    await until(() => page.text().endsWith('3940'));
    expect(server.requests).toHaveLength(40);
  });
});
