import { expect } from '@playwright/test';
import { addPost, testCommand } from '../../ssr/e2e/command';

const test = testCommand('start:next', 480_000);
const titles = (page) => page.locator('li b');

async function refreshTo(page, request, title) {
  await addPost(request, title);
  // React replays a click that comes during hydration, but not one that comes before its script.
  await page.waitForFunction(() => Object.keys(document.querySelector('button')).length > 0);
  await page.getByRole('button', { name: 'Refresh' }).click();
  await expect(titles(page).first()).toHaveText(title);
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the page has its data', async ({ page }) => {
    await page.goto('/?order=oldest');
    await expect(titles(page)).toHaveCount(8);
    await expect(titles(page).first()).toHaveText('Notes on caching');
  });

  test('a retry in a Server Component reaches the API', async ({ page, request }) => {
    await request.patch('/api/control/switches', { data: { failNext: 1 } });
    await page.goto('/');
    await expect(titles(page)).toHaveCount(8);
  });
});

test('hydrates with no mismatch and no second request, and markup in data stays text', async ({
  page,
  request,
  seen,
}) => {
  const title = '</script><script>throw 1</script><!--<script>\u2028end';
  await addPost(request, title);
  await page.goto('/');
  await refreshTo(page, request, 'Written after the render');
  expect(await titles(page).nth(1).textContent()).toBe(title);
  expect(seen).toEqual({ errors: [], reads: ['/api/posts'] });
});

test("the manual's page streams data that was fetched for this visit", async ({ page, request, seen }) => {
  await request.patch('/api/posts/1', {
    headers: { 'Content-Type': 'application/vnd.api+json' },
    data: { data: { type: 'posts', id: '1', attributes: { title: 'Written after the build' } } },
  });
  const response = await page.goto('/titles');
  expect(await response.text()).toContain('<b>Written after the build</b>');
  await expect(titles(page).first()).toBeVisible();
  expect(seen).toEqual({ errors: [], reads: [] });
});

test('a navigation brings its own data, which replaces what is older', async ({ page, request, seen }) => {
  await page.goto('/');
  await refreshTo(page, request, 'Fetched by the browser');
  await page.getByRole('link', { name: 'Oldest' }).click();
  await expect(titles(page).first()).toHaveText('Notes on caching');

  await addPost(request, 'Fetched by the server');
  await page.getByRole('link', { name: 'Newest' }).click();
  await expect(titles(page).first()).toHaveText('Fetched by the server');
  // The two copies differ and come from two clocks, so the API has the last word.
  await expect.poll(() => seen).toEqual({ errors: [], reads: ['/api/posts', '/api/posts'] });
  await expect(titles(page).first()).toHaveText('Fetched by the server');
});
