import { urls } from '@x/core';
import type { components, paths } from './openapi';

export const url = urls<paths>();

export type Comment = components['schemas']['Comment'];
export type Status = components['schemas']['Status'];
export type Ticket = components['schemas']['Ticket'];
export type User = components['schemas']['User'];

export const STATUSES: Status[] = ['open', 'waiting', 'closed'];
