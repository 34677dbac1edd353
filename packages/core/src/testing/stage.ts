import { onTestFinished } from 'vitest';
import { createClient } from '..';
import { installClock } from './clock';
import { createNetwork, settled } from './network';

/** A client on a fake clock, whose requests the test answers one by one. */
export function createStage(options = {}, mediaType = undefined) {
  const clock = installClock();
  const network = createNetwork(mediaType);
  const reported = [];
  const client = createClient({
    ...network.options,
    retry: 0,
    onError: (error) => reported.push(error),
    ...options,
  });
  onTestFinished(() => (client.dispose(), clock.restore()));

  const lineOf = ({ method, url }) => `${method} ${url}`;

  /** The oldest open request such as `'GET /todos'`. */
  async function request(line) {
    await settled();
    const found = network.open.find((each) => lineOf(each) === line);
    if (!found) throw new Error(`${line} is not among the open requests: ${network.open.map(lineOf)}`);
    return found;
  }

  async function answer(line, ...reply) {
    const found = await request(line);
    found.answer(...reply);
    await settled();
    return found;
  }

  /** Watches a URL, and gives it `body` if there is one. `shown` lists each distinct `data`. */
  async function watch(url, body = undefined, headers = undefined) {
    const watcher = client.watch(url);
    const shown = [];
    const stop = watcher.subscribe(({ data }) => data !== shown.at(-1) && shown.push(data));
    if (body) await answer(`GET ${url}`, 200, body, headers);
    return {
      ...watcher,
      shown,
      stop,
      get data() {
        return watcher.getSnapshot().data;
      },
    };
  }

  return {
    client,
    clock,
    network,
    reported,
    request,
    answer,
    watch,
    cut: async (line) => ((await request(line)).cut(), settled()),
    open: async () => (await settled(), network.open.map(lineOf)),
    wait: async (delay) => (await settled(), clock.advance(delay), settled()),
  };
}

/** What a write rejects with. Taken at once, so that the rejection is never unhandled. */
export const failureOf = (write) =>
  write.then(
    () => undefined,
    (error) => error,
  );
