import { useMutation, useSuspenseData } from '@x/react';
import { useTickets } from '../api/collections';
import { userList } from '../api/reads';
import { STATUSES, url, type Status, type Ticket, type User } from '../api/schema';
import { Failure } from '../ui/Failure';

/** The fields hold no state: each shows the cache, which changes at once and goes back if the write fails. */
export function Triage({ ticket: { id, status, assigneeId } }: { ticket: Ticket }) {
  const { data: users } = useSuspenseData(userList);
  const tickets = useTickets();
  const setStatus = useMutation((status: Status) => tickets.update(id, { status }));
  const assign = useMutation((assignee: User) =>
    tickets.update(
      id,
      { assigneeId: assignee.id },
      // The server takes the id, and the pages show the person. Only the app knows that the two go together.
      { optimistic: (cache) => cache.patch(url('/tickets/{id}', { id }), { assignee }) },
    ),
  );

  return (
    <section className="card padded" aria-label="Triage">
      <Failure error={setStatus.error ?? assign.error} />
      <div className="field">
        <label htmlFor="status">Status</label>
        <select
          id="status"
          value={status}
          onChange={({ target }) => setStatus.mutate(target.value as Status)}
        >
          {STATUSES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <div className="field">
        <label htmlFor="assignee">Assignee</label>
        <select
          id="assignee"
          value={assigneeId}
          onChange={({ target }) => assign.mutate(users[target.selectedIndex]!)}
        >
          {users.map((user) => (
            <option key={user.id} value={user.id}>
              {user.name}
            </option>
          ))}
        </select>
      </div>
    </section>
  );
}
