import { test as base, expect } from '@playwright/test';
import { serveHelpdesk } from '../server/serve';

/** The built app, on a json-server of its own. An uncaught error fails the test. */
export const test = base.extend({
  app: [
    // With the browser first, a failed launch starts no server.
    async ({ browser: _browser }, provide) => {
      const app = await serveHelpdesk({ production: true, latency: 0 });
      await provide(app);
      await app.close();
    },
    { timeout: 120_000 },
  ],
  baseURL: ({ app }, provide) => provide(app.origin),
  page: async ({ page }, provide) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    await provide(page);
    expect(faults).toEqual([]);
  },
});

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });
export const heading = (page) => page.getByRole('heading', { level: 1 });
export const atRest = (page) => expect(page.getByRole('status')).toBeEmpty();

/** Keeps requests from the server, all or those of one method, until the function that it gives is called. */
export async function holdRequests(page, method?) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/api/**', async (route) => {
    if (!method || route.request().method() === method) await released;
    await route.fallback();
  });
  return release;
}
