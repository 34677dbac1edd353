import { createClient, dehydrate } from '@x/core';
import { jsonApi } from '@x/core/jsonapi';
import { DataProvider } from '@x/react';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { Posts } from './Posts'; // a Client Component

async function PrefetchedPosts() {
  await connection(); // What follows runs for each request, and not during the build.
  const client = createClient({ baseUrl: process.env.API_URL, format: jsonApi() });
  await client.prefetch('/posts');
  return (
    <DataProvider state={dehydrate(client)}>
      <Posts />
    </DataProvider>
  );
}

export default function Page() {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <PrefetchedPosts />
    </Suspense>
  );
}
