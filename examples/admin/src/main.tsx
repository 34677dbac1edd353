import { DataProvider } from '@x/react';
import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { client } from './data/client';
import { App } from './shell/App';
import '@fontsource-variable/inter/wght.css';
import '@x/example-styles/app.css';
import './styles/shell.css';
import './styles/controls.css';
import './styles/cards.css';
import './styles/pages.css';

// In a chunk of its own, so that the app does not wait for it.
const Devtools = lazy(async () => ({ default: (await import('@x/react/devtools')).Devtools }));

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <DataProvider client={client}>
      <App />
      <Suspense>
        <Devtools />
      </Suspense>
    </DataProvider>
  </StrictMode>,
);
