import { testApp } from '@x/example-api/playwright';

/** The todos app on a server of its own. An uncaught error in any tab fails the test. */
export const test = testApp({ root: new URL('..', import.meta.url) }).extend({
  context: async ({ context }, provide) => {
    test.slow();
    const faults = [];
    context.on('weberror', (fault) => faults.push(String(fault.error())));
    await provide(context);
    test.expect(faults).toEqual([]);
  },
});

export const SEEDED = ['Tick a box', 'Make the server slow', 'Add a row while offline'];

export const rows = (page) => page.getByRole('list', { name: 'Todos' }).getByRole('listitem');
export const titles = (page) => rows(page).locator('label');
export const box = (page, name) => page.getByRole('checkbox', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const offlineSwitch = (page) => page.getByRole('switch', { name: 'Offline' });
export const waiting = (page) => rows(page).filter({ hasText: 'Waiting' }).locator('label');
export const writesOf = (app) => app.requests.filter(({ method }) => method !== 'GET');

export async function open(page) {
  await page.goto('/');
  await test.expect(rows(page).first()).toBeVisible();
  return page;
}

export async function add(page, title) {
  await page.getByLabel('New todo').fill(title);
  await page.keyboard.press('Enter');
}

export const expectUnsent = (page, count) =>
  test
    .expect(page.getByRole('status'))
    .toHaveText(new RegExp(`^${count || 'No'} unsent change`), { timeout: 30_000 });

/** The server's own todos, with a mark on those that are done. */
export async function onServer(app) {
  const reply = await fetch(`${app.baseUrl}/todos`);
  return (await reply.json()).data.map(({ attributes: { title, done } }) => (done ? `✓ ${title}` : title));
}

/** The keys in IndexedDB that hold `part`. */
export const storedKeys = (page, part = '') =>
  page.evaluate(
    (part) =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open('x-persist');
        // Looking must not create the database.
        opening.onupgradeneeded = () => opening.transaction.abort();
        opening.onerror = () => (opening.error.name === 'AbortError' ? resolve([]) : reject(opening.error));
        opening.onsuccess = () => {
          const reading = opening.result.transaction('items').objectStore('items').getAllKeys();
          reading.onsuccess = () => resolve(reading.result.filter((key) => String(key).includes(part)));
          opening.result.close();
        };
      }),
    part,
  );

export const expectStored = (page, part, count) =>
  test.expect.poll(() => storedKeys(page, part)).toHaveLength(count);
