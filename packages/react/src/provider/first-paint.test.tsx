import { createClient, dehydrate, hydrate } from '@x/core';
import { jsonApi } from '@x/core/jsonapi';
import { persist } from '@x/core/persist';
import { lazy, Suspense, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DataProvider, useAllData, useData, useInfiniteData, useSuspenseData } from '../index';
import { blog, expectOnConsole, fakeClock, pageOf, setUp, turns, until } from '../testing/app';

const Name = ({ url = '/a' }) => <p>{useData(url).data?.name ?? '-'}</p>;
const Names = ({ url = '/a' }) => <p>{useAllData([{ url }])[0].data?.name ?? '-'}</p>;
const Rows = ({ url = '/a' }) => <p>{useInfiniteData(url, { rows: ({ name }) => [name] }).data ?? '-'}</p>;
const Suspending = ({ url = '/a' }) => <p>{useSuspenseData(url).data.name}</p>;

const named = (name, options?) => setUp(() => ({ name }), options);

function paint(client, children, state?) {
  // The server and the browser share this process.
  expectOnConsole(/multiple renderers/);
  return renderToString(
    <DataProvider client={client}>
      <DataProvider state={state}>{children}</DataProvider>
    </DataProvider>,
  );
}

const WAYS = {
  'the provider': (client, state, children) => (
    <DataProvider client={client} state={state}>
      {children}
    </DataProvider>
  ),
  'a nested provider': (client, state, children) => (
    <DataProvider client={client}>
      <DataProvider state={state}>{children}</DataProvider>
    </DataProvider>
  ),
  'hydrate()': (client, state, children) => {
    if (state) hydrate(client, state);
    return <DataProvider client={client}>{children}</DataProvider>;
  },
};

function open(html, tree) {
  const container = document.createElement('div');
  container.innerHTML = html;
  const mismatches = [];
  const root = hydrateRoot(container, tree, { onRecoverableError: (error) => mismatches.push(error) });
  onTestFinished(() => root.unmount());
  return { ...pageOf(container), mismatches };
}

/** A browser whose earlier visit stored `/a`. */
async function returning() {
  const items = new Map();
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
    getKeys: () => [...items.keys()],
  };
  await turns(3);
  const before = named('stored', { plugins: [persist({ storage })] });
  await before.client.prefetch('/a');
  await until(() => [...items.values()].join().includes('stored'));
  const browser = named('fetched', { plugins: [persist({ storage })] });
  await until(() => browser.client.peek('/a'));
  return browser;
}

/** A part of the page whose code arrives when the test says. */
function latePart(Part) {
  let arrive;
  const code = new Promise((resolve) => (arrive = () => resolve({ default: Part })));
  return { Late: lazy(() => code), arrive };
}

describe.each(Object.entries(WAYS))('with the state given to %s', (_way, app) => {
  test.each([Name, Names, Rows])('a stored entry that the server lacked shows after %o', async (Reader) => {
    const [origin, browser] = [setUp(), await returning()];
    const page = open(
      paint(origin.client, <Reader />),
      app(browser.client, dehydrate(origin.client), <Reader />),
    );
    await page.shows('stored');
    expect([page.mismatches, browser.server.requests]).toEqual([[], []]);
  });

  test.each([Name, Suspending])(
    "a stored entry that is newer than the server's shows after %o",
    async (Reader) => {
      const origin = named('served');
      await origin.client.prefetch('/a');
      const browser = await returning();
      // The two copies differ and come from different clocks, so the entry is asked for again.
      browser.server.hold();
      const page = open(
        paint(origin.client, <Reader />),
        app(browser.client, dehydrate(origin.client), <Reader />),
      );
      await page.shows('stored');
      expect(page.mismatches).toEqual([]);
    },
  );

  test('what the browser fetched before it hydrated shows afterwards', async () => {
    const [origin, browser] = [setUp(), named('fetched')];
    await browser.client.prefetch('/a');
    const page = open(
      paint(origin.client, <Name />),
      app(browser.client, dehydrate(origin.client), <Name />),
    );
    await page.shows('fetched');
    expect(page.mismatches).toEqual([]);
  });

  test('a part that hydrates late paints neither an optimistic change nor a record that another reply brought', async () => {
    const format = jsonApi();
    const [origin, browser] = [setUp(() => blog(), { format }), setUp(() => blog(), { format })];
    await origin.client.prefetch('/articles');
    const Titles = () => (
      <p>
        {useData('/articles')
          .data.map(({ longTitle }) => longTitle)
          .join()}
      </p>
    );
    const { Late, arrive } = latePart(Titles);
    const html = paint(origin.client, <Suspense children={<Titles />} />);
    const page = open(html, app(browser.client, dehydrate(origin.client), <Suspense children={<Late />} />));
    await until(() => browser.client.peek('/articles'));

    browser.server.answer = () => ({
      data: { type: 'articles', id: '1', attributes: { long_title: 'New' } },
    });
    await browser.client.get('/articles/1');
    browser.server.hold();
    const optimistic = (cache) => cache.update('/articles', (rows) => rows.slice(0, 1));
    browser.client.post('/other', {}, { optimistic }).catch(() => {});
    arrive();
    await page.shows('New');
    expect(page.mismatches).toEqual([]);
  });

  test('data that has not changed is rendered once', async () => {
    const format = jsonApi();
    const [origin, browser] = [setUp(() => blog(), { format }), setUp(() => blog(), { format })];
    await origin.client.prefetch('/articles');
    const onRender = vi.fn();
    const Count = () => (onRender(), (<p>{useData('/articles').data.length}</p>));
    const html = paint(origin.client, <Count />);
    onRender.mockClear();
    open(html, app(browser.client, dehydrate(origin.client), <Count />));
    await until(() => browser.client.inspect()[0]?.watchers);
    await turns();
    expect(onRender).toHaveBeenCalledOnce();
  });
});

