import { useWrites } from '@x/react';
import { useSyncExternalStore, type SubmitEvent } from 'react';
import { Failures } from './Failures';
import { isOnline, onNetworkChange } from './network';
import { Switches } from './Switches';
import { TodoList } from './TodoList';
import { save } from './todos';

function add(event: SubmitEvent<HTMLFormElement>) {
  event.preventDefault();
  const title = String(new FormData(event.currentTarget).get('title')).trim();
  if (title) save({ action: 'add', title });
  event.currentTarget.reset();
}

export function App() {
  const online = useSyncExternalStore(onNetworkChange, isOnline);
  const unsent = useWrites('/todos').length;

  return (
    <main>
      <header>
        <img src="/icon.svg" alt="" width="32" height="32" />
        <h1>Todos</h1>
        <p role="status" className={unsent ? 'count unsent' : 'count'}>
          {unsent ? `${unsent} unsent ${unsent === 1 ? 'change' : 'changes'}` : 'No unsent changes'}
        </p>
      </header>
      <Switches online={online} />
      {!online && (
        <p role="alert" className="note warning">
          You are offline. Changes are kept on this device, and sent when you are back.
        </p>
      )}
      <div className="card">
        <form onSubmit={add}>
          <input
            id="title"
            name="title"
            aria-label="New todo"
            placeholder="What needs doing?"
            autoComplete="off"
            maxLength={200}
          />
          <button className="primary">Add</button>
        </form>
        <TodoList online={online} />
      </div>
      <Failures />
    </main>
  );
}
