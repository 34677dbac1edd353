import { startTransition, useEffect, useState } from 'react';
import { expect, test } from 'vitest';
import { expectOnConsole, reply, setUp } from '../testing/app';
import { errorsByButton, IsSwapped, randomFrom, randomTree, sleep } from '../testing/random-tree';

// For a longer run: `TREES=1000 npx vitest run random-trees`.
const TREES = Number(process.env.TREES ?? 16);
const FIRST = Number(process.env.FIRST_TREE ?? 1);
const AT_ONCE = Number(process.env.TREES_AT_ONCE ?? 8);

function openPage(seed: number) {
  const { below, pick } = randomFrom(-seed + 1e6);
  const tree = randomTree(seed);
  const [inTransition, tickTime, strict] = [!below(2), pick([0, 0, 150]), !below(4)];
  const page = { seed, user: 'A', isDown: true, open: 0, requests: [] as string[], failed: [] as string[] };

  async function fetch(request: Request) {
    const url = new URL(request.url).pathname;
    const { user, isDown } = page;
    page.requests.push(url);
    page.open++;
    await sleep(pick([0, 5, 30, 100, 450]));
    page.open--;
    if (!isDown || !url.startsWith('/bad')) return reply(user);
    if (!request.signal.aborted) page.failed.push(url);
    return reply({}, 500);
  }

  function App() {
    const [isOpen, setIsOpen] = useState(!inTransition);
    const [isSwapped, setIsSwapped] = useState(false);
    const [, setTicks] = useState(0);
    useEffect(() => startTransition(() => setIsOpen(true)), []);
    useEffect(() => {
      const timer = tickTime && setInterval(() => setTicks((ticks) => ticks + 1), tickTime);
      return () => clearInterval(timer);
    }, []);
    const swap = () => setIsSwapped(!isSwapped);
    return (
      <IsSwapped.Provider value={isSwapped}>
        <a data-swapped={isSwapped} onClick={inTransition ? () => startTransition(swap) : swap} />
        {isOpen ? tree() : '…'}
      </IsSwapped.Provider>
    );
  }

  const { mount, client, onError } = setUp(undefined, { fetch });
  const { container, text } = mount(<App />, { act: false, strict });
  const isShown = (node) => !node || (node.style?.display !== 'none' && isShown(node.parentNode));
  return Object.assign(page, {
    client,
    text,
    swapLink: () => container.querySelector('a')!,
    buttons: () => [...container.querySelectorAll('button')].filter(isShown),
    errors: () => onError.mock.calls.map(([error]) => error),
  });
}

type Page = ReturnType<typeof openPage>;

/** Waits until no page shows a fallback, and none has asked for longer than any failure is held at rest. */
async function comeToRest(pages: Page[], isDone = (_page: Page) => true) {
  const count = () => pages.reduce((sum, { requests }) => sum + requests.length, 0);
  const busy = () => pages.filter((page) => page.open || page.text().includes('…') || !isDone(page));
  for (let calm = 0, turns = 0, last = count(); calm < 8 || busy().length; turns++) {
    if (turns > 300)
      expect.fail(`No rest: ${busy().map(({ seed, text }) => `tree ${seed} shows ${text()}`)}`);
    await sleep(50);
    calm = busy().length || last !== count() ? 0 : calm + 1;
    last = count();
  }
}

/** Does something to each page, and checks that it costs each failing URL at most one request and one report. */
async function step(pages: Page[], act: (page: Page) => void, isDone?: (page: Page) => boolean) {
  const before = pages.map(({ failed }) => failed.length);
  pages.forEach(act);
  await comeToRest(pages, isDone);
  pages.forEach(({ seed, failed, errors }, index) => {
    const news = failed.slice(before[index]);
    expect(news, `tree ${seed}`).toEqual([...new Set(news)]);
    expect(
      errors()
        .map(({ url }) => url)
        .toSorted(),
      `tree ${seed}`,
    ).toEqual(failed.toSorted());
  });
}

const batches = Array.from({ length: TREES / AT_ONCE }, (_, batch) => FIRST + batch * AT_ONCE);

test.each(batches)(
  'guarantee 12: random trees from seed %i ask once, never hang, and ask again at a click',
  async (first) => {
    // React 19 says that it "recovered" (#520) when its repeat of a render stops at a suspended sibling.
    expectOnConsole(/answered 500|above error|during concurrent rendering|#520/);
    const pages = Array.from({ length: AT_ONCE }, (_, index) => openPage(first + index));
    await step(pages, () => {});

    const earlier = new Set(pages.flatMap(({ errors }) => errors()));
    await step(pages, (page) => page.buttons().forEach((button) => button.click()));
    for (const { seed, buttons, errors } of pages) {
      const caught = buttons().map((button) => errorsByButton.get(button));
      const isNew = (error) => errors().includes(error) && !earlier.has(error);
      expect(
        caught.filter((error) => !isNew(error)),
        `tree ${seed}`,
      ).toEqual([]);
    }

    const swap = (page: Page) => page.swapLink().click();
    await step(pages, swap, (page) => page.swapLink().dataset.swapped === 'true');
    await step(pages, (page) => {
      Object.assign(page, { user: 'B', isDown: false });
      page.client.clear();
    });
    await step(pages, swap, (page) => page.swapLink().dataset.swapped === 'false');
    await step(pages, (page) => page.buttons().forEach((button) => button.click()));
    for (const { seed, text } of pages) expect(text(), `tree ${seed}`).toMatch(/^[BL]*$/);
  },
  120_000,
);
