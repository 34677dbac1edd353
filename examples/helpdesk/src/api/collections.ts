// A collection's writes show at once in every copy of a resource, and are undone if the server refuses.
import { collection } from '@x/core/rest';
import { useClient } from '@x/react';
import { url, type Comment, type Ticket, type User } from './schema';

export const useTickets = () => collection<Ticket>(useClient(), url('/tickets'));

export const useUsers = () => collection<User>(useClient(), url('/users'));

export const useComments = (ticketId: number) =>
  collection<Comment>(useClient(), url('/tickets/{id}/comments', { id: ticketId }));
