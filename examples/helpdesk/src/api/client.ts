import { createClient, type ClientOptions } from '@x/core';
import { restApi } from '@x/core/rest';

/** The server refuses a write with `{ errors: { title: 'Enter a title.' } }`. */
interface Refusal {
  errors?: Record<string, string>;
}

export function createHelpdeskClient(options?: ClientOptions) {
  return createClient({
    baseUrl: '/api',
    // Each resource's own URL, and where else it appears. This is why a change shows everywhere.
    format: restApi({
      '/tickets/{id}': [],
      '/comments/{id}': ['/tickets/{ticketId}/comments'],
      '/users/{id}': ['assignee', 'author'],
    }),
    parseError: (body) =>
      Object.entries((body as Refusal | null)?.errors ?? {}).map(([field, detail]) => ({ field, detail })),
    ...options,
  });
}
