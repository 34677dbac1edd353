import { cleanup, render } from '@testing-library/react';
import { DataProvider } from '@x/react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { onTestFinished, vi } from 'vitest';
import { createHelpdeskClient } from '../src/api/client';
import { createRoutes } from '../src/routes';

/** The whole app at an address, with a client of its own, so that no test sees another's cache. */
export function renderApp(address: string) {
  const onError = vi.fn();
  // With no retries, a failure shows without seconds of backoff.
  const client = createHelpdeskClient({ retry: 0, onError });
  const router = createMemoryRouter(createRoutes(client), { initialEntries: [address] });
  onTestFinished(() => {
    cleanup();
    router.dispose();
    client.dispose();
  });
  render(
    <DataProvider client={client}>
      <RouterProvider router={router} />
    </DataProvider>,
  );
  return { onError };
}
