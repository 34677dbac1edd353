import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';
import { button, rows, test } from './gallery';

const axe = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`every page is accessible and fits, in ${colorScheme} at ${width} px`, async ({ page }) => {
    test.setTimeout(240_000);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto('/');
    const links = page.getByRole('navigation', { name: 'Patterns' }).getByRole('link');
    await expect(links).toHaveCount(11);

    for (const title of await links.allTextContents()) {
      await links.filter({ hasText: title }).click();
      await page.waitForURL(/\/\w/);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
      await expect(page.locator('.skeleton')).toHaveCount(0);
      await page.addScriptTag({ path: axe });
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(violations.map(({ id, nodes }) => `${title}: ${id} at ${nodes[0].target}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
}

test('the source shown is the file that runs', async ({ page }) => {
  await page.goto('/search');
  for (const file of ['models.ts', 'Search.tsx']) {
    await button(page, file).click();
    const source = readFileSync(new URL(`../src/demos/${file}`, import.meta.url), 'utf8');
    expect(await page.locator('pre').textContent()).toBe(source.trimEnd());
  }
});

test('the keyboard reaches the server switch and the demo', async ({ page }) => {
  await page.goto('/search');
  await expect(rows(page)).toHaveCount(6);
  const switched = page.waitForResponse((response) => response.request().postDataJSON()?.failureRate === 1);
  for (const key of ['Tab', 'Enter', 'Tab', 'ArrowLeft', 'Tab', 'Tab']) await page.keyboard.press(key);
  await switched;
  await page.keyboard.type('oak');
  await expect(page.getByRole('alert')).toContainText('503');
});

test('an unknown address says so', async ({ page }) => {
  await page.goto('/nothing');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Not found');
});

test('on a phone the navigation shows the current page, also after it is turned', async ({ page }) => {
  const current = page.getByRole('navigation', { name: 'Patterns' }).locator('[aria-current]');
  await page.setViewportSize({ width: 800, height: 360 });
  await page.goto('/transport');
  await expect(current).toBeInViewport({ ratio: 0.99 });
  await page.setViewportSize({ width: 360, height: 800 });
  await expect(current).toBeInViewport({ ratio: 0.99 });
});
