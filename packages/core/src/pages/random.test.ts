import { expect, test } from 'vitest';
import { contextOf } from '../client/context';
import { dehydrate, hydrate, watchPages } from '../index';
import { jsonApi } from '../jsonapi';
import { applyMessage } from '../tabs/receive';
import { installClock } from '../testing/clock';
import { settled } from '../testing/network';
import { connect, modelServer, STYLES } from './testing/model-list';

const SEEDS = Number(process.env.LIST_SEEDS ?? 100);
const FIRST_SEED = Number(process.env.LIST_FIRST_SEED ?? 1);

function randomOf(seed) {
  let state = seed * 2654435761;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

/** Random use of one list, while rows come and go on the server and requests fail. Gives the faults seen. */
async function play(seed, clock) {
  const random = randomOf(seed);
  const pick = (items) => items[random(items.length)];
  const style = pick(STYLES);
  const isOffset = style.startsWith('offset');
  const server = modelServer(style, 16);
  const format = pick([undefined, jsonApi()]);
  const options = { maxPages: pick([undefined, 1, 2, 3]), ttl: pick([0, 30_000]) };
  const url = style === 'cursor' ? pick(['/rows', '/rows?after=8']) : '/rows';
  const log = [`${style}, ${url}, ${format ? 'JSON:API' : 'plain'}, ${JSON.stringify(options)}`];
  const faults = [];
  // Rows that every page had from the start, and that no one has tried to delete.
  const lasting = new Set(server.rows.map(({ id }) => id));
  const deleting = new Set();
  const promises = new Set();
  let tab, readers;

  function check({ data = [], pages }) {
    const ids = data.map(({ id }) => Number(id));
    const missing = [...lasting].filter(
      (id) => id > Math.min(...ids) && id < Math.max(...ids) && !ids.includes(id),
    );
    if (missing.length) faults.push(`${ids} lacks ${missing}`);
    if (new Set(ids).size < ids.length) faults.push(`${ids} has a repeat`);
    if (ids.some((id) => deleting.has(id))) faults.push(`${ids} shows a deleted row`);
    if (pages.length > options.maxPages) faults.push(`${pages.length} pages`);
  }
  function toggle(reader) {
    reader.leave = reader.leave ? void reader.leave() : reader.subscribe(check);
  }
  function start(state) {
    tab = connect(server, { format });
    if (state) hydrate(tab.client, state);
    readers = [0, 1].map(() => ({ ...watchPages(tab.client, url, options) }));
    toggle(readers[0]);
  }
  function track(promise) {
    promises.add(promise);
    void promise.then(() => promises.delete(promise));
  }
  function settleWrite(write, isTaken) {
    const id = Number(write.url.split('/').at(-1));
    if (isTaken) server.remove(id);
    else deleting.delete(id);
    write.answer(...(isTaken ? [204] : [422, {}]));
  }
  const somePage = () => pick(readers[0].getSnapshot().pages)?.url ?? url;
  const answer = () => tab.reads().length && tab.answerOne(pick(tab.reads()));
  const loadMore = () => track(pick(readers).loadMore());
  const loadEarlier = () => track(pick(readers).loadEarlier());

  const actions = Object.entries({
    loadMore,
    loadFurther: () => tab.run(loadMore),
    loadEarlier,
    loadBack: () => tab.run(loadEarlier),
    answer,
    answerAgain: answer,
    drain: () => tab.drain(),
    fail: () => pick(tab.reads())?.answer(500, {}),
    refresh: () => track(pick(readers).refresh()),
    reset: () => !random(3) && track(pick(readers).reset()),
    invalidate: () => track(tab.client.invalidate(pick(['/rows', { exact: somePage() }]))),
    cancel: () => !random(3) && tab.client.cancel(),
    focus: () => tab.client.setFocused(true),
    wait: () => clock.advance(pick([1, 40_000])),
    toggle: () => toggle(pick(readers)),
    get: () => track(tab.client.get(somePage(), { forceCallApi: true }).catch(() => {})),
    // By offset, a row added while pages load backwards cannot be noticed.
    addFirst: () => (!isOffset || !tab.reads().length) && server.addFirst(),
    addLast: () => server.addLast(),
    async takeFromElsewhere() {
      const other = connect(server, { format });
      await other.run(() => other.client.get(somePage()));
      const state = dehydrate(other.client);
      if (random(2)) hydrate(tab.client, state);
      else applyMessage(contextOf(tab.client), { ...JSON.parse(state), stale: [] });
      other.client.dispose();
    },
    remove() {
      const id = Number(pick(readers[0].getSnapshot().data ?? [])?.id);
      if (Number.isNaN(id)) return;
      lasting.delete(id);
      deleting.add(id);
      const optimistic = (cache) =>
        cache.updateAll({ list: '/rows' }, (rows) => rows.filter((row) => row.id != id));
      tab.client.delete(`/rows/${id}`, { optimistic, timeout: 1e9 }).catch(() => {});
    },
    // By offset, a deletion makes the next page skip a row, whatever the client does.
    settleWrite: () => tab.writes().length && settleWrite(pick(tab.writes()), !isOffset && random(2)),
    reload() {
      if (random(3) || deleting.size) return;
      const state = dehydrate(tab.client);
      for (const reader of readers) reader.leave?.();
      tab.client.dispose();
      start(state);
    },
  });

  start();
  for (let step = 0; step < 60 && !faults.length; step++) {
    const [name, action] = pick(actions);
    await action();
    if (random(4)) await settled();
    for (const reader of readers) check(reader.getSnapshot());
    log.push(
      `${name}: ${readers[0].getSnapshot().data?.map(({ id }) => id)} (${tab.reads().map(({ url }) => url)})`,
    );
  }

  for (const reader of readers) if (!reader.leave) toggle(reader);
  for (await settled(); tab.writes().length; await settled()) settleWrite(tab.writes()[0], false);
  await tab.drain();
  if (promises.size || readers[0].getSnapshot().fetching) faults.push('It has not come to rest');
  await tab.run(readers[0].refresh);
  const [first, second] = readers.map((reader) =>
    reader
      .getSnapshot()
      .data.map(({ id }) => Number(id))
      .join(),
  );
  if (first !== second || (first && !`,${server.rows.map(({ id }) => id)},`.includes(`,${first},`)))
    faults.push(`At rest it shows ${first} and ${second}`);
  faults.push(
    ...tab.reported.filter(({ name }) => !/^(Http|Timeout)Error/.test(name)).map(({ stack }) => stack),
  );
  for (const reader of readers) toggle(reader);
  await settled();
  clock.advance(300_000);
  if (tab.client.inspect().length) faults.push('Entries outlast gcTime');
  tab.client.dispose();
  return faults.length ? [`seed ${seed}: ${faults[0]}\n${log.join('\n')}`] : [];
}

test('a list under random use has no gap, no repeat and no deleted row, and comes to rest', async () => {
  const clock = installClock();
  const failures = [];
  try {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++)
      failures.push(...(await play(seed, clock)));
  } finally {
    clock.restore();
  }
  const shortest = failures.sort((first, second) => first.length - second.length).slice(0, 3);
  expect(failures.length, shortest.join('\n\n')).toBe(0);
}, 600_000);
