import { collection, restApi } from '@x/core/rest';
import { expect, test } from 'vitest';
import { useData } from '../index';
import { setUp } from '../testing/app';

test('with keyOf, an input in a new row keeps its focus and its text while the id arrives', async () => {
  const rows = [{ id: 1, title: 'old' }];
  const answer = ({ method }) => (method === 'POST' ? (rows[1] = { id: 2, title: 'saved' }) : rows);
  const { mount, client, server } = setUp(answer, { format: restApi({ '/tickets/{id}': [] }) });
  const tickets = collection(client, '/tickets');
  function List() {
    const { data = [] } = useData<typeof rows>('/tickets');
    return data.map(({ id, title }) => (
      <label key={tickets.keyOf(id)}>
        {title} <input />
      </label>
    ));
  }
  const page = mount(<List />);
  await page.shows('old ');
  server.hold();
  const created = tickets.create({ title: 'new' }, { into: { list: '/tickets' }, awaitRefetch: true });
  await page.shows('old new ');
  const input = page.container.querySelectorAll('input')[1];
  input.focus();
  input.value = 'typed';
  server.open();
  await created;
  await page.shows('old saved ');
  expect(page.container.querySelectorAll('input')[1]).toBe(input);
  expect([document.activeElement === input, input.value]).toEqual([true, 'typed']);
});
