import { Link } from 'react-router';
import type { User } from '../api/schema';

export function PersonLink({ person }: { person: User }) {
  return (
    <Link className="person" to={`/people/${person.id}`}>
      <span className="avatar" data-tone={person.id % 3} aria-hidden>
        {[...person.name][0]}
      </span>
      <span>{person.name}</span>
    </Link>
  );
}
