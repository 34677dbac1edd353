import { DataProvider } from '@x/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { createHelpdeskClient } from './api/client';
import { createRoutes } from './routes';
import '@fontsource-variable/inter/wght.css';
import '@x/example-styles/app.css';
import './helpdesk.css';

const client = createHelpdeskClient();
const router = createBrowserRouter(createRoutes(client));

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <DataProvider client={client}>
      <RouterProvider router={router} />
    </DataProvider>
  </StrictMode>,
);
