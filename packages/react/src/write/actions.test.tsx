import { startTransition, version } from 'react';
import { expect, test } from 'vitest';
import { useMutation } from '../index';
import { setUp, turns, until } from '../testing/app';

test.skipIf(version.startsWith('18.'))('a form action is pending, so a double click posts once', async () => {
  const { mount, client, server } = setUp();
  function Form() {
    const { mutateAsync, pending } = useMutation(() => client.post('/orders', {}));
    return (
      <form action={mutateAsync}>
        <button disabled={pending}>{pending ? 'ordering' : 'order'}</button>
      </form>
    );
  }
  server.hold();
  const page = mount(<Form />);
  page.click();
  await page.shows('ordering');
  page.click();
  server.open();
  await page.shows('order');
  await turns();
  expect(server.requests).toEqual(['POST /orders']);
});

test('a call inside a transition is pending with its variables, and then has its result', async () => {
  const { mount, client, server } = setUp();
  function Save() {
    const { mutateAsync, pending, variables, data } = useMutation((url: string) => client.post(url, {}));
    const save = () => startTransition(async () => void (await mutateAsync('/a')));
    return <button onClick={save}>{pending ? `saving ${variables}` : `saved ${data?.name}`}</button>;
  }
  server.hold();
  const page = mount(<Save />);
  page.click();
  await until(() => server.held().length);
  expect(page.text()).toBe('saving /a');
  server.open();
  await page.shows('saved /a');
});
