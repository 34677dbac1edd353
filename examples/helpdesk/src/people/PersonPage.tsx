import { useMutation, useSuspenseData } from '@x/react';
import { useParams } from 'react-router';
import { useUsers } from '../api/collections';
import { ticketList, userById } from '../api/reads';
import { TicketRows } from '../tickets/TicketRows';
import { Field, Form } from '../ui/Form';

export function PersonPage() {
  const id = Number(useParams().id);
  const { data: person } = useSuspenseData(userById(id));
  const { data: tickets } = useSuspenseData(ticketList({ assigneeId: id }));

  return (
    <>
      <header className="page-heading">
        <div>
          <h1>{person.name}</h1>
          <p>{person.email}</p>
        </div>
      </header>
      <div className="columns">
        <section className="card" aria-label="Assigned tickets">
          <header>
            <h2>Assigned tickets</h2>
          </header>
          <TicketRows tickets={tickets} />
        </section>
        <Rename key={id} id={id} name={person.name} />
      </div>
    </>
  );
}

function Rename({ id, name }: { id: number; name: string }) {
  const users = useUsers();
  const rename = useMutation((fields: { name: string }) => users.update(id, fields));

  return (
    <Form className="card padded" mutation={rename}>
      <Field label="Name" name="name" defaultValue={name} />
      <button className="button" aria-disabled={rename.pending}>
        Rename
      </button>
    </Form>
  );
}
