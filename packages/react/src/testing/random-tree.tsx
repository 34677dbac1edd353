import * as React from 'react';
import { Component, createContext, lazy, Suspense, useContext, type ReactNode } from 'react';
import { useData, useSuspenseAllData, useSuspenseData } from '../index';

export const sleep = (time: number) => new Promise((resolve) => setTimeout(resolve, time));

/** Takes the processor, as a slow component does. */
export function burn(time: number) {
  for (const end = performance.now() + time; performance.now() < end;);
}

export function randomFrom(seed: number) {
  let state = seed * 7919 + 1;
  const below = (limit: number) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  below(1);
  return { below, pick: <Item,>(items: Item[]) => items[below(items.length)]! };
}

/** Whether the tabs that began hidden are shown, and the others hidden. */
export const IsSwapped = createContext(false);

/** The error that each boundary's button stands for. */
export const errorsByButton = new WeakMap<Element, Error>();

class Retry extends Component<{ children: ReactNode; Page: React.ElementType }, { error?: Error }> {
  state = { error: undefined };
  static getDerivedStateFromError = (error: Error) => ({ error });

  render() {
    const { Page, children } = this.props;
    const { error } = this.state;
    return error ? <Page error={error} reset={() => this.setState({ error: undefined })} /> : children;
  }
}

const Button = ({ error, reset }) => (
  <button ref={(button) => void (button && errorsByButton.set(button, error))} onClick={reset}>
    !
  </button>
);

function Tab({ isHidden, children }: { isHidden: boolean; children: ReactNode }) {
  const isShown = useContext(IsSwapped) === isHidden;
  if (!React.Activity) return isShown ? children : null;
  return <React.Activity mode={isShown ? 'visible' : 'hidden'}>{children}</React.Activity>;
}

function One({ url, cost, options, children }) {
  burn(cost);
  const { data } = useSuspenseData<string>(url, options);
  return (
    <b>
      {data}
      {children}
    </b>
  );
}

function Many({ urls, options }) {
  return (
    <b>{useSuspenseAllData(urls.map((url) => ({ url, ...options }))).map(({ data }) => data as string)}</b>
  );
}

const Plain = ({ url }) => <i>{useData<string>(url).data ?? '…'}</i>;

/**
 * A random page, as a function that makes its elements anew. URLs that start with `/bad` are meant to fail.
 * Whatever waits shows `…`, and a boundary that has caught is a button.
 */
export function randomTree(seed: number): () => ReactNode {
  const { below, pick } = randomFrom(seed);
  const late = (Part) => {
    const time = pick([10, 100, 500]);
    return lazy(() => sleep(time).then(() => ({ default: Part })));
  };
  let count = 0;

  // A reader that mounts only once another has its data may come at any time, so it shares no failure.
  function node(depth: number, isLate: boolean, isInTab = false): () => ReactNode {
    const key = count++;
    const sound = () => `/sound/${below(4)}`;
    const url = () => (below(2) ? sound() : `/bad/${isLate ? `late/${count++}` : below(3)}`);
    const options = pick([{}, {}, { ttl: 0, gcTime: 0 }, { forceCallApi: true }]);
    const children = (areLate = isLate) => {
      const parts = Array.from({ length: depth ? 1 + below(3) : 0 }, () =>
        node(depth - 1, areLate, isInTab || kind === 'tab'),
      );
      return () => parts.map((part) => part());
    };
    const leaves = ['one', 'one', 'many', 'plain', 'lazy'];
    const kind = pick(depth ? ['one', 'boundary', 'boundary', 'suspense', 'suspense', 'tab'] : leaves);

    if (kind === 'one') {
      const [props, inner] = [{ url: url(), cost: pick([0, 0, 0, 6]), options }, children(true)];
      return () => <One key={key} {...props} children={inner()} />;
    }
    if (kind === 'many') {
      const urls = [url(), url()];
      return () => <Many key={key} urls={urls} options={options} />;
    }
    if (kind === 'plain') {
      const target = sound();
      return () => <Plain key={key} url={target} />;
    }
    if (kind === 'lazy') {
      const Late = late(() => 'L');
      // React 19 itself throws if a `lazy` that a hidden tab waited for arrives after the tab was removed.
      return () => (isInTab ? <Suspense key={key} fallback="…" children={<Late />} /> : <Late key={key} />);
    }
    // React renders a hidden tab only once all else has committed.
    const inner = children(isLate || kind === 'tab');
    if (kind === 'suspense') return () => <Suspense key={key} fallback="…" children={inner()} />;
    if (kind === 'tab') {
      const isHidden = !below(2);
      return () => <Tab key={key} isHidden={isHidden} children={inner()} />;
    }
    const Page = below(3) || isInTab ? Button : late(Button);
    return () => <Retry key={key} Page={Page} children={inner()} />;
  }

  const parts = [node(3, false), node(2, false)];
  return () => (
    <Retry Page={Button}>
      <Suspense fallback="…">{parts.map((part) => part())}</Suspense>
    </Retry>
  );
}
