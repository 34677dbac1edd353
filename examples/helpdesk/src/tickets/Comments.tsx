import { useMutation, useSuspenseData } from '@x/react';
import { useState, type SubmitEvent } from 'react';
import { useComments } from '../api/collections';
import { commentsOf, currentUser } from '../api/reads';
import { Failure } from '../ui/Failure';
import { CommentRow } from './CommentRow';

export function Comments({ ticketId }: { ticketId: number }) {
  const { data: rows } = useSuspenseData(commentsOf(ticketId));
  const { data: me } = useSuspenseData(currentUser);
  const comments = useComments(ticketId);
  // Here and not in the row, which is gone by the time that the server could refuse.
  const remove = useMutation((id: number) => comments.remove(id));

  return (
    <section className="card" aria-label="Comments">
      <header>
        <h2>Comments</h2>
      </header>
      <ul className="comments">
        {rows.map((comment) => (
          // A new row's id changes when the server answers. Its key does not, so an open editor survives.
          <CommentRow
            key={comments.keyOf(comment.id)}
            comment={comment}
            isMine={comment.authorId === me.id}
            onSave={(body) => comments.update(comment.id, { body })}
            onDelete={() => remove.mutate(comment.id)}
          />
        ))}
      </ul>
      <Failure error={remove.error} />
      <NewComment ticketId={ticketId} />
    </section>
  );
}

function NewComment({ ticketId }: { ticketId: number }) {
  const { data: me } = useSuspenseData(currentUser);
  const comments = useComments(ticketId);
  const [text, setText] = useState('');
  const add = useMutation(
    (body: string) =>
      comments.create(
        { body, authorId: me.id },
        // `draft` is not sent. It stands in for what the server will add to the row.
        { into: commentsOf(ticketId), draft: { author: me, createdAt: new Date().toISOString() } },
      ),
    // A refused comment leaves the list, so its text goes back in the field.
    { onError: (_error, body) => setText((typed) => `${body}\n${typed}`.trim()) },
  );

  function submit(event: SubmitEvent) {
    event.preventDefault();
    add.mutate(text);
    setText('');
  }

  return (
    <form className="padded" onSubmit={submit}>
      <textarea
        aria-label="New comment"
        placeholder="Write a comment"
        required
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Failure error={add.error} />
      <div className="buttons">
        <button className="button primary">Comment</button>
      </div>
    </form>
  );
}
