import { createClient, dehydrate, hydrate } from '../..';
import { installClock } from '../clock';
import { settled } from '../network';
import { installBrowser } from './browser';
import { checkEqualsServer, checkShown, checkWrites } from './checks';
import { createServer } from './server';
import { FEED, formatOf, openTab, URLS } from './tab';

const MINUTE = 60_000;
const STATUSES = [401, 408, 409, 422, 425, 429, 500, 502, 503, 504, 520, 522, 530, 'portal'];
const SKEWS = [0, 0, -5 * MINUTE, -10_000, 3 * MINUTE, 8 * MINUTE];
const WAITS = [300, 300, 4000, 31_000];
const JUMPS = [-60 * MINUTE, -5000, 5000];
const EXPECTED_REPORT = /answered \d|connection failed|is HTML|No token|was cleared|not sent/;

const pick = (list, choice) => list[choice % list.length];
const among = (list, choice, act) => list.length && act(pick(list, choice));

/** Plays steps in two tabs on one store and channel, and throws at the first state that the contract forbids. */
export async function playTabs(
  { isJsonApi, isRest = false, isStoreAsync, isForgetful, watched, steps },
  log = () => {},
) {
  const clock = installClock();
  const browser = installBrowser(isStoreAsync);
  const faults = [];
  let count = 0;
  const world = {
    isJsonApi,
    isRest,
    browser,
    ttl: 24 * 60 * MINUTE,
    maxEntries: isForgetful ? 0 : 100,
    session: { token: 0, isTokenServiceDown: false },
    writes: [],
    onReport(tab, error, about) {
      log(`  ${tab.name} reported ${error.message}`);
      if (!EXPECTED_REPORT.test(error.message)) faults.push(error);
      if (!('body' in about)) return;
      const text = JSON.stringify(about.body) ?? '';
      const isIt = ({ kind, title, id }) =>
        kind === 'remove'
          ? about.method === 'DELETE' && about.url === `/notes/${id}`
          : text.includes(`"${title}"`);
      for (const write of world.writes.filter(isIt)) write.isReported = true;
    },
  };
  world.server = createServer('user', world);
  const tabs = ['A', 'B'].map((name) => openTab(world, name, log));
  const requests = () => tabs.flatMap(({ network }) => network.open);
  const isStored = ({ key }) => [...browser.items.keys()].some((stored) => stored.endsWith(`:${key}`));
  const unserved = () => requests().filter(({ reply }) => !reply);

  /** In steps, so that the store answers before a wait for it times out. */
  async function pass(delay) {
    for (let left = delay; left > 0; left -= 1500) {
      clock.advance(Math.min(left, 1500));
      await settled();
    }
  }

  function serve(request, isEchoed) {
    const { method, url, headers, server } = request;
    if (headers.get('authorization') !== `${world.session.token}`) request.reply = [401];
    else request.reply = method === 'GET' ? server.read(url) : server.write(request, isEchoed);
    log(`  served ${request.tab.name} ${method} ${url} ${request.reply[0]}`);
  }

  function deliver(request) {
    const { tab, method, url, headers, reply } = request;
    log(`  delivered ${tab.name} ${method} ${url} ${reply[0]}`);
    const write = world.writes.find(({ key }) => key === headers.get('idempotency-key'));
    if (write) (write.coveredIn ??= new Map()).set(tab, new Set(tab.watchers.keys()));
    request.answer(...reply);
  }

  function fail(request, status) {
    log(`  ${request.tab.name} ${request.method} ${request.url} ${status}`);
    if (status === 'portal') request.answerText(200, '<html>Sign in to the Wi-Fi</html>');
    else request.answer(status, undefined, status === 429 ? { 'retry-after': '20' } : {});
  }

  function startWrite(kind, tab, choice) {
    const { server } = tab;
    // The notes with a page of their own stay.
    // Until a create is answered, no tab knows its note's id. Another tab's sign-out takes it out of the store.
    const isUnanswered = (write) =>
      isStored(write) || tab.client.writes().some(({ tag }) => tag === write.key);
    const isSettled = ({ label }) =>
      !world.writes.some((write) => write.kind === 'create' && write.label === label && isUnanswered(write));
    const hasItsId = (note) => server.notes.findLast(({ id }) => id === note.id) === note;
    const note = pick(
      server.notes.filter((each) => isSettled(each) && hasItsId(each)).slice(kind === 'remove' ? 2 : 0),
      choice,
    );
    if (!note) return;
    const title = `title${++count}`;
    const target = kind === 'create' ? { label: `new${count}` } : { id: note.id, label: note.label };
    const write = { kind, ...target, title, key: `${kind}${count}`, user: server.user, server, page: tab };
    log(`  ${tab.name} ${write.key} ${write.label}`);
    // Its tab has yet to hear of a sign-out. If it closes first, the write stays stored for that user's return.
    write.isLate = server !== world.server;
    world.writes.push(write);
    tab.own.add(write);
    tab.send(write).catch(() => {});
  }

  /** What a server renders now, by a clock that is off by `skew`. */
  async function render(tab, url, skew) {
    const { server } = tab;
    const fetcher = async () => server.read(url)[1];
    const source = createClient({ format: formatOf(world), scope: server.user, fetcher });
    await source.get(url);
    const shift = (name, value) => (name === 'stamp' || name === 'updatedAt' ? value + skew : value);
    tab.states.push(JSON.parse(dehydrate(source), shift));
    source.dispose();
    log(`  ${tab.name} ${url} ${skew}`);
  }

  async function reload(tab, delay) {
    // A write is accepted once it is stored.
    await settled();
    tab.client.dispose();
    await settled();
    await pass(delay);
    const next = (tabs[tabs.indexOf(tab)] = openTab(world, tab.name, log));
    // As a rendered page does, before the store has opened.
    if (tab.states.length) hydrate(next.client, tab.states[0]);
    for (const url of tab.watchers.keys()) next.toggle(url);
  }

  const actions = {
    serve: (_tab, choice, variant) => among(unserved(), choice, (request) => serve(request, variant & 2)),
    deliver: (_tab, choice) =>
      among(
        requests().filter(({ reply }) => reply),
        choice,
        deliver,
      ),
    answer: (_tab, choice, variant) =>
      among(unserved(), choice, (request) => (serve(request, variant & 2), deliver(request))),
    fail: (_tab, choice, variant) =>
      among(unserved(), choice, (request) => fail(request, pick(STATUSES, variant))),
    cut: (_tab, choice) =>
      among(requests(), choice, (request) => (log(`  ${request.tab.name} ${request.url}`), request.cut())),
    hear: (_tab, choice) => among(browser.waitingPorts(), choice, browser.deliverTo),
    hearAll: browser.deliverAll,
    rename: (tab, choice) => startWrite('rename', tab, choice),
    create: (tab, choice) => startWrite('create', tab, choice),
    remove: (tab, choice) => startWrite('remove', tab, choice),
    abort: (tab, choice) =>
      among(tab.client.writes(), choice, ({ id, tag }) => {
        log(`  ${tab.name} ${tag}`);
        world.writes.find(({ key }) => key === tag).isAborted = true;
        tab.client.abortWrite(id);
      }),
    watch: (tab, choice) => (log(`  ${tab.name} ${pick(URLS, choice)}`), tab.toggle(pick(URLS, choice))),
    more: (tab) => void tab.watchers.get(FEED)?.getSnapshot().loadMore(),
    refresh: (tab, choice) => among([...tab.watchers.values()], choice, ({ refresh }) => void refresh()),
    change(tab, choice) {
      pick(tab.server.notes, choice).titles.push(`other${++count}`);
      void tab.client.invalidate(choice & 8 ? undefined : '/notes');
    },
    render: (tab, choice, variant) => render(tab, pick(URLS.slice(0, 3), choice), pick(SKEWS, variant >> 1)),
    hydrate: (tab) => tab.states.length && hydrate(tab.client, tab.states.shift()),
    reload: (tab, choice) => reload(tab, choice % 4 ? 100 : 5000),
    connect: (tab, choice) => (
      log(`  ${tab.name} ${choice % 2 === 0}`),
      tab.client.setOnline(choice % 2 === 0)
    ),
    expire: () => world.session.token++,
    tokens: (_tab, choice) => (world.session.isTokenServiceDown = choice % 2 === 0),
    wait: (_tab, choice) => pass(pick(WAITS, choice)),
    jump: (_tab, choice) => clock.jump(pick(JUMPS, choice)),
    async signOut(tab) {
      // Each tab has heard of the last one, so both are the same user's.
      await browser.deliverAll();
      world.server = createServer(`user${++count}`, world);
      tab.client.clear({ scope: world.server.user });
    },
  };

  async function check() {
    await settled();
    if (faults.length) throw faults[0];
    for (const tab of tabs) {
      for (const [url, watcher] of tab.watchers) {
        const { data } = watcher.getSnapshot();
        if (data) checkShown(world, tab, url, data);
      }
      for (const write of tab.own) {
        const covered = write.coveredIn?.get(tab);
        for (const url of covered ?? []) if (!tab.watchers.get(url)?.getSnapshot().data) covered.delete(url);
      }
    }
  }

  async function comeToRest() {
    const isBusy = () =>
      tabs.some(({ client }) => client.writes().length) ||
      [...browser.items.keys()].some((key) => key.includes(`"${world.server.user}":1:write:`));
    for (let round = 0; await browser.deliverAll(), await check(), requests().length || isBusy(); round++) {
      if (round > 400) throw new Error('The tabs never come to rest');
      const [request] = requests();
      if (!request) await pass(10_000);
      else if (!request.reply) serve(request, round % 2);
      if (request) deliver(request);
    }
  }

  async function checkAtRest() {
    log('rest');
    world.session.isTokenServiceDown = false;
    for (const { client } of tabs) client.setOnline(true);
    await comeToRest();
    checkWrites(world, isStored);
    for (const tab of tabs) for (const url of URLS) if (!tab.watchers.has(url)) tab.toggle(url);
    for (let round = 0, isDone = false; !isDone; round++) {
      if (round > 30) throw new Error('A list never ends');
      await comeToRest();
      const states = tabs.flatMap(({ watchers }) =>
        [...watchers.values()].map(({ getSnapshot }) => getSnapshot()),
      );
      const unfinished = states.filter(({ error, hasMore }) => error || hasMore);
      for (const { error, refresh, loadMore } of unfinished) void (error ? refresh() : loadMore());
      isDone = !unfinished.length;
    }
    tabs.forEach(checkEqualsServer);
  }

  try {
    tabs.forEach((tab, at) =>
      URLS.forEach((url, index) => watched & (1 << (at * 4 + index)) && tab.toggle(url)),
    );
    await comeToRest();
    for (const [kind, choice, variant] of steps) {
      const tab = tabs[variant % 2];
      log(`${kind} ${tab.name}`);
      await actions[kind](tab, choice, variant);
      await check();
    }
    await checkAtRest();
  } finally {
    for (const { client } of tabs) client.dispose();
    await settled();
    browser.restore();
    clock.restore();
  }
}
