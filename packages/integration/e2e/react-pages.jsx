// The pages of react.spec.ts. It is bundled for each version and build of React, for the browser and for Node.
import { createClient } from '@x/core';
import { DataProvider, useClient, useData, useMutation, useSuspenseData } from '@x/react';
import * as React from 'react';

const { Component, Suspense, useLayoutEffect, useState } = React;

class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });

  render() {
    if (!this.state.error) return this.props.children;
    return <button onClick={() => this.setState({ error: undefined })}>Try again</button>;
  }
}

function Header() {
  return <h1>{useData('/me').data?.name ?? 'Loading'}</h1>;
}

function Name({ renderTime = 0 }) {
  for (const end = performance.now() + renderTime; performance.now() < end;);
  return <p>{useSuspenseData('/me').data.name}</p>;
}

// React 19 sends no shell while a `Suspense` outside every element waits.
const Streamed = () => (
  <main>
    <Header />
    <Suspense fallback="Waiting">
      <Name />
    </Suspense>
  </main>
);

const Widgets = () =>
  [1, 2, 3].map((key) => (
    <Boundary key={key}>
      <Suspense fallback="Waiting">
        <Name renderTime={6} />
      </Suspense>
    </Boundary>
  ));

/** Notes the text of each commit that shows it, before the browser can paint. */
function Account({ useRead }) {
  const name = useRead('/me').data?.name;
  useLayoutEffect(() => void window.commits.push(name));
  return <p>{name}</p>;
}

// Made once, so that showing the page does not render it again.
const accounts = [useData, useSuspenseData].map((useRead, key) => (
  <Suspense key={key} fallback="Waiting">
    <Account useRead={useRead} />
  </Suspense>
));

function Hidden() {
  const client = useClient();
  const [isShown, setIsShown] = useState(true);
  function signOutAndShow() {
    client.clear();
    setIsShown(true);
  }
  return (
    <>
      <button onClick={() => setIsShown(!isShown)}>Toggle</button>
      <button onClick={() => client.clear()}>Sign out</button>
      <button onClick={signOutAndShow}>Sign out and show</button>
      <React.Activity mode={isShown ? 'visible' : 'hidden'}>{accounts}</React.Activity>
    </>
  );
}

function Form() {
  const client = useClient();
  const { mutateAsync, pending, data } = useMutation(() => client.post('/orders', {}));
  return (
    <form action={mutateAsync}>
      <button disabled={pending}>Order</button>
      <output>{data?.name}</output>
    </form>
  );
}

function Timed({ useRead }) {
  const { data, error } = useRead(`/${useRead === useData ? 'plain' : 'suspending'}?t=${Date.now()}`);
  return <p>{error?.message ?? data?.name}</p>;
}

const Changing = () =>
  [useData, useSuspenseData].map((useRead, key) => (
    <Boundary key={key}>
      <Suspense fallback="Waiting">
        <Timed useRead={useRead} />
      </Suspense>
    </Boundary>
  ));

const PAGES = {
  '/streamed': Streamed,
  '/widgets': Widgets,
  '/hidden': Hidden,
  '/form': Form,
  '/changing': Changing,
};

export function pageAt(path, options, state) {
  const Page = PAGES[path];
  return (
    <DataProvider client={createClient({ retryDelay: 20, ...options })} state={state}>
      <Page />
    </DataProvider>
  );
}
