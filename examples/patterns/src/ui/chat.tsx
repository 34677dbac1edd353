import { useState, type SyntheticEvent } from 'react';
import type { Message } from '../demos/models';

export function ThreadPicker({ value, onChange }: { value: number; onChange: (thread: number) => void }) {
  return (
    <nav className="row" aria-label="Threads">
      {['Release', 'Design'].map((name, index) => (
        <button key={name} aria-current={value === index + 1 && 'page'} onClick={() => onChange(index + 1)}>
          {name}
        </button>
      ))}
    </nav>
  );
}

export function Bubble({ message: { number, author, text } }: { message: Message }) {
  return (
    <li className={author === 'You' ? 'own' : undefined}>
      <small>
        {author} · {number ? `#${number}` : 'Sending…'}
      </small>
      <p>{text}</p>
    </li>
  );
}

export function Composer({ onSend }: { onSend: (text: string) => void }) {
  const [text, setText] = useState('');

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (text.trim()) onSend(text);
    setText('');
  }

  return (
    <form className="row composer" onSubmit={submit}>
      <input
        type="text"
        aria-label="Message"
        placeholder="Write a message"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button className="primary">Send</button>
    </form>
  );
}
