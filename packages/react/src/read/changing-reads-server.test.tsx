import { Writable } from 'node:stream';
import { createClient } from '@x/core';
import { Suspense, useState } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import { renderToReadableStream } from 'react-dom/server.browser';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ORIGIN } from '../../../core/src/pages/testing/fake-server';
import { useSuspenseAllData, useSuspenseData } from '../index';
import { reply } from '../testing/app';
import { sleep } from '../testing/random-tree';

const RENDERERS = {
  renderToPipeableStream: (tree, onError, signal) =>
    new Promise((resolve) => {
      let html = '';
      const sink = new Writable({ write: (chunk, _encoding, next) => ((html += chunk), next()) });
      sink.on('finish', () => resolve(html));
      const { pipe, abort } = renderToPipeableStream(tree, {
        onAllReady: () => setImmediate(pipe, sink),
        onError,
      });
      signal?.addEventListener('abort', () => abort());
    }),
  async renderToReadableStream(tree, onError, signal) {
    const stream = await renderToReadableStream(tree, { onError, signal });
    await stream.allReady;
    let html = '';
    for await (const chunk of stream) html += new TextDecoder().decode(chunk);
    return html;
  },
};

function setUpServer(status = 200) {
  const requests: string[] = [];
  async function fetch({ url }: Request) {
    const path = url.replace(ORIGIN, '');
    await sleep(2 + (requests.push(path) % 3));
    return reply(path, status);
  }
  function make() {
    const client = createClient({ baseUrl: ORIGIN, fetch, retry: 0, onError() {} });
    onTestFinished(client.dispose);
    return client;
  }
  return { requests, make };
}

const Name = ({ client, url = '/a' }) => <p>{useSuspenseData(url, { client }).data}</p>;

const LOOPS = {
  'a new client': [
    ({ make }) => useSuspenseData('/a', { client: useState(make)[0] }),
    /something new|has a new client/,
  ],
  'a random URL': [({ client }) => useSuspenseData(`/a?r=${Math.random()}`, { client }), /something new/],
  'the time, in a list': [
    ({ client }) => useSuspenseAllData([{ url: '/b' }, { url: '/a', params: { t: Date.now() } }], { client }),
    /something new/,
  ],
};
const Looping = ({ useRead, ...props }) => void useRead(props);

describe.each(Object.entries(RENDERERS))('%s', (_name, renderer) => {
  async function render(children, signal?) {
    const errors: string[] = [];
    const tree = <main children={<Suspense fallback="waiting">{children}</Suspense>} />;
    return { html: await renderer(tree, (error) => void errors.push(error.message), signal), errors };
  }

  describe.each(['no', 'a'])('with %s document', { timeout: 20_000 }, (kind) => {
    beforeEach(() => {
      window.dispatchEvent(new Event('click'));
      if (kind === 'no') for (const name of ['document', 'window']) vi.stubGlobal(name, undefined);
    });

    describe.each(Object.entries(LOOPS))('guarantee 12: %s at each render', (_cause, [useRead, message]) => {
      test.each([200, 500])('leaves the fallback and an error, where replies are %i', async (status) => {
        const { make, requests } = setUpServer(status);
        const { html, errors } = await render(<Looping useRead={useRead} make={make} client={make()} />);
        expect(html).toContain('waiting');
        // The list's steady read has a failure of its own to throw.
        expect(errors).toEqual([
          expect.stringMatching(requests[0] === '/b' && status === 500 ? /500/ : message),
        ]);
        await sleep(50);
        expect(requests.length).toBeLessThanOrEqual(105);
      });
    });

    test('no loop is seen in pages with a client each: given up, in turn or at once', async () => {
      const { make, requests } = setUpServer();
      const visit = (signal?) => render(<Name client={make()} />, signal);
      for (let count = 0; count < 15; count++) {
        const visitor = new AbortController();
        const page = visit(visitor.signal);
        while (requests.length === count) await sleep(0);
        visitor.abort();
        await Promise.all([page, sleep(10)]);
      }
      const pages = [];
      while (pages.length < 15) pages.push(await visit());
      pages.push(...(await Promise.all(Array.from({ length: 50 }, () => visit()))));
      for (const page of pages)
        expect(page).toEqual({ html: expect.stringContaining('<p>/a</p>'), errors: [] });
      expect(requests).toHaveLength(80);
    });

    test('a failure beside a slower read makes one request for each', async () => {
      const requests: string[] = [];
      async function fetch({ url }: Request) {
        requests.push(url);
        await sleep(url.endsWith('/slow') ? 300 : 1);
        return reply('slow', url.endsWith('/slow') ? 200 : 500);
      }
      const client = createClient({ baseUrl: ORIGIN, fetch, retry: 0, onError() {} });
      onTestFinished(client.dispose);
      const parts = ['/failing', '/slow'].map((url) => (
        <Suspense key={url} children={<Name client={client} url={url} />} />
      ));
      expect(await render(parts)).toEqual({
        html: expect.stringContaining('<p>slow</p>'),
        errors: [expect.stringContaining('500')],
      });
      expect(requests).toHaveLength(2);
    });

    test('no loop is seen in a waterfall of 50 reads in one component', async () => {
      const { make, requests } = setUpServer();
      function Steps({ client }) {
        let url = '';
        // eslint-disable-next-line react-hooks/rules-of-hooks -- The count never changes.
        for (let count = 0; count < 50; count++) url = useSuspenseData(`${url}/a`, { client }).data;
        return url.length;
      }
      expect(await render(<Steps client={make()} />)).toEqual({
        html: expect.stringContaining('100'),
        errors: [],
      });
      expect(requests).toHaveLength(50);
    });
  });
});
