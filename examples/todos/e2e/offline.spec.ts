import { expect } from '@playwright/test';
import {
  add,
  box,
  button,
  expectStored,
  expectUnsent,
  offlineSwitch,
  onServer,
  open,
  waiting,
  SEEDED,
  test,
  titles,
  writesOf,
} from './todos';

const twenty = Array.from({ length: 20 }, (_, index) => `Todo ${index + 1}`);
const sentTitles = (app) => writesOf(app).map(({ body }) => body.data.attributes.title);

test('shows its data after a reload with the API cut off', async ({ page, app }) => {
  await open(page);
  await expectStored(page, ':entry:/todos', 1);
  app.setSwitches({ down: true });
  // Past the `ttl`, so that the app does try the network.
  await page.clock.setSystemTime(Date.now() + 60_000);
  await page.reload();
  await expect(titles(page)).toHaveText(SEEDED);
  await expect(page.getByRole('alert')).toContainText('This is the saved list', { timeout: 30_000 });
  await expect(titles(page)).toHaveText(SEEDED);
});

test("follows the browser's own network, with a banner and a count", async ({ page, context, app }) => {
  await open(page);
  await context.setOffline(true);
  await expect(page.getByRole('alert')).toContainText('You are offline');
  await add(page, 'Milk');
  await expectUnsent(page, 1);
  await expect(page.getByText('Waiting')).toBeVisible();

  await context.setOffline(false);
  await expectUnsent(page, 0);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(sentTitles(app)).toEqual(['Milk']);
});

test('sends 20 offline changes in order after a reload, and shows them until then', async ({ page, app }) => {
  await open(page);
  await expectStored(page, ':entry:/todos', 1);
  await offlineSwitch(page).check();
  for (const title of twenty) await add(page, title);
  await expectStored(page, ':write:', 20);
  await page.reload();
  await expectUnsent(page, 20);
  await expect(titles(page)).toHaveText([...SEEDED, ...twenty]);
  await expect(waiting(page)).toHaveText(twenty);
  expect(writesOf(app)).toEqual([]);

  await offlineSwitch(page).uncheck();
  await expectUnsent(page, 0);
  expect(sentTitles(app)).toEqual(twenty);
  await expect(titles(page)).toHaveText([...SEEDED, ...twenty]);
  await expect(waiting(page)).toHaveCount(0);
  await expectStored(page, ':write:', 0);
});

test('makes one resource of a row that was added and ticked offline, across a reload', async ({
  page,
  app,
}) => {
  await open(page);
  await expectStored(page, ':entry:/todos', 1);
  await offlineSwitch(page).check();
  await add(page, 'Milk');
  await box(page, 'Milk').check();
  await box(page, SEEDED[1]).check();
  await button(page, `Delete ${SEEDED[0]}`).click();
  await expectStored(page, ':write:', 4);
  await page.reload();
  await expectUnsent(page, 4);
  await expect(titles(page)).toHaveText([SEEDED[1], SEEDED[2], 'Milk']);
  await expect(waiting(page)).toHaveText([SEEDED[1], 'Milk']);
  for (const title of [SEEDED[1], 'Milk']) await expect(box(page, title)).toBeChecked();
  await offlineSwitch(page).uncheck();
  await expectUnsent(page, 0);
  expect(await onServer(app)).toEqual([`✓ ${SEEDED[1]}`, SEEDED[2], '✓ Milk']);
  await expect(titles(page)).toHaveText([SEEDED[1], SEEDED[2], 'Milk']);
  await expect(box(page, 'Milk')).toBeChecked();
  await expect(box(page, SEEDED[1])).toBeChecked();
});

test('sends a write again, with the same key, if its tab closed before the answer', async ({
  page,
  context,
  app,
}) => {
  await open(page);
  app.setSwitches({ paused: true, only: 'writes' });
  await add(page, 'Milk');
  await expect.poll(() => writesOf(app)).toHaveLength(1);
  await page.close();

  const next = await open(await context.newPage());
  await expect.poll(() => writesOf(app), { timeout: 30_000 }).toHaveLength(2);
  app.setSwitches({ paused: false });
  await expectUnsent(next, 0);
  const [first, second] = writesOf(app);
  expect(first.idempotencyKey).toMatch(/^[\w-]{36}$/);
  expect(second.idempotencyKey).toBe(first.idempotencyKey);
  await expect(titles(next)).toHaveText([...SEEDED, 'Milk']);
});

