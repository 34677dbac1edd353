import { DataProvider } from '@x/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { client } from './client';
import '@fontsource-variable/inter/wght.css';
import '@x/example-styles/theme.css';
import './controls.css';
import './page.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <DataProvider client={client}>
      <App />
    </DataProvider>
  </StrictMode>,
);
