'use client';

import { useData } from '@x/react';

export function Posts() {
  const { data } = useData<{ id: string; title: string }[]>('/posts');

  return (
    <main>
      <h1>Titles</h1>
      <ul>
        {data?.map(({ id, title }) => (
          <li key={id}>
            <b>{title}</b>
          </li>
        ))}
      </ul>
    </main>
  );
}
