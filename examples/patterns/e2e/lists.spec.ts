import { expect } from '@playwright/test';
import { button, demo, expectRequests, figures, rows, stopClock, test, urlsOf } from './gallery';

test.describe('Search', () => {
  test('waits 300 ms, aborts what is overtaken, and keeps the last results meanwhile', async ({
    page,
    app,
  }) => {
    await stopClock(page);
    await page.goto('/search');
    await expect(rows(page).first()).toHaveText('Bamboo Bowl');

    app.setSwitches({ paused: true });
    await page.getByRole('searchbox').pressSequentially('oak');
    await page.clock.runFor(299);
    await expectRequests(page, app, 1);
    await page.clock.runFor(1);
    await expectRequests(page, app, 2);

    await page.getByRole('searchbox').pressSequentially(' lamp');
    await page.clock.runFor(300);
    await expectRequests(page, app, 3);
    await expect.poll(() => app.requests[1].aborted).toBe(true);
    await expect(page.locator('.requests .aborted')).toHaveCount(1);
    await expect(rows(page).first()).toHaveText('Bamboo Bowl');

    app.setSwitches({ paused: false });
    await expect(rows(page)).toHaveText(['Oak Lamp']);
  });

  test('says when there are no results, and takes a repeated term from the cache', async ({ page, app }) => {
    await page.goto('/search');
    await expect(rows(page)).toHaveCount(6);
    await page.getByRole('searchbox').fill('wool bag');
    await expect(rows(page)).toHaveText(['Wool Bag']);
    await page.getByRole('searchbox').fill('a&b=#?');
    await expect(demo(page).getByText('No results')).toBeVisible();
    await page.getByRole('searchbox').fill('wool bag');
    await expect(rows(page)).toHaveText(['Wool Bag']);
    await expectRequests(page, app, 3);
  });
});

test.describe('Feed', () => {
  const scrollDown = (page) =>
    page.locator('.scroller').evaluate((list) => (list.scrollTop = list.scrollHeight));

  test.beforeEach(async ({ page }) => {
    await page.goto('/feed');
    await expect(rows(page)).toHaveCount(10);
  });

  test('loads by the button and on scroll, up to the end', async ({ page, app }) => {
    await button(page, 'Load more').click();
    for (const count of [20, 30, 40, 50]) {
      await expect(rows(page)).toHaveCount(count);
      await scrollDown(page);
    }
    await expect(rows(page)).toHaveCount(55);
    await expect(demo(page).getByText('You have reached the end.')).toBeVisible();
    await expect(button(page, 'Load more')).toBeDisabled();
    await expectRequests(page, app, 6);
  });

  test('opens a post, and comes back to the same place with no request', async ({ page, app }) => {
    for (const count of [20, 30]) {
      await scrollDown(page);
      await expect(rows(page)).toHaveCount(count);
    }
    const scroller = page.locator('.scroller');
    await scroller.evaluate((list) => (list.scrollTop = 777));
    const link = rows(page).nth(22).getByRole('link');
    const title = await link.textContent();

    for (const goBack of [() => page.goBack(), () => page.getByRole('link', { name: 'All posts' }).click()]) {
      await link.click();
      await expect(demo(page).getByRole('heading', { name: title })).toBeVisible();
      await expect(scroller).toHaveCount(0);
      await goBack();
      await expect(rows(page)).toHaveCount(30);
      expect(await scroller.evaluate((list) => list.scrollTop)).toBe(777);
    }
    await expectRequests(page, app, 4);
  });

  test('goes on loading while its end stays in view', async ({ page, app }) => {
    await page.setViewportSize({ width: 1280, height: 3000 });
    await page.addStyleTag({ content: '.scroller { height: auto }' });
    await expect(rows(page)).toHaveCount(55);
    await expectRequests(page, app, 6);
  });

  test('shows no row twice after a post is added between two pages', async ({ page }) => {
    await button(page, 'Add a post').click();
    await expect(page.getByText('A post was added')).toBeVisible();
    await button(page, 'Load more').click();
    await expect(rows(page)).toHaveCount(19);
    expect(new Set(await rows(page).allTextContents()).size).toBe(19);
  });

  test('does not loop on a failed page, which can be tried again', async ({ page, app }) => {
    app.setSwitches({ failNext: 1 });
    await scrollDown(page);
    await expect(page.getByRole('alert')).toContainText('503');
    await expect(rows(page)).toHaveCount(10);
    await expectRequests(page, app, 2);

    await button(page, 'Try again').click();
    await expect(rows(page)).toHaveCount(20);
    await expect(page.getByRole('alert')).toBeHidden();
    await expectRequests(page, app, 3);
  });
});

test.describe('Pages', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/pages');
    await expect(rows(page).first()).toHaveText('Bamboo Desk');
  });

  test('keeps a page and its numbers until the next has arrived', async ({ page, app }) => {
    app.setSwitches({ paused: true });
    await button(page, '2').click();
    await expect(button(page, '2')).toHaveAttribute('aria-current', 'page');
    await expect(rows(page).first()).toHaveText('Bamboo Desk');
    app.setSwitches({ paused: false });
    await expect(rows(page).first()).toHaveText('Oak Desk');
    await expectRequests(page, app, 2);
  });

  test('fetches a page on hover or focus, and then shows it with no request', async ({ page, app }) => {
    await button(page, '3').hover();
    await button(page, '2').focus();
    await expect(page.locator('.requests .succeeded')).toHaveCount(3);
    await page.keyboard.press('Enter');
    await expect(rows(page).first()).toHaveText('Oak Desk');
    await button(page, '3').click();
    await expect(rows(page).first()).toHaveText('Copper Lamp');
    await expectRequests(page, app, 3);
  });
});

test('Dependent and parallel: the posts wait for their user, and the rest start together', async ({
  page,
  app,
}) => {
  app.setSwitches({ paused: true });
  await page.goto('/dependent');
  await expectRequests(page, app, 4);
  expect(
    urlsOf(app)
      .map((url) => url.split('?')[0])
      .sort(),
  ).toEqual(['/posts', '/products', '/tags', '/users']);

  app.setSwitches({ paused: false });
  await expect(figures(page)).toHaveText(['120', '55', '6']);
  await expect(rows(page).first()).toHaveText('Notes on caching');

  app.setSwitches({ paused: true });
  await page.getByLabel('User').selectOption('2');
  await expect(rows(page)).toHaveCount(0);
  app.setSwitches({ paused: false });
  await expect(rows(page).first()).toHaveText('A closer look at retries');
  expect(urlsOf(app).slice(4)).toEqual([
    '/users/1/posts',
    '/users?filter[email]=user2@example.com',
    '/users/2/posts',
  ]);
});

test('One list, five ways: one request between them, and one more to reload', async ({ page, app }) => {
  const firstTags = demo(page).locator('.tags > :first-child');
  await page.goto('/five-ways');
  await expect(firstTags).toHaveText(Array(5).fill('internal'));
  await expectRequests(page, app, 1);

  await page.request.patch('/api/tags/1', {
    headers: { 'Content-Type': 'application/vnd.api+json' },
    data: { data: { type: 'tags', id: '1', attributes: { name: 'renamed' } } },
  });
  await button(page, 'Reload all five').click();
  await expect(firstTags).toHaveText(Array(5).fill('renamed'));
  await expect(page.locator('.count')).toHaveText('2 requests');
});
