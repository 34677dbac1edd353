import { DataProvider } from '@x/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { client } from './demos/client';
import { Gallery } from './gallery/Gallery';
import { firstMode, setMode } from './gallery/server';
import { countRequests } from './gallery/traffic';
import '@x/example-styles/theme.css';
import './styles/controls.css';
import './styles/gallery.css';
import './styles/demos.css';

countRequests();
// If the API is away, the demo's own first request shows that.
await setMode(firstMode).catch(console.error);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <DataProvider client={client}>
      <Gallery address={location.pathname} />
    </DataProvider>
  </StrictMode>,
);
