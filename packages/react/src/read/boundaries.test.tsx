import { act } from '@testing-library/react';
import { createRef, lazy, startTransition, Suspense, useEffect } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ORIGIN } from '../../../core/src/pages/testing/fake-server';
import { DataProvider, useClient, useSuspenseData } from '../index';
import {
  Boundary,
  echo,
  expectOnConsole,
  fakeClock,
  pageOf,
  reply,
  setUp,
  turns,
  until,
} from '../testing/app';
import { burn, sleep } from '../testing/random-tree';

// Longer than React 19 puts off a commit and a failure is then held.
const A_WHILE = 1100;

function Name({ url = '/a', cost = 0, builder = undefined }) {
  burn(cost);
  return <p>{useSuspenseData(builder, url).data.name}</p>;
}

const waiting = (children) => <Suspense fallback="waiting">{children}</Suspense>;
const guarded = (children, { key = undefined, ref = undefined } = {}) => (
  <Boundary key={key} ref={ref}>
    {waiting(children)}
  </Boundary>
);
const late = (Part) => lazy(() => sleep(A_WHILE).then(() => ({ default: Part })));

function setUpFailing(options?) {
  expectOnConsole(/answered 500|above error|refused|failed to/i);
  const failing = new Set(['/a']);
  const app = setUp((request) => (failing.has(request.url) ? reply({}, 500) : echo(request)), options);
  const boundary = createRef<Boundary>();
  return {
    ...app,
    failing,
    boundary,
    open: (children) => app.mount(children, { act: false }),
    resetFromCode: () => boundary.current!.setState({ error: undefined }),
  };
}

