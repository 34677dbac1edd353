import { expect } from '@playwright/test';
import axe from 'axe-core';
import { atRest, button, heading, holdRequests, link, test } from './helpdesk';

const TITLE = 'Sign-in loops on a phone';
const rows = (page) => page.locator('.tickets li');

test('filters by status and by text, and Back restores the filter', async ({ page }) => {
  await page.goto('/');
  await link(page, 'open').click();
  await expect(rows(page)).toHaveCount(5);
  await page.getByLabel('Search').fill('café');
  await page.keyboard.press('Enter');
  await expect(rows(page)).toHaveText([/Search ignores accents/]);

  await page.goBack();
  await expect(rows(page)).toHaveCount(5);
  await expect(page.getByLabel('Search')).toHaveValue('');
});

test('a rename and an edit show on every page before the server has answered', async ({ page }) => {
  await page.goto('/people/1');
  await link(page, 'Helpdesk').click();
  await expect(heading(page)).toHaveText('Tickets');
  await link(page, TITLE).click();
  await expect(heading(page)).toHaveText(TITLE);
  const release = await holdRequests(page);

  await button(page, 'Edit ticket').click();
  await page.getByLabel('Title').fill('Sign-in loops');
  await button(page, 'Save').click();
  await page.getByLabel('Assignee').selectOption('Robin Example');
  await expect(heading(page)).toHaveText('Sign-in loops');
  await expect(page.getByRole('status')).toHaveText('Saving…');

  await link(page.getByRole('banner'), 'Alex Sample').click();
  await page.getByLabel('Name').fill('Alex Renamed');
  await button(page, 'Rename').click();
  await link(page, 'Helpdesk').click();

  async function expectChanges() {
    await expect(rows(page).first()).toHaveText(/^Sign-in loops#9.*Robin Example$/);
    await expect(link(rows(page), 'Alex Renamed')).toHaveCount(3);
    await expect(page.getByText('Alex Sample')).toHaveCount(0);
  }
  await expectChanges();
  release();
  await atRest(page);
  await expectChanges();
  await page.reload();
  await expectChanges();
});

test('a new comment keeps its editor, focus and text when its id arrives', async ({ page }) => {
  await page.goto('/tickets/9');
  await page.getByLabel('New comment').fill('Fixed');
  const release = await holdRequests(page);
  await button(page, 'Comment').click();

  const comments = page.locator('.comments li');
  await expect(comments).toHaveCount(3);
  await button(comments.last(), 'Edit').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' on');
  release();
  await atRest(page);
  await expect(page.getByLabel('Your comment')).toBeFocused();
  await page.keyboard.type(' staging');
  await button(page, 'Save').click();
  await expect(comments.last().locator('.text')).toHaveText('Fixed on staging');

  // json-server gives the next comment the id of this one, while both writes are under way.
  const [releaseDelete, releasePost] = [await holdRequests(page, 'DELETE'), await holdRequests(page, 'POST')];
  await atRest(page);
  const releaseReads = await holdRequests(page, 'GET');
  await button(comments.last(), 'Delete').click();
  await page.getByLabel('New comment').fill('Released');
  await button(page, 'Comment').click();
  await button(comments.last(), 'Edit').click();
  await Promise.all([page.waitForResponse('**/comments/6'), releaseDelete()]);
  releasePost();
  await expect(page.getByRole('status')).toHaveText('Loading…');
  releaseReads();
  await atRest(page);
  await expect(comments).toHaveCount(3);
  await expect(page.getByLabel('Your comment')).toBeFocused();
});

test("creates a ticket, with the server's errors beside their fields", async ({ page }) => {
  await page.goto('/');
  await link(page, 'New ticket').click();
  await page.getByLabel('Title').fill('x'.repeat(81));
  await button(page, 'Create').click();
  await expect(page.getByLabel('Title')).toHaveAccessibleDescription('Use at most 80 characters.');
  await expect(page.getByLabel('Description')).toHaveAccessibleDescription('Describe the problem.');

  await page.getByLabel('Title').fill('The printer is jammed');
  await page.getByLabel('Description').fill('Again.');
  await button(page, 'Create').click();
  await expect(heading(page)).toHaveText('The printer is jammed');
  await page.goBack();
  await expect(rows(page).first()).toContainText('The printer is jammed');
});

test('an attachment shows its progress, and arrives whole', async ({ page, request }) => {
  await page.goto('/tickets/9');
  await expect(heading(page)).toHaveText(TITLE);
  const devtools = await page.context().newCDPSession(page);
  const limitUploads = (uploadThroughput) =>
    devtools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await limitUploads(100_000);
  const buffer = Buffer.alloc(2e6, 'log line\n');
  await page.getByLabel('Attach a file').setInputFiles({ name: 'a & b.log', mimeType: 'text/plain', buffer });
  await page.waitForFunction(() => document.querySelector('progress')?.value % 1 > 0);
  await limitUploads(-1);

  const href = await link(page, 'a & b.log 2,000 kB').getAttribute('href');
  expect(buffer.equals(await (await request.get(href)).body())).toBe(true);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`every page is accessible and fits, in ${colorScheme} at ${width} px`, async ({ page }) => {
    test.setTimeout(90_000);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const titles = {
      '/': 'Tickets',
      '/tickets/9': TITLE,
      '/tickets/new': 'New ticket',
      '/people/1': 'Alex Sample',
      '/tickets/99': 'Not found',
    };

    for (const [address, title] of Object.entries(titles)) {
      await page.goto(address);
      await expect(heading(page)).toHaveText(title);
      if (address === '/tickets/new') {
        await button(page, 'Create').click();
        await expect(page.getByRole('alert')).toHaveCount(2);
      }
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      expect(violations.map(({ id, nodes }) => `${address}: ${id} at ${nodes[0].target}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
}
