// Prints the first page of applications: `tsx print.ts [baseUrl]`. With no address, it starts the API itself.
import { createClient } from '@x/core';
import { jsonApi } from '@x/core/jsonapi';
import { startApi } from '@x/example-api';
import { applicationsBuilder, cellsOf, FIRST_PAGE, options } from './applications';

const [address] = process.argv.slice(2);
const api = address ? { baseUrl: address, close() {} } : await startApi();
const client = createClient({ baseUrl: api.baseUrl, format: jsonApi() });

const WIDTHS = [8, 22, 28, 13, 0];

const unsubscribe = client.watch(applicationsBuilder, FIRST_PAGE, options).subscribe((state) => {
  if (state.loading) return console.log('Loading…');

  if (state.error) {
    console.error(state.error.message);
    process.exitCode = 1;
  } else {
    for (const cells of state.data.map(cellsOf)) {
      console.log(cells.map((text, column) => text.padEnd(WIDTHS[column] ?? 0)).join('  '));
    }
    console.log(`${state.data.length} of ${state.meta?.count} applications`);
  }
  unsubscribe();
  api.close();
});
