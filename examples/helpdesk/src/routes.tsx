import type { Client } from '@x/core';
import type { RouteObject } from 'react-router';
import {
  attachmentsOf,
  commentsOf,
  currentUser,
  ticketById,
  ticketList,
  userById,
  userList,
} from './api/reads';
import { PersonPage } from './people/PersonPage';
import { ErrorPage, NotFound } from './shell/ErrorPage';
import { Layout } from './shell/Layout';
import { filterOf, ListPage } from './tickets/ListPage';
import { NewTicketPage } from './tickets/NewTicketPage';
import { TicketPage } from './tickets/TicketPage';

/**
 * `ensure` waits only for data that is not cached, and refreshes stale data behind the page. The pages read
 * with hooks rather than `useLoaderData`, so that they follow each later change.
 */
export function createRoutes(client: Client): RouteObject[] {
  const pages: RouteObject[] = [
    {
      index: true,
      Component: ListPage,
      loader: ({ request }) => client.ensure(ticketList(filterOf(new URL(request.url).searchParams))),
    },
    { path: 'tickets/new', Component: NewTicketPage },
    {
      path: 'tickets/:id',
      Component: TicketPage,
      loader({ params }) {
        const id = Number(params.id);
        return Promise.all([
          client.ensure(ticketById(id)),
          client.ensure(commentsOf(id)),
          client.ensure(attachmentsOf(id)),
          client.ensure(userList),
        ]);
      },
    },
    {
      path: 'people/:id',
      Component: PersonPage,
      loader({ params }) {
        const id = Number(params.id);
        return Promise.all([client.ensure(userById(id)), client.ensure(ticketList({ assigneeId: id }))]);
      },
    },
    { path: '*', Component: NotFound },
  ];

  return [
    {
      Component: Layout,
      loader: () => client.ensure(currentUser),
      hydrateFallbackElement: <p className="note">Loading…</p>,
      ErrorBoundary: ErrorPage,
      // With a boundary of their own, pages fail inside the layout.
      children: [{ ErrorBoundary: ErrorPage, children: pages }],
    },
  ];
}
