import { onTestFinished } from 'vitest';
import { contextOf } from '../../client/context';
import { dehydrate, watchPages } from '../../index';
import { applyMessage } from '../../tabs/receive';
import { connect, modelServer } from './model-list';

/** A client of `server` that is disposed after the test. `read` subscribes to a list. */
export function tabOf(server, options = {}) {
  const tab = connect(server, options);
  onTestFinished(tab.client.dispose);

  function read(url = '/rows', listOptions = {}) {
    const list = watchPages(tab.client, url, listOptions);
    const ids = () =>
      list
        .getSnapshot()
        .data?.map(({ id }) => id)
        .join(' ');
    const shown = [];
    const leave = list.subscribe(() => ids() !== shown.at(-1) && shown.push(ids()));
    return { ...list, state: list.getSnapshot, ids, shown, leave };
  }

  /** The state of another client that has just read `url`. */
  async function stateWith(url) {
    const other = tabOf(server, { format: options.format });
    await other.run(() => other.client.get(url));
    return dehydrate(other.client);
  }

  /** Takes in a page as another tab sends it. */
  async function receive(url) {
    const context = contextOf(tab.client);
    applyMessage(context, { ...JSON.parse(await stateWith(url)), stale: [] });
  }

  return { ...tab, read, stateWith, receive };
}

/** A list with `pages` pages loaded forwards, and its logs emptied. */
export async function openList(pages, { style, url, client = {}, count, ...options } = {}) {
  const server = modelServer(style, count);
  const tab = tabOf(server, client);
  const list = tab.read(url, options);
  await tab.drain();
  while (--pages) await tab.run(list.loadMore);
  tab.requests.length = 0;
  list.shown.splice(0, list.shown.length - 1);
  return { server, list, ...tab };
}
