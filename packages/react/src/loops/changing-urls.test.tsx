import { startTransition, Suspense, useEffect, useMemo, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  DataProvider,
  useAllData,
  useData,
  useInfiniteData,
  useSuspenseAllData,
  useSuspenseData,
  useSuspenseInfiniteData,
} from '../index';
import { Boundary, expectOnConsole, fakeClock, pageOf, reply, setUp, turns, until } from '../testing/app';
import { burn, sleep } from '../testing/random-tree';

const CHANGING =
  /Each render reads something new \(\/.+, then \/.+\): keep a time or a random value in state/;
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
  async function expectEnd(tree, { strict = false, most = 12, ...server } = {}) {
    expectOnConsole(/something new|above error/);
    const { open, expectRest } = setUpSlow(server);
    await expect.poll(open(guarded(tree), strict).text, WITHIN).toMatch(CHANGING);
    await expectRest(most);
  }

  test.each(Object.entries(SUSPENDING))('in %s', (_name, useRead) =>
    expectEnd(<Reader useRead={useRead} useUrl={useRandom} />),
  );

  test('by the time', () => expectEnd(<Reader useUrl={useTime} />, { latency: 30 }));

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
      { strict: true, most: 25 },
    ));

  test('in a transition', async () => {
    expectOnConsole(/something new|above error/);
    const { open, expectRest } = setUpSlow();
    const page = open(guarded('before'));
    await page.shows('before');
    startTransition(() => page.update(guarded(<Reader useUrl={useRandom} />)));
    await expect.poll(page.text, WITHIN).toMatch(CHANGING);
    await expectRest(12);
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
    await expectRest(12);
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

describe('guarantee 12: a mounted read that differs at each render has an error, reported once', LONG, () => {
  test.each([
    ...Object.entries(PLAIN).map(([name, useRead]) => [name, { useRead }, {}]),
    ['the time', { useUrl: useTime }, { latency: 30 }],
    ['requests that fail', {}, { status: 500 }],
    ['keepPrevious', { options: { keepPrevious: true } }, {}],
  ])('%s', async (_name, props, server) => {
    const { open, expectRest, onError } = setUpSlow(server);
    const page = open(<Reader useRead={useData} useUrl={useRandom} {...props} />, true);
    await expect.poll(page.text, WITHIN).toMatch(CHANGING);
    await expectRest(8);
    expect(onError.mock.calls.filter(([{ message }]) => CHANGING.test(message))).toHaveLength(1);
  });

  test('which stays through other renders, and goes when the URL does not change', async () => {
    const { open, requests, onError } = setUpSlow();
    let renders = 0;
    const reader = (useUrl) => <Reader useRead={useData} useUrl={() => (renders++, useUrl())} />;
    const page = open(reader(useRandom));
    await expect.poll(page.text, WITHIN).toMatch(CHANGING);
    await sleep(100);
    const { length } = requests;
    renders = 0;
    page.update(reader(useRandom));
    await sleep(100);
    expect(page.text()).toMatch(CHANGING);
    expect([requests.length, onError.mock.calls.length, renders]).toEqual([length, 1, 2]);
    page.update(reader(() => '/steady'));
    await page.shows('/steady');
  });
});

test.each([useData, useSuspenseData])(
  'guarantee 12: requests end though a timer keeps rendering a changing read: %o',
  LONG,
  async (useRead) => {
    const { open, requests } = setUpSlow();
    function Clock() {
      const [, setTicks] = useState(0);
      useEffect(() => {
        const timer = setInterval(() => setTicks((ticks) => ticks + 1), 200);
        return () => clearInterval(timer);
      }, []);
      return guarded(<Reader useRead={useRead} useUrl={useRandom} />);
    }
    open(<Clock />);
    await sleep(2000);
    expect(requests.length).toBeLessThanOrEqual(12);
  },
);

test('guarantee 12: a time in whole seconds ends in an error, where each reply takes longer', async () => {
  expectOnConsole(/something new|above error/);
  // React 19 renders again 300 ms after it suspends. While that falls in the next second, the proof has to wait.
  const start = Date.now();
  const useSecond = () => `/a?t=${Math.floor((Date.now() - start) / 1000)}`;
  const apps = [useData, useSuspenseData].map((useRead) => {
    const app = setUpSlow({ latency: 1010 });
    return { ...app, ...app.open(guarded(<Reader useRead={useRead} useUrl={useSecond} />)) };
  });
  for (const { text, expectRest } of apps) {
    await expect.poll(text, { timeout: 50_000 }).toMatch(CHANGING);
    await expectRest(25);
  }
}, 60_000);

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
    ['an effect of a suspending read', (url, next) => useEffectOn(useSuspenseData(url).data, next)],
    ['`onSuccess`, so that no page is ever rendered', (url, next) => useData(url, { onSuccess: next }).data],
  ])('in a walk through 12 pages by %s', async (_way, useStep) => {
    const { open, requests, onError } = setUpSlow({ latency: 0 });
    function Walker({ page, setPage }) {
      return useStep(`/pages/${page}`, () => setPage(Math.min(12, page + 1)))?.[0];
    }
    function App() {
      const [page, setPage] = useState(1);
      return guarded(<Walker page={page} setPage={setPage} />);
    }
    await expect.poll(open(<App />, strict).text, WITHIN).toBe('/pages/12');
    expect([requests.length, onError.mock.calls]).toEqual([12, []]);
  });

  describe.each([useData, useSuspenseData])('in %o', (useRead) => {
    function openSlider(app, cost = 0) {
      let setValue;
      function Slider() {
        const [value, set] = useState(0);
        setValue = set;
        return guarded(<Reader useRead={useRead} useUrl={() => `/a?v=${value}`} cost={cost} />);
      }
      const page = app.mount(<Slider />, { act: false, strict });
      return { ...page, slide: (value) => startTransition(() => setValue(value)) };
    }

    test.each([
      { every: 1, cost: 0 },
      { every: 30, cost: 20 },
    ])('when a timer outruns the replies in a transition: %j', async ({ every, cost }) => {
      const app = setUpSlow({ latency: 60 });
      const page = openSlider(app, cost);
      await page.shows('/a?v=0');
      let value = 0;
      const timer = setInterval(() => page.slide(++value), every);
      // Longer than it takes to prove a loop.
      await sleep(2000);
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

function useEffectOn(data, run) {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Once for each page.
  useEffect(() => void (data && run()), [data]);
  return data;
}
