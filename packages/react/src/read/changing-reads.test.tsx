import { act } from '@testing-library/react';
import { startTransition, Suspense, useEffect, useMemo, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  DataProvider,
  useAllData,
  useData,
  useFetching,
  useInfiniteData,
  useSuspenseAllData,
  useSuspenseData,
  useSuspenseInfiniteData,
} from '../index';
import { Boundary, expectOnConsole, fakeClock, pageOf, reply, setUp, turns, until } from '../testing/app';
import { burn, sleep } from '../testing/random-tree';

const CHANGING =
  /Each render reads something new \(\/.+\): keep a time, a random value or the client in state/;
// A person's input ends the count, which outlasts a client.
beforeEach(() => void window.dispatchEvent(new Event('click')));

const LONG = { timeout: 20_000 };
const WITHIN = { timeout: 15_000 };

const PLAIN = {
  useData,
  useAllData: (url, options) => useAllData([{ url: '/steady' }, { url, ...options }])[1],
  useInfiniteData,
};
const SUSPENDING = {
  useSuspenseData,
  useSuspenseAllData: (url, options) => useSuspenseAllData([{ url: '/steady' }, { url, ...options }])[1],
  useSuspenseInfiniteData,
};

const guarded = (children) => (
  <Boundary>
    <Suspense fallback="waiting">{children}</Suspense>
  </Boundary>
);

function Reader({ useRead = useSuspenseData, useUrl, options = undefined, cost = 0 }) {
  burn(cost);
  const { data, error } = useRead(useUrl(), options);
  return error ? `error ${error.message}` : (data?.[0] ?? 'loading');
}

/** Each reply is a list with its URL in it. It takes long enough for the clock to move. */
function setUpSlow({ status = 200, latency = 5 } = {}) {
  const requests: string[] = [];
  async function fetch({ url }: Request) {
    const { pathname, search } = new URL(url);
    requests.push(pathname + search);
    await sleep(latency);
    return reply([pathname + search], pathname === '/steady' ? 200 : status);
  }
  const app = setUp(undefined, { fetch });

  async function expectRest(most: number) {
    const { length } = requests;
    await sleep(100);
    expect(requests).toHaveLength(length);
    expect(length).toBeLessThanOrEqual(most);
  }
  return {
    ...app,
    requests,
    expectRest,
    open: (tree, strict = false) => app.mount(tree, { act: false, strict }),
  };
}

const useRandom = () => `/a?r=${Math.random()}`;
const useTime = () => `/a?t=${Date.now()}`;

describe('guarantee 12: a suspending read that differs at each render is named in an error', LONG, () => {
  async function expectEnd(tree, { strict = false, most = 200, ...server } = {}) {
    expectOnConsole(/something new|above error/);
    const { open, expectRest } = setUpSlow(server);
    await expect.poll(open(guarded(tree), strict).text, WITHIN).toMatch(CHANGING);
    await expectRest(most);
  }

  test.each(Object.entries(SUSPENDING))('in %s', (_name, useRead) =>
    expectEnd(<Reader useRead={useRead} useUrl={useRandom} />),
  );

  test('by the time', () => expectEnd(<Reader useUrl={useTime} />, { latency: 10 }));

  test('by an id in state', () =>
    expectEnd(<Reader useUrl={() => `/drafts/${useState(() => crypto.randomUUID())[0]}/text`} />));

  test("by a parent's memo", () => {
    function Parent() {
      const url = useMemo(useRandom, []);
      return <Reader useUrl={() => url} />;
    }
    return expectEnd(<Parent />);
  });

  test('by its body', () => {
    const useRead = (url) => useSuspenseData(url, { method: 'POST', body: { nonce: Math.random() } });
    return expectEnd(<Reader useRead={useRead} useUrl={() => '/search'} />);
  });

  test('when each request fails', () => expectEnd(<Reader useUrl={useRandom} />, { status: 500 }));

  test('for two slow readers beside a sound one, in StrictMode', () =>
    expectEnd(
      [useRandom, () => '/steady', () => `/b/${Math.random()}`].map((useUrl, key) => (
        <Reader key={key} useUrl={useUrl} cost={6} />
      )),
      { strict: true, most: 400 },
    ));

  describe.each([1, 5])('when `useFetching` above it renders %i of them again for each request', (count) => {
    test.each([useRandom, useTime])('by %o', async (useUrl) => {
      expectOnConsole(/something new|above error/);
      const { open, expectRest } = setUpSlow();
      function App() {
        useFetching();
        return guarded(
          Array.from({ length: count }, (_, key) => <Reader key={key} useUrl={useUrl} cost={2} />),
        );
      }
      await expect.poll(open(<App />).text, WITHIN).toMatch(CHANGING);
      await expectRest(200);
    });
  });

  test('in a transition', async () => {
    expectOnConsole(/something new|above error/);
    const { open, expectRest } = setUpSlow();
    const page = open(guarded('before'));
    await page.shows('before');
    startTransition(() => page.update(guarded(<Reader useUrl={useRandom} />)));
    await expect.poll(page.text, WITHIN).toMatch(CHANGING);
    await expectRest(200);
  });

  test('during hydration', async () => {
    expectOnConsole(/something new|above error/);
    const { client, expectRest } = setUpSlow();
    const container = document.createElement('div');
    container.innerHTML = '<!--$-->served<!--/$-->';
    const tree = <DataProvider client={client}>{guarded(<Reader useUrl={useRandom} />)}</DataProvider>;
    const root = hydrateRoot(container, tree, { onRecoverableError() {} });
    onTestFinished(() => root.unmount());
    await expect.poll(pageOf(container).text, WITHIN).toMatch(CHANGING);
    await expectRest(200);
    // React keeps its note of the failed hydration for the next `Suspense` that it completes, in any root.
    root.render(<Suspense>done</Suspense>);
    await pageOf(container).shows('done');
  });

  test('and an error page can still read', async () => {
    expectOnConsole(/something new|above error/);
    class Reading extends Boundary {
      render = () => (this.state.error ? guarded(<Reader useUrl={() => '/help'} />) : this.props.children);
    }
    const tree = <Reading children={<Suspense children={<Reader useUrl={useRandom} />} />} />;
    await expect.poll(setUpSlow().open(tree).text, WITHIN).toBe('/help');
  });
});

