import { createClient } from '@x/core';
import { collection, push, restApi } from '@x/core/rest';
import { expectTypeOf, it } from 'vitest';

interface Ticket {
  id: number;
  title: string;
  assignee: { id: number; name: string } | null;
}

const client = createClient({ format: restApi({ '/tickets/{id}': ['/users/{id}/tickets'] } as const) });
const tickets = collection<Ticket>(client, '/tickets');

it('takes templates, or a function of the objects that the app expects', () => {
  restApi((object) => object.url, { envelope: ['hits'], variant: ({ headers }) => headers.get('x-locale') });
  restApi((object: { links?: { self: string } }, { key }) =>
    key === 'pivot' ? undefined : object.links?.self,
  );
  // @ts-expect-error A template has a list.
  restApi({ '/tickets/{id}': 'ticket' });
});

it('types what a collection takes and gives', () => {
  expectTypeOf(tickets.create({ title: 'a' }, { draft: { assignee: null } })).toEqualTypeOf<
    Promise<Ticket>
  >();
  expectTypeOf(tickets.update(1, { title: 'a' })).toEqualTypeOf<Promise<Ticket | null>>();
  expectTypeOf(tickets.peek(1)).toEqualTypeOf<Ticket | undefined>();
  expectTypeOf(tickets.keyOf(1)).toEqualTypeOf<string>();
  // @ts-expect-error A ticket has no such field.
  void tickets.update(1, { titel: 'a' });
  // @ts-expect-error An update is a PATCH or a PUT.
  collection(client, '/tickets', { method: 'POST' });
});

it('takes an interface as the fields of a push or a patch', () => {
  const ticket = tickets.peek(1)!;
  push(client, '/tickets/1', ticket);
  void client.post('/close', {}, { optimistic: (cache) => cache.patch('/tickets/1', ticket) });
  // @ts-expect-error A deletion is `null`.
  push(client, '/tickets/1');
});
