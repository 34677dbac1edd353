import { useSuspenseData } from '@x/react';
import { useEffect, useRef } from 'react';
import { createSearchParams, Form, Link, useSearchParams } from 'react-router';
import { ticketList, type TicketFilter } from '../api/reads';
import { STATUSES } from '../api/schema';
import { TicketRows } from './TicketRows';

export const filterOf = (query: URLSearchParams): TicketFilter => ({
  status: STATUSES.find((status) => status === query.get('status')),
  q: query.get('q') || undefined,
});

export function ListPage() {
  const [query] = useSearchParams();
  const filter = filterOf(query);
  const { data: tickets } = useSuspenseData(ticketList(filter));

  return (
    <>
      <header className="page-heading">
        <div>
          <h1>Tickets</h1>
          <p>{tickets.length} shown, newest first</p>
        </div>
        <Link className="button primary" to="/tickets/new">
          New ticket
        </Link>
      </header>
      <section className="card" aria-label="Tickets">
        <header>
          <Filters {...filter} />
        </header>
        <TicketRows tickets={tickets} />
      </section>
    </>
  );
}

function Filters({ status, q = '' }: TicketFilter) {
  const search = useRef<HTMLInputElement>(null);
  // The Back button changes the search too, and the field must follow.
  useEffect(() => {
    search.current!.value = q;
  }, [q]);

  return (
    <div className="filters">
      <nav aria-label="Status">
        {[undefined, ...STATUSES].map((name) => (
          <Link
            key={name ?? 'all'}
            to={`/?${createSearchParams({ status: name ?? [], q: q || [] })}`}
            aria-current={name === status}
          >
            {name ?? 'all'}
          </Link>
        ))}
      </nav>
      <Form role="search">
        {status && <input type="hidden" name="status" value={status} />}
        <input
          ref={search}
          type="search"
          name="q"
          aria-label="Search"
          placeholder="Search, then press Enter"
        />
      </Form>
    </div>
  );
}