describe('guarantee 12: a mounted read that differs at each render stops, and is reported once', LONG, () => {
  const reportsOf = (onError) => onError.mock.calls.filter(([{ message }]) => CHANGING.test(message));

  test.each([
    ...Object.entries(PLAIN).map(([name, useRead]) => [name, { useRead }, {}]),
    ['the time', { useUrl: useTime, cost: 1 }, {}],
    ['requests that fail', {}, { status: 500 }],
    ['keepPrevious', { options: { keepPrevious: true } }, {}],
  ])('%s', async (_name, props, server) => {
    const { open, expectRest, onError } = setUpSlow(server);
    open(<Reader useRead={useData} useUrl={useRandom} {...props} />, true);
    await expect.poll(() => reportsOf(onError), WITHIN).toHaveLength(1);
    await expectRest(60);
  });

  describe.each([useRandom, useTime])('below `useFetching`, by %o', (useUrl) => {
    test.each(Object.entries(PLAIN))('%s', async (_name, useRead) => {
      const { open, expectRest, onError } = setUpSlow({ latency: 30 });
      const App = () => (useFetching(), (<Reader useRead={useRead} useUrl={useUrl} cost={1} />));
      const page = open(<App />);
      await expect.poll(() => reportsOf(onError), WITHIN).toHaveLength(1);
      await expectRest(60);
      expect(page.text()).toBe('loading');
    });
  });

  test('asks once for each other render, and loads when the URL does not change', async () => {
    const { open, requests, onError } = setUpSlow();
    const page = open(<Reader useRead={useData} useUrl={useRandom} />);
    await expect.poll(() => reportsOf(onError), WITHIN).toHaveLength(1);
    const { length } = requests;
    page.update(<Reader useRead={useData} useUrl={useRandom} />);
    await expect.poll(() => requests).toHaveLength(length + 1);
    await sleep(100);
    expect([requests.length, reportsOf(onError).length]).toEqual([length + 1, 1]);
    page.update(<Reader useRead={useData} useUrl={() => '/steady'} />);
    await page.shows('/steady');
  });
});

test('guarantee 12: a changing read ends beside a sound one that keeps changing', LONG, async () => {
  expectOnConsole(/something new|above error/);
  const { open } = setUpSlow();
  function Clock() {
    const [ticks, setTicks] = useState(0);
    useEffect(() => {
      const timer = setInterval(() => setTicks((count) => count + 1), 50);
      return () => clearInterval(timer);
    }, []);
    return guarded(<Reader useUrl={() => `/clock/${ticks}`} />);
  }
  const page = open([<Clock key="1" />, <div key="2">{guarded(<Reader useUrl={useRandom} />)}</div>]);
  await expect.poll(page.text, WITHIN).toMatch(CHANGING);
});

