// For workerd: `/name?url=…` runs that job. Those in this file share one client, as a module's code would.
import { createClient } from '@x/core';
import * as jobs from './jobs.mjs';

let retries = 0;
let isLingering = false;

// An entry's eviction comes before every other deadline here, so a request that has read leaves a timer
// behind, which workerd drops when that request ends.
const client = createClient({ ttl: 0, gcTime: 500, retry: 0, retryDelay: 1000 });
client.on(({ type }) => type === 'retry' && retries++);

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

const read = (url) => client.get(url);

const sharingJobs = {
  read,
  retry: (url) => client.get(url, { retry: 1 }),
  timeOut: (url) => client.get(url, { timeout: 1000 }).catch((error) => error.name),
  async poll(url) {
    const watcher = client.watch(url, { refetchInterval: 600 });
    const stop = watcher.subscribe(() => {});
    await until(() => watcher.getSnapshot().data?.count >= 3);
    stop();
    return 'polled';
  },
  async readDuringRetry(url) {
    await until(() => retries);
    return read(url);
  },
  async readAndLinger(url) {
    const data = await read(url);
    isLingering = true;
    await until(() => retries);
    return data;
  },
  async retryDuringLinger(url) {
    await until(() => isLingering);
    return sharingJobs.retry(url);
  },
  hasWeakRef: () => typeof WeakRef === 'function',
};

export default {
  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url);
    const job = { ...jobs, ...sharingJobs }[pathname.slice(1)];
    try {
      return Response.json(await job(searchParams.get('url')));
    } catch (error) {
      return new Response(error.stack, { status: 500 });
    }
  },
};
