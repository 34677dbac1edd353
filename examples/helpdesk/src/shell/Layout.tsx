import { useSuspenseData } from '@x/react';
import { Link, Outlet, ScrollRestoration } from 'react-router';
import { currentUser } from '../api/reads';
import { PersonLink } from '../people/PersonLink';
import { Activity } from './Activity';

export function Layout() {
  const { data: me } = useSuspenseData(currentUser);

  return (
    <>
      <header className="top-bar">
        <div>
          <Link className="brand" to="/">
            <img src="/icon.svg" alt="" width="26" height="26" />
            Helpdesk
          </Link>
          <Activity />
          <PersonLink person={me} />
        </div>
      </header>
      <main>
        <Outlet />
      </main>
      <footer className="page-footer">
        The people and tickets are sample data. They go back to the start when the server restarts.
      </footer>
      <ScrollRestoration />
    </>
  );
}
