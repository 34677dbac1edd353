import { numberParameter, objectBody, Refusal, sendJson, type Exchange } from '../exchange';

const PAGE_SIZE = 10;
const MEDIA_TYPE = 'application/vnd.api+json';
const AUTHORS = ['Amara', 'Jonas', 'Priya'];
const LINES = [
  [
    'The build is green again.',
    'Who has the release notes? I would like to read them before we tag, since last time two entries were missing.',
    'Staging has the new version.',
    'I can take the review after lunch.',
    'The migration ran in four minutes on a copy of the real data, so we need no maintenance window.',
    'Agreed.',
    'Can we move the demo to Thursday?',
  ],
  [
    'The new icons are in.',
    'The empty state needs a sentence that says what to do next, and not only that there is nothing here.',
    'Dark mode looks right to me.',
    'Which blue is that?',
    'On a phone the table could become a list of cards, with the plan and the date on a second line.',
  ],
];

const messageOf = (thread: number, number: number, author: string, text: unknown) => ({
  type: 'messages',
  id: `${thread}-${number}`,
  attributes: { number, author, text },
});

/** Two threads of 200 messages, numbered from 1 and paged by cursors in both directions. */
export function createChat() {
  const threads = LINES.map((lines, index) =>
    Array.from({ length: 200 }, (_, at) =>
      messageOf(index + 1, at + 1, AUTHORS[at % AUTHORS.length] ?? '', lines[at % lines.length]),
    ),
  );

  return (exchange: Exchange, thread: number) => {
    const messages = threads[thread - 1];
    if (!messages) throw new Refusal(404, `There is no thread ${thread}.`);
    const { length } = messages;

    if (exchange.method === 'POST') {
      const { text } = Object(Object(objectBody(exchange).data).attributes);
      if (typeof text !== 'string' || !text.trim()) throw new Refusal(422, 'A message needs a text.');
      messages.push(messageOf(thread, length + 1, 'You', text));
      return sendJson(exchange.response, { data: messages.at(-1) }, 201, MEDIA_TYPE);
    }
    if (exchange.method !== 'GET') throw new Refusal(405, 'Messages can be read and sent.');

    const cursor = (name: string) =>
      Math.floor(numberParameter(exchange, name, { fallback: length + 1, max: length + 1 }));
    const from = exchange.query.has('after')
      ? cursor('after')
      : cursor(exchange.query.has('around') ? 'around' : 'before') -
        1 -
        PAGE_SIZE / (exchange.query.has('around') ? 2 : 1);
    const [start, end] = [Math.max(0, from), Math.max(0, from + PAGE_SIZE)];
    const links = {
      prev: start > 0 ? `?before=${start + 1}` : null,
      next: end < length ? `?after=${end}` : null,
    };
    sendJson(exchange.response, { data: messages.slice(start, end), links }, 200, MEDIA_TYPE);
  };
}