describe('guarantee 12: a failure makes one series of requests and one report', () => {
  test('for three slow widgets with a boundary each, and the first click asks again', async () => {
    const { open, server, onError, failing } = setUpFailing({ retry: 2, retryDelay: 1 });
    const page = open([1, 2, 3].map((key) => guarded(<Name cost={6} />, { key })));
    await page.shows('failed 500'.repeat(3));
    expect([server.requests.length, onError.mock.calls.length]).toEqual([3, 1]);
    failing.clear();
    page.container.querySelectorAll('button').forEach((button) => button.click());
    await page.shows('/a/a/a');
    expect(server.requests).toHaveLength(4);
  });

  const shapes = {
    'beside a lazy sibling': (Late) => waiting([<Boundary key="1" children={<Name />} />, <Late key="2" />]),
    'after a lazy sibling': (Late) => waiting([<Late key="1" />, <Boundary key="2" children={<Name />} />]),
    'in a Suspense of its own beside a lazy sibling': (Late) =>
      waiting([guarded(<Name />, { key: 1 }), <Late key="2" />]),
    'beside a slow read': () => waiting([guarded(<Name />, { key: 1 }), <Name key="2" url="/slow" />]),
    'among siblings that are slow to render': () => [
      guarded([<Name key="name" />], { key: 'first' }),
      ...Array.from({ length: 60 }, (_, key) => <Slow key={key} />),
    ],
  };
  const Slow = () => void burn(8);

  describe.each(['a first render', 'a transition'])('in %s', (kind) => {
    test.each(Object.entries(shapes))('%s', { timeout: 20_000 }, async (_shape, build) => {
      const { open, server, onError } = setUpFailing();
      const tree = build(late(() => null));
      server.hold();
      const page = open(waiting(kind === 'a transition' ? 'before' : <div>{tree}</div>));
      if (kind === 'a transition') {
        await page.shows('before');
        startTransition(() => page.update(waiting(<div>{tree}</div>)));
      }
      await until(() => server.held().includes('/a'));
      await turns();
      await server.deliver('/a');
      await sleep(A_WHILE);
      server.open();
      await until(() => page.text().includes('failed 500'));
      expect([server.requests.filter((url) => url === '/a'), onError.mock.calls.length]).toEqual([['/a'], 1]);
    });
  });

  test.each([
    ['around', (child) => child],
    ['around and inside', waiting],
  ])('under a lazy error page, with a Suspense %s the boundary', async (_where, wrap) => {
    const { open, server } = setUpFailing();
    const Page = late(() => 'error page');
    class LazyBoundary extends Boundary {
      render = () => (this.state.error ? <Page /> : this.props.children);
    }
    await open(waiting(<LazyBoundary>{wrap(<Name />)}</LazyBoundary>)).shows('error page');
    expect(server.requests).toEqual(['/a']);
  });

  test('for a reader that comes later, while React is still busy with other reads', async () => {
    const { open, server } = setUpFailing();
    let last = Infinity;
    function Step({ depth }) {
      useSuspenseData(`/steps/${depth}`);
      return depth < last ? <Step depth={depth + 1} /> : <Name />;
    }
    server.hold((url) => url !== '/a');
    const page = open([guarded(<Name />, { key: 1 }), guarded(<Step depth={1} />, { key: 2 })]);
    // Well past the time for which a failure is held on a page at rest.
    for (let depth = 1, end = Date.now() + 800; depth <= last; depth++) {
      await sleep(30);
      if (Date.now() > end) last = depth;
      await server.deliver(`/steps/${depth}`);
    }
    await page.shows('failed 500failed 500');
    expect(server.requests.filter((url) => url === '/a')).toHaveLength(1);
  });

  test('when a builder refuses the reply', async () => {
    const { open, server, onError } = setUpFailing();
    const refuse = () => {
      throw new Error('refused');
    };
    const page = open([1, 2].map((key) => guarded(<Name url="/b" builder={refuse} />, { key })));
    await until(() => page.container.querySelectorAll('button').length === 2);
    expect([server.requests, onError.mock.calls.length]).toEqual([['/b'], 1]);
    page.click();
    await until(() => onError.mock.calls.length === 2);
    expect(server.requests).toHaveLength(2);
  });

  test('when `onError` signs out', async () => {
    const { open, server, client } = setUpFailing({ onError: () => client.clear({ refetch: false }) });
    await open(guarded(<Name />)).shows('failed 500');
    expect(server.requests).toEqual(['/a']);
  });

  test('when the flag of `act` is set but React renders outside it', async () => {
    const { open, server } = setUpFailing();
    expectOnConsole(/answered 500|above error|act\(/);
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    const page = open([1, 2, 3].map((key) => guarded(<Name cost={6} />, { key })));
    await page.shows('failed 500'.repeat(3));
    expect(server.requests).toEqual(['/a']);
  });
});

test("a failure leaves the server's HTML in a part that has not hydrated", async () => {
  const { client } = setUpFailing();
  const Never = lazy(() => new Promise(() => {}));
  const container = document.createElement('div');
  container.innerHTML = '<!--$--><p>served</p><!--/$-->';
  const app = (more) => <DataProvider client={client}>{[part, more]}</DataProvider>;
  const part = <Suspense key="part" fallback="waiting" children={<Never />} />;
  const root = hydrateRoot(container, app(null));
  onTestFinished(() => root.unmount());
  await turns();
  root.render(app(guarded(<Name />, { key: 'more' })));
  await pageOf(container).shows('servedfailed 500');
  await sleep(300);
  expect(pageOf(container).text()).toBe('servedfailed 500');
});

test.each([
  ['/b', '/b/b'],
  ['/a', 'failed 500'],
])(
  'guarantee 12: a provider that makes its client below the Suspense comes to rest at %s',
  async (path, text) => {
    const { server } = setUpFailing();
    vi.stubGlobal('fetch', server.fetch);
    const clients = new Set();
    function Reader() {
      clients.add(useClient());
      return useSuspenseData(ORIGIN + path, { retry: 0 }).data.name;
    }
    const Widget = () => <DataProvider children={<Reader />} />;
    const container = document.createElement('div');
    const root = createRoot(container);
    try {
      root.render(guarded([<Widget key="1" />, <Widget key="2" />]));
      await pageOf(container).shows(text);
      const { length } = server.requests;
      await sleep(A_WHILE);
      expect(server.requests).toHaveLength(length);
    } finally {
      // While `fetch` is still the stub.
      root.unmount();
      clients.forEach((client) => client.dispose());
    }
  },
);

describe('a reset asks again', () => {
  const causes = {
    ...Object.fromEntries(
      ['click', 'pointerdown', 'keydown', 'input', 'change', 'submit'].map((type) => [
        `a ${type} event that does not bubble`,
        () => document.body.dispatchEvent(new Event(type)),
      ]),
    ),
    'the back button': () => window.dispatchEvent(new Event('popstate')),
    "the browser's reconnect": () => window.dispatchEvent(new Event('online')),
    'setOnline(true)': (client) => client.setOnline(true),
    'invalidate()': (client) => void client.invalidate('/a'),
    'clear()': (client) => client.clear(),
  };

  test.each(Object.entries(causes))('at once after %s', async (_cause, cause) => {
    // With the client's timer stopped, React never counts as being at rest.
    const { open, client, failing, boundary, resetFromCode, server } = setUpFailing();
    fakeClock();
    const page = open(guarded(<Name />, { ref: boundary }));
    await page.shows('failed 500');
    failing.clear();
    resetFromCode();
    await turns();
    expect([page.text(), server.requests]).toEqual(['failed 500', ['/a']]);

    cause(client);
    resetFromCode();
    await page.shows('/a');
  });

  test('from code once React has come to rest, while a read elsewhere still waits', async () => {
    const { open, failing, boundary, resetFromCode, server, client } = setUpFailing({ gcTime: 0, ttl: 0 });
    server.hold((url) => url === '/slow');
    const page = open([
      guarded(<Name />, { key: 1, ref: boundary }),
      guarded(<Name url="/slow" />, { key: 2 }),
    ]);
    await page.shows('failed 500waiting');
    failing.clear();
    await until(() => client.inspect().length === 1);
    resetFromCode();
    await page.shows('/awaiting');
  });

  test('in the end for a boundary that resets itself all the time', { timeout: 30_000 }, async () => {
    const { open, failing, boundary, resetFromCode, server } = setUpFailing();
    function Restless() {
      useEffect(() => {
        const timer = setInterval(() => boundary.current.state.error && resetFromCode(), 150);
        return () => clearInterval(timer);
      }, []);
      return guarded(<Name />, { ref: boundary });
    }
    const page = open(<Restless />);
    await page.shows('failed 500');
    failing.clear();
    await expect.poll(page.text, { timeout: 25_000 }).toBe('/a');
    expect(server.requests).toHaveLength(2);
  });
});

test('a failure while offline stays on the page after a reconnect, until a reset', async () => {
  const { open, client, server } = setUpFailing();
  server.answer = () => {
    throw new TypeError('Failed to fetch');
  };
  expectOnConsole(/NetworkError|above error/);
  client.setOnline(false);
  const page = open(guarded(<Name />));
  await until(() => page.text().startsWith('failed'));
  server.answer = echo;
  client.setOnline(true);
  await turns();
  expect(server.requests).toHaveLength(1);
  page.click();
  await page.shows('/a');
});

test('a mounted reader whose request is cancelled after a sign-out asks again', async () => {
  const { open, client, server } = setUpFailing();
  const page = open(guarded(<Name url="/b" />));
  await until(() => client.inspect()[0]?.watchers);
  server.hold();
  client.clear();
  await until(() => server.held().length);
  client.cancel();
  server.open();
  await until(() => server.requests.length === 3);
  await page.shows('/b');
});

test.each([
  ['a click', (page) => page.container.click()],
  ['dispose()', (_page, client) => client.dispose()],
  ['rest', () => {}],
])('input is listened for only while a failure is held, which %s ends', async (_end, end) => {
  const { open, client } = setUpFailing();
  const [added, removed] = (['addEventListener', 'removeEventListener'] as const).map((name) => {
    const { mock } = vi.spyOn(window, name);
    return () => mock.calls.filter(([type]) => type === 'keydown').length;
  });
  await open(guarded(<Name url="/b" />)).shows('/b');
  expect(added()).toBe(0);
  const page = open(guarded(<Name />));
  await page.shows('failed 500');
  end(page, client);
  await until(removed);
  expect([added(), removed()]).toEqual([1, 1]);
});

describe.skipIf(process.env.NODE_ENV === 'production')('under `act`', () => {
  const settle = () => act(() => turns());

  test.each(['a click', 'code', 'a new key'])('each of eight resets by %s asks', async (way) => {
    fakeClock();
    const { mount, server, boundary, resetFromCode } = setUpFailing();
    const page = mount(guarded(<Name />, { ref: boundary }));
    await settle();
    for (let count = 2; count <= 9; count++) {
      if (way === 'a new key') page.update(guarded(<Name />, { key: count }));
      else act(way === 'code' ? resetFromCode : page.click);
      await settle();
      expect([page.text(), server.requests.length]).toEqual(['failed 500', count]);
    }
  });

  test('a reset asks though the failure was awaited outside it', async () => {
    const { mount, failing } = setUpFailing();
    const page = mount(guarded(<Name />));
    await page.shows('failed 500');
    failing.clear();
    page.update(guarded(<Name />, { key: 'new' }));
    await page.shows('/a');
  });

  test('one reset from code is enough for two reads that failed', async () => {
    const { mount, failing, boundary, resetFromCode } = setUpFailing();
    failing.add('/b');
    const readers = ['/a', '/b'].map((url) => <div key={url}>{waiting(<Name url={url} />)}</div>);
    const page = mount(guarded(readers, { ref: boundary }));
    await settle();
    failing.clear();
    act(resetFromCode);
    await settle();
    expect(page.text()).toBe('/a/b');
  });

  test('time that passes before React may render is no rest', async () => {
    fakeClock();
    const { mount, server } = setUpFailing();
    const page = mount(guarded(<Name />));
    await act(() => turns().then(() => vi.advanceTimersByTimeAsync(60_000)));
    expect([page.text(), server.requests]).toEqual(['failed 500', ['/a']]);
  });

  test('a failure beside a slow read asks once', async () => {
    const { mount, server } = setUpFailing();
    server.hold((url) => url === '/slow');
    const page = mount(waiting([<Boundary key="1" children={<Name />} />, <Name key="2" url="/slow" />]));
    await settle();
    await act(() => (server.open(), turns()));
    expect([page.text(), server.requests]).toEqual(['failed 500/slow', ['/a', '/slow']]);
  });
});
