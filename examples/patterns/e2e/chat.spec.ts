import { expect } from '@playwright/test';
import { button, test, urlsOf } from './gallery';

const messages = (page) => page.locator('.messages li');
const numbered = (page, number) => messages(page).filter({ has: page.getByText(new RegExp(`#${number}$`)) });
const numbers = async (page) =>
  (await page.locator('.messages small').allTextContents()).map((text) => Number(text.split('#')[1]));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const scrollTo = (page, end) =>
  page
    .locator('.scroller')
    .evaluate((box, isEnd) => (box.scrollTop = isEnd ? box.scrollHeight : 0), end === 'end');

/** Notes what `read` gives at every frame, and gives a function for the distinct values. */
async function watchFrames(page, read, argument) {
  const handle = await page.evaluateHandle(`(() => {
    const seen = new Set();
    const look = () => (seen.add((${read})(${JSON.stringify(argument)})), requestAnimationFrame(look));
    look();
    return seen;
  })()`);
  return () => handle.evaluate((seen) => new Promise((done) => requestAnimationFrame(() => done([...seen]))));
}

async function send(page, text) {
  await page.getByRole('textbox', { name: 'Message' }).fill(text);
  await page.keyboard.press('Enter');
}

test.beforeEach(async ({ page, app }) => {
  await page.goto('/chat');
  await expect(messages(page)).toHaveCount(10);
  await expect.poll(() => app.requests.filter(({ status }) => status).length).toBe(2);
});

test('opens in the middle of the thread', async ({ page, app }) => {
  await expect(numbered(page, 100)).toBeInViewport();
  expect(await numbers(page)).toEqual(range(95, 104));
  expect(urlsOf(app).sort()).toEqual(['/threads/1/messages', '/threads/1/messages?around=100']);
});

test('loads both ways under its cap, and the rows in view never move', async ({ page, app }) => {
  let [first, last] = [95, 104];
  for (const end of [...Array(5).fill('start'), ...Array(6).fill('end'), 'start']) {
    app.setSwitches({ paused: true });
    await scrollTo(page, end);
    const places = await watchFrames(
      page,
      (number) =>
        [...document.querySelectorAll('.messages small')]
          .find((label) => label.textContent.endsWith(`#${number}`))
          ?.getBoundingClientRect().top,
      end === 'end' ? last : first,
    );
    app.setSwitches({ paused: false });
    if (end === 'end') [first, last] = [Math.max(first, last - 29), last + 10];
    else [first, last] = [first - 10, Math.min(last, first + 29)];
    await expect.poll(() => numbers(page)).toEqual(range(first, last));
    const tops = await places();
    // A scroll position is a whole number of pixels, and a row's height is not.
    expect(Math.max(...tops) - Math.min(...tops)).toBeLessThanOrEqual(1);
  }
});

test('shows a sent message at once, once, and in its thread only', async ({ page, app }) => {
  const sent = messages(page).filter({ hasText: 'Hello there' });
  await button(page, 'Design').click();
  await expect(messages(page).first()).toContainText('On a phone');
  await button(page, 'Release').click();
  await expect.poll(() => app.requests.filter(({ status }) => status).length).toBe(4);

  app.setSwitches({ paused: true });
  await send(page, 'Hello there');
  await expect(sent).toContainText('Sending…');
  await expect(sent).toBeInViewport();
  await button(page, 'Design').click();
  await expect(messages(page)).toHaveCount(10);
  await expect(sent).toHaveCount(0);

  await send(page, 'Hello designers');
  const own = page.locator('.messages .own');
  await expect(own).toHaveText([/Sending…Hello designers/]);
  const counts = await watchFrames(page, () => document.querySelectorAll('.messages .own').length);
  app.setSwitches({ paused: false, latency: 100 });
  await expect(own).toHaveText([/#201Hello designers/]);
  await expect.poll(() => numbers(page)).toEqual(range(192, 201));
  await expect(own).toBeInViewport();
  expect(await counts()).toEqual([1]);
});

test('goes back to the latest messages to show one that is sent from far up', async ({ page }) => {
  await send(page, 'First');
  await expect.poll(() => numbers(page)).toEqual(range(192, 201));
  for (const first of [182, 172, 162, 152]) {
    await scrollTo(page, 'start');
    await expect(numbered(page, first)).toBeAttached();
  }
  await expect(numbered(page, 201)).toHaveCount(0);
  await send(page, 'Second');
  await expect(numbered(page, 202)).toBeInViewport();
  await expect(page.locator('.messages .own')).toHaveCount(2);
});

test('takes back a message that the server refuses', async ({ page, app }) => {
  app.setSwitches({ failNext: 1, failureStatus: 422, only: 'writes' });
  await send(page, 'Hello');
  await expect(page.getByRole('alert')).toContainText('422');
  await expect(page.locator('.messages .own')).toHaveCount(0);
});
