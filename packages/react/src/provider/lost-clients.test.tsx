import { createClient } from '@x/core';
import { startTransition, StrictMode, Suspense, useMemo, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ORIGIN } from '../../../core/src/pages/testing/fake-server';
import { DataProvider, useClient, useSuspenseData } from '../index';
import { Boundary, echo, expectOnConsole, pageOf, reply, setUp, turns, until } from '../testing/app';
import { sleep } from '../testing/random-tree';

const LOST = /has a new client: call createClient\(\) outside React/;

const guarded = (children) => (
  <StrictMode>
    <Boundary>
      <Suspense fallback="waiting">{children}</Suspense>
    </Boundary>
  </StrictMode>
);

const clients = [];
const roots = [];

// While `fetch` is still the stub.
afterEach(() => {
  roots.splice(0).forEach((root) => root.unmount());
  clients.splice(0).forEach((client) => client.dispose());
});

function setUpClients(answer = echo) {
  expectOnConsole(/answered 500|above error|new client/);
  const { server } = setUp(answer);
  // For a provider's own client.
  vi.stubGlobal('fetch', server.fetch);

  function Name({ client = undefined }) {
    clients.push(useClient({ client }));
    return useSuspenseData(`${ORIGIN}/a`, { client, retry: 0 }).data.name;
  }

  function open(tree, html?) {
    const container = document.createElement('div');
    container.innerHTML = html ?? '';
    const root = html ? hydrateRoot(container, tree, { onRecoverableError() {} }) : createRoot(container);
    if (!html) root.render(tree);
    roots.push(root);
    return { ...pageOf(container), root };
  }

  async function expectRest() {
    const { length } = server.requests;
    await sleep(400);
    expect(server.requests).toHaveLength(length);
  }
  return { server, Name, open, expectRest, make: () => createClient({ fetch: server.fetch, onError() {} }) };
}

describe.each([
  ['/a', echo],
  ['failed 500', () => reply({}, 500)],
])('guarantee 12: a client made in a render that suspends, whose read gives %s', (text, answer) => {
  test.each([
    ["the app's, in a first render", true, undefined],
    ["the app's, during hydration", true, '<!--$-->/a<!--/$-->'],
    ["a provider's own, during hydration", false, '<!--$-->/a<!--/$-->'],
  ])('is kept: %s', async (_case, isGiven, html) => {
    const { Name, open, make, expectRest, server } = setUpClients(answer);
    const mounted = vi.fn();
    function App() {
      const [client] = useState(() => (isGiven ? make() : undefined));
      return <DataProvider client={client} children={[<Name key="1" />, <i key="2" ref={mounted} />]} />;
    }
    const page = open(guarded(<App />), html);
    await until(() => mounted.mock.calls.length || page.text().startsWith('failed'));
    await page.shows(text);
    expect(server.requests).not.toEqual([]);
    await expectRest();
  });

  test('is named in an error where a hook is given it', async () => {
    const { Name, open, make, expectRest } = setUpClients(answer);
    const App = () => <Name client={useState(make)[0]} />;
    await expect.poll(open(guarded(<App />)).text, { timeout: 4000 }).toMatch(LOST);
    await expectRest();
  });

  test('is named in an error where a transition gives it to a mounted provider', async () => {
    const { Name, open, make, expectRest } = setUpClients(answer);
    function App({ tenant }) {
      const client = useMemo(() => tenant && make(), [tenant]);
      return <DataProvider client={client}>{tenant ? <Name /> : 'choose'}</DataProvider>;
    }
    const page = open(guarded(<App tenant={undefined} />));
    await page.shows('choose');
    startTransition(() => page.root.render(guarded(<App tenant="one" />)));
    await expect.poll(page.text, { timeout: 4000 }).toMatch(LOST);
    await expectRest();
  });

  test('is not confused with many lasting clients that read one URL in turn', async () => {
    const { Name, open, make, server } = setUpClients(answer);
    for (let count = 0; count < 7; count++) await open(guarded(<Name client={make()} />)).shows(text);
    expect(server.requests).toHaveLength(7);
  });
});

test("a server's renders that were given up do not fail the next", async () => {
  const { Name, make, server } = setUpClients();
  vi.stubGlobal('document', undefined);
  for (let count = 1; count <= 7; count++) {
    renderToString(guarded(<Name client={make()} />));
    await turns();
    expect(server.requests).toHaveLength(count);
  }
  vi.unstubAllGlobals();
});
