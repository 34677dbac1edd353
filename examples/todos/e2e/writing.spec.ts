import { expect } from '@playwright/test';
import {
  add,
  box,
  button,
  expectUnsent,
  onServer,
  open,
  rows,
  SEEDED,
  test,
  titles,
  writesOf,
} from './todos';

test('adds, ticks and deletes before the server answers, and marks the rows that are syncing', async ({
  page,
  app,
}) => {
  await open(page);
  app.setSwitches({ paused: true });
  await add(page, 'Milk');
  await box(page, SEEDED[1]).check();
  await button(page, `Delete ${SEEDED[0]}`).click();
  await expect(titles(page)).toHaveText([SEEDED[1], SEEDED[2], 'Milk']);
  await expect(titles(page).locator('xpath=self::*[../small="Syncing"]')).toHaveText([SEEDED[1], 'Milk']);
  await expectUnsent(page, 3);

  app.setSwitches({ paused: false });
  await expectUnsent(page, 0);
  await expect(page.getByText('Syncing')).toHaveCount(0);
  await expect(titles(page)).toHaveText([SEEDED[1], SEEDED[2], 'Milk']);
  expect(await onServer(app)).toEqual([`✓ ${SEEDED[1]}`, SEEDED[2], 'Milk']);
});

test('undoes only the change that failed, says why, and tries it again', async ({ page, app }) => {
  await open(page);
  app.setSwitches({ paused: true, failNext: 1, failureStatus: 403, only: 'writes' });
  await add(page, 'Milk');
  await box(page, 'Milk').check();
  await add(page, 'Bread');
  app.setSwitches({ paused: false });
  await expectUnsent(page, 0);
  await expect(page.getByRole('alert')).toContainText('Could not add “Milk”. The server was told to fail');
  await expect(titles(page)).toHaveText([...SEEDED, 'Bread']);

  await button(page, 'Try again').click();
  await expect(titles(page)).toHaveText([...SEEDED, 'Bread', 'Milk']);
  await expectUnsent(page, 0);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect((await onServer(app)).slice(3)).toEqual(['Bread', 'Milk']);
});

test('brings back a tick and a row whose writes fail', async ({ page, app }) => {
  await open(page);
  app.setSwitches({ failNext: 2, failureStatus: 403, only: 'writes' });
  await box(page, SEEDED[0]).click();
  await button(page, `Delete ${SEEDED[1]}`).click();
  await expect(page.getByRole('alert')).toContainText(['Could not untick', 'Could not delete']);
  await expect(box(page, SEEDED[0])).toBeChecked();
  await expect(titles(page)).toHaveText(SEEDED);

  await button(page, 'Dismiss').first().click();
  await expect(page.getByRole('alert')).toContainText('Could not delete');
  expect(writesOf(app)).toHaveLength(2);
});

test('sends the edit of a new row to its real id', async ({ page, app }) => {
  await open(page);
  app.setSwitches({ paused: true });
  await add(page, 'Milk');
  await box(page, 'Milk').check();
  app.setSwitches({ paused: false });
  await expectUnsent(page, 0);
  await expect(box(page, 'Milk')).toBeChecked();
  expect(writesOf(app).map(({ method, url }) => `${method} ${url}`)).toEqual([
    'POST /todos',
    'PATCH /todos/4',
  ]);
});

test('makes the server slow and flaky, and sound again', async ({ page, app }) => {
  await open(page);
  const flaky = page.getByRole('switch', { name: 'Slow, flaky server' });
  await flaky.click();
  await expect.poll(() => app.setSwitches({})).toMatchObject({ latency: 1200, failureRate: 0.4 });
  await flaky.click();
  await expect.poll(() => app.setSwitches({})).toMatchObject({ latency: 0, failureRate: 0 });
});

test('says when the list cannot be loaded, and loads it on request', async ({ page, app }) => {
  app.setSwitches({ failureRate: 1, failureStatus: 403 });
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText('The list could not be loaded.');
  app.setSwitches({ failureRate: 0 });
  await button(page, 'Refresh').click();
  await expect(rows(page)).toHaveCount(3);
});