describe.each([false, true])('no loop is seen, with StrictMode %s,', LONG, (strict) => {
  test('in a waterfall of 50 reads, beside another', async () => {
    const { open, requests } = setUpSlow({ latency: 0 });
    function Step({ name, depth }) {
      const { data } = useSuspenseData(`/${name}/${depth}`);
      return depth < 50 ? <Step name={name} depth={depth + 1} /> : data[0];
    }
    const steps = ['a', 'b'].map((name) => <div key={name}>{guarded(<Step name={name} depth={1} />)}</div>);
    await expect.poll(open(steps, strict).text, WITHIN).toBe('/a/50/b/50');
    expect(requests).toHaveLength(100);
  });

  test.each([
    ['an effect', (url, next) => useEffectOn(useData(url).data, next)],
    ['`onSuccess`, so that no page is ever rendered', (url, next) => useData(url, { onSuccess: next }).data],
  ])('in a walk through 120 pages by %s', async (_way, useStep) => {
    const { open, requests, onError } = setUpSlow({ latency: 0 });
    function Walker({ page, setPage }) {
      return useStep(`/pages/${page}`, () => setPage(Math.min(120, page + 1)))?.[0];
    }
    function App() {
      const [page, setPage] = useState(1);
      return guarded(<Walker page={page} setPage={setPage} />);
    }
    await expect.poll(open(<App />, strict).text, WITHIN).toBe('/pages/120');
    expect([requests.length, onError.mock.calls]).toEqual([120, []]);
  });

  describe.each([useData, useSuspenseData])('in %o', (useRead) => {
    function openSlider(app) {
      let setValue;
      function Slider() {
        const [value, set] = useState(0);
        setValue = set;
        return guarded(<Reader useRead={useRead} useUrl={() => `/a?v=${value}`} />);
      }
      const page = app.mount(<Slider />, { act: false, strict });
      return { ...page, slide: (value) => startTransition(() => setValue(value)) };
    }

    test.each([
      { every: 30, isDragging: false },
      { every: 1, isDragging: true },
    ])('when changes outrun the replies in a transition: %j', async ({ every, isDragging }) => {
      const app = setUpSlow({ latency: 60 });
      const page = openSlider(app);
      await page.shows('/a?v=0');
      let value = 0;
      const timer = setInterval(() => {
        if (isDragging) window.dispatchEvent(new Event('pointermove'));
        page.slide(++value);
      }, every);
      await sleep(1200);
      clearInterval(timer);
      await page.shows(`/a?v=${value}`);
      expect(app.onError.mock.calls).toEqual([]);
    });

    test.each(['runs', 'stands still'])(
      'when the URL changes just as each reply arrives, and the clock %s',
      async (clock) => {
        const app = setUp(({ url }) => [url]);
        const page = openSlider(app);
        await page.shows('/a?v=0');
        if (clock === 'stands still') fakeClock();
        app.server.hold();
        let value = 1;
        app.client.on(({ type }) => type === 'success' && value < 20 && page.slide(++value));
        page.slide(value);
        for (let next = 1; next <= 20; next++) await app.server.deliver(`/a?v=${next}`);
        await page.shows('/a?v=20');
        expect([app.server.requests.length, app.onError.mock.calls]).toEqual([21, []]);
      },
    );
  });

  test.each(['a boundary that stays', 'a new boundary for each URL', 'a transition', 'a spinner'])(
    'when a timer outruns the server for 200 replies, with %s',
    async (kind) => {
      const { open, onError } = setUpSlow({ latency: 40 });
      function Player() {
        const [frame, setFrame] = useState(0);
        useFetching(kind === 'a spinner' ? undefined : '/nothing');
        useEffect(() => {
          let count = 0;
          const step = () => setFrame(Math.min(200, ++count));
          const timer = setInterval(kind === 'a transition' ? () => startTransition(step) : step, 10);
          return () => clearInterval(timer);
        }, []);
        const reader = <Reader useUrl={() => `/frames/${frame}`} />;
        return <Boundary children={<Suspense key={kind.includes('new') ? frame : 0} children={reader} />} />;
      }
      await expect.poll(open(<Player />, strict).text, WITHIN).toBe('/frames/200');
      expect(onError.mock.calls).toEqual([]);
    },
  );

  test('in 200 rows that a spinner lets in at once', async () => {
    const { open, client, requests } = setUpSlow();
    const rows = Array.from({ length: 200 }, (_, key) => <Reader key={key} useUrl={() => `/rows/${key}`} />);
    function App() {
      const [hasStarted, start] = useState(false);
      if (useFetching() && !hasStarted) start(true);
      return hasStarted ? rows.map((row) => <div key={row.key}>{guarded(row)}</div>) : 'idle';
    }
    const page = open(<App />, strict);
    await page.shows('idle');
    void client.prefetch('/steady');
    await expect.poll(page.text, WITHIN).toBe(rows.map(({ key }) => `/rows/${key}`).join(''));
    expect(requests).toHaveLength(201);
  });

  test('in many tests with a client each, which end before their reply', async () => {
    for (let count = 0; count < 20; count++) {
      const { mount, server } = setUp(({ url }) => [url]);
      server.hold();
      const page = mount(guarded(<Reader useUrl={() => '/a'} />), { act: false, strict });
      await until(() => server.held().length);
      page.unmount();
      server.open();
      await turns(2);
      expect(server.requests).toEqual(['/a']);
    }
  });
});

test('a suspending clock keeps going under act() and fake timers', async () => {
  const { mount, server } = setUp(({ url }) => [url]);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] });
  function Clock() {
    const [ticks, setTicks] = useState(0);
    useEffect(() => {
      const timer = setInterval(() => setTicks((count) => count + 1), 60_000);
      return () => clearInterval(timer);
    }, []);
    return guarded(<Reader useUrl={() => `/clock/${ticks}`} />);
  }
  mount(<Clock />);
  for (let tick = 0; tick < 120; tick++) await act(() => vi.advanceTimersByTimeAsync(60_000));
  await act(() => turns());
  expect(server.requests).toHaveLength(121);
});

function useEffectOn(data, run) {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Once for each page.
  useEffect(() => void (data && run()), [data]);
  return data;
}