describe('with no state', () => {
  const app = WAYS['the provider'];

  test('a stored entry shows after hydration', async () => {
    const page = open(paint(setUp().client, <Name />), app((await returning()).client, undefined, <Name />));
    await page.shows('stored');
    expect(page.mismatches).toEqual([]);
  });

  test('what both sides fetched first is painted', async () => {
    const [origin, browser] = [setUp(), setUp()];
    await Promise.all([origin, browser].map(({ client }) => client.prefetch('/a')));
    const page = open(paint(origin.client, <Name />), app(browser.client, undefined, <Name />));
    await until(() => browser.client.inspect()[0].watchers);
    expect([page.text(), page.mismatches]).toEqual(['/a', []]);
  });

  test.each(['before', 'after'])(
    'a streamed part that hydrates %s the reply to a header asks no more',
    async (when) => {
      const [origin, browser] = [setUp(), setUp()];
      await origin.client.prefetch('/a');
      const html = `<p>-</p>${paint(origin.client, <Suspense children={<Suspending />} />)}`;
      const { Late, arrive } = latePart(Suspending);
      browser.server.hold();
      const page = open(
        html,
        app(browser.client, undefined, [<Name key="1" />, <Suspense key="2" children={<Late />} />]),
      );
      await until(() => browser.server.held().length);
      for (const step of when === 'before' ? [arrive, browser.server.open] : [browser.server.open, arrive]) {
        step();
        await turns();
      }
      await until(() => browser.client.inspect()[0].watchers === 2);
      expect([page.text(), page.mismatches, browser.server.requests]).toEqual(['/a/a', [], ['/a']]);
    },
  );
});

test("what the app sets on both sides is painted, though a Server Component's state lacks it", async () => {
  const state = dehydrate(createClient());
  const [origin, browser] = [setUp(), setUp()];
  const Seeded = ({ client }) => (useState(() => client.set('/a', { name: 'seed' })), (<Name />));
  const html = paint(origin.client, <Seeded client={origin.client} />, state);
  const page = open(
    html,
    WAYS['a nested provider'](browser.client, state, <Seeded client={browser.client} />),
  );
  await until(() => browser.client.inspect()[0]?.watchers);
  expect([html, page.mismatches]).toEqual(['<p>seed</p>', []]);
});

test('renderToString in a running app shows its cache', async () => {
  const { client, mount } = await returning();
  await mount(<Name url="/b" />, { act: false }).shows('fetched');
  expect(paint(client, [<Name key="1" />, <Name key="2" url="/b" />])).toBe('<p>stored</p><p>fetched</p>');
});

test.each([
  ['its entries are dropped', () => vi.advanceTimersByTime(300_000)],
  ['a sign-out', (client) => client.clear()],
])('guarantee 8: a state is let go by the time of %s', async (_when, end) => {
  fakeClock();
  const [origin, { client }] = [setUp(), setUp()];
  await origin.client.prefetch('/a');
  hydrate(client, dehydrate(origin.client));
  const data = new WeakRef(client.peek('/a'));
  end(client);
  await turns(2).then(gc);
  expect(data.deref()).toBeUndefined();
});
