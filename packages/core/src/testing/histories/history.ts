import { createClient } from '../..';
import { jsonApi, push } from '../../jsonapi';
import { restApi } from '../../rest';
import { installClock } from '../clock';
import { checkDropsEtags, checkEqualsServer, checkShown, endExcuses, leftoversOf } from './model-checks';
import { languageOf, QUIRKY_URLS } from './model-quirks';
import { createServer, replyTo, SEEDS } from './model-server';
import { targetsAmong, WRITES } from './model-writes';
import { REST_API, REST_URLS } from './rest-server';
import { freeAnId, pushRest, REST_WRITES } from './rest-writes';
import { createNetwork, JSON_API, settled } from '../network';

const PLAIN_URLS = ['/items', '/items/1', '/items?sort=id'];
const JSON_API_URLS = [
  ...PLAIN_URLS,
  '/boards/1?include=items',
  '/items?include=owner',
  '/items?fields=title',
  '/boards/1',
];
const FORCED = { forceCallApi: true };
const HOUR = 3_600_000;
const JUMPS = [-24 * HOUR, -HOUR, -5000, -100, 100, 5000, 2 * HOUR];
// The likes of more writes than this would not add up exactly.
const MOST_WRITES = 24;

const pick = (list, choice) => list[choice % list.length];

