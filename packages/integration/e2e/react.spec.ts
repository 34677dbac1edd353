import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { createClient, dehydrate } from '@x/core';
import { listen } from '@x/example-api';
import { build } from 'esbuild';

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const EMPTY_STATE = dehydrate(createClient());
// Longer than a failure is held, and than many turns of a loop of requests.
const A_WHILE = 1000;

const BROWSER = `import { version } from 'react';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { pageAt } from './react-pages.jsx';
  Object.assign(window, { version, commits: [], reports: [], mismatches: [] });
  const root = document.getElementById('root');
  const options = { baseUrl: '/api', onError: ({ status }) => reports.push(status) };
  if (!root.hasChildNodes()) createRoot(root).render(pageAt(location.pathname, options));
  else hydrateRoot(root, pageAt(location.pathname, options, ${JSON.stringify(EMPTY_STATE)}), {
    onRecoverableError: ({ message }) => mismatches.push(message),
  });`;

const NODE = `export { renderToPipeableStream } from 'react-dom/server';
  export { pageAt } from './react-pages.jsx';`;

async function bundle(contents, platform, { major, mode }) {
  const modules = pathTo(major === 18 ? '../../react-18/node_modules' : '../node_modules');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: pathTo('.') },
    alias: { react: `${modules}/react`, 'react-dom': `${modules}/react-dom` },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    platform,
    bundle: true,
    jsx: 'automatic',
    tsconfigRaw: {},
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open: () => open() });
}

const test = base.extend({
  react: [{ major: 19, mode: 'production' }, { option: true }],

  /** Serves the pages. A test decides what the API answers, and when. */
  async app({ react, page }, provide) {
    const script = await bundle(BROWSER, 'browser', react);
    const app = { name: 'Ada', status: 200, requests: [], replies: undefined, serverReplies: undefined };

    async function stream(path, response) {
      const module = { exports: {} };
      new Function('module', 'require', await bundle(NODE, 'node', react))(
        module,
        createRequire(import.meta.url),
      );
      const { renderToPipeableStream, pageAt } = module.exports;
      const fetch = async () => (await app.serverReplies, Response.json({ name: app.name }));
      const { pipe } = renderToPipeableStream(pageAt(path, { baseUrl: origin, fetch }), {
        onShellReady() {
          const html = pipe(new PassThrough());
          response.write(
            `<!doctype html><div id="root">${html.read()}</div><script src="/page.js"></script>`,
          );
          html.pipe(response);
        },
      });
    }

    const server = createServer(async ({ method, url }, response) => {
      const send = (type, body, status = 200) =>
        response.writeHead(status, { 'content-type': type }).end(body);
      if (url === '/page.js') return send('text/javascript', script);
      if (url === '/streamed') return stream(url, response.writeHead(200, { 'content-type': 'text/html' }));
      if (!url.startsWith('/api/'))
        return send('text/html', '<!doctype html><div id="root"></div><script src="/page.js"></script>');
      const { name, status } = app;
      app.requests.push(`${method} ${url}`);
      await app.replies;
      send('application/json', JSON.stringify({ name }), status);
    });
    const { origin, close } = await listen(server);

    async function open(path) {
      await page.goto(origin + path, { waitUntil: 'commit' });
      await expect.poll(() => page.evaluate('window.version')).toMatch(new RegExp(`^${react.major}\\.`));
    }
    await provide(Object.assign(app, { open }));
    await close();
  },
});

for (const major of [18, 19])
  for (const mode of ['development', 'production'])
    test.describe(`React ${major} in ${mode}`, () => {
      test.use({ react: { major, mode } });

      for (const order of ['before', 'after'])
        test(`a header and a part that streams in ${order} its reply ask once`, async ({ page, app }) => {
          const [first, second] = [gate(), gate()];
          [app.serverReplies, app.replies] = order === 'before' ? [first, second] : [second, first];
          await app.open('/streamed');
          await expect.poll(() => app.requests).toEqual(['GET /api/me']);
          first.open();
          await expect(page.locator('#root').getByText('Ada')).toHaveCount(1);
          second.open();
          await expect(page.locator('#root')).toHaveText('AdaAda');
          await page.waitForTimeout(A_WHILE);
          expect(app.requests).toEqual(['GET /api/me']);
          expect(await page.evaluate('mismatches')).toEqual([]);
        });

      test('reads with the time in their URLs stop asking', async ({ page, app }) => {
        await app.open('/changing');
        await expect(page.getByRole('button', { name: 'Try again' })).toBeVisible({ timeout: 20_000 });
        await page.waitForTimeout(A_WHILE);
        const { length } = app.requests;
        await page.waitForTimeout(A_WHILE);
        expect(app.requests).toHaveLength(length);
        expect(length).toBeLessThanOrEqual(400);
      });

      test('three widgets share one series of retries and one report, and a click asks', async ({
        page,
        app,
      }) => {
        app.status = 500;
        await app.open('/widgets');
        const buttons = page.getByRole('button', { name: 'Try again' });
        await expect(buttons).toHaveCount(3);
        expect([app.requests.length, await page.evaluate('reports')]).toEqual([3, [500]]);

        await buttons.first().click();
        await expect.poll(() => page.evaluate('reports')).toEqual([500, 500]);
        await expect(buttons).toHaveCount(3);
        await page.waitForTimeout(A_WHILE);
        expect(app.requests).toHaveLength(6);

        app.status = 200;
        for (const left of [2, 1, 0]) {
          await buttons.first().click();
          await expect(buttons).toHaveCount(left);
        }
        await expect(page.locator('#root')).toHaveText('AdaAdaAda');
        expect(app.requests).toHaveLength(7);
      });

      // React 18 has neither `Activity` nor form actions.
      if (major === 18) return;

      for (const clicks of [['Sign out', 'Toggle'], ['Sign out and show']])
        test(`a hidden page never commits the old user after "${clicks.join('", "')}"`, async ({
          page,
          app,
        }) => {
          const click = (name) => page.getByRole('button', { name, exact: true }).click();
          await app.open('/hidden');
          await expect(page.locator('p:visible')).toHaveText(['Ada', 'Ada']);
          await click('Toggle');
          await expect(page.locator('p:visible')).toHaveCount(0);
          await page.evaluate('commits.length = 0');
          Object.assign(app, { name: 'Grace', replies: gate() });
          for (const name of clicks) await click(name);
          await expect(page.getByText('Waiting')).toBeVisible();
          expect(await page.locator('#root').innerText()).not.toContain('Ada');
          app.replies.open();
          await expect(page.locator('p:visible')).toHaveText(['Grace', 'Grace']);
          expect(await page.evaluate('commits')).not.toContain('Ada');
        });

      test('a double click on a form with an action posts once', async ({ page, app }) => {
        app.replies = gate();
        await app.open('/form');
        await page.getByRole('button').dblclick();
        await expect(page.getByRole('button')).toBeDisabled();
        app.replies.open();
        await expect(page.locator('output')).toHaveText('Ada');
        await expect(page.getByRole('button')).toBeEnabled();
        expect(app.requests).toEqual(['POST /api/orders']);
      });
    });
