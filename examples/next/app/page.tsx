import { createClient, dehydrate } from '@x/core';
import { jsonApi } from '@x/core/jsonapi';
import { DataProvider } from '@x/react';
import Link from 'next/link';
import { connection } from 'next/server';
import { PostList } from './PostList';
import { postsUrl } from './posts';

// This page waits for its data, so it shows without JavaScript. The one in `titles` streams.
export const instant = false;

/** A Server Component. Its client lives for one request, and only its data goes to the browser. */
export default async function Page({ searchParams }: { searchParams: Promise<{ order?: string }> }) {
  await connection();
  const order = (await searchParams).order === 'oldest' ? 'oldest' : 'newest';
  const client = createClient({ baseUrl: process.env.API_URL, format: jsonApi() });
  await client.prefetch(postsUrl(order));

  return (
    <main>
      <h1>Next.js</h1>
      <p>
        A Server Component prefetched these posts. A Client Component reads them, with no request of its own.
      </p>
      <nav aria-label="Order">
        <Link href="/" aria-current={order === 'newest' ? 'page' : undefined}>
          Newest
        </Link>
        <Link href="/?order=oldest" aria-current={order === 'oldest' ? 'page' : undefined}>
          Oldest
        </Link>
      </nav>
      {/* With no client of its own, this hands the state to the layout's. */}
      <DataProvider state={dehydrate(client)}>
        <PostList order={order} />
      </DataProvider>
    </main>
  );
}
