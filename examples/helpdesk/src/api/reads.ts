// Each read is defined once. A route's loader starts it, and a component shows it.
import { defineRead } from '@x/core';
import { url, type Status } from './schema';

export interface TicketFilter {
  status?: Status;
  assigneeId?: number;
  q?: string;
}

export const ticketList = (filter: TicketFilter) =>
  defineRead({
    url: url('/tickets'),
    params: { ...filter, _expand: 'assignee', _sort: 'createdAt', _order: 'desc' },
  });

export const ticketById = (id: number) =>
  defineRead({ url: url('/tickets/{id}', { id }), params: { _expand: 'assignee' } });

export const commentsOf = (id: number) =>
  defineRead({ url: url('/tickets/{id}/comments', { id }), params: { _expand: 'author' } });

export const attachmentsOf = (id: number) => defineRead({ url: url('/tickets/{id}/attachments', { id }) });

export const userList = defineRead({ url: url('/users') });

export const userById = (id: number) => defineRead({ url: url('/users/{id}', { id }) });

/** The example has no sign-in: you are the first user. */
export const currentUser = userById(1);
