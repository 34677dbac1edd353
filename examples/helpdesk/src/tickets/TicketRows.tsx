import { Link } from 'react-router';
import type { Ticket } from '../api/schema';
import { PersonLink } from '../people/PersonLink';
import { Day } from '../ui/Day';

export function TicketRows({ tickets }: { tickets: Ticket[] }) {
  if (!tickets.length) return <p className="note">No tickets here.</p>;

  return (
    <ul className="tickets">
      {tickets.map(({ id, title, status, createdAt, assignee }) => (
        <li key={id}>
          <div>
            <Link to={`/tickets/${id}`}>{title}</Link>
            <small>
              #{id} · <Day value={createdAt} />
            </small>
          </div>
          <span className="badge" data-tone={status}>
            {status}
          </span>
          <PersonLink person={assignee} />
        </li>
      ))}
    </ul>
  );
}
