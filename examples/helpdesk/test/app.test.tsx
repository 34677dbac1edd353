// @vitest-environment happy-dom
import { screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { delay, http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import type { Ticket, User } from '../src/api/schema';
import { renderApp } from './render-app';

const alex: User = { id: 1, name: 'Alex Sample', email: 'alex.sample@example.com' };
const ticket: Ticket = {
  id: 1,
  title: 'The printer is jammed',
  description: 'Again.',
  status: 'open',
  createdAt: '2025-03-04T09:00:00Z',
  assigneeId: 1,
  assignee: alex,
};

const server = setupServer(
  http.get('/api/users/1', () => HttpResponse.json(alex)),
  http.get('/api/tickets', ({ request }) => {
    const status = new URL(request.url).searchParams.get('status');
    return HttpResponse.json(!status || status === ticket.status ? [ticket] : []);
  }),
);
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

test('filters the tickets by status', async () => {
  const { onError } = renderApp('/');
  await screen.findByText(ticket.title);

  await userEvent.click(screen.getByRole('link', { name: 'closed' }));
  await screen.findByText('No tickets here.');
  expect(onError).not.toHaveBeenCalled();
});

test('shows a new name everywhere before the server has answered', async () => {
  server.use(http.patch('/api/users/1', () => delay('infinite')));
  renderApp('/people/1');

  await userEvent.type(await screen.findByLabelText('Name'), ' II{Enter}');
  // The top bar, the heading, and the ticket's assignee.
  expect(await screen.findAllByText('Alex Sample II')).toHaveLength(3);
  expect(screen.getByRole('status').textContent).toBe('Saving…');
});

test('takes back a name that the server refuses, and says why beside the field', async () => {
  server.use(
    http.patch('/api/users/1', () =>
      HttpResponse.json({ errors: { name: 'That name is taken.' } }, { status: 422 }),
    ),
  );
  renderApp('/people/1');

  await userEvent.type(await screen.findByLabelText('Name'), ' II{Enter}');
  const field = await screen.findByRole<HTMLInputElement>('textbox', { description: 'That name is taken.' });
  expect(field.value).toBe('Alex Sample II');
  expect(screen.getAllByText('Alex Sample')).toHaveLength(3);
});

test('shows a page that failed to load, and recovers', async () => {
  server.use(http.get('/api/tickets', () => new HttpResponse(null, { status: 500 }), { once: true }));
  renderApp('/');
  expect((await screen.findByRole('alert')).textContent).toContain('500');

  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
  expect(screen.getByRole('link', { name: ticket.title })).toBeDefined();
});
