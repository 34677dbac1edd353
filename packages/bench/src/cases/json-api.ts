import { createClient } from '@x/core';
import { deserialize as ourDeserialize, jsonApi } from '@x/core/jsonapi';
import { Jsona } from 'jsona';
import { deserialise } from 'kitsu-core';
import { demand, OURS, range, type Case, type Side } from '../measure';

interface Article {
  title: string;
  author: Record<string, unknown>;
  comments: { author: Record<string, unknown> }[];
}

/** A fifth articles, each with an author and three comments that have one too. */
function documentText(size: number): string {
  const count = size / 5;
  const person = (id: number): object => ({ data: { type: 'people', id: `${id % count}` } });
  const data = range(count).map((id) => ({
    type: 'articles',
    id: `${id}`,
    attributes: {
      title: `Article ${id}`,
      body_text: `The text of article ${id}. `.repeat(3),
      view_count: id,
      created_at: '2026-01-01T00:00:00Z',
    },
    relationships: {
      author: person(id),
      comments: { data: range(3).map((turn) => ({ type: 'comments', id: `${id * 3 + turn}` })) },
    },
  }));
  const comments = range(count * 3).map((id) => ({
    type: 'comments',
    id: `${id}`,
    attributes: { body_text: `Comment ${id}`, created_at: '2026-01-02T00:00:00Z', is_hidden: false },
    relationships: { author: person(id) },
  }));
  const people = range(count).map((id) => ({
    type: 'people',
    id: `${id}`,
    attributes: { first_name: `First ${id}`, last_name: `Last ${id}`, email: `person${id}@example.com` },
  }));
  return JSON.stringify({ data, included: [...comments, ...people] });
}

/** `emailOf` follows the last article's last comment to its author, in the shape that the side gives. */
function reading<Result>(
  read: (text: string) => Result | Promise<Result>,
  emailOf: (result: Result) => unknown,
): Side {
  return (size) => {
    const text = documentText(size);
    let result: Result;
    return {
      run: async () => (result = await read(text)),
      check: () => demand(emailOf(result) === `person${size / 5 - 1}@example.com`, 'the links resolve'),
    };
  };
}

const linkedEmail = (articles: unknown): unknown => (articles as Article[]).at(-1)!.comments[2]!.author.email;

const parseAlone = reading(
  (text) => JSON.parse(text) as { included: { attributes: { email: string } }[] },
  ({ included }) => included.at(-1)!.attributes.email,
);

export const deserialize: Case = {
  title: 'Parse and deserialize {n} linked resources',
  size: 10_000,
  grows: 'work',
  rounds: 25,
  sides: {
    [OURS]: reading((text) => ourDeserialize(JSON.parse(text)).data, linkedEmail),
    jsona: reading((text) => new Jsona().deserialize(JSON.parse(text)), linkedEmail),
    'kitsu-core': reading(
      (text) =>
        deserialise(JSON.parse(text)) as {
          data: { comments: { data: { author: { data: { email: string } } }[] } }[];
        },
      ({ data }) => data.at(-1)!.comments.data[2]!.author.data.email,
    ),
    'JSON.parse': parseAlone,
  },
};

export const normalize: Case = {
  title: 'Parse {n} linked resources through the normalized cache',
  size: 10_000,
  grows: 'work',
  rounds: 25,
  sides: {
    [OURS]: reading(
      async (text) => {
        const client = createClient({ format: jsonApi(), fetcher: async () => JSON.parse(text) });
        return { client, articles: await client.get('/articles') };
      },
      ({ articles }) => linkedEmail(articles),
    ),
    'JSON.parse': parseAlone,
  },
};
