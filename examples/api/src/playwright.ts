import { test as base } from '@playwright/test';
import { serveApp, type AppOptions, type RunningApi } from './index';

/** Playwright's `test`, with a server of its own for each test: `app` controls it, and `page.goto('/')` opens it. */
export function testApp(options: AppOptions) {
  return base.extend<{ app: RunningApi }>({
    app: [
      // Playwright reads a fixture's needs from this pattern. With the browser first, a failed launch starts no server.
      async ({ browser: _browser }, provide) => {
        const app = await serveApp({ production: true, ...options });
        await provide(app);
        await app.close();
      },
      { timeout: 120_000 },
    ],
    baseURL: ({ app }, provide) => provide(app.origin),
  });
}
