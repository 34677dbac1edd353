import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import { load, reportsOf } from './bare-client';
import { expectStored, test } from './todos';

const MEBIBYTE = 2 ** 20;
const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Takes forms from any page, and keeps a digest of each photo. */
async function startReceiver() {
  const received = [];
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      const headers = { 'content-type': request.headers['content-type'] };
      const form = await new Response(await buffer(request), { headers }).formData();
      const photo = form.get('photo');
      received.push([form.get('caption'), photo.name, digest(new Uint8Array(await photo.arrayBuffer()))]);
    }
    response
      .writeHead(204, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' })
      .end();
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { received, url: `http://127.0.0.1:${server.address().port}/photos`, close: () => server.close() };
}

const postPhoto = (page, url, size) =>
  page.evaluate(
    ([url, size]) => {
      const form = new FormData();
      form.set('caption', 'A café');
      form.set('photo', new File([new Uint8Array(size).map((_, index) => index % 251)], 'photo.jpg'));
      globalThis.client.post(url, form, { offline: true }).catch(() => {});
    },
    [url, size],
  );

test('sends a 12 MB photo whole after a reload', async ({ page }) => {
  const receiver = await startReceiver();
  await load(page, { online: false });
  await postPhoto(page, receiver.url, 12 * MEBIBYTE);
  await expectStored(page, ':write:', 1);
  await load(page);
  const photo = new Uint8Array(12 * MEBIBYTE).map((_, index) => index % 251);
  await expect
    .poll(() => receiver.received, { timeout: 30_000 })
    .toEqual([['A café', 'photo.jpg', digest(photo)]]);
  await expectStored(page, ':write:', 0);
  receiver.close();
});

test('says at once that a larger photo than 20 MiB is not stored', async ({ page }) => {
  await load(page, { online: false });
  await postPhoto(page, '/photos', 21 * MEBIBYTE);
  expect(await reportsOf(page)).toMatchObject([{ message: expect.stringContaining('at most 20 MiB') }]);
});
