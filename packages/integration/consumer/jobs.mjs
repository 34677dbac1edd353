// What each server host is asked to do. A job takes the address of a server, and says what it saw.
import { buildObjectModel, createClient } from '@x/core';
import { jsonApi } from '@x/core/jsonapi';
import { syncTabs } from '@x/core/tabs';
import { DataProvider, useData } from '@x/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';

export { readAndWrite } from './no-dom.mjs';

const userBuilder = buildObjectModel(z.object({ name: z.string() }), ({ name }) => ({
  greeting: `Hello, ${name}`,
}));

function Greeting() {
  return useData(userBuilder, '/users/1').data?.greeting;
}

export async function render(baseUrl) {
  const client = createClient({ baseUrl, format: jsonApi() });
  await client.prefetch('/users/1');
  return renderToString(createElement(DataProvider, { client }, createElement(Greeting)));
}

export function readWithKey(url) {
  return createClient({ baseUrl: new URL(url).origin }).get(url, { headers: { 'x-api-key': 'secret' } });
}

export function postForm(url) {
  const form = new FormData();
  form.set('title', 'Zoë');
  form.set('file', new Blob(['a,b']), 'table.csv');
  return createClient({ baseUrl: new URL(url).origin }).post(url, form);
}

/** Leaves both clients open. */
export async function shareBetweenClients(baseUrl) {
  const [first, second] = [1, 2].map(() => createClient({ baseUrl, plugins: [syncTabs()] }));
  await second.get('/shared');
  first.set('/shared', 'From the first');
  while (second.peek('/shared') !== 'From the first') await new Promise((resolve) => setTimeout(resolve, 5));
  return [first.peek('/shared'), second.peek('/shared')];
}
