import { HttpError } from '@x/core';
import { Link, useRevalidator, useRouteError } from 'react-router';

export function NotFound() {
  return (
    <div className="note">
      <h1>Not found</h1>
      <p>There is nothing at this address.</p>
      <Link className="button" to="/">
        See the tickets
      </Link>
    </div>
  );
}

export function ErrorPage() {
  const error = useRouteError();
  const { revalidate } = useRevalidator();
  if (error instanceof HttpError && error.status === 404) return <NotFound />;

  return (
    <div className="note" role="alert">
      <h1>This page could not be loaded</h1>
      <p>{error instanceof Error && error.message}</p>
      <button className="button" onClick={revalidate}>
        Try again
      </button>
    </div>
  );
}