/** Plays steps against a model server, and throws at the first state that the contract does not allow. */
export async function playHistory(
  { isJsonApi, hasQuirks = false, isRest = false, watched, isLoaded, hasEtags, maxEntries, steps },
  log = () => {},
) {
  const urls = isRest ? REST_URLS : hasQuirks ? QUIRKY_URLS : isJsonApi ? JSON_API_URLS : PLAIN_URLS;
  const faults = [];
  const allWrites = [];
  const watchers = new Map();
  const interrupted = new Set();
  const world = {};
  const clock = installClock();
  let changeCount = 0;

  const network = createNetwork(isJsonApi ? JSON_API : undefined, (request) => {
    request.server = world.server;
    request.settledBefore = allWrites.filter((write) => !unsettled().includes(write));
    const write = (request.write = allWrites[request.headers.get('x-write') ?? -1]);
    log(`  sent ${request.method} ${request.url}`);
    if (!write) return;
    if (!world.writes.includes(write)) faults.push(new Error('A write was sent after a sign-out'));
    if (write.isSent && !write.options.offline) faults.push(new Error('A write was repeated unasked'));
    if (/tmp-|-\d{14}/.test(request.url + JSON.stringify(request.body)))
      faults.push(new Error('A temporary id was sent'));
    write.isSent = true;
  });
  const client = (world.client = createClient({
    ...network.options,
    format: isJsonApi
      ? jsonApi({ variant: hasQuirks ? languageOf : undefined })
      : isRest
        ? restApi(REST_API)
        : undefined,
    ttl: HOUR,
    retry: 0,
    timeout: 0,
    maxEntries,
    // What a check throws in a listener arrives here too.
    onError: (error) =>
      /^(Http|Network)Error$/.test(error.name) ||
      /not sent|was cleared/.test(error.message) ||
      faults.push(error),
  }));

  const signIn = () =>
    Object.assign(world, {
      server: createServer(`user${changeCount++}`, isJsonApi, hasQuirks, isRest),
      writes: [],
      firstLoads: new Map(),
      pushed: new Map(),
    });
  const unsettled = () => allWrites.filter((write) => client.writes().some(({ id }) => id === write.id));

  function toggleWatcher(url) {
    log(`  ${url}`);
    if (watchers.has(url)) return (watchers.get(url).stop(), watchers.delete(url));
    const watcher = client.watch(url);
    const stop = watcher.subscribe(({ data }) => data && checkShown(world, url, data));
    const isOfRemoved = world.writes.some(
      ({ isRemoval, outcome, label }) =>
        isRemoval && outcome === 'confirmed' && url.split('?')[0] === `/items/${label}`,
    );
    watchers.set(url, { ...watcher, stop, isOfRemoved });
  }

  function startWrite(kind, choice, variant) {
    const { server, writes } = world;
    const targets = targetsAmong(writes, variant & 16);
    const number = allWrites.length;
    if (!targets.length || number > MOST_WRITES) return;
    const write = (isRest ? REST_WRITES : WRITES)[kind]({
      target: pick(targets, choice),
      number,
      user: server.user,
      isJsonApi,
      hasQuirks,
      variant,
    });
    const controller = new AbortController();
    const options = {
      signal: controller.signal,
      headers: { 'x-write': `${number}` },
      offline: variant > 220,
    };
    Object.assign(write, { id: number + 1, number, controller, options });
    log(`  write ${number}: ${write.effects.join(' ')}`);
    allWrites.push(write);
    writes.push(write);
    write.send(client, options).then(
      (result) => (write.result = result),
      (error) => (write.error = error),
    );
    if (write.isCreate) write.temporaryId = client.writes().at(-1).tag;
  }

  function serve(request, isEchoed) {
    log(`  served ${request.method} ${request.url} ${request.write?.number ?? ''}`);
    request.reply = replyTo(request, isEchoed, hasEtags);
  }

  function deliver(request) {
    const { write, url, reply } = request;
    log(`  delivered ${request.method} ${url} ${write?.number ?? ''} ${reply[0]}`);
    if (write && reply[0] < 300) write.outcome ??= 'confirmed';
    if (!write && client.peek(url) === undefined)
      world.firstLoads.set(
        url,
        allWrites.filter((each) => each.isSent && !request.settledBefore.includes(each)),
      );
    request.answer(...reply);
  }

  /** Someone else changes an item, and the app hears of it. */
  function changeElsewhere(choice, variant, isPushed) {
    const { server, pushed } = world;
    const label = pick(SEEDS, choice);
    if (!server.exists(label)) return;
    const kind = isJsonApi || isRest ? pick(['title', 'title', 'owner', 'member'], variant) : 'title';
    const fact = `${kind}:${label}`;
    const value = {
      title: `other${changeCount++}`,
      owner: pick(SEEDS, variant >> 2),
      member: 1 - server.valueOf(fact),
    }[kind];
    const [place] = server.change([[fact, value]]);
    log(`  ${fact} = ${value}`);
    if (isPushed && !isJsonApi && !isRest && !unsettled().some(({ places }) => places)) {
      // Plain JSON is pushed with `set`, which must not be given what a layer still shows.
      for (const url of urls) client.set(url, server.read(url));
      return void pushed.set(fact, place);
    }
    if (!isPushed || !(isJsonApi || isRest)) return void client.invalidate();
    const isUnlayered = !client.writes().length && client.inspect().every(({ layers }) => !layers.length);
    const boardUrl = variant & 4 ? '/boards/1' : '/boards/1?include';
    if (isRest) pushRest(client, server, kind, label);
    else push(client, kind === 'member' ? server.read(boardUrl, true) : server.show(label));
    // A push changes only what it holds.
    if (kind === 'owner' && hasQuirks) void client.invalidate('/people');
    if (kind === 'title') checkDropsEtags(client, value);
    if (kind === 'title' && isUnlayered) pushed.set(fact, place);
  }

  const among = (list, choice, act) => list.length && act(pick(list, choice));
  const waiting = () => network.open.filter(({ reply }) => !reply);
  const actions = {
    serve: (choice, variant) => among(waiting(), choice, (request) => serve(request, variant % 2)),
    deliver: (choice) =>
      among(
        network.open.filter(({ reply }) => reply),
        choice,
        deliver,
      ),
    answer: (choice, variant) =>
      among(waiting(), choice, (request) => (serve(request, variant % 2), deliver(request))),
    refuse: (choice) => among(waiting(), choice, (request) => (log(`  ${request.url}`), request.answer(422))),
    cut: (choice) => among(network.open, choice, (request) => (log(`  ${request.url}`), request.cut())),
    abort: (choice) =>
      among(unsettled(), choice, (write) => {
        log(`  write ${write.number}`);
        write.outcome = 'aborted';
        write.controller.abort();
      }),
    watch: (choice) => toggleWatcher(pick(urls, choice)),
    get: (choice) => among(urls, choice, (url) => (log(`  ${url}`), client.prefetch(url, FORCED))),
    invalidate: (choice) => client.invalidate(choice % 2 ? undefined : { exact: pick(urls, choice >> 1) }),
    cancel(choice) {
      interrupted.add(pick(urls, choice));
      client.cancel({ exact: pick(urls, choice) });
    },
    change: (choice, variant) => changeElsewhere(choice, variant, false),
    push: (choice, variant) => changeElsewhere(choice, variant, true),
    reuse: () => freeAnId(world, unsettled()),
    signOut: () => (signIn(), client.clear()),
    connect: (choice) => client.setOnline(choice % 2 === 0),
    wait: (choice) => clock.advance(choice % 2 ? 300 : 6000),
    jump: (choice) => clock.jump(pick(JUMPS, choice)),
  };

  async function check() {
    await settled();
    if (faults.length) throw faults[0];
    for (const { url, data, layers } of client.inspect()) {
      endExcuses(world, url, layers);
      if (data) checkShown(world, url, data);
      if (!watchers.has(url)) continue;
      const { getSnapshot, isOfRemoved } = watchers.get(url);
      const shown = getSnapshot().data;
      // One that came after a confirmed DELETE is not shown the old data.
      if (shown !== data && (shown || !isOfRemoved)) throw new Error(`The watcher of ${url} is behind`);
    }
  }

  async function answerEverything() {
    await check();
    for (let round = 0; network.open.length || client.writes().length; round++) {
      if (round > 300) throw new Error('The client never comes to rest');
      const [request] = network.open;
      if (!request) clock.advance(30_000);
      else if (!request.reply) serve(request, round % 2);
      if (request) deliver(request);
      await check();
    }
  }

  async function checkAtRest() {
    log('rest');
    // Not `setOnline(true)` unless a write waits for it, since it would refetch what the client forgot to.
    if (unsettled().some(({ options }) => options.offline)) client.setOnline(true);
    await answerEverything();
    for (const [url, { getSnapshot, refresh }] of watchers)
      if (getSnapshot().error || interrupted.has(url)) void refresh();
    await answerEverything();
    const known = new Set(client.inspect().map(({ url }) => url));
    for (const url of known) if (!watchers.has(url)) toggleWatcher(url);
    await answerEverything();
    for (const { getSnapshot, refresh } of watchers.values()) if (getSnapshot().error) void refresh();
    await answerEverything();

    checkEqualsServer(world);
    for (const { stop } of watchers.values()) stop();
    await settled();
    clock.advance(2 * HOUR);
    const left = [...leftoversOf(client), ...(clock.timers.size ? ['a timer'] : [])];
    if (left.length) throw new Error(`The client still holds ${left.join(', ')}`);
  }

  try {
    signIn();
    for (const url of urls.filter((_, index) => watched & (1 << index))) toggleWatcher(url);
    if (isLoaded) await answerEverything();
    for (const [kind, choice, variant] of steps) {
      log(kind);
      if (kind in WRITES) startWrite(kind, choice, variant);
      else void actions[kind](choice, variant);
      // Now and then the next step comes in the same tick.
      if (choice < 230) await check();
    }
    await checkAtRest();
  } finally {
    client.dispose();
    clock.restore();
  }
}
