import { createClient } from '@x/core';
import { jsonApi } from '@x/core/jsonapi';
import { applicationsBuilder, cellsOf, FIRST_PAGE, options } from './applications';

const client = createClient({ baseUrl: '/api', format: jsonApi() });
const watcher = client.watch(applicationsBuilder, FIRST_PAGE, options);

const element = (id: string) => document.getElementById(id)!;

function rowOf(cells: string[]) {
  const row = document.createElement('tr');
  for (const text of cells) row.insertCell().textContent = text;
  return row;
}

// The listener is called at once, and again at each change.
watcher.subscribe(({ data = [], meta, links, fetching, error }) => {
  element('rows').replaceChildren(...data.map(cellsOf).map(rowOf));
  element('status').textContent = fetching
    ? 'Loading…'
    : meta
      ? `${data.length} of ${meta.count} applications`
      : '';
  element('error').textContent = error?.message ?? '';

  for (const name of ['prev', 'next']) {
    const link = links?.[name];
    element(name).ariaDisabled = String(!link);
    element(name).onclick = () => {
      // The server's links already hold `/api`. Made absolute, they share their keys with the client's paths.
      if (link) watcher.update(applicationsBuilder, new URL(link, location.href).href, options);
    };
  }
});

element('refresh').onclick = () => watcher.refresh();
