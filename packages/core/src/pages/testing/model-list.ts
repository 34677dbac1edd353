import { createClient } from '../../index';
import { createNetwork, settled } from '../../testing/network';

/** How a server pages, and which links it gives. */
export const STYLES = ['cursor', 'cursor, next only', 'cursor, prev only', 'offset', 'offset, next only'];

/** Rows 1 to `count` in rising order, two to a page. A later page is at another path than the list. */
export function modelServer(style = 'cursor', count = 12) {
  const rows = Array.from({ length: count }, (_, index) => ({ id: index + 1, text: 'old' }));
  let [lowest, highest] = [1, count];
  const isOffset = style.startsWith('offset');

  function pageAt(url) {
    const [, kind, text] = /(\w+)=(.+)/.exec(url) ?? [];
    const value = Number(text);
    const before = (id) => rows.filter((row) => row.id < id).length;
    const isNewest = !kind && style.endsWith('prev only');
    const end = kind === 'before' ? before(value) : isNewest ? rows.length : undefined;
    const start =
      end !== undefined ? Math.max(0, end - 2) : kind === 'after' ? before(value + 1e-9) : value || 0;
    const data = rows.slice(start, end ?? start + 2).map((row) => ({ ...row }));
    const links = {};
    if (data.length && start + data.length < rows.length && !style.endsWith('prev only'))
      links.next = isOffset ? `/page?offset=${start + 2}` : `/page?after=${data.at(-1).id}`;
    if (data.length && start && !style.endsWith('next only'))
      links.prev = isOffset ? `/page?offset=${Math.max(0, start - 2)}` : `/page?before=${data[0].id}`;
    return { data, links };
  }

  return {
    rows,
    pageAt,
    /** A row before all others, which shifts every page that is counted from the start. */
    addFirst: () => rows.unshift({ id: --lowest, text: 'old' }),
    addLast: () => rows.push({ id: ++highest, text: 'old' }),
    remove: (id) => rows.splice(0, Infinity, ...rows.filter((row) => row.id !== id)),
    /** The arguments for a request's `answer`. */
    reply(url, isJsonApi = false) {
      const { data, links } = pageAt(url);
      if (isJsonApi) {
        const resources = data.map(({ id, text }) => ({ type: 'rows', id: `${id}`, attributes: { text } }));
        return [200, { data: resources, links }, { 'content-type': 'application/vnd.api+json' }];
      }
      const link = Object.entries(links).map(([rel, href]) => `<${href}>; rel="${rel}"`);
      return [200, data, link.length ? { link: link.join() } : {}];
    },
  };
}

/** A client whose reads the server answers when `drain` is called. */
export function connect(server, options = {}) {
  const requests = [];
  const reported = [];
  const network = createNetwork(undefined, ({ method, url }) => method === 'GET' && requests.push(url));
  const client = createClient({
    ...network.options,
    retry: 0,
    onError: (error) => reported.push(error),
    ...options,
  });
  const reads = () => network.open.filter(({ method }) => method === 'GET');
  const writes = () => network.open.filter(({ method }) => method !== 'GET');

  async function answerOne(request = undefined) {
    await settled();
    request ??= reads()[0];
    request.answer(...server.reply(request.url, !!options.format));
    await settled();
  }

  async function drain() {
    await settled();
    for (let count = 0; reads().length; count++) {
      if (count > 500) throw new Error('The requests do not end');
      await answerOne();
    }
  }

  /** Runs each in turn, until its requests have been answered. */
  async function run(...actions) {
    for (const action of actions) await Promise.all([action(), drain()]);
  }

  return { client, requests, reported, reads, writes, answerOne, drain, run };
}
