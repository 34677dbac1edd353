import { expect } from '@playwright/test';
import axe from 'axe-core';
import {
  add,
  box,
  button,
  expectStored,
  expectUnsent,
  offlineSwitch,
  open,
  waiting,
  SEEDED,
  test,
  titles,
} from './todos';

test('can be used by keyboard alone', async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await open(page);
  await expect(page.getByRole('switch', { name: 'Slow, flaky server' })).toBeEnabled();
  await press('Tab', 'Tab', 'Tab');
  await page.keyboard.type('Milk\n');
  await expect(page.getByLabel('New todo')).toHaveValue('');

  await press('Tab', 'Tab', 'Space');
  await expect(box(page, SEEDED[0])).not.toBeChecked();
  await press('Tab', 'Enter');
  await expect(box(page, SEEDED[1])).toBeFocused();
  await expectUnsent(page, 0);
  await expect(titles(page)).toHaveText([SEEDED[1], SEEDED[2], 'Milk']);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
] as const) {
  test(`passes axe and fits ${width} pixels in ${colorScheme}`, async ({ page, app }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 800 });
    await open(page);
    await expectStored(page, ':entry:/todos', 1);
    await offlineSwitch(page).check();
    await add(page, 'Buy milk');
    await box(page, SEEDED[1]).check();
    await expectStored(page, ':write:', 2);
    await page.reload();
    await expect(waiting(page)).toHaveCount(2);

    // The first write fails and the second waits, which puts every kind of message on the page.
    app.setSwitches({ failNext: 1, failureStatus: 403, only: 'writes' });
    await page.route('**/api/todos/2', (route) => route.abort());
    await offlineSwitch(page).uncheck();
    await expect(button(page, 'Try again')).toBeVisible();
    await offlineSwitch(page).check();
    await add(page, 'Unbroken'.repeat(8));

    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => globalThis.axe.run());
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
