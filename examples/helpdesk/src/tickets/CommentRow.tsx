import { useMutation } from '@x/react';
import { useState } from 'react';
import type { Comment } from '../api/schema';
import { PersonLink } from '../people/PersonLink';
import { Day } from '../ui/Day';
import { Field, Form } from '../ui/Form';

interface Props {
  comment: Comment;
  isMine: boolean;
  onSave: (body: string) => Promise<unknown>;
  onDelete: () => void;
}

export function CommentRow({ comment, isMine, onSave, onDelete }: Props) {
  const [isEditing, setEditing] = useState(false);
  const save = useMutation(({ body }: { body: string }) => onSave(body), {
    onSuccess: () => setEditing(false),
  });

  function toggle() {
    save.reset();
    setEditing(!isEditing);
  }

  return (
    <li>
      <header>
        <PersonLink person={comment.author} />
        <small>
          <Day value={comment.createdAt} />
        </small>
        {isMine && (
          <span>
            <button className="button quiet" onClick={toggle}>
              {isEditing ? 'Cancel' : 'Edit'}
            </button>
            <button className="button quiet" onClick={onDelete}>
              Delete
            </button>
          </span>
        )}
      </header>
      {isEditing ? (
        <Form mutation={save}>
          <Field label="Your comment" name="body" defaultValue={comment.body} multiline autoFocus />
          <div className="buttons">
            <button className="button primary" aria-disabled={save.pending}>
              Save
            </button>
          </div>
        </Form>
      ) : (
        <p className="text">{comment.body}</p>
      )}
    </li>
  );
}
