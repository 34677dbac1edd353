import type { Mutation } from '@x/react';
import type { Ticket } from '../api/schema';
import { Field, Form } from '../ui/Form';

export type TicketText = Pick<Ticket, 'title' | 'description'>;

interface Props {
  ticket?: Ticket;
  save: Mutation<unknown, TicketText>;
  onCancel: () => void;
}

export function TicketForm({ ticket, save, onCancel }: Props) {
  return (
    <Form className="card padded" mutation={save}>
      <Field label="Title" name="title" defaultValue={ticket?.title} autoFocus />
      <Field label="Description" name="description" defaultValue={ticket?.description} multiline />
      <div className="buttons">
        <button className="button" type="button" onClick={onCancel}>
          Cancel
        </button>
        <button className="button primary" aria-disabled={save.pending}>
          {ticket ? 'Save' : 'Create'}
        </button>
      </div>
    </Form>
  );
}
