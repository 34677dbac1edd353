import { useMutation, useSuspenseData } from '@x/react';
import { useState } from 'react';
import { useParams } from 'react-router';
import { useTickets } from '../api/collections';
import { ticketById } from '../api/reads';
import type { Ticket } from '../api/schema';
import { PersonLink } from '../people/PersonLink';
import { Day } from '../ui/Day';
import { Attachments } from './Attachments';
import { Comments } from './Comments';
import { TicketForm, type TicketText } from './TicketForm';
import { Triage } from './Triage';

export function TicketPage() {
  const id = Number(useParams().id);
  const { data: ticket } = useSuspenseData(ticketById(id));

  return (
    <div key={id}>
      <header className="page-heading">
        <div>
          <h1>{ticket.title}</h1>
          <p className="byline">
            <PersonLink person={ticket.assignee} /> · #{id} · <Day value={ticket.createdAt} />
          </p>
        </div>
      </header>
      <div className="columns">
        <div>
          <Description ticket={ticket} />
          <Comments ticketId={id} />
        </div>
        <div>
          <Triage ticket={ticket} />
          <Attachments ticketId={id} />
        </div>
      </div>
    </div>
  );
}

function Description({ ticket }: { ticket: Ticket }) {
  const [isEditing, setEditing] = useState<boolean>();
  if (isEditing) return <Editor ticket={ticket} onClose={() => setEditing(false)} />;

  return (
    <section className="card padded description" aria-label="Description">
      <p className="text">{ticket.description}</p>
      {/* When the editor closes, the focus comes back here. */}
      <button className="button" autoFocus={isEditing === false} onClick={() => setEditing(true)}>
        Edit ticket
      </button>
    </section>
  );
}

function Editor({ ticket, onClose }: { ticket: Ticket; onClose: () => void }) {
  const tickets = useTickets();
  const save = useMutation((text: TicketText) => tickets.update(ticket.id, text), { onSuccess: onClose });
  return <TicketForm ticket={ticket} save={save} onCancel={onClose} />;
}
