import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { listen } from '@x/example-api';
import { build } from 'esbuild';

const SIZE = 3 * 2 ** 20;

const APP = `import { createClient, request, upload } from '@x/core';
  import { DataProvider, useWrites } from '@x/react';
  import ky from 'ky';
  import { createRoot } from 'react-dom/client';

  const Writes = () => useWrites().map(({ id, tag, status }) => <p key={id}>{tag} is {status}</p>);
  Object.assign(window, { request, upload, ky, token: 'valid', progress: [], reports: [] });
  window.onProgress = (step) => progress.push(step);
  window.file = new File([new Uint8Array(${SIZE})], 'photo.png', { type: 'image/png' });
  window.start = (options) => {
    window.client = createClient({
      baseUrl: '/api',
      headers: () => ({ authorization: token, 'x-team': 'blue' }),
      onUnauthorized: () => !!(token = 'valid'),
      onError: ({ message }) => reports.push(message),
      ...options,
    });
  };
  start();
  createRoot(document.querySelector('main')).render(<DataProvider client={client}><Writes /></DataProvider>);`;

const { outputFiles } = await build({
  stdin: { contents: APP, loader: 'jsx', resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
  bundle: true,
  jsx: 'automatic',
  tsconfigRaw: {},
  write: false,
  logLevel: 'error',
});

async function answer(request, response, received) {
  const send = (status, body, type = 'application/json') =>
    response.writeHead(status, { 'content-type': type }).end(body);
  if (request.url === '/api/events')
    return response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: one\n\n');
  if (request.url === '/api/report.csv') return send(200, 'a,b\n'.repeat(1000), 'text/csv');
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  received.body = Buffer.concat(chunks);
  if (request.headers.authorization !== 'valid') return send(401, '{}');
  if (request.url === '/api/full') return send(413, '{"title":"Too large"}', 'application/problem+json');
  if (request.url === '/api/cut') return response.destroy();
  if (request.method === 'PUT') return response.writeHead(204).end();
  send(201, JSON.stringify({ size: received.body.length }));
}

const test = base.extend({
  /** Opens the app on a server of its own, and lists the requests to its API. */
  async requests({ page }, provide) {
    const requests = [];
    const server = createServer((request, response) => {
      const { method, url, headers, httpVersion } = request;
      if (url === '/app.js') return response.end(outputFiles[0].text);
      if (!url.startsWith('/api/')) {
        response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'session=1' });
        return response.end('<!doctype html><main></main><script src="/app.js"></script>');
      }
      const received = { method, url, headers, httpVersion, isClosed: false };
      requests.push(received);
      response.on('close', () => (received.isClosed = true));
      // An upload that is cancelled ends in the middle of its body.
      answer(request, response, received).catch(() => response.destroy());
    });
    const { origin, close } = await listen(server);
    await page.goto(origin);
    await provide(requests);
    await close();
  },
});

/** On the loopback, a whole file would go up between two progress events. */
async function limitUploads(page, bytesPerSecond) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  const conditions = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: bytesPerSecond };
  await session.send('Network.emulateNetworkConditions', conditions);
}

test("an upload's progress rises, with the client's headers, and it shows in useWrites", async ({
  page,
  requests,
}) => {
  await limitUploads(page, SIZE / 3);
  const sending = page.evaluate(() => upload(client, '/files', file, { tag: 'photo', onProgress }));
  await expect(page.getByText('photo is sending')).toBeVisible();
  expect(await sending).toEqual({ size: SIZE });
  await expect(page.locator('main')).toBeEmpty();

  const progress = await page.evaluate(() => progress);
  const loaded = progress.map((step) => step.loaded);
  expect(new Set(loaded).size).toBeGreaterThan(3);
  expect(loaded).toEqual(loaded.toSorted((first, second) => first - second));
  expect(progress.at(-1)).toEqual({ loaded: SIZE, total: SIZE });
  expect(requests).toMatchObject([
    {
      httpVersion: '1.1',
      headers: { authorization: 'valid', 'x-team': 'blue', 'content-type': 'image/png', cookie: 'session=1' },
    },
  ]);
});

