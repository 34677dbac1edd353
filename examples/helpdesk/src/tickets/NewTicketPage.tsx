import { useMutation, useSuspenseData } from '@x/react';
import { Navigate, useNavigate } from 'react-router';
import { useTickets } from '../api/collections';
import { currentUser } from '../api/reads';
import { TicketForm, type TicketText } from './TicketForm';

export function NewTicketPage() {
  const navigate = useNavigate();
  const { data: me } = useSuspenseData(currentUser);
  const tickets = useTickets();
  const create = useMutation((text: TicketText) =>
    tickets.create({ ...text, status: 'open', assigneeId: me.id }),
  );
  if (create.data) return <Navigate to={`/tickets/${create.data.id}`} replace />;

  return (
    <div className="narrow">
      <header className="page-heading">
        <div>
          <h1>New ticket</h1>
          <p>It is assigned to you.</p>
        </div>
      </header>
      <TicketForm save={create} onCancel={() => navigate('/')} />
    </div>
  );
}