test('offers a retry for a stored write that fails after a reload', async ({ page, app }) => {
  await open(page);
  await offlineSwitch(page).check();
  await add(page, 'Milk');
  await expectStored(page, ':write:', 1);
  await page.reload();
  await expectUnsent(page, 1);
  app.setSwitches({ failNext: 1, failureStatus: 403, only: 'writes' });
  await offlineSwitch(page).uncheck();
  await button(page, 'Try again').click();
  await expectUnsent(page, 0);
  await expect(titles(page)).toHaveText([...SEEDED, 'Milk']);
});

test("shows one tab's changes in the other", async ({ page, context }) => {
  await open(page);
  const other = await open(await context.newPage());
  await add(page, 'Milk');
  await box(page, SEEDED[1]).check();
  await button(page, `Delete ${SEEDED[0]}`).click();
  await expect(titles(other)).toHaveText([SEEDED[1], SEEDED[2], 'Milk']);
  await expect(box(other, SEEDED[1])).toBeChecked();
  await box(other, 'Milk').check();
  await expect(box(page, 'Milk')).toBeChecked();
});

test('sends each stored write from one of two tabs', async ({ page, context, app }) => {
  await open(page);
  await expectStored(page, ':entry:/todos', 1);
  await offlineSwitch(page).check();
  for (const title of twenty.slice(0, 5)) await add(page, title);
  await expectStored(page, ':write:', 5);
  await page.close();

  const tabs = await Promise.all([1, 2].map(async () => open(await context.newPage())));
  await add(tabs[0], 'From the first');
  await add(tabs[1], 'From the second');
  await expectStored(tabs[0], ':write:', 7);
  await offlineSwitch(tabs[0]).uncheck();
  for (const tab of tabs) {
    await expect(titles(tab)).toHaveCount(10, { timeout: 30_000 });
    await expectUnsent(tab, 0);
  }
  await expectStored(tabs[0], ':write:', 0);
  expect(sentTitles(app)).toHaveLength(7);
  expect(sentTitles(app).filter((title) => title.startsWith('Todo'))).toEqual(twenty.slice(0, 5));
});

test('takes over the writes of a tab that closes', async ({ page, context, app }) => {
  await open(page);
  const other = await open(await context.newPage());
  await offlineSwitch(other).check();
  await add(other, 'Milk');
  await expectStored(other, ':write:', 1);
  await other.close();
  await expectUnsent(page, 1);
  await expect(waiting(page)).toHaveText(['Milk']);
  await offlineSwitch(page).uncheck();
  await expect(titles(page)).toHaveText([...SEEDED, 'Milk']);
  expect(sentTitles(app)).toEqual(['Milk']);
});

test('keeps its changes through an outage and a reload in the middle of it', async ({ page, app }) => {
  await open(page);
  await expectStored(page, ':entry:/todos', 1);
  app.setSwitches({ failureRate: 1, failureStatus: 503, only: 'writes' });
  for (const title of ['Milk', 'Bread']) await add(page, title);
  await expect.poll(() => writesOf(app).length).toBeGreaterThan(1);
  app.setSwitches({ failureStatus: 522 });
  await page.reload();
  await expect.poll(() => writesOf(app).at(-1).status).toBe(522);
  await expect(titles(page)).toHaveText([...SEEDED, 'Milk', 'Bread']);

  app.setSwitches({ failureRate: 0 });
  await expectUnsent(page, 0);
  expect((await onServer(app)).slice(3)).toEqual(['Milk', 'Bread']);
});

test("sends a closed tab's edit before the other tab's later one", async ({ page, context, app }) => {
  await open(page);
  const other = await open(await context.newPage());
  await offlineSwitch(other).check();
  await box(other, SEEDED[1]).check();
  await expectStored(other, ':write:', 1);
  await box(page, SEEDED[1]).check();
  await box(page, SEEDED[1]).uncheck();
  await other.close();
  await offlineSwitch(page).uncheck();
  await expectStored(page, ':write:', 0);
  expect(writesOf(app).map(({ body }) => body.data.attributes.done)).toEqual([true, true, false]);
});