for (const hasOwnKy of [false, true]) {
  test(`a form survives a token renewal${hasOwnKy ? ", through the app's ky" : ''}`, async ({
    page,
    requests,
  }) => {
    const last = await page.evaluate(async (hasOwnKy) => {
      if (hasOwnKy)
        start({
          ky: ky.create({ hooks: { beforeRequest: [({ headers }) => headers.set('x-team', 'red')] } }),
        });
      const form = new FormData();
      form.set('photo', file);
      token = 'expired';
      await upload(client, '/files/1', form, { method: 'PUT', onProgress });
      return progress.at(-1);
    }, hasOwnKy);
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(['expired', 'valid']);
    const { body, headers } = requests[1];
    const form = await new Response(body, { headers }).formData();
    expect([form.get('photo').name, form.get('photo').size]).toEqual(['photo.png', SIZE]);
    expect([headers['x-team'], last]).toEqual([
      hasOwnKy ? 'red' : 'blue',
      { loaded: body.length, total: body.length },
    ]);
  });
}

for (const way of ['signal', 'abortWrite']) {
  test(`an upload is cancelled on its way by ${way}`, async ({ page, requests }) => {
    await limitUploads(page, SIZE / 30);
    const outcome = await page.evaluate(async (way) => {
      const leaving = new AbortController();
      const cancel = () =>
        way === 'signal' ? leaving.abort() : client.writes().forEach(({ id }) => client.abortWrite(id));
      const options = { signal: leaving.signal, onProgress: ({ loaded }) => loaded > 100_000 && cancel() };
      const { name } = await upload(client, '/files', file, options).catch((error) => error);
      return { name, writes: client.writes(), reports };
    }, way);
    expect(outcome).toEqual({ name: 'AbortError', writes: [], reports: [] });
    await expect
      .poll(() => requests.map(({ isClosed, body }) => [isClosed, body]))
      .toEqual([[true, undefined]]);
  });
}

test("an upload's failures are those of any write", async ({ page, requests }) => {
  const failures = await page.evaluate(async () => {
    const sending = ['/full', '/cut'].map((url) =>
      upload(client, url, file, { onProgress }).catch((error) => error),
    );
    return (await Promise.all(sending)).map(({ name, status, title }) => ({ name, status, title }));
  });
  expect(failures).toEqual([
    { name: 'HttpError', status: 413, title: 'Too large' },
    { name: 'NetworkError' },
  ]);
  expect(requests.filter(({ url }) => url === '/api/full')).toHaveLength(1);
});

test("an upload with credentials: 'omit' sends no cookie", async ({ page, requests }) => {
  await page.evaluate(() => (start({ credentials: 'omit' }), upload(client, '/files', file, { onProgress })));
  expect([requests[0].body.length, requests[0].headers.cookie]).toEqual([SIZE, undefined]);
});

test('a download leaves nothing in the cache', async ({ page, requests }) => {
  const outcome = await page.evaluate(async () => {
    start({ maxBytes: 100 });
    const { size, type } = await (await request(client, '/report.csv')).blob();
    return { size, type, entries: client.inspect() };
  });
  expect(outcome).toEqual({ size: 4000, type: 'text/csv', entries: [] });
  expect(requests).toMatchObject([{ headers: { authorization: 'valid' } }]);
});

test('an event stream ends at sign-out', async ({ page, requests }) => {
  const outcome = await page.evaluate(async () => {
    const { body } = await request(client, '/events');
    const heard = [];
    try {
      for await (const text of body.pipeThrough(new TextDecoderStream())) {
        heard.push(text);
        setTimeout(() => client.clear());
      }
    } catch ({ name }) {
      return { heard, name, reports };
    }
  });
  expect(outcome).toEqual({ heard: ['data: one\n\n'], name: 'AbortError', reports: [] });
  await expect.poll(() => requests.map(({ isClosed }) => isClosed)).toEqual([true]);
});
